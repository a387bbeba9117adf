(** Decreasing diagrams, in van Oostrom's version with conversions, for commutation and with numbers as labels.

    No measure on conversions is needed. A peak stays decreasing when a conversion with labels below [j] is put between
    its two steps, and that is shown by induction on [j]. *)

From Coq Require Import Arith Lia Relations.
From Ceta Require Import Specification Theory.Reduction.

(** The steps that have each label. *)
Definition labelled_steps : Type := nat -> relation term.

Definition any_label (A : labelled_steps) : relation term := fun s t => exists i, A i s t.

Definition label_below (A : labelled_steps) (n : nat) : relation term := fun s t => exists i, i < n /\ A i s t.

(** Steps with [B] point to the right, and steps with [A] to the left. *)
Definition converts_below (A B : labelled_steps) (n : nat) : relation term :=
  reduces (fun s t => label_below B n s t \/ label_below A n t s).

(** The diagram for a peak with a step of [A k] to [s], and one of [B m] to [t]. *)
Definition decreasing (A B : labelled_steps) (k m : nat) (s t : term) : Prop :=
  exists s1 s2 t2 t1,
    converts_below A B k s s1 /\ B m s1 s2 /\ converts_below A B (max k m) s2 t2 /\
    A k t1 t2 /\ converts_below A B m t1 t.

Lemma label_below_weaken (A : labelled_steps) (n n' : nat) (s t : term) :
  n <= n' -> reduces (label_below A n) s t -> reduces (label_below A n') s t.
Proof. intros Hle. apply reduces_weaken. intros a b (i & Hi & Hab). exists i. split; [lia|assumption]. Qed.

