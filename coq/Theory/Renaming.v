(** Renaming two terms apart: the variables of one become even numbers, and those of the other odd ones. *)

From Coq Require Import Arith Lia List.
From Ceta Require Import Specification Theory.Terms.

Definition renaming (parity x : nat) : term := Var (2 * x + parity).

Definition rename (parity : nat) (t : term) : term := subst (fun x => renaming parity x) t.

(** One substitution that is [sigma] on the even copy, and [tau] on the odd one. *)
Definition interleave (sigma tau : substitution) : substitution :=
  fun x => if Nat.even x then sigma (Nat.div2 x) else tau (Nat.div2 x).

Lemma interleave_even (sigma tau : substitution) (t : term) : subst (interleave sigma tau) (rename 0 t) = subst sigma t.
Proof.
  unfold rename. rewrite subst_subst. apply subst_ext. intros x. cbn [subst renaming]. unfold interleave.
  now rewrite Nat.add_0_r, Nat.even_mul, Nat.div2_double.
Qed.

Lemma interleave_odd (sigma tau : substitution) (t : term) : subst (interleave sigma tau) (rename 1 t) = subst tau t.
Proof.
  unfold rename. rewrite subst_subst. apply subst_ext. intros x. cbn [subst renaming]. unfold interleave.
  now rewrite Nat.add_1_r, Nat.div2_succ_double, Nat.even_succ, Nat.odd_mul.
Qed.

Lemma interleave_grounding (sigma tau : substitution) :
  grounding sigma -> grounding tau -> grounding (interleave sigma tau).
Proof. intros Hsigma Htau x. unfold interleave. now destruct (Nat.even x). Qed.

Lemma rename_variables (parity x : nat) (t : term) : In x (variables (rename parity t)) -> exists y, x = 2 * y + parity.
Proof.
  induction t as [y|f args IH] using term_induction; [intros [<-|[]]; eauto|].
  intros (u & (t & <- & Ht)%in_map_iff & Hx)%in_flat_map. exact (IH t Ht Hx).
Qed.
