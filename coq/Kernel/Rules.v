(** The items of a system as directed rules, and ordered rewriting with them. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Order.
From Ceta Require Import Kernel.Steps Kernel.Table.
Import ListNotations.

Record rule : Type := {
  number : nat;
  lhs : term;
  rhs : term;
  (** The right side with the least constant for extra variables. No other choice gives a smaller ground term. *)
  reduct : term;
  (** Whether the left side is always greater than the reduct, so that a step needs no comparison. *)
  oriented : bool
}.

Record rewriter : Type := { ordering : comparator; least : nat; rule_array : array rule }.

Definition is_greater (k : comparator) (A : assumptions) (s t : term) : bool :=
  match compare k A s t with Greater => true | _ => false end.

Definition is_at_least (k : comparator) (A : assumptions) (s t : term) : bool :=
  match compare k A s t with Unknown => false | _ => true end.

Definition least_image (c : nat) (m : table term) (x : nat) : term :=
  match lookup m x with Some t => t | None => Fun c [] end.

Definition least_reduct (c : nat) (l r : term) : term :=
  match match_term l l Empty with
  | Some m => subst (fun x => least_image c m x) r
  | None => r
  end.

Definition rule_of (k : comparator) (c n : nat) (e : equation) : rule :=
  let (l, r) := e in
  let least_rhs := least_reduct c l r in
  {| number := n; lhs := l; rhs := r; reduct := least_rhs; oriented := is_greater k [] l least_rhs |}.

(** * The rules say no more and no less than the items *)

Definition is_direction (items : array equation) (d : direction) : bool :=
  need (l, r) <- get items (item d);
  let (s, t) := sides d in
  if mirrored d then is_instance r l s t else is_instance l r s t.

Definition is_rule_instance (rw : rewriter) (n : nat) (s t : term) : bool :=
  need r <- get (rule_array rw) n;
  is_instance (lhs r) (rhs r) s t.

Definition never_decreases (rw : rewriter) (l r : term) : bool :=
  is_at_least (ordering rw) [] r l || is_at_least (ordering rw) [] (least_reduct (least rw) l r) l.

Definition has_rule (rw : rewriter) (l r : term) (n : option nat) : bool :=
  match n with
  | Some n => is_rule_instance rw n l r
  | None => never_decreases rw l r
  end.

Definition has_rules (rw : rewriter) (e : equation) (ns : option nat * option nat) : bool :=
  has_rule rw (fst e) (snd e) (fst ns) && has_rule rw (snd e) (fst e) (snd ns).

(** * Rewriting *)

(** A step, or none, in each ground instance that meets the assumptions. *)
Definition rewrite_root (rw : rewriter) (A : assumptions) (n : nat) (s : term) : option term :=
  do r <- get (rule_array rw) n;
  do m <- match_term (lhs r) s Empty;
  let t := apply m (reduct r) in
  if oriented r || is_at_least (ordering rw) A s t then Some t else None.

Definition reduce (rw : rewriter) (A : assumptions) (p : reduction) (s : term) : option term :=
  follow (fun n t => rewrite_root rw A n t) p s.
