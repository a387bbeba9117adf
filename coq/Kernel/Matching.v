(** Equality of terms, and matching. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Table.
Import ListNotations.

Fixpoint equal (s t : term) : bool :=
  match s, t with
  | Var x, Var y => x =? y
  | Fun f ss, Fun g ts => (f =? g) && forallb2 equal ss ts
  | _, _ => false
  end.

(** Extends the bindings [m] so that they turn the pattern into [t]. *)
Fixpoint match_term (pattern t : term) (m : table term) : option (table term) :=
  match pattern, t with
  | Var x, _ =>
      match lookup m x with
      | Some bound => if equal bound t then Some m else None
      | None => Some (update m x t)
      end
  | Fun f patterns, Fun g ts => if f =? g then fold2 match_term patterns ts m else None
  | Fun _ _, Var _ => None
  end.

Definition image (m : table term) (x : nat) : term :=
  match lookup m x with Some t => t | None => Var x end.

Definition apply (m : table term) (t : term) : term := subst (fun x => image m x) t.

Definition table_of (pairs : list (nat * term)) : table term :=
  fold_left (fun m pair => update m (fst pair) (snd pair)) pairs Empty.

(** Whether one substitution turns [l] into [s] and [r] into [t]. *)
Definition is_instance (l r s t : term) : bool :=
  need m <- match_term l s Empty;
  need _ <- match_term r t m;
  true.
