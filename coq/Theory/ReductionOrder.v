(** What ordered rewriting needs of an order. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Rewriting.
Import ListNotations.

Record reduction_order (gt : relation term) : Prop := {
  order_transitive : forall s t u, gt s t -> gt t u -> gt s u;
  order_well_founded : terminating gt;
  order_monotone :
    forall f before s t after, gt s t -> gt (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after));
  order_stable : forall sigma s t, gt s t -> gt (subst sigma s) (subst sigma t)
}.

Definition at_least (gt : relation term) (s t : term) : Prop := s = t \/ gt s t.

Definition is_least (gt : relation term) (c : nat) : Prop := forall t, ground t -> at_least gt t (Fun c []).

Lemma order_irreflexive (gt : relation term) (t : term) : reduction_order gt -> ~ gt t t.
Proof.
  intros Horder. induction (order_well_founded gt Horder t) as [t _ IH]. intros Hloop. exact (IH t Hloop Hloop).
Qed.

Section AtLeast.
  Context {gt : relation term} (Horder : reduction_order gt).

  Lemma at_least_precongruence : precongruence (at_least gt).
  Proof.
    split.
    - now left.
    - intros s t u [->|Hst] [<-|Htu]; unfold at_least; eauto using (order_transitive gt Horder).
    - intros f before s t after [->|Hst]; [now left|right; now apply Horder].
  Qed.

  Lemma greater_at_least (s t u : term) : gt s t -> at_least gt t u -> gt s u.
  Proof. intros Hst [<-|Htu]; eauto using (order_transitive gt Horder). Qed.

  Lemma greater_not_at_most (s t : term) : gt s t -> ~ at_least gt t s.
  Proof. intros Hst Hts. exact (order_irreflexive gt s Horder (greater_at_least s t s Hst Hts)). Qed.

  Lemma at_least_application (f : nat) (ss ts : list term) :
    Forall2 (at_least gt) ss ts -> at_least gt (Fun f ss) (Fun f ts).
  Proof. apply precongruence_arguments, at_least_precongruence. Qed.
End AtLeast.
