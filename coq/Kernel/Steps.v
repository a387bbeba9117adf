(** Following [steps] from a term. Conversions and ordered rewriting differ only in what a step at the root is. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Kernel.Evidence Kernel.Lists.
Import ListNotations.

Section Arguments.
  Context {P : Type} (follow_one : P -> term -> option term).

  Fixpoint follow_each (ps : list P) (args : list term) : option (list term) :=
    match ps, args with
    | [], _ => Some args
    | p :: ps, s :: args => do t <- follow_one p s; do rest <- follow_each ps args; Some (t :: rest)
    | _ :: _, [] => None
    end.
End Arguments.

Section Follow.
  Context {A : Type} (root_step : A -> term -> option term).

  (** The term at which the steps end. *)
  Fixpoint follow (p : steps A) (s : term) : option term :=
    match p, s with
    | Stop, _ => Some s
    | AtRoot which next, _ => do t <- root_step which s; follow next t
    | InArguments ps next, Fun f args => do results <- follow_each follow ps args; follow next (Fun f results)
    | InArguments _ _, Var _ => None
    end.
End Follow.