Section Conversions.
  Variables A B : labelled_steps.

  Lemma converts_forward (n i : nat) (s t : term) : B i s t -> i < n -> converts_below A B n s t.
  Proof. intros Hst Hi. apply rt_step. left. now exists i. Qed.

  Lemma converts_backward (n i : nat) (s t : term) : A i t s -> i < n -> converts_below A B n s t.
  Proof. intros Hts Hi. apply rt_step. right. now exists i. Qed.

  Lemma converts_trans (n : nat) (s t u : term) :
    converts_below A B n s t -> converts_below A B n t u -> converts_below A B n s u.
  Proof. apply rt_trans. Qed.

  Lemma converts_weaken (n n' : nat) (s t : term) : converts_below A B n s t -> n <= n' -> converts_below A B n' s t.
  Proof.
    intros Hst Hle. revert Hst. apply reduces_least. intros a b [(i & Hi & Hab)|(i & Hi & Hba)].
    - apply (converts_forward _ i); [assumption|lia].
    - apply (converts_backward _ i); [assumption|lia].
  Qed.

  Lemma converts_mirror (n : nat) (s t : term) : converts_below A B n s t -> converts_below B A n t s.
  Proof. induction 1; [apply rt_step; tauto|apply rt_refl|eapply rt_trans; eassumption]. Qed.

  Lemma converts_none (s t : term) : converts_below A B 0 s t -> s = t.
  Proof. induction 1 as [s t [(i & Hi & _)|(i & Hi & _)]| |]; (lia || congruence). Qed.

  Lemma reduces_converts_below (n : nat) (s t : term) : reduces (label_below B n) s t -> converts_below A B n s t.
  Proof. apply reduces_weaken. auto. Qed.
End Conversions.

Lemma decreasing_mirror (A B : labelled_steps) (k m : nat) (s t : term) :
  decreasing A B k m s t -> decreasing B A m k t s.
Proof.
  intros (s1 & s2 & t2 & t1 & Hs & HB & Hmiddle & HA & Ht). exists t1, t2, s2, s1. rewrite Nat.max_comm.
  auto 6 using converts_mirror.
Qed.

Lemma converts_decreasing (A B : labelled_steps) (k m : nat) (s t : term) :
  A k t t -> B m s s -> converts_below A B (max k m) s t -> decreasing A B k m s t.
Proof. intros Ht Hs Hst. exists s, s, t, t. repeat split; (assumption || apply rt_refl). Qed.

(** * One level *)

Section Level.
  Variables A B : labelled_steps.

  Definition meets_below (n : nat) (s t : term) : Prop :=
    exists v, reduces (label_below B n) s v /\ reduces (label_below A n) t v.

  (** The three claims of the induction. *)
  Definition has_valleys (j : nat) : Prop := forall s t, converts_below A B j s t -> meets_below j s t.

  Definition wide_peaks_decrease (j : nat) : Prop := forall k m s u u' t,
    j <= k -> j <= m -> 0 < max k m -> A k u s -> converts_below A B j u u' -> B m u' t -> decreasing A B k m s t.

  Definition step_passes (j : nat) : Prop := forall k s u t,
    j <= k -> A k u s -> converts_below A B j u t ->
    exists v, converts_below A B k s v /\ reduces (label_below A (S k)) t v.

  Lemma meets_after (n : nat) (s u t : term) : reduces (label_below B n) s u -> meets_below n u t -> meets_below n s t.
  Proof. intros Hsu (v & Hu & Ht). exists v. eauto using reduces_trans. Qed.

  Lemma meets_before (n : nat) (s u t : term) : reduces (label_below A n) t u -> meets_below n s u -> meets_below n s t.
  Proof. intros Htu (v & Hs & Hu). exists v. eauto using reduces_trans. Qed.

  Lemma valleys_by_strips (n : nat) :
    (forall s u t, label_below A n u s -> reduces (label_below B n) u t -> meets_below n s t) -> has_valleys n.
  Proof.
    intros Hstrip s t Hst%clos_rt_rt1n. induction Hst as [s|s u t [Hsu|Hus] _ IH].
    - exists s. split; apply rt_refl.
    - apply (meets_after n s u); [now apply rt_step|assumption].
    - destruct IH as (v & Hu & Ht). eauto using meets_before.
  Qed.

  (** A step with a label above [j] survives steps with labels up to [j], and leaves only lower ones behind it. *)
  Lemma step_absorbs (j k : nat) (s u t : term) :
    wide_peaks_decrease j -> j < k -> A k u s -> reduces (label_below B (S j)) u t ->
    exists s' u', converts_below A B k s s' /\ A k u' s' /\ converts_below A B j u' t.
  Proof.
    intros Hpeaks Hk Hus Hut%clos_rt_rtn1. induction Hut as [|w t (i & Hi & Hwt) _ (s' & u' & Hs & Hstep & Hw)].
    { exists s, u. repeat split; (assumption || apply rt_refl). }
    destruct (Nat.eq_dec i j) as [->|Hlower].
    - destruct (Hpeaks k j s' u' w t) as (s1 & s2 & t2 & t1 & Hs1 & HB & Hmiddle & HA & Ht); [lia..|easy|easy|easy|].
      rewrite Nat.max_l in Hmiddle by lia. exists t2, t1. eauto 7 using converts_trans, converts_forward.
    - exists s', u'. assert (i < j) by lia. eauto 6 using converts_trans, converts_forward.
  Qed.

  Lemma step_passes_next (j : nat) : wide_peaks_decrease j -> has_valleys (S j) -> step_passes j -> step_passes (S j).
  Proof.
    intros Hpeaks Hvalleys Hpasses k s u t Hk Hus (w & Huw & Htw)%Hvalleys.
    destruct (step_absorbs j k s u w Hpeaks Hk Hus Huw) as (s' & u' & Hs & Hstep & Hw).
    destruct (Hpasses k s' u' w) as (v & Hs' & Hwv); [lia|easy..|].
    apply (label_below_weaken _ _ (S k)) in Htw; [|lia]. exists v. eauto using converts_trans, reduces_trans.
  Qed.
End Level.

Lemma wide_peaks_mirror (A B : labelled_steps) (j : nat) : wide_peaks_decrease A B j -> wide_peaks_decrease B A j.
Proof.
  intros Hpeaks m k t u' u s Hm Hk Hpositive Ht Hu%converts_mirror Hs.
  apply decreasing_mirror, (Hpeaks k m s u u' t); (assumption || lia).
Qed.

Lemma has_valleys_mirror (A B : labelled_steps) (j : nat) : has_valleys A B j -> has_valleys B A j.
Proof. intros Hvalleys s t (v & Ht & Hs)%converts_mirror%Hvalleys. now exists v. Qed.

Section NextLevel.
  Variables (A B : labelled_steps) (j : nat).
  Hypothesis Hpeaks : wide_peaks_decrease A B j.

  Lemma wide_peaks_next : has_valleys A B (S j) -> wide_peaks_decrease A B (S j).
  Proof.
    intros Hvalleys k m s u u' t Hk Hm Hpositive Hus (w & Huw & Hu'w)%Hvalleys Hu't.
    destruct (step_absorbs A B j k s u w Hpeaks Hk Hus Huw) as (s' & a & Hs & Ha & Haw).
    destruct (step_absorbs B A j m t u' w (wide_peaks_mirror _ _ _ Hpeaks) Hm Hu't Hu'w)
      as (t' & b & Ht%converts_mirror & Hb & Hwb%converts_mirror).
    destruct (Hpeaks k m s' a b t') as (s1 & s2 & t2 & t1 & Hs1 & HB & Hmiddle & HA & Ht1);
      [lia..|easy|eauto using converts_trans|easy|].
    exists s1, s2, t2, t1. eauto 8 using converts_trans.
  Qed.

  Hypothesis Hvalleys : has_valleys A B j.
  Hypothesis Hpasses : step_passes A B j.
  Hypothesis Hpasses_back : step_passes B A j.

  Lemma meets_after_conversion (s u t : term) :
    converts_below A B j s u -> meets_below A B (S j) u t -> meets_below A B (S j) s t.
  Proof.
    intros Hsu (v & Huv%clos_rt_rt1n & Htv). apply (meets_before _ _ _ _ v _ Htv). clear Htv. revert s Hsu.
    induction Huv as [u|u w v (i & Hi & Huw) _ IH]; intros s Hsu.
    - apply Hvalleys in Hsu as (v & Hs & Hu). exists v. split; apply (label_below_weaken _ j); auto.
    - destruct (Nat.eq_dec i j) as [->|Hlower]; [|assert (i < j) by lia; eauto using converts_trans, converts_forward].
      destruct (Hpasses_back j w u s) as (s' & Hw%converts_mirror & Hs); eauto using converts_mirror, meets_after.
  Qed.

  Lemma has_valleys_next : 0 < j -> has_valleys A B (S j).
  Proof.
    intros Hpositive. apply valleys_by_strips. intros s u t (k & Hk & Hus) Hut.
    destruct (Nat.eq_dec k j) as [->|Hlower].
    2: { apply (meets_after_conversion s u); [apply (converts_backward _ _ _ k); [easy|lia]|].
         exists t. split; [assumption|apply rt_refl]. }
    enough (Hwide : forall s a, A j a s -> converts_below A B j a u -> meets_below A B (S j) s t)
      by (apply (Hwide s u Hus), rt_refl).
    clear s Hus. apply clos_rt_rt1n in Hut. induction Hut as [u|u w t (i & Hi & Huw) _ IH]; intros s a Has Hau.
    - destruct (Hpasses j s a u (le_n j) Has Hau) as (v & Hsv & Huv).
      apply (meets_after_conversion s v u Hsv). exists v. split; [apply rt_refl|assumption].
    - destruct (Nat.eq_dec i j) as [->|Hlower]; [|assert (i < j) by lia; eauto using converts_trans, converts_forward].
      destruct (Hpeaks j j s a u w) as (s1 & s2 & t2 & t1 & Hs1 & HB & Hmiddle & HA & Ht1); [lia..|easy|easy|easy|].
      rewrite Nat.max_id in Hmiddle. apply (meets_after_conversion s s1 t Hs1), (meets_after _ _ _ _ s2).
      + apply rt_step. now exists j.
      + eauto using meets_after_conversion.
  Qed.
End NextLevel.

(** * The theorem *)

Lemma labels_bounded (A : labelled_steps) (s t : term) :
  reduces (any_label A) s t -> exists n, reduces (label_below A n) s t.
Proof.
  induction 1 as [s t (i & Hst)|s|s u t _ (n & Hsu) _ (n' & Hut)].
  - exists (S i). apply rt_step. exists i. auto.
  - exists 0. apply rt_refl.
  - exists (n + n'). apply (rt_trans _ _ _ u); [apply (label_below_weaken _ n)|apply (label_below_weaken _ n')];
      (assumption || lia).
Qed.

Section Commutation.
  Variables A B : labelled_steps.

  (** As Shintani and Hirokawa observed, the lowest steps may commute for any reason. *)
  Hypothesis Hlowest : forall u s t,
    reduces (A 0) u s -> reduces (B 0) u t -> exists v, reduces (B 0) s v /\ reduces (A 0) t v.
  Hypothesis Hpeaks : forall k m u s t, 0 < max k m -> A k u s -> B m u t -> decreasing A B k m s t.

  Lemma lowest_valleys : has_valleys A B 1.
  Proof.
    apply valleys_by_strips. intros s u t (i & ->%Nat.lt_1_r & Hus) Hut.
    destruct (Hlowest u s t) as (v & Hs & Ht); [now apply rt_step| |].
    - revert Hut. apply reduces_weaken. now intros a b (i & ->%Nat.lt_1_r & Hab).
    - exists v. split; [revert Hs|revert Ht]; apply reduces_weaken; exists 0; auto.
  Qed.

  Lemma all_levels (j : nat) :
    has_valleys A B j /\ wide_peaks_decrease A B j /\ step_passes A B j /\ step_passes B A j.
  Proof.
    assert (Hfirst : forall X Y, step_passes X Y 0).
    { intros X Y k s u t _ Hus <-%converts_none. exists s. split; [apply rt_refl|apply rt_step; exists k; auto]. }
    induction j as [|j (Hvalleys & Hwide & Hpasses & Hback)].
    - repeat split; [| |easy..].
      + intros s t <-%converts_none. exists s. split; apply rt_refl.
      + intros k m s u u' t _ _ Hpositive Hus <-%converts_none. now apply Hpeaks.
    - assert (Hnext : has_valleys A B (S j)).
      { destruct j; [exact lowest_valleys|apply has_valleys_next; (assumption || lia)]. }
      auto 8 using wide_peaks_next, step_passes_next, wide_peaks_mirror, has_valleys_mirror.
  Qed.

  Theorem decreasing_diagrams (u s t : term) :
    reduces (any_label A) u s -> reduces (any_label B) u t ->
    exists v, reduces (any_label B) s v /\ reduces (any_label A) t v.
  Proof.
    intros (n & Hs)%labels_bounded (n' & Ht)%labels_bounded.
    apply (reduces_converts_below B), converts_mirror in Hs. apply (reduces_converts_below A) in Ht.
    destruct (proj1 (all_levels (n + n')) s t) as (v & Hsv & Htv).
    - apply (converts_trans _ _ _ _ u); (eapply converts_weaken; [eassumption|lia]).
    - exists v. split; [revert Hsv|revert Htv]; apply reduces_weaken; intros a b (i & _ & Hab); now exists i.
  Qed.
End Commutation.
