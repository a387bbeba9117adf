(** What the comparisons in an LPO and in a KBO share. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Terms Theory.ReductionOrder.
From Ceta Require Import Kernel.Native Kernel.Assumptions.
Import ListNotations.

(** What is known of all ground instances of two terms that meet the assumptions. *)
Inductive verdict : Type := Greater | AtLeast | Unknown.

Definition greater_if (shown : bool) : verdict := if shown then Greater else Unknown.

(** An order, prepared for comparing. *)
Record comparator : Type := {
  comparator_family : family;
  comparator_entries : array (option entry);
  comparator_least : nat;
  comparator_least_weight : nat;
  comparator_fuel : nat
}.

Fixpoint has_arity (args : list term) (n : nat) : bool :=
  match args, n with
  | [], 0 => true
  | _ :: rest, S m => has_arity rest m
  | _, _ => false
  end.

Fixpoint same_arity (ss ts : list term) : bool :=
  match ss, ts with
  | [], [] => true
  | _ :: ss, _ :: ts => same_arity ss ts
  | _, _ => false
  end.

Definition same_root (f : nat) (ss : list term) (g : nat) (ts : list term) : bool := (f =? g) && same_arity ss ts.

Definition root_entry (k : comparator) (f : nat) (args : list term) : option entry :=
  match get (comparator_entries k) f with
  | Some (Some e) => if has_arity args (arity e) then Some e else None
  | _ => None
  end.

Definition root_above (k : comparator) (f : nat) (ss : list term) (g : nat) (ts : list term) : bool :=
  match root_entry k f ss, root_entry k g ts with
  | Some of_f, Some of_g => precedence of_g <? precedence of_f
  | _, _ => false
  end.

(** Whether [s] contains [y], or a variable that is assumed to be greater. *)
Fixpoint reaches (A : assumptions) (y : nat) (s : term) : bool :=
  match s with
  | Var x => (x =? y) || assumes A x y
  | Fun _ args => existsb (reaches A y) args
  end.

(** [s] against the variable [y]. *)
Definition against_variable (A : assumptions) (s : term) (y : nat) : verdict :=
  match s with
  | Var x => if x =? y then AtLeast else greater_if (assumes A x y)
  | Fun _ _ => greater_if (reaches A y s)
  end.

(** Any variable against an application of [g]. *)
Definition variable_against (k : comparator) (g : nat) (ts : list term) : verdict :=
  match ts with
  | [] => if g =? comparator_least k then AtLeast else Unknown
  | _ :: _ => Unknown
  end.
