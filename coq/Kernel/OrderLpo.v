(** Comparing in an LPO. Only those cases of the definition are tried that the roots and the failed cases leave open,
    which takes quadratic time (Löchner, "Things to know when implementing LPO"). *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Terms Theory.ReductionOrder.
From Ceta Require Import Kernel.Assumptions Kernel.OrderComparator.
Import ListNotations.

Section Arguments.
  Variable recurse : term -> term -> verdict.

  (** [Greater] if [s] is greater than all of [ts]. *)
  Fixpoint exceeds_all (s : term) (ts : list term) : verdict :=
    match ts with
    | [] => Greater
    | t :: rest => match recurse s t with Greater => exceeds_all s rest | _ => Unknown end
    end.

  (** [Greater] if one of [ss] is at least [t]. *)
  Fixpoint some_covers (ss : list term) (t : term) : verdict :=
    match ss with
    | [] => Unknown
    | s :: rest => match recurse s t with Unknown => some_covers rest t | _ => Greater end
    end.

  (** [s] and [t] have the same root, and [ss] and [ts] are the arguments that remain. *)
  Fixpoint lpo_arguments (s t : term) (ss ts : list term) : verdict :=
    match ss, ts with
    | a :: ss, b :: ts =>
        match recurse a b with
        | AtLeast => lpo_arguments s t ss ts
        | Greater => exceeds_all s ts
        | Unknown => some_covers ss t
        end
    | _, _ => AtLeast
    end.
End Arguments.

Fixpoint compare_lpo (k : comparator) (A : assumptions) (fuel : nat) (s t : term) : verdict :=
  match fuel with
  | 0 => Unknown
  | S fuel =>
      match t with
      | Var y => against_variable A s y
      | Fun g ts =>
          match s with
          | Var _ => variable_against k g ts
          | Fun f ss =>
              if same_root f ss g ts then lpo_arguments (compare_lpo k A fuel) s t ss ts
              else if root_above k f ss g ts then exceeds_all (compare_lpo k A fuel) s ts
              else some_covers (compare_lpo k A fuel) ss t
          end
      end
  end.
