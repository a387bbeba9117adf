(** Comparing in a KBO. Weighing each level anew would take quadratic time. So one descent finds the first difference,
    and on the way up the other arguments of each level join what is on the scales. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Terms Theory.ReductionOrder.
From Ceta Require Import Kernel.Assumptions Kernel.OrderComparator Kernel.OrderScales.
Import ListNotations.

(** [None] if two terms are alike: the right one is the left one with the least constant for some occurrences of
    variables. Otherwise whether the left one is greater, and scales that hold both. *)
Definition difference : Type := option (bool * scales).

Section Arguments.
  Variable descend : term -> term -> nat -> difference.

  (** Whether the first arguments that are not alike decrease, and scales that hold all arguments. *)
  Fixpoint descend_arguments (k : comparator) (ss ts : list term) (factors : list nat) (times : nat) : difference :=
    match ss, ts with
    | s :: ss, t :: ts =>
        match descend s t (times * hd 1 factors) with
        | Some (wins, held) => Some (wins, put_pairs (put_pair k) ss ts (tl factors) times held)
        | None =>
            match descend_arguments k ss ts (tl factors) times with
            | Some (wins, held) => Some (wins, put_pair k s t (times * hd 1 factors) held)
            | None => None
            end
        end
    | _, _ => None
    end.
End Arguments.

(** The difference of two terms of which one is a variable, whose verdict needs no weights. *)
Definition at_variable (k : comparator) (found : verdict) (s t : term) (times : nat) : difference :=
  match found with
  | AtLeast => None
  | Greater => Some (true, put_apart k s t times empty_scales)
  | Unknown => Some (false, put_apart k s t times empty_scales)
  end.

(** The terms count so many [times] in the whole ones: that is the product of the coefficients above them. *)
Fixpoint descend (k : comparator) (A : assumptions) (s t : term) (times : nat) {struct s} : difference :=
  match t with
  | Var y => at_variable k (against_variable A s y) s t times
  | Fun g ts =>
      match s with
      | Var _ => at_variable k (variable_against k g ts) s t times
      | Fun f ss =>
          if same_root f ss g ts then
            match descend_arguments (descend k A) k ss ts (root_factors k f ss) times with
            | Some (wins, held) => Some (outweighs A held wins, held)
            | None => None
            end
          else
            let held := put_apart k s t times empty_scales in
            Some (outweighs A held (root_above k f ss g ts), held)
      end
  end.

Definition compare_kbo (k : comparator) (A : assumptions) (s t : term) : verdict :=
  match descend k A s t 1 with
  | Some (wins, _) => greater_if wins
  | None => AtLeast
  end.
