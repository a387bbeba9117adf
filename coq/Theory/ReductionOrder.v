(** What ordered rewriting needs of an order. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification.
Import ListNotations.

Record reduction_order (gt : relation term) : Prop := {
  order_transitive : forall s t u, gt s t -> gt t u -> gt s u;
  order_well_founded : terminating gt;
  order_monotone : forall f before s t after, gt s t -> gt (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after));
  order_stable : forall sigma s t, gt s t -> gt (subst sigma s) (subst sigma t)
}.

Definition at_least (gt : relation term) (s t : term) : Prop := s = t \/ gt s t.

Definition is_least (gt : relation term) (c : nat) : Prop := forall t, ground t -> at_least gt t (Fun c []).

Lemma order_irreflexive (gt : relation term) (t : term) : reduction_order gt -> ~ gt t t.
Proof.
  intros Horder. induction (order_well_founded gt Horder t) as [t _ IH]. intros Hloop. exact (IH t Hloop Hloop).
Qed.
