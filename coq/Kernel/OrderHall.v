(** Whether surplus occurrences of variables make up for missing ones of lesser variables: Hall's condition. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Kernel.Assumptions.
Import ListNotations.

(** Variables, each with a number of occurrences. *)
Definition amounts : Type := list (nat * nat).

(** The total of the surpluses that are above [y], and the other surpluses. *)
Fixpoint take_above (A : assumptions) (y : nat) (surpluses : amounts) : nat * amounts :=
  match surpluses with
  | [] => (0, [])
  | (x, n) :: rest =>
      let (taken, others) := take_above A y rest in
      if assumes A x y then (n + taken, others) else (taken, (x, n) :: others)
  end.

(** Whether each subset of the deficits is paid for by the credit and the surpluses above its members. The first
    deficit is in the subset or not. If it brings no surplus, the subsets that have it are the harder ones. *)
Fixpoint hall (A : assumptions) (deficits surpluses : amounts) (credit : nat) : bool :=
  match deficits with
  | [] => true
  | (y, n) :: rest =>
      let (taken, others) := take_above A y surpluses in
      (n <=? credit + taken) &&
      hall A rest others (credit + taken - n) &&
      ((taken =? 0) || hall A rest surpluses credit)
  end.
