(** Rewrite sequences with numbered rules. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Evidence Kernel.Lists Kernel.Matching.
From Ceta Require Import Kernel.Native Kernel.Steps.
Import ListNotations.

(** A step with a rule. Matching finds the terms for the variables of its left side, and the others stay as they are
    unless they have one here. *)
Record contraction : Type := { applied_rule : nat; extra_terms : bindings }.

Definition sequence : Type := steps contraction.

(** Two sequences to a common reduct. *)
Definition valley : Type := sequence * sequence.

Definition contract (R : array equation) (which : contraction) (s : term) : option term :=
  do (l, r) <- get R (applied_rule which);
  do m <- match_term l s (table_of (extra_terms which));
  Some (apply m r).

Definition reduct (R : array equation) (p : sequence) (s : term) : option term :=
  follow (fun which t => contract R which t) p s.

Definition leads_to (R : array equation) (p : sequence) (s t : term) : bool := need u <- reduct R p s; equal u t.

Definition meet (R : array equation) (v : valley) (s t : term) : bool :=
  need u <- reduct R (snd v) t; leads_to R (fst v) s u.

(** For each of the [goals], a sequence from its left side to its right side. *)
Definition simulates (R goals : list equation) (ps : list sequence) : bool :=
  let cells := array_of R in
  same_length goals ps && each (fun '((l, r), p) => leads_to cells p l r) (combine goals ps).

Section Soundness.
  Variable R : list equation.

  Lemma contract_sound (which : contraction) (s t : term) : contract (array_of R) which s = Some t -> instance R s t.
  Proof.
    unfold contract. destruct (get _ _) as [[l r]|] eqn:Hrule; [|easy].
    destruct (match_term l s _) as [m|] eqn:Hmatch; [|easy]. intros [= <-]. rewrite <- (match_apply _ _ _ _ Hmatch).
    now apply instance_subst, instance_intro, (get_in _ _ _ Hrule).
  Qed.

  Lemma reduct_sound (p : sequence) (s t : term) : reduct (array_of R) p s = Some t -> reduces (step R) s t.
  Proof.
    apply follow_sound; [apply reduces_precongruence|]. intros which u v Huv%contract_sound. now apply rt_step, at_root.
  Qed.

  Lemma leads_to_sound (p : sequence) (s t : term) : leads_to (array_of R) p s t = true -> reduces (step R) s t.
  Proof. unfold leads_to. destruct (reduct _ p s) eqn:Hs; [|easy]. intros <-%equal_iff. eauto using reduct_sound. Qed.

  Lemma meet_sound (v : valley) (s t : term) : meet (array_of R) v s t = true -> joinable (step R) s t.
  Proof.
    unfold meet. destruct (reduct _ _ t) as [u|] eqn:Ht; [|easy]. exists u. eauto using reduct_sound, leads_to_sound.
  Qed.

  Lemma simulates_sound (goals : list equation) (ps : list sequence) :
    simulates R goals ps = true -> forall s t, reduces (step goals) s t -> reduces (step R) s t.
  Proof.
    intros [Hlength Hall]%andb_prop s t. apply reduces_simulated.
    intros l r (p & Hp)%(each_pair_sound _ _ _ Hlength Hall). eauto using leads_to_sound.
  Qed.
End Soundness.
