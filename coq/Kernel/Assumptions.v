(** Assumptions of the form "the term for [x] is greater than the term for [y]", which a case split collects. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

(** The operations below keep the list transitively closed, but soundness does not depend on that. *)
Definition assumptions : Type := list (nat * nat).

Definition meets (gt : relation term) (A : assumptions) (sigma : substitution) : Prop :=
  grounding sigma /\ forall x y, In (x, y) A -> gt (sigma x) (sigma y).

Fixpoint assumes (A : assumptions) (x y : nat) : bool :=
  match A with
  | [] => false
  | (high, low) :: rest => if (high =? x) && (low =? y) then true else assumes rest x y
  end.

Lemma assumes_sound (A : assumptions) (x y : nat) : assumes A x y = true -> In (x, y) A.
Proof.
  induction A as [|[high low] A IH]; simpl; [discriminate|].
  destruct (Nat.eqb_spec high x) as [->|], (Nat.eqb_spec low y) as [->|]; auto.
Qed.

Definition higher (A : assumptions) (x : nat) : list nat := map (fun p => fst p) (filter (fun p => snd p =? x) A).

Definition lower (A : assumptions) (x : nat) : list nat := map (fun p => snd p) (filter (fun p => fst p =? x) A).

(** Assumes each of [highs] above each of [lows]. *)
Definition link (A : assumptions) (highs lows : list nat) : assumptions :=
  fold_right (fun p A => if assumes A (fst p) (snd p) then A else p :: A) A (list_prod highs lows).

Definition with_greater (A : assumptions) (x y : nat) : assumptions := link A (x :: higher A x) (y :: lower A y).

(** For terms in which [x] has replaced [y]: it takes over all that is known of [y]. *)
Definition with_equal (A : assumptions) (x y : nat) : assumptions :=
  link (link A (x :: higher A x) (lower A y)) (higher A y) (x :: lower A x).
