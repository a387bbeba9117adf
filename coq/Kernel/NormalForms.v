(** Checking that no step applies to a ground term. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.ReductionOrder Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Assumptions Kernel.Index Kernel.Matching Kernel.Overlaps Kernel.Rules Kernel.Table.
Import ListNotations.

Definition does_not_apply (rw : rewriter) (r : rule) (t : term) : bool :=
  match match_term (lhs r) t Empty with
  | None => true
  | Some m => is_at_least (ordering rw) [] (subst (fun x => least_image (least rw) m x) (rhs r)) t
  end.

Fixpoint is_normal (rw : rewriter) (inners : index variant) (t : term) : bool :=
  match t with
  | Var _ => false
  | Fun _ args =>
      forallb (fun v => does_not_apply rw (original v) t) (candidates inners t) &&
      forallb (fun arg => is_normal rw inners arg) args
  end.

Lemma is_normal_ground (rw : rewriter) (inners : index variant) (t : term) : is_normal rw inners t = true -> ground t.
Proof.
  induction t as [x|f args IH] using term_induction; [easy|]. intros [_ Hargs]%andb_prop.
  rewrite forallb_forall in Hargs. apply ground_arguments. auto.
Qed.

Definition sides_of (rs : list rule) : list equation := map (fun r => (lhs r, rhs r)) rs.

Section Soundness.
  Context {gt : relation term} {rw : rewriter} (Hcompares : compares gt (ordering rw) (least rw)).

  Let Horder := compares_order _ _ _ Hcompares.

  (** If the least reduct is not smaller, no reduct is. *)
  Lemma does_not_apply_sound (r : rule) (sigma : substitution) :
    grounding sigma -> does_not_apply rw r (subst sigma (lhs r)) = true ->
    at_least gt (subst sigma (rhs r)) (subst sigma (lhs r)).
  Proof.
    intros Hsigma. unfold does_not_apply.
    destruct (match_complete sigma (lhs r) Empty (agrees_empty _)) as (m & -> & Hm).
    intros Hle%(is_at_least_sound _ _ _ Hcompares [] sigma); [|now apply meets_none].
    rewrite (subst_ground sigma (subst sigma _)), subst_subst in Hle by now apply ground_subst.
    eapply (at_least_precongruence Horder); [|exact Hle].
    apply precongruence_subst; [now apply at_least_precongruence|]. intros x. unfold least_image.
    destruct (lookup m x) as [t|] eqn:Hx; [left|now apply Hcompares]. now rewrite <- (Hm x t Hx), subst_ground.
  Qed.

  Variable E : list equation.
  Variable rs : list rule.
  Hypothesis Hcomplete : forall s t, contracts gt E s t -> instance (sides_of rs) s t.

  Theorem is_normal_sound (s : term) :
    is_normal rw (inner_variants (ordering rw) rs) s = true -> normal (rewrites gt E) s.
  Proof.
    intros Hchecked t Hstep. induction Hstep as [s t Hroot|f before s t after _ IH].
    - destruct (ground_instance_grounding _ _ _ (Hcomplete s t Hroot)) as (l & r & sigma & Hin & Hsigma & Hs & ->);
        [apply Hroot..|].
      apply in_map_iff in Hin as (the_rule & [= <- <-] & Hrule). destruct Hroot as (_ & _ & _ & Hgt).
      apply (greater_not_at_most Horder _ _ Hgt). rewrite Hs. apply does_not_apply_sound; [assumption|]. rewrite <- Hs.
      destruct s as [x|f args]; [discriminate|]. apply andb_prop in Hchecked as [Hhere _].
      rewrite forallb_forall in Hhere. apply (Hhere (variant_of (ordering rw) 1 the_rule)).
      apply (inner_variant_found _ _ _ Var sigma _ Hrule). now rewrite subst_var.
    - apply andb_prop in Hchecked as [_ Hargs]. rewrite forallb_forall in Hargs. apply IH, Hargs, in_elt.
  Qed.
End Soundness.
