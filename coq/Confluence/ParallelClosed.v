(** Huet; Toyama: a left-linear system is confluent if it is almost parallel closed. Left sides may be variables, and
    right sides may have extra variables. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Confluence.ParallelPeaks Confluence.PeakArguments.

(** [t] takes a parallel step to a reduct of [u]. *)
Definition parallel_meets (R : list equation) (t u : term) : Prop :=
  exists v, parallel (instance R) t v /\ reduces (step R) u v.

Lemma parallel_meets_refl (R : list equation) (t : term) : parallel_meets R t t.
Proof. exists t. split; [apply parallel_refl|apply rt_refl]. Qed.

Section Closed.
  Variable R : list equation.
  Hypothesis Hlinear : left_linear R.
  Hypothesis Hpairs : critical_pairs_have R (parallel_meets R) (parallel (instance R)).

  Let meeting := root_meets_parallel R R R _ _ Hlinear (incl_refl R) (incl_refl R) Hpairs.

  Lemma closing_weighted (s t : term) : s = t \/ parallel (instance R) s t -> exists n, weighted R n s t.
  Proof. intros [->|Hstep]; eauto using weighted_refl, parallel_weighted. Qed.

  (** The peaks are closed in which one step is lighter than the bound. *)
  Definition closed_up_to (bound : nat) (s : term) : Prop :=
    forall n m t u, n < bound \/ m < bound -> weighted R n s t -> weighted R m s u -> parallel_meets R t u.

  Section Root.
    Variable bound : nat.
    Hypothesis IH : forall s, closed_up_to bound s.

    Lemma root_on_the_right (n : nat) (s t u : term) :
      n <= bound \/ size s <= bound -> weighted R n s t -> instance R s u -> parallel_meets R t u.
    Proof.
      intros Hbound Ht Hu. destruct (meeting _ _ _ _ Hu Ht)
        as [(v & Huv & Htv)|[(_ & _ & [->|Hmeets])|(m & s' & Hm & Hrest & (k & Hclosing)%closing_weighted)]];
        auto using parallel_meets_refl.
      - exists v. split; [now apply parallel_root|now apply parallel_reduces].
      - apply (IH s' m k); [lia|assumption..].
    Qed.

    Lemma root_on_the_left (n : nat) (s t u : term) :
      size s <= bound \/ n <= bound -> instance R s t -> weighted R n s u -> parallel_meets R t u.
    Proof.
      intros Hbound Ht Hu. destruct (meeting _ _ _ _ Ht Hu)
        as [(v & Htv & Huv)|[(-> & Hroot & _)|(m & s' & Hm & Hrest & (k & Hclosing)%closing_weighted)]].
      - exists v. split; [assumption|now apply rt_step, at_root].
      - apply (root_on_the_right (size s) s); auto using weighted_root.
      - apply (IH s' k m); [lia|assumption..].
    Qed.
  End Root.

  Lemma parallel_peaks_close (bound : nat) : forall s, closed_up_to bound s.
  Proof.
    induction bound as [|bound IHbound]; [unfold closed_up_to; lia|].
    induction s as [x|f ss IH] using term_induction; intros n m t u Hbound Ht Hu;
      inversion Ht as [|? ? Hroot|? ? ? ts Hts]; subst;
      try (refine (root_on_the_left _ IHbound _ _ _ _ _ Hroot Hu); lia);
      inversion Hu as [|? ? Hroot|? ? ? us Hus]; subst;
      try (refine (root_on_the_right _ IHbound _ _ _ _ _ Ht Hroot); lia).
    - apply parallel_meets_refl.
    - assert (Hargs : Forall2 (parallel_meets R) ts us).
      { apply (Forall2_peaks _ _ _ _ _ (summed_each _ _ _ _ Hts) _ (summed_each _ _ _ _ Hus)).
        intros s t u Hs (n' & Hn & Hst) (m' & Hm & Hsu). apply (IH s Hs n' m'); [lia|assumption..]. }
      apply Forall2_between in Hargs as (vs & Hleft & Hright). exists (Fun f vs).
      split; [now apply parallel_arguments|apply precongruence_arguments; [apply reduces_precongruence|assumption]].
  Qed.

  Theorem almost_parallel_closed : confluent (step R).
  Proof.
    apply (confluent_between _ (parallel (instance R))); [apply step_parallel|apply parallel_reduces|].
    apply strongly_confluent. intros s t u (n & Ht)%parallel_weighted (m & Hu)%parallel_weighted.
    destruct (parallel_peaks_close (S m) s m n u t) as (v & Huv & Htv); auto.
    exists v. split; [apply (reduces_weaken _ _ _ _ (step_parallel _) Htv)|now right].
  Qed.
End Closed.
