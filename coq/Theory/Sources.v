(** Labelling steps by their source, when some steps can be taken only finitely often.

    The usual proof makes the terms themselves labels. Here the well-founded induction comes first: all that lies behind
    a [strict] step is confluent already, so its steps can have the label 0, and numbers suffice for the rest. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Reduction Theory.Rewriting.

Section Sources.
  Variables r strict : relation term.

  Notation settled := (confluent_at r).

  (** The hypothesis of the induction. *)
  Definition guarded (u : term) : Prop := forall s t, reduces r u s -> strict s t -> settled t.

  Lemma guarded_reduct (u v : term) : guarded u -> reduces r u v -> guarded v.
  Proof. intros Hu Huv s t Hs. apply Hu. eauto using reduces_trans. Qed.

  Lemma settled_behind (u t : term) : guarded u -> strict u t -> settled t.
  Proof. intros Hu. apply Hu, rt_refl. Qed.

  (** Some steps that are confluent share the label 0, and the [others] have the labels from 1 on. *)
  Variables (base : relation term) (others : labelled_steps).

  Definition by_source : labelled_steps := fun label s t =>
    match label with
    | 0 => base s t \/ (settled s /\ reduces r s t)
    | S k => guarded s /\ others k s t
    end.

  Lemma settled_converts (n : nat) (s t : term) :
    settled s -> reduces r s t -> converts_below by_source by_source (S n) s t.
  Proof. intros Hs Hst. apply (converts_forward _ _ _ 0); [now right|lia]. Qed.

  Hypothesis Hbase : forall s t, base s t -> reduces r s t.
  Hypothesis Hconfluent : confluent base.

  Lemma lowest_sequence (s t : term) :
    reduces (by_source 0) s t -> exists u, reduces base s u /\ (u = t \/ settled u) /\ reduces r u t.
  Proof.
    intros Hst%clos_rt_rt1n. induction Hst as [s|s v t [Hsv|[Hs Hsv]] _ (u & Hvu & Hu & Hut)].
    - exists s. repeat split; auto; apply rt_refl.
    - exists u. split; [exact (rt_trans _ _ _ _ _ (rt_step _ _ _ _ Hsv) Hvu)|auto].
    - apply (reduces_least _ r _ _ Hbase) in Hvu. exists s. split; [apply rt_refl|eauto using reduces_trans].
  Qed.

  Lemma lowest_confluent : confluent (by_source 0).
  Proof.
    assert (Hlift : forall s t, reduces base s t -> reduces (by_source 0) s t)
      by (intros s t; apply reduces_weaken; now left).
    assert (Hsettled : forall s t, settled s -> reduces r s t -> reduces (by_source 0) s t)
      by (intros s t Hs Hst; apply rt_step; now right).
    assert (Hstrip : forall u s v, u = s \/ settled u -> reduces r u s -> reduces (by_source 0) u v -> reduces r u v ->
                       exists w, reduces (by_source 0) s w /\ reduces (by_source 0) v w /\ reduces r v w).
    { intros u s v [<-|Hu] Hus Huv Hreduces; [exists v; repeat split; (assumption || apply rt_refl)|].
      destruct (Hu s v Hus Hreduces) as (w & Hsw & Hvw). exists w. eauto 8 using confluent_at_reduct. }
    intros u s t (a & Hua & Ha & Has)%lowest_sequence (b & Hub & Hb & Hbt)%lowest_sequence.
    destruct (Hconfluent u a b Hua Hub) as (v & Hav & Hbv).
    destruct (Hstrip a s v Ha Has (Hlift _ _ Hav) (reduces_least _ r _ _ Hbase Hav)) as (w & Hsw & Hvw & Hreduces).
    destruct (Hstrip b t w Hb Hbt) as (x & Htx & Hwx & _); [eauto using reduces_trans, reduces_least..|].
    exists x. eauto using reduces_trans.
  Qed.

  Hypothesis Hothers : forall k s t, others k s t -> reduces r s t.
  Hypothesis Hlabelled : forall s t, r s t -> any_label others s t.
  Hypothesis Hreflexive : forall k t, others k t t.
  Hypothesis Hpeaks : forall k m u s t,
    guarded u -> others k u s -> others m u t -> decreasing by_source by_source (S k) (S m) s t.
  Hypothesis Hbase_peaks : forall k u s t,
    guarded u -> others k u s -> base u t -> decreasing by_source by_source (S k) 0 s t.

  Lemma lowest_peaks (k : nat) (u s t : term) :
    by_source (S k) u s -> by_source 0 u t -> decreasing by_source by_source (S k) 0 s t.
  Proof.
    intros [Hguarded Hus] [Hut|[Hu Hut]]; [eauto|]. apply Hothers in Hus. apply converts_decreasing.
    - split; eauto using guarded_reduct.
    - right. split; [eauto using confluent_at_reduct|apply rt_refl].
    - apply (converts_trans _ _ _ _ u); [apply converts_mirror|]; now apply settled_converts.
  Qed.

  Lemma guarded_settled (u : term) : guarded u -> settled u.
  Proof.
    assert (Hlift : forall t, guarded u -> reduces r u t -> reduces (any_label by_source) u t).
    { intros t Hu Hut%clos_rt_rtn1. induction Hut as [|s t (k & Hst)%Hlabelled Hus%clos_rtn1_rt IH]; [apply rt_refl|].
      apply (rt_trans _ _ _ _ _ IH), rt_step. exists (S k). split; eauto using guarded_reduct. }
    intros Hu s t Hs Ht. apply (joinable_least (any_label by_source)).
    - intros a b. apply reduces_least. intros c d ([|k] & Hstep); simpl in Hstep; intuition eauto.
    - apply (decreasing_diagrams by_source by_source lowest_confluent) with (u := u); auto.
      intros [|k] [|m] a b c Hpositive Hb Hc; [easy|apply decreasing_mirror| |destruct Hb, Hc];
        eauto using lowest_peaks.
  Qed.

  Theorem confluent_by_source : terminating (fun s t => exists u, reduces r s u /\ strict u t) -> confluent r.
  Proof.
    intros Hterminating u. induction (Hterminating u) as [u _ IH]. apply (guarded_settled u).
    intros s t Hus Hst. refine (IH t _). eauto.
  Qed.
End Sources.

Lemma relative_to_rules (R Q W : list equation) :
  incl R (Q ++ W) -> terminating_relative Q W ->
  terminating (fun s t => exists u, reduces (step R) s u /\ step Q u t).
Proof.
  intros Hincl Hrelative. apply (terminating_image _ _ (fun t => t) Hrelative). intros s t (u & Hsu & Hut).
  exists u. split; [|assumption]. revert Hsu. apply reduces_weaken. intros a b. now apply step_incl.
Qed.
