(** Checking that terms are ground, and that they are over the signature of an order. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Native.
Import ListNotations.

Fixpoint is_ground (t : term) : bool :=
  match t with
  | Var _ => false
  | Fun _ args => forallb is_ground args
  end.

Inductive scope : Type :=
  | AllSymbols
  | OnlyListed (symbol_entries : array (option entry)).

Definition in_scope (sc : scope) (f n : nat) : bool :=
  match sc with
  | AllSymbols => true
  | OnlyListed symbol_entries => need found <- get symbol_entries f; need e <- found; arity e =? n
  end.

Fixpoint is_over (sc : scope) (t : term) : bool :=
  match t with
  | Var _ => true
  | Fun f args => in_scope sc f (length args) && forallb (fun arg => is_over sc arg) args
  end.

Definition sides_over (sc : scope) (e : equation) : bool := is_over sc (fst e) && is_over sc (snd e).

Definition scope_of (o : order) : scope := OnlyListed (array_of (entries o)).
