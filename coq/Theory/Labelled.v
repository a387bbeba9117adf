(** Rules with labels, and peaks of parallel steps with them. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
Import ListNotations.

Definition labelling : Type := list (equation * nat).

(** The instances of the rules whose label is at most [k]. *)
Definition up_to (L : labelling) (k : nat) : relation term :=
  fun s t => exists l r label sigma, In ((l, r), label) L /\ label <= k /\ s = subst sigma l /\ t = subst sigma r.

Lemma up_to_subst (L : labelling) (k : nat) : stable (up_to L k).
Proof.
  intros tau s t (l & r & label & sigma & Hin & Hlabel & -> & ->). rewrite !subst_subst.
  now exists l, r, label, (fun x => subst tau (sigma x)).
Qed.

Lemma up_to_weaken (L : labelling) (k k' : nat) (s t : term) : up_to L k s t -> k <= k' -> up_to L k' s t.
Proof. intros (l & r & label & sigma & Hin & Hlabel & Hsides) Hle. exists l, r, label, sigma. intuition lia. Qed.

Lemma up_to_instance (L : labelling) (k : nat) (s t : term) : up_to L k s t -> instance (map fst L) s t.
Proof. intros (l & r & label & sigma & Hin%(in_map fst) & _ & Hsides). now exists l, r, sigma. Qed.

Lemma step_has_label (L : labelling) (s t : term) : step (map fst L) s t -> exists k, in_context (up_to L k) s t.
Proof.
  induction 1 as [s t (l & r & sigma & ([rule k] & Hrule & Hin)%in_map_iff & Hsides)|f before s t after _ (k & Hst)];
    exists k; [apply at_root|now apply in_argument].
  simpl in Hrule. subst rule. now exists l, r, k, sigma.
Qed.

(** * Relations that hold argument by argument *)

Record compatible (r : relation term) : Prop := {
  compatible_refl : forall t, r t t;
  compatible_arguments : forall f ss ts, Forall2 r ss ts -> r (Fun f ss) (Fun f ts)
}.

Lemma parallel_compatible (root : relation term) : compatible (parallel root).
Proof. split; [apply parallel_refl|apply parallel_arguments]. Qed.

Lemma precongruence_compatible (r : relation term) : precongruence r -> compatible r.
Proof. intros Hr. split; [apply Hr|]. intros f ss ts. now apply precongruence_arguments. Qed.

Lemma reduces_compatible (r : relation term) : monotone r -> compatible (reduces r).
Proof.
  intros Hr. apply precongruence_compatible. split; [apply rt_refl|apply rt_trans|]. intros f before s t after.
  apply (reduces_image r r (fun u => Fun f (before ++ u :: after))). auto.
Qed.

Definition parallel_up_to (L : labelling) : labelled_steps := fun k => parallel (up_to L k).

Lemma converts_compatible (L M : labelling) (n : nat) :
  compatible (converts_below (parallel_up_to L) (parallel_up_to M) n).
Proof.
  apply reduces_compatible. intros f before s t after [(i & Hi & Hstep)|(i & Hi & Hstep)]; [left|right];
    exists i; (split; [assumption|now apply parallel_monotone]).
Qed.

Lemma decreasing_compatible (L M : labelling) (k m : nat) :
  compatible (decreasing (parallel_up_to L) (parallel_up_to M) k m).
Proof.
  split; [intros t; apply converts_decreasing; (apply parallel_refl || apply rt_refl)|]. intros f ss ts Hargs.
  pose (converts := converts_below (parallel_up_to L) (parallel_up_to M)).
  assert (Hlists : exists ss1 ss2 ts2 ts1,
            Forall2 (converts k) ss ss1 /\ Forall2 (parallel_up_to M m) ss1 ss2 /\
            Forall2 (converts (max k m)) ss2 ts2 /\ Forall2 (parallel_up_to L k) ts1 ts2 /\
            Forall2 (converts m) ts1 ts).
  { induction Hargs as [|s t ss ts (s1 & s2 & t2 & t1 & Hfirst) _ (ss1 & ss2 & ts2 & ts1 & Hrest)];
      [exists [], [], [], []|exists (s1 :: ss1), (s2 :: ss2), (t2 :: ts2), (t1 :: ts1)];
      repeat split; constructor; tauto. }
  destruct Hlists as (ss1 & ss2 & ts2 & ts1 & Hlists). exists (Fun f ss1), (Fun f ss2), (Fun f ts2), (Fun f ts1).
  repeat split; (apply converts_compatible || apply parallel_arguments); apply Hlists.
Qed.

(** Only the peaks with a step at the root have to be closed. *)
Lemma parallel_peaks (left right closed : relation term) :
  compatible closed ->
  (forall u s t, parallel left u s -> right u t -> closed s t) ->
  (forall u s t, left u s -> parallel right u t -> closed s t) ->
  forall u s t, parallel left u s -> parallel right u t -> closed s t.
Proof.
  intros [Hrefl Harguments] Hright Hleft u.
  induction u as [x|f us IH] using term_induction; intros s t Hs Ht;
    inversion Hs as [|? ? Hroot|? ? ss Hss]; subst; try exact (Hleft _ _ _ Hroot Ht);
    inversion Ht as [|? ? Hroot|? ? ts Hts]; subst; try exact (Hright _ _ _ Hs Hroot); [apply Hrefl|].
  apply Harguments. clear - IH Hss Hts. revert ts Hts.
  induction Hss; inversion 1; subst; constructor; eauto using in_eq, in_cons.
Qed.

(** * Parallel rule labelling *)

(** Each peak of a parallel step with [L] and a step at the root with [M] is decreasing. *)
Definition root_peaks_decrease (L M : labelling) : Prop := forall k m u s t,
  0 < max k m -> parallel_up_to L k u s -> up_to M m u t -> decreasing (parallel_up_to L) (parallel_up_to M) k m s t.

Lemma parallel_between (root : relation term) (R : list equation) :
  (forall s t, root s t -> instance R s t) -> forall s t, parallel root s t -> reduces (step R) s t.
Proof.
  intros Hroot s t Hst%parallel_reduces. revert Hst. apply reduces_weaken. intros a b. now apply in_context_map.
Qed.

Lemma any_label_reduces (L : labelling) (s t : term) :
  reduces (any_label (parallel_up_to L)) s t <-> reduces (step (map fst L)) s t.
Proof.
  split; [apply reduces_least|apply reduces_weaken].
  - intros a b (k & Hab). exact (parallel_between _ _ (up_to_instance L k) a b Hab).
  - intros a b (k & Hab%step_parallel)%step_has_label. now exists k.
Qed.

Lemma lowest_reduces (L : labelling) (C : list equation) (s t : term) :
  same_relation term (up_to L 0) (instance C) -> reduces (parallel_up_to L 0) s t <-> reduces (step C) s t.
Proof.
  intros [Hbelow Habove]. split; [now apply reduces_least, parallel_between|apply reduces_weaken].
  intros a b Hab. now apply step_parallel, (in_context_map (instance C)).
Qed.

Theorem parallel_labelling_confluent (L M : labelling) (C : list equation) :
  map fst M = map fst L ->
  same_relation term (up_to L 0) (instance C) -> same_relation term (up_to M 0) (instance C) -> confluent (step C) ->
  root_peaks_decrease L M -> root_peaks_decrease M L -> confluent (step (map fst L)).
Proof.
  intros Hrules HL HM Hconfluent Hpeaks Hswapped u s t Hs Ht.
  destruct (decreasing_diagrams (parallel_up_to L) (parallel_up_to M)) with (u := u) (s := s) (t := t)
    as (v & Hsv%any_label_reduces & Htv%any_label_reduces).
  - intros a b c Hb%(lowest_reduces L C _ _ HL) Hc%(lowest_reduces M C _ _ HM).
    destruct (Hconfluent a b c Hb Hc) as (v & Hv). exists v. now rewrite !(lowest_reduces _ C).
  - intros k m a b c Hpositive. apply parallel_peaks; [apply decreasing_compatible|eauto|].
    intros a' b' c' Hb Hc. apply decreasing_mirror, (Hswapped m k a'); (assumption || lia).
  - now apply any_label_reduces.
  - apply any_label_reduces. now rewrite Hrules.
  - exists v. now rewrite Hrules in Hsv.
Qed.
