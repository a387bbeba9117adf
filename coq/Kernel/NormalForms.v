(** Checking that no step applies to a ground term. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Matching Kernel.Overlaps Kernel.Rules Kernel.Table.
Import ListNotations.

Definition does_not_apply (rw : rewriter) (r : rule) (t : term) : bool :=
  match match_term (lhs r) t Empty with
  | None => true
  | Some m => is_at_least (ordering rw) [] (subst (fun x => least_image (least rw) m x) (rhs r)) t
  end.

Fixpoint is_normal (rw : rewriter) (inners : index variant) (t : term) : bool :=
  match t with
  | Var _ => false
  | Fun _ args =>
      forallb (fun v => does_not_apply rw (original v) t) (candidates inners t) &&
      forallb (fun arg => is_normal rw inners arg) args
  end.
