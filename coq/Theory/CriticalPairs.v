(** The extended critical pair lemma: ordered rewriting is confluent if the ground instances of all overlaps join.
    This is Lemma 3 of the paper, stated for ground joinability, so that every criterion for that plugs in. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Peaks Theory.ReductionOrder Theory.Rewriting.
From Ceta Require Import Theory.Terms.

(** The [directed] rules have every decreasing instance of [E], and no more than its instances. *)
Theorem extended_critical_pair_lemma (gt : relation term) (E directed : list equation) :
  reduction_order gt -> total_on ground gt ->
  (forall l r, In (l, r) directed -> either_way E l r) ->
  (forall s t, contracts gt E s t -> instance directed s t) ->
  (forall l1 r1 l2 r2, In (l1, r1) directed -> In (l2, r2) directed ->
                       overlaps_join (contracts gt E) grounding l1 r1 l2 r2) ->
  confluent (rewrites gt E).
Proof.
  intros Horder Htotal Hsound Hcomplete Hoverlaps. apply newman; [now apply rewrites_terminating|].
  apply (peak_joins _ grounding directed); [| | |exact Hoverlaps].
  - intros s t Hst. apply ground_instance_grounding; [now apply Hcomplete|apply Hst..].
  - intros sigma x v Hsigma Hstep y. unfold assign.
    destruct (y =? x); [now apply (rewrites_ground gt E (sigma x))|easy].
  - intros l r sigma Hin Hsigma. apply instance_joinable; auto.
Qed.
