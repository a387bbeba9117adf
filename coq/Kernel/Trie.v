(** A trie of rules between words. A path spells a left side, and ends at its right sides. *)

From Coq Require Import Arith List.
From Ceta Require Import Theory.Words.
Import ListNotations.

Inductive trie : Type :=
  | Missing
  | Fork (right_sides : list word) (branches : list (nat * trie)).

Definition ends (node : trie) : list word := match node with Missing => [] | Fork found _ => found end.

Definition children (node : trie) : list (nat * trie) := match node with Missing => [] | Fork _ all => all end.

Fixpoint child_among (all : list (nat * trie)) (f : nat) : trie :=
  match all with
  | [] => Missing
  | (g, node) :: rest => if f =? g then node else child_among rest f
  end.

Definition child (node : trie) (f : nat) : trie := child_among (children node) f.

Fixpoint with_child (all : list (nat * trie)) (f : nat) (new : trie) : list (nat * trie) :=
  match all with
  | [] => [(f, new)]
  | (g, node) :: rest => if f =? g then (f, new) :: rest else (g, node) :: with_child rest f new
  end.

Fixpoint descend (node : trie) (w : word) : trie :=
  match w with
  | [] => node
  | f :: w => descend (child node f) w
  end.

Fixpoint with_rule (node : trie) (u v : word) : trie :=
  match u with
  | [] => Fork (v :: ends node) (children node)
  | f :: u => Fork (ends node) (with_child (children node) f (with_rule (child node f) u v))
  end.

Definition trie_of (rules : list (word * word)) : trie :=
  fold_right (fun rule node => with_rule node (fst rule) (snd rule)) Missing rules.

Lemma descend_app (u v : word) : forall node, descend node (u ++ v) = descend (descend node u) v.
Proof. induction u; simpl; auto. Qed.

Lemma descend_missing (w : word) : descend Missing w = Missing.
Proof. now induction w. Qed.

Lemma child_listed (all : list (nat * trie)) (f : nat) : child_among all f = Missing \/ In (f, child_among all f) all.
Proof. induction all as [|[g node] rest IH]; simpl; [auto|]. destruct (Nat.eqb_spec f g) as [->|]; tauto. Qed.

Lemma child_with_child (all : list (nat * trie)) (f g : nat) (new : trie) :
  child_among (with_child all f new) g = if g =? f then new else child_among all g.
Proof.
  induction all as [|[h node] rest IH]; simpl; [reflexivity|].
  destruct (Nat.eqb_spec f h) as [->|Hdiffer]; simpl; [now destruct (g =? h)|]. rewrite IH.
  destruct (Nat.eqb_spec g h), (Nat.eqb_spec g f); congruence.
Qed.

Lemma ends_with_rule (v v' u : word) : forall node u',
  In v' (ends (descend (with_rule node u v) u')) <-> (u, v) = (u', v') \/ In v' (ends (descend node u')).
Proof.
  induction u as [|f u IH]; intros node [|g u']; simpl; try (intuition congruence).
  unfold child at 1. simpl. rewrite child_with_child. destruct (Nat.eqb_spec g f) as [->|]; [rewrite IH|].
  all: intuition congruence.
Qed.

Theorem trie_of_exact (rules : list (word * word)) (u v : word) :
  In v (ends (descend (trie_of rules) u)) <-> In (u, v) rules.
Proof.
  induction rules as [|[u' v'] rules IH]; simpl; [now rewrite descend_missing|]. now rewrite ends_with_rule, IH.
Qed.
