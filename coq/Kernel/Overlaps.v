(** The walk over all extended critical pairs. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Join Kernel.Lists Kernel.Matching Kernel.Native Kernel.Order Kernel.Rules.
From Ceta Require Import Kernel.Table Kernel.Unification.
Import ListNotations.

(** A rule with its variables renamed: to even numbers as the outer rule of an overlap, to odd ones as the inner. *)
Record variant : Type := {
  original : rule;
  variant_lhs : term;
  variant_rhs : term;
  (** If so, it is no use to ask whether an instance does not decrease. *)
  always_decreases : bool
}.

Definition rename (parity : nat) (t : term) : term := subst (fun x => Var (2 * x + parity)) t.

Definition variant_of (k : comparator) (parity : nat) (r : rule) : variant :=
  {| original := r;
     variant_lhs := rename parity (lhs r);
     variant_rhs := rename parity (rhs r);
     always_decreases := oriented r && is_greater k [] (lhs r) (rhs r) |}.

(** The side condition of an extended critical pair. *)
Definition is_no_step (depth : nat) (k : comparator) (u : table term) (v : variant) : bool :=
  negb (always_decreases v) && is_at_least k [] (resolve depth u (variant_rhs v)) (resolve depth u (variant_lhs v)).

(** An overlap at the root comes again with the roles swapped, unless the inner left side is a variable. *)
Definition comes_mirrored (outer inner : variant) (c : context) : bool :=
  match c, lhs (original inner) with
  | [], Fun _ _ => number (original outer) <? number (original inner)
  | _, _ => false
  end.

(** The outer left side is [plug c redex]. *)
Definition overlap_joins (o : oracle) (depth : nat) (jr : joiner) (outer inner : variant) (c : context) (redex : term)
  : bool :=
  let k := ordering (joiner_rules jr) in
  comes_mirrored outer inner c ||
  match unify depth redex (variant_lhs inner) Empty with
  | None => true
  | Some u =>
      is_no_step depth k u inner || is_no_step depth k u outer ||
      let s := resolve depth u (plug c (variant_rhs inner)) in
      let t := resolve depth u (variant_rhs outer) in
      equal s t || joins jr [] (ask o s t) s t
  end.

Section Positions.
  Variable test : context -> term -> bool.

  Fixpoint at_arguments (c : context) (f : nat) (before after : list term) : bool :=
    match after with
    | [] => true
    | t :: after => test (Frame f before after :: c) t && at_arguments c f (t :: before) after
    end.
End Positions.

(** All overlaps into [t], which stands in the context [c] in the outer left side. *)
Fixpoint overlaps_into (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (outer : variant)
  (c : context) (t : term) {struct t} : bool :=
  match t with
  | Var _ => true
  | Fun f args =>
      each (fun inner => overlap_joins o depth jr outer inner c t) (candidates inners t) &&
      at_arguments (fun c t => overlaps_into o depth jr inners outer c t) c f [] args
  end.

Definition overlaps_into_rule (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (r : rule) : bool :=
  let outer := variant_of (ordering (joiner_rules jr)) 0 r in
  overlaps_into o depth jr inners outer [] (variant_lhs outer).

Definition inner_variants (k : comparator) (rs : list rule) : index variant :=
  index_of (fun v => variant_lhs v) (map (fun r => variant_of k 1 r) rs).

Definition all_overlaps_join (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (rs : list rule) : bool :=
  each (fun r => overlaps_into_rule o depth jr inners r) rs.
