(** Checking that no rule applies to a term. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms Kernel.Index Kernel.Matching Kernel.Table.
Import ListNotations.

Definition left_index (R : list equation) : index equation := index_of (fun rule => fst rule) R.

Definition is_no_redex (lefts : index equation) (t : term) : bool :=
  forallb (fun rule => match match_term (fst rule) t Empty with Some _ => false | None => true end)
          (candidates lefts t).

Fixpoint is_irreducible (lefts : index equation) (t : term) : bool :=
  is_no_redex lefts t &&
  match t with
  | Var _ => true
  | Fun _ args => forallb (fun arg => is_irreducible lefts arg) args
  end.

Lemma is_no_redex_sound (R : list equation) (s t : term) : is_no_redex (left_index R) s = true -> ~ instance R s t.
Proof.
  unfold is_no_redex. rewrite forallb_forall. intros Hall (l & r & sigma & Hrule & -> & _).
  destruct (match_complete sigma l Empty (agrees_empty _)) as (m & Hmatch & _).
  specialize (Hall (l, r)). simpl in Hall. rewrite Hmatch in Hall. enough (false = true) by easy.
  apply Hall, candidates_complete; [assumption|]. exists sigma, Var. now rewrite subst_var.
Qed.

Theorem is_irreducible_sound (R : list equation) (s : term) :
  is_irreducible (left_index R) s = true -> normal (step R) s.
Proof.
  intros Hchecked t Hstep. induction Hstep as [s t Hroot|f before s t after _ IH].
  - apply (is_no_redex_sound R s t); [|assumption]. now destruct s; apply andb_prop in Hchecked.
  - apply andb_prop in Hchecked as [_ Hargs]. rewrite forallb_forall in Hargs. apply IH, Hargs, in_elt.
Qed.
