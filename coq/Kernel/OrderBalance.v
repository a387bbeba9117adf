(** KBO's count of how often each variable occurs on the left and on the right. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Kernel.Table Kernel.Assumptions Kernel.OrderHall.
Import ListNotations.

Inductive side : Type := OnLeft | OnRight.

(** How much more often a variable occurs on one side than on the other. *)
Definition lead (which : side) (cell : option (nat * nat)) : nat :=
  match cell, which with
  | None, _ => 0
  | Some (on_left, on_right), OnLeft => on_left - on_right
  | Some (on_left, on_right), OnRight => on_right - on_left
  end.

(** The counts, and the sum of the right side's leads, which tells at once whether there is a deficit. *)
Definition balance : Type := table (nat * nat) * nat.

Definition count (which : side) (x times : nat) (b : balance) : balance :=
  let (counts, shortfall) := b in
  let old := lookup counts x in
  let new :=
    match which with
    | OnLeft => (lead OnLeft old + times, lead OnRight old)
    | OnRight => (lead OnLeft old, lead OnRight old + times)
    end in
  (update counts x new, shortfall - lead OnRight old + lead OnRight (Some new)).

(** The variables in which a side leads, before [rest]. Key [n] of [counts] is the variable [first + stride * n]. *)
Fixpoint leads (which : side) (counts : table (nat * nat)) (first stride : nat) (rest : amounts) : amounts :=
  match counts with
  | Empty => rest
  | Node here odd even =>
      let rest := leads which even (first + 2 * stride) (2 * stride) rest in
      let rest := leads which odd (first + stride) (2 * stride) rest in
      if lead which here =? 0 then rest else (first, lead which here) :: rest
  end.

(** Whether each occurrence on the right has its own on the left, of the same or a greater variable. *)
Definition is_covered (A : assumptions) (b : balance) : bool :=
  let (counts, shortfall) := b in
  if shortfall =? 0 then true else
  match A with
  | [] => false
  | _ :: _ => hall A (leads OnRight counts 0 1 []) (leads OnLeft counts 0 1 []) 0
  end.
