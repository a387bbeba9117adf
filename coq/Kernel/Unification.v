(** Unification. Only completeness matters: every unifier is an instance of the result, and "none" is true. So when the
    fuel runs out, the bindings so far are still a right answer. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Table.
Import ListNotations.

(** The bindings [u] are in triangular form: their terms may contain bound variables. *)
Fixpoint resolve_root (fuel : nat) (u : table term) (t : term) : term :=
  match fuel, t with
  | S fuel, Var x => match lookup u x with Some bound => resolve_root fuel u bound | None => t end
  | _, _ => t
  end.

Fixpoint resolve (fuel : nat) (u : table term) (t : term) : term :=
  match fuel with
  | 0 => t
  | S fuel =>
      match t with
      | Var x => match lookup u x with Some bound => resolve fuel u bound | None => t end
      | Fun f args => Fun f (map (fun arg => resolve fuel u arg) args)
      end
  end.

Fixpoint occurs (fuel : nat) (u : table term) (x : nat) (t : term) : bool :=
  match fuel with
  | 0 => false
  | S fuel =>
      match t with
      | Var y => (x =? y) || need bound <- lookup u y; occurs fuel u x bound
      | Fun _ args => existsb (fun arg => occurs fuel u x arg) args
      end
  end.

Definition bind (fuel : nat) (u : table term) (x : nat) (t : term) : option (table term) :=
  match t with
  | Var y => Some (if x =? y then u else update u x t)
  | Fun _ args => if existsb (fun arg => occurs fuel u x arg) args then None else Some (update u x t)
  end.

Fixpoint unify (fuel : nat) (s t : term) (u : table term) : option (table term) :=
  match fuel with
  | 0 => Some u
  | S fuel =>
      let s := resolve_root fuel u s in
      let t := resolve_root fuel u t in
      match s, t with
      | Var x, _ => bind fuel u x t
      | Fun _ _, Var y => bind fuel u y s
      | Fun f ss, Fun g ts => if f =? g then fold2 (fun a b u => unify fuel a b u) ss ts u else None
      end
  end.
