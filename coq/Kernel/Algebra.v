(** Finite algebras whose elements are ground terms, and in which each ground term rewrites to its value. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Rules Kernel.Table.
Import ListNotations.

(** The values are the numbers below [cardinality]. *)
Record carrier : Type := {
  cardinality : nat;
  values : list nat;
  element_array : array term;
  table_array : array (array (nat * reduction))
}.

Definition carrier_of (a : algebra) : carrier :=
  let n := length (elements a) in
  {| cardinality := n;
     values := seq 0 n;
     element_array := array_of (elements a);
     table_array := array_of (map (fun cells => array_of cells) (tables a)) |}.

Definition element (a : carrier) (value : nat) : term :=
  match get (element_array a) value with Some t => t | None => Var 0 end.

Definition cell (a : carrier) (f row : nat) : option (nat * reduction) :=
  do cells <- get (table_array a) f; get cells row.

(** Total, so that the algebra interprets all terms. *)
Definition operation (a : carrier) (f row : nat) : nat :=
  match cell a f row with
  | Some (value, _) => if value <? cardinality a then value else 0
  | None => 0
  end.

Section Rows.
  Context {A : Type} (base : nat) (digit : A -> nat).

  Fixpoint row_of (args : list A) (start : nat) : nat :=
    match args with
    | [] => start
    | arg :: rest => row_of rest (start * base + digit arg)
    end.
End Rows.

Section Evaluation.
  Variable a : carrier.
  Variable assignment : nat -> nat.

  Fixpoint evaluate (t : term) : nat :=
    match t with
    | Var x => assignment x
    | Fun f args => operation a f (row_of (cardinality a) evaluate args 0)
    end.
End Evaluation.

(** * Each application of a symbol to elements rewrites to the element in its table *)

Definition cell_is_right (rw : rewriter) (a : carrier) (f : nat) (args : list nat) : bool :=
  let row := row_of (cardinality a) (fun value => value) args 0 in
  need (_, p) <- cell a f row;
  need t <- reduce rw [] p (Fun f (map (fun value => element a value) args));
  equal t (element a (operation a f row)).

Fixpoint cells_are_right (rw : rewriter) (a : carrier) (f missing : nat) (args : list nat) : bool :=
  match missing with
  | 0 => cell_is_right rw a f args
  | S missing => each (fun value => cells_are_right rw a f missing (value :: args)) (values a)
  end.

Definition table_is_right (rw : rewriter) (a : carrier) (f : nat) (e : option entry) : bool :=
  match e with
  | Some e => cells_are_right rw a f (arity e) []
  | None => true
  end.

Definition tables_are_right (rw : rewriter) (o : order) (a : carrier) : bool :=
  (0 <? cardinality a) && each (fun '(f, e) => table_is_right rw a f e) (numbered 0 (entries o)).

(** * An equation holds under all assignments *)

Definition value_of (chosen : table nat) (x : nat) : nat :=
  match lookup chosen x with Some value => value | None => 0 end.

Fixpoint holds_for_all (a : carrier) (l r : term) (xs : list nat) (chosen : table nat) : bool :=
  match xs with
  | [] => evaluate a (fun x => value_of chosen x) l =? evaluate a (fun x => value_of chosen x) r
  | x :: xs =>
      match lookup chosen x with
      | Some _ => holds_for_all a l r xs chosen
      | None => each (fun value => holds_for_all a l r xs (update chosen x value)) (values a)
      end
  end.

Fixpoint variables_onto (t : term) (rest : list nat) : list nat :=
  match t with
  | Var x => x :: rest
  | Fun _ args => fold_right variables_onto rest args
  end.

Definition satisfies (a : carrier) (e : equation) : bool :=
  let (l, r) := e in holds_for_all a l r (variables_onto l (variables_onto r [])) Empty.
