(** A pair of scales, which holds the difference in weight between two collections of terms. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Table Kernel.Assumptions Kernel.OrderComparator Kernel.OrderBalance.
Import ListNotations.

(** The weights on the left and on the right, where a variable weighs as much as the least constant. *)
Definition scales : Type := nat * nat * balance.

Definition empty_scales : scales := (0, 0, (Empty, 0)).

Definition put_weight (which : side) (amount : nat) (held : scales) : scales :=
  let '(on_left, on_right, b) := held in
  match which with
  | OnLeft => (on_left + amount, on_right, b)
  | OnRight => (on_left, on_right + amount, b)
  end.

Definition put_variable (k : comparator) (which : side) (x times : nat) (held : scales) : scales :=
  let '(on_left, on_right, b) := held in
  put_weight which (times * comparator_least_weight k) (on_left, on_right, count which x times b).

Section Arguments.
  Variable put_one : term -> nat -> scales -> scales.

  Fixpoint put_arguments (args : list term) (factors : list nat) (times : nat) (held : scales) : scales :=
    match args with
    | [] => held
    | t :: rest => put_arguments rest (tl factors) times (put_one t (times * hd 1 factors) held)
    end.
End Arguments.

(** Puts a term on one side so many times. *)
Fixpoint put (k : comparator) (which : side) (t : term) (times : nat) (held : scales) : scales :=
  match t with
  | Var x => put_variable k which x times held
  | Fun f args =>
      let (own, factors) :=
        match root_entry k f args with
        | Some e => (weight e, coefficients e)
        | None => (S (comparator_least_weight k), [])
        end in
      put_arguments (put k which) args factors times (put_weight which (times * own) held)
  end.

Definition put_apart (k : comparator) (s t : term) (times : nat) (held : scales) : scales :=
  put k OnRight t times (put k OnLeft s times held).

Definition root_factors (k : comparator) (f : nat) (args : list term) : list nat :=
  match root_entry k f args with Some e => coefficients e | None => [] end.

Section Pairs.
  Variable put_two : term -> term -> nat -> scales -> scales.

  Fixpoint put_pairs (ss ts : list term) (factors : list nat) (times : nat) (held : scales) : scales :=
    match ss, ts with
    | s :: ss, t :: ts => put_pairs ss ts (tl factors) times (put_two s t (times * hd 1 factors) held)
    | _, _ => held
    end.
End Pairs.

(** Puts [s] on the left and [t] on the right. What they have in common is left out, which saves allocation. *)
Fixpoint put_pair (k : comparator) (s t : term) (times : nat) (held : scales) : scales :=
  match s, t with
  | Var x, Var y => if x =? y then held else put_apart k s t times held
  | Fun f ss, Fun g ts =>
      if same_root f ss g ts
      then put_pairs (put_pair k) ss ts (root_factors k f ss) times held
      else put_apart k s t times held
  | _, _ => put_apart k s t times held
  end.

(** Whether the left side is heavier in all instances, or at least as heavy and the winner of a tie. *)
Definition outweighs (A : assumptions) (held : scales) (wins : bool) : bool :=
  let '(on_left, on_right, b) := held in
  (if wins then on_right <=? on_left else on_right <? on_left) && is_covered A b.
