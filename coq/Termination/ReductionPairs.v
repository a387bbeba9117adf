(** Reduction pairs, and their two uses: to remove rules, and to show that two terms have no common reduct. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Orders.Graded.
Import ListNotations.

(** [o true] is [>] and [o false] is [>=]. In place of closure under substitutions, all instances are compared. *)
Record reduction_pair (o : graded term) : Prop := {
  pair_refl : forall t, o false t t;
  pair_trans : forall first second s t u, o first s t -> o second t u -> o (first || second) s u;
  pair_weaken : forall s t, o true s t -> o false s t;
  pair_monotone : monotone (o false);
  pair_terminating : terminating (o true)
}.

Definition in_all_instances (r : relation term) (s t : term) : Prop := forall sigma, r (subst sigma s) (subst sigma t).

Definition oriented (r : relation term) (R : list equation) : Prop := forall s t, In (s, t) R -> in_all_instances r s t.

(** * The pair of the sequences of a relation *)

Inductive sequences_of (R : graded term) : graded term :=
  | sequence_of_one strict s t : R strict s t -> sequences_of R strict s t
  | sequence_of_none t : sequences_of R false t t
  | sequence_of_both first second s t u :
      sequences_of R first s t -> sequences_of R second t u -> sequences_of R (first || second) s u
  | sequence_weakened s t : sequences_of R true s t -> sequences_of R false s t.

Section Sequences.
  Variable R : graded term.
  Hypothesis Hmonotone : forall strict, monotone (R strict).
  Hypothesis Hsettles : forall t, settles R t.

  Lemma sequences_monotone (strict : bool) : monotone (sequences_of R strict).
  Proof.
    intros f before s t after. induction 1; [now apply sequence_of_one, Hmonotone|apply sequence_of_none| |].
    - eapply sequence_of_both; eassumption.
    - now apply sequence_weakened.
  Qed.

  Lemma sequences_weakly (strict : bool) (s t : term) : sequences_of R strict s t ->
    weakly R s t /\ (strict = true -> exists u v, weakly R s u /\ R true u v /\ weakly R v t).
  Proof.
    unfold weakly. induction 1 as [strict s t Hst|t|first second s t u _ [Hst Hfirst] _ [Htu Hsecond]|s t _ [Hst _]].
    - split; [apply rt_step; eauto|]. intros ->. exists s, t. auto using rt_refl.
    - split; [apply rt_refl|easy].
    - split; [eauto using rt_trans|].
      intros [(a & b & Ha & Hab & Hb)%Hfirst|(a & b & Ha & Hab & Hb)%Hsecond]%orb_prop;
        exists a, b; eauto using rt_trans.
    - easy.
  Qed.

  Lemma sequences_pair : reduction_pair (sequences_of R).
  Proof.
    split; [apply sequence_of_none|apply sequence_of_both|apply sequence_weakened|apply sequences_monotone|].
    intros s. enough (Hbelow : forall t, weakly R s t -> Acc (fun v u => sequences_of R true u v) t).
    { apply Hbelow, rt_refl. }
    induction (Hsettles s) as [s _ IH]. intros t Hst. constructor.
    intros u [_ (a & b & Hta & Hab & Hbu)]%sequences_weakly; [reflexivity|]. apply (IH b); [|assumption].
    exists a. split; [eapply rt_trans|]; eassumption.
  Qed.
End Sequences.

(** * Uses *)

(** No rule increases, and each that is not [kept] decreases. *)
Definition thins_out (o : graded term) (R kept : list equation) : Prop :=
  forall l r, In (l, r) R -> in_all_instances (o true) l r \/ (in_all_instances (o false) l r /\ In (l, r) kept).

Section Uses.
  Context {o : graded term} (Hpair : reduction_pair o).

  Lemma pair_precongruence : precongruence (o false).
  Proof. split; [apply Hpair|apply (pair_trans o Hpair false false)|apply Hpair]. Qed.

  Lemma pair_at_least (strict : bool) (s t : term) : o strict s t -> o false s t.
  Proof. destruct strict; [apply Hpair|easy]. Qed.

  Lemma pair_reduces (R : list equation) (s t : term) : oriented (o false) R -> reduces (step R) s t -> o false s t.
  Proof. intros HR. apply reduces_rules; [exact pair_precongruence|]. intros l r sigma Hrule. now apply HR. Qed.

  (** Aoto: a common reduct [u] would have [u >= s > t >= u]. *)
  Lemma pair_separates (rising falling : list equation) (s t u : term) :
    oriented (transp term (o false)) rising -> oriented (o false) falling -> o true s t ->
    reduces (step rising) s u -> reduces (step falling) t u -> False.
  Proof.
    intros Hrising Hfalling Hst Hsu Htu%(pair_reduces _ _ _ Hfalling).
    assert (Hus : transp term (o false) s u).
    { destruct pair_precongruence as [Hrefl Htrans Hmonotone]. revert Hsu. apply reduces_rules.
      - unfold transp. split; [auto|eauto|]. intros f before a b after. apply Hmonotone.
      - intros l r sigma Hrule. now apply Hrising. }
    pose proof (pair_trans o Hpair _ _ _ _ _ Hus (pair_trans o Hpair _ _ _ _ _ Hst Htu)) as Hloop.
    clear - Hloop Hpair. induction (pair_terminating o Hpair u) as [u _ IH]. exact (IH u Hloop Hloop).
  Qed.

  Hypothesis Hmonotone : monotone (o true).

  Lemma thinned_step (R kept : list equation) (s t : term) :
    thins_out o R kept -> step R s t -> o true s t \/ (o false s t /\ step kept s t).
  Proof.
    intros HR. induction 1 as [? ? (l & r & sigma & [Hgreater|[Hweak Hkept]]%HR & -> & ->)|f before s t after _ IH].
    - left. apply Hgreater.
    - right. auto using step_rule.
    - destruct IH as [Hgreater|[Hweak Hstep]]; [auto|right]. split; [now apply pair_monotone|now apply in_argument].
  Qed.

  Lemma thinned_reduces (R kept : list equation) (s t : term) :
    thins_out o R kept -> reduces (step R) s t -> o true s t \/ (o false s t /\ reduces (step kept) s t).
  Proof.
    intros HR. induction 1 as [s t [Hgreater|[Hweak Hstep]]%(thinned_step R kept s t HR)|t|s t u _ Hst _ Htu].
    - now left.
    - right. split; [assumption|now apply rt_step].
    - right. split; [apply Hpair|apply rt_refl].
    - destruct Hst as [Hst|[Hst Hfirst]], Htu as [Htu|[Htu Hsecond]];
        pose proof (pair_trans o Hpair _ _ _ _ _ Hst Htu); eauto using reduces_trans.
  Qed.

  Theorem rule_removal (strict weak strict' weak' : list equation) :
    thins_out o strict strict' -> thins_out o weak weak' ->
    terminating_relative strict' weak' -> terminating_relative strict weak.
  Proof.
    intros Hstrict Hweak Hrest top.
    assert (Hall : thins_out o (strict ++ weak) (strict' ++ weak')).
    { intros l r [Hrule%Hstrict|Hrule%Hweak]%in_app_or; rewrite in_app_iff; tauto. }
    generalize (pair_refl o Hpair top). generalize top at 2 3.
    induction (pair_terminating o Hpair top) as [top _ IHorder]. intros s.
    induction (Hrest s) as [s _ IHrest]. intros Hs. constructor. intros t (u & Hsu & Hut).
    apply (thinned_reduces _ _ _ _ Hall) in Hsu. apply (thinned_step _ _ _ _ Hstrict) in Hut.
    destruct Hsu as [Hsu|[Hsu Hreduces]], Hut as [Hut|[Hut Hstep]];
      pose proof (pair_trans o Hpair _ _ _ _ _ Hs (pair_trans o Hpair _ _ _ _ _ Hsu Hut)) as Ht;
      [apply (IHorder t Ht), (pair_refl o Hpair)..|apply IHrest; eauto].
  Qed.
End Uses.

Lemma no_strict_rules (weak : list equation) : terminating_relative [] weak.
Proof.
  intros s. constructor. intros t (u & _ & Hstep). exfalso.
  induction Hstep as [? ? (l & r & sigma & [] & _)|]; assumption.
Qed.
