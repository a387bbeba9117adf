(** Functions on lists and options that the kernel shares. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Kernel.Native.
Import ListNotations.

(** Goes on with the value, if there is one. *)
Notation "'do' x <- first ; rest" := (match first with Some x => rest | None => None end)
  (at level 200, x pattern, first at level 100, rest at level 200).

(** The same in a test, which fails without the value. *)
Notation "'need' x <- first ; rest" := (match first with Some x => rest | None => false end)
  (at level 200, x pattern, first at level 100, rest at level 200).

Section Pairwise.
  Context {A B : Type} (test : A -> B -> bool).

  Fixpoint forallb2 (xs : list A) (ys : list B) : bool :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => test x y && forallb2 xs ys
    | _, _ => false
    end.
End Pairwise.

Section Threading.
  Context {A B State : Type} (next : A -> B -> State -> option State).

  (** Threads a state through two lists of the same length. *)
  Fixpoint fold2 (xs : list A) (ys : list B) (state : State) : option State :=
    match xs, ys with
    | [], [] => Some state
    | x :: xs, y :: ys => do state <- next x y state; fold2 xs ys state
    | _, _ => None
    end.
End Threading.

Fixpoint numbered {A : Type} (first : nat) (items : list A) : list (nat * A) :=
  match items with
  | [] => []
  | x :: rest => (first, x) :: numbered (S first) rest
  end.

Definition same_length {A B : Type} (xs : list A) (ys : list B) : bool := length xs =? length ys.
