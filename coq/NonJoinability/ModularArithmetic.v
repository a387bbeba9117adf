(** The expressions that give the functions of a finite model. Nothing is proved about them: whatever they compute, the
    model is tested with that. Tables in their place could be far larger than the part that the rules read. *)

From Coq Require Import Arith List.

Inductive modular_operator : Type := ModularSum | ModularProduct | GreaterValue | LesserValue.

(** Arguments count from 0. *)
Inductive modular_expression : Type :=
  | FixedValue (value : nat)
  | ArgumentValue (place : nat)
  | CombinedValues (operator : modular_operator) (first second : modular_expression)
  | ValueByCases (first second if_equal otherwise : modular_expression).

(** For [a] and [b] below [n], no number on the way exceeds [n], so nothing overflows. *)
Definition sum_modulo (n a b : nat) : nat := if a <? n - b then a + b else a - (n - b).

(** By doubling. The recursion is on [bound], which is at least [b]. *)
Fixpoint product_modulo (bound n a b : nat) : nat :=
  match b, bound with
  | S _, S bound =>
      let half := product_modulo bound n a (Nat.div2 b) in
      let twice := sum_modulo n half half in
      if Nat.even b then twice else sum_modulo n twice a
  | _, _ => 0
  end.

Definition operate_modulo (n : nat) (operator : modular_operator) (a b : nat) : nat :=
  match operator with
  | ModularSum => sum_modulo n a b
  | ModularProduct => product_modulo b n a b
  | GreaterValue => if a <? b then b else a
  | LesserValue => if a <? b then a else b
  end.

Fixpoint value_modulo (n : nat) (arguments : list nat) (e : modular_expression) : nat :=
  match e with
  | FixedValue value => value
  | ArgumentValue place => nth place arguments 0
  | CombinedValues operator first second =>
      operate_modulo n operator (value_modulo n arguments first) (value_modulo n arguments second)
  | ValueByCases first second if_equal otherwise =>
      if value_modulo n arguments first =? value_modulo n arguments second
      then value_modulo n arguments if_equal
      else value_modulo n arguments otherwise
  end.
