(** Terminating rules are confluent if their critical pairs join (Newman; Knuth and Bendix). A completion may have
    millions, so the oracle joins them one at a time. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Peaks Theory.Reduction Theory.Rewriting Kernel.Evidence Kernel.Join.
From Ceta Require Import Kernel.Lists Kernel.Matching Kernel.Native Kernel.Sequences Kernel.Steps Confluence.PairCover.
Import ListNotations.

Theorem critical_pair_lemma (R : list equation) :
  (forall inner outer c s t, In inner R -> In outer R -> critical_instance inner outer c s t ->
                             joinable (step R) s t) ->
  forall s t u, step R s t -> step R s u -> joinable (step R) t u.
Proof.
  intros Hpairs. apply (peak_joins _ (fun _ => True) R); [|easy| |].
  - intros s t (l & r & sigma & Hrule & Hsides). now exists l, r, sigma.
  - intros l r sigma Hrule _. exists (subst sigma r). split; [now apply rt_step, step_rule|apply rt_refl].
  - intros l1 r1 l2 r2 Hinner Houter c f args sigma tau _ _ Hposition Hunify _ _.
    apply (Hpairs _ _ c _ _ Hinner Houter). now exists f, args, sigma, tau.
Qed.

(** Rules that terminate have no extra variables, so a number says all about a step. *)
Definition rewrite_by (R : array equation) (p : reduction) (s : term) : option term :=
  follow (fun n t => contract R {| applied_rule := n; extra_terms := [] |} t) p s.

Lemma rewrite_by_sound (R : list equation) (p : reduction) (s t : term) :
  rewrite_by (array_of R) p s = Some t -> reduces (step R) s t.
Proof.
  apply follow_sound; [apply reduces_precongruence|]. intros n u v Huv%contract_sound. now apply rt_step, at_root.
Qed.

(** The forms of [join] that need no order. *)
Fixpoint rules_join (R : array equation) (j : join) (s t : term) {struct j} : bool :=
  match j with
  | Equal => equal s t
  | Instance n swapped => need (l, r) <- get R n; if swapped then is_instance l r t s else is_instance l r s t
  | Rewrite p q next => need u <- rewrite_by R p s; need v <- rewrite_by R q t; rules_join R next u v
  | Arguments js =>
      match s, t with
      | Fun f ss, Fun g ts => (f =? g) && join_each (fun j a b => rules_join R j a b) js ss ts
      | _, _ => false
      end
  | Generalize (l, r) next => is_instance l r s t && rules_join R next l r
  | Operands _ _ | Split _ _ _ _ _ => false
  end.

Lemma rules_join_sound (R : list equation) : forall j s t,
  rules_join (array_of R) j s t = true -> joinable (step R) s t.
Proof.
  fix IH 1. intros [|n swapped|p q next|js| | |[l r] next] s t; cbn [rules_join]; try discriminate.
  - intros <-%equal_iff. apply joinable_refl.
  - destruct (get _ n) as [[l r]|] eqn:Hrule; [apply get_in in Hrule|discriminate].
    assert (Hjoin : joinable (step R) l r).
    { exists r. split; [now apply rt_step, at_root, instance_intro|apply rt_refl]. }
    destruct swapped; intros (sigma & -> & ->)%is_instance_sound; apply joinable_subst; auto using joinable_sym.
  - destruct (rewrite_by _ p s) as [u|] eqn:Hs; [|discriminate].
    destruct (rewrite_by _ q t) as [v|] eqn:Ht; [|discriminate].
    intros Hnext%IH. apply (joinable_reducts _ s t u v); eauto using rewrite_by_sound.
  - destruct s as [|f ss], t as [|g ts]; try discriminate. intros [<-%Nat.eqb_eq Hargs]%andb_prop.
    apply joinable_arguments. revert Hargs. apply join_each_sound. induction js as [|j js IHjs]; constructor;
      [exact (IH j)|exact IHjs].
  - intros [(sigma & -> & ->)%is_instance_sound Hnext%IH]%andb_prop. now apply joinable_subst.
Qed.

Definition is_locally_confluent (o : oracle) (fuel system : nat) (R : list equation) : bool :=
  let cells := array_of R in
  let inners := tagged_sides (numbered 0 R) in
  each (fun outer => forallb (fun '(_, _, (s, t)) => equal s t || rules_join cells (ask o system s t) s t)
                             (critical_pairs_into fuel inners outer))
       R.

Theorem knuth_bendix (o : oracle) (fuel system : nat) (R : list equation) :
  is_locally_confluent o fuel system R = true -> terminating (step R) -> confluent (step R).
Proof.
  intros Hall Hterminating. apply (newman _ Hterminating), critical_pair_lemma.
  intros inner outer c s t (n & Hinner%(in_numbered R 0))%In_nth_error Houter%(each_sound _ _ Hall) Hcritical.
  destruct (critical_pairs_complete fuel _ _ _ _ _ _ _ Hinner Hcritical) as (s' & t' & theta & Hin & -> & ->).
  rewrite forallb_forall in Houter. apply joinable_subst.
  apply Houter, orb_prop in Hin as [->%equal_iff|Hjoins%rules_join_sound]; [apply joinable_refl|assumption].
Qed.
