(** Oyamaguchi and Hirokawa: a left-linear system [R] is confluent if a terminating subsystem [C] closes its critical
    pairs. Then [C] is confluent, a parallel step can be moved to the [C]-normal form of its source, and so parallel
    steps modulo [C] have the diamond property. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Peaks Theory.Reduction Theory.Rewriting.
From Ceta Require Import Theory.Terms Confluence.ParallelClosed Confluence.ParallelPeaks Confluence.PeakArguments.

Section Closing.
  Variables R C : list equation.
  Hypothesis Hlinear : left_linear R.
  Hypothesis Hsubsystem : incl C R.
  Hypothesis Hterminating : terminating (step C).
  Hypothesis Hpairs : critical_pairs_have R (joinable (step C)) (parallel_meets C).

  Notation "s ==> t" := (parallel (instance R) s t) (at level 70).
  Notation "s -->* t" := (reduces (step C) s t) (at level 70).
  Notation "s ~ t" := (convertible C s t) (at level 70).

  Lemma meets_joinable (s t : term) : s = t \/ parallel_meets C s t -> joinable (step C) s t.
  Proof. intros [->|(v & Hs%parallel_reduces & Ht)]; [apply joinable_refl|now exists v]. Qed.

  Lemma convertible_arguments (f : nat) (ss ts : list term) : Forall2 (convertible C) ss ts -> Fun f ss ~ Fun f ts.
  Proof. apply precongruence_arguments, convertible_precongruence. Qed.

  Lemma subsystem_confluent : confluent (step C).
  Proof.
    apply (newman _ Hterminating), (peak_joins _ (fun _ => True) C); [|easy| |].
    - intros s t (l & r & sigma & Hrule & Hsides). now exists l, r, sigma.
    - intros l r sigma Hrule _. exists (subst sigma r). split; [now apply rt_step, step_rule|apply rt_refl].
    - intros l1 r1 l2 r2 Hinner%Hsubsystem Houter%Hsubsystem c f args sigma tau _ _ Hplace Hredex _ _.
      set (s := plug _ _). destruct (Hpairs _ _ c s (subst sigma r2) Hinner Houter);
        [now exists f, args, sigma, tau|auto using meets_joinable|destruct c; auto using meets_joinable].
  Qed.

  (** * A parallel step and steps of the subsystem *)

  Definition catches_up (t u : term) : Prop := exists u', (exists t', u' ==> t' /\ t' ~ t) /\ u -->* u'.

  Lemma catches_up_converted (t u : term) : u ~ t -> catches_up t u.
  Proof. exists u. split; [exists u; auto using parallel_refl|apply rt_refl]. Qed.

  Lemma catches_up_arguments (f : nat) (ts us : list term) :
    Forall2 catches_up ts us -> catches_up (Fun f ts) (Fun f us).
  Proof.
    intros (us' & Hsteps & Hus)%Forall2_between. exists (Fun f us').
    split; [|apply precongruence_arguments; [apply reduces_precongruence|assumption]].
    assert (Hargs : exists ts', Forall2 (parallel (instance R)) us' ts' /\ Forall2 (convertible C) ts' ts).
    { clear - Hsteps. induction Hsteps as [|t u ts us (t' & Hu & Ht) _ (ts' & Hus & Hts)]; eauto. }
    destruct Hargs as (ts' & Hparallel & Hconverted). exists (Fun f ts').
    auto using parallel_arguments, convertible_arguments.
  Qed.

  (** If [C] overlaps a step at the root, then that step is a conversion in [C]. *)
  Lemma catches_up_with_root (s t u : term) : instance R s t -> parallel (instance C) s u -> catches_up t u.
  Proof.
    intros Ht (n & Hu)%parallel_weighted.
    destruct (root_meets_parallel R R C _ _ Hlinear (incl_refl R) Hsubsystem Hpairs _ _ _ _ Ht Hu)
      as [(v & Htv%parallel_reduces & Huv)|[(_ & _ & Hjoin)|(m & s' & _ & Hrest & Hjoin%meets_joinable)]].
    - exists u. split; [exists v|apply rt_refl]. auto using parallel_root, convertible_sym, reduces_converts.
    - apply catches_up_converted, joinable_converts. destruct Hjoin as [->|]; auto using joinable_refl.
    - apply weighted_parallel, parallel_reduces, reduces_converts, convertible_sym in Hrest.
      eauto using catches_up_converted, convertible_trans, joinable_converts.
  Qed.

  Definition caught_up_to (bound : nat) (s : term) : Prop :=
    forall n t u, n < bound -> weighted R n s t -> parallel (instance C) s u -> catches_up t u.

  Lemma root_catches_up (n : nat) (s t u : term) :
    (forall s', caught_up_to n s') -> weighted R n s t -> instance C s u -> catches_up t u.
  Proof.
    intros IH Ht Hu. destruct (root_meets_parallel R C R _ _ Hlinear Hsubsystem (incl_refl R) Hpairs _ _ _ _ Hu Ht)
      as [(v & Huv & Htv)|[(_ & Hroot & _)|(m & s' & [Hm _] & Hrest & [<-|(v & Hclosing & Huv)])]].
    - exists u. split; [exists v|apply rt_refl]. auto using convertible_sym, convertible_instance.
    - eauto using catches_up_with_root, parallel_root.
    - apply (IH s' m); auto using parallel_refl.
    - destruct (IH s' m t v) as (u' & Hstep & Hvu'); auto. exists u'. eauto using reduces_trans.
  Qed.

  Lemma parallel_catches_up (bound : nat) : forall s, caught_up_to bound s.
  Proof.
    induction bound as [bound IHbound] using lt_wf_ind.
    induction s as [x|f ss IH] using term_induction; intros n t u Hn Ht Hu;
      inversion Ht as [|? ? Hroot|? ? ? ts Hts]; subst; eauto using catches_up_with_root;
      inversion Hu as [|? ? Hroot|? ? us Hus]; subst; eauto using root_catches_up.
    - apply catches_up_converted, rst_refl.
    - apply catches_up_arguments, (Forall2_peaks _ _ _ _ _ (summed_each _ _ _ _ Hts) _ Hus).
      intros s t u Hs (m & Hm & Hst). apply (IH s Hs m); [lia|assumption].
  Qed.

  Lemma step_from_normal_form (w : term) : normal (step C) w -> forall s s' t,
    s -->* s' -> w ~ s' -> s' ==> t -> exists t', w ==> t' /\ t' ~ t.
  Proof.
    intros Hnormal s. induction (Hterminating s) as [s _ IH]. intros s' t Hs' Hw Ht.
    destruct (reduces_cases _ _ _ Hs') as [<-|(u & Hsu & Hus')]; [|eauto].
    destruct (church_rosser C _ _ subsystem_confluent Hw) as (v & <-%(normal_reduces _ _ _ Hnormal) & Hsw).
    destruct (reduces_cases _ _ _ Hsw) as [<-|(u & Hsu & Huw)]; [exists t; split; [assumption|apply rst_refl]|].
    apply parallel_weighted in Ht as (n & Ht).
    destruct (parallel_catches_up (S n) s n t u) as (u' & (t' & Hstep & Ht') & Huu'); auto using step_parallel.
    destruct (IH u Hsu u' t') as (t'' & Hmoved & Ht''); eauto using convertible_trans.
    apply (convertible_trans _ _ u); auto using convertible_sym, reduces_converts.
  Qed.

  (** * Parallel steps modulo the subsystem *)

  Definition step_modulo (s t : term) : Prop := exists s', s ~ s' /\ exists t', s' ==> t' /\ t' ~ t.

  Lemma step_modulo_intro (s s' t : term) : s ~ s' -> s' ==> t -> step_modulo s t.
  Proof. exists s'. split; [assumption|]. exists t. split; [assumption|apply rst_refl]. Qed.

  Lemma step_modulo_parallel (s t : term) : s ==> t -> step_modulo s t.
  Proof. apply step_modulo_intro, rst_refl. Qed.

  Lemma step_modulo_arguments (f : nat) (ss ts : list term) :
    Forall2 step_modulo ss ts -> step_modulo (Fun f ss) (Fun f ts).
  Proof.
    intros Hargs.
    assert (Hparts : exists ss' ts', Forall2 (convertible C) ss ss' /\ Forall2 (parallel (instance R)) ss' ts' /\
                                     Forall2 (convertible C) ts' ts).
    { induction Hargs as [|s t ss ts (s' & Hs & t' & Hstep & Ht) _ (ss' & ts' & Hss & Hsteps & Hts)];
        [now exists nil, nil|exists (s' :: ss'), (t' :: ts'); auto]. }
    destruct Hparts as (ss' & ts' & Hss & Hsteps & Hts). exists (Fun f ss'). split; [|exists (Fun f ts')];
      auto using parallel_arguments, convertible_arguments.
  Qed.

  Definition meet_modulo (t u : term) : Prop := exists v, step_modulo t v /\ step_modulo u v.

  Lemma meet_modulo_sym (t u : term) : meet_modulo t u -> meet_modulo u t.
  Proof. intros (v & Ht & Hu). now exists v. Qed.

  Lemma root_meets_modulo (s t u : term) : instance R s t -> s ==> u -> meet_modulo t u.
  Proof.
    intros Ht (n & Hu)%parallel_weighted.
    destruct (root_meets_parallel R R R _ _ Hlinear (incl_refl R) (incl_refl R) Hpairs _ _ _ _ Ht Hu)
      as [(v & Htv & Huv)|[(_ & _ & Hjoin)|(m & s' & _ & Hrest%weighted_parallel & Hjoin%meets_joinable)]];
      [exists v|exists u..]; split; auto using step_modulo_parallel, parallel_root, parallel_refl.
    - apply (step_modulo_intro t u); [|apply parallel_refl].
      destruct Hjoin as [->|]; auto using joinable_converts, joinable_sym, joinable_refl.
    - apply (step_modulo_intro t s'); auto using joinable_converts, joinable_sym.
  Qed.

  Lemma parallel_steps_meet (s : term) : forall t u, s ==> t -> s ==> u -> meet_modulo t u.
  Proof.
    induction s as [x|f ss IH] using term_induction; intros t u Ht Hu;
      inversion Ht as [|? ? Hroot|? ? ts Hts]; subst; try exact (root_meets_modulo _ _ _ Hroot Hu);
      inversion Hu as [|? ? Hroot|? ? us Hus]; subst;
      try exact (meet_modulo_sym _ _ (root_meets_modulo _ _ _ Hroot Ht)).
    - exists (Var x). auto using step_modulo_parallel.
    - destruct (Forall2_between step_modulo step_modulo ts us) as (vs & Hleft & Hright).
      + apply (Forall2_peaks _ _ _ _ _ Hts _ Hus). intros s t u Hs. now apply IH.
      + exists (Fun f vs). auto using step_modulo_arguments.
  Qed.

  Lemma modulo_diamond (s t u : term) : step_modulo s t -> step_modulo s u -> meet_modulo t u.
  Proof.
    destruct (normal_form_exists _ s Hterminating) as (w & Hw%reduces_converts%convertible_sym & Hnormal).
    assert (Hmoved : forall t, step_modulo s t -> exists t', w ==> t' /\ t' ~ t).
    { intros v (s' & Hs & v' & Hstep & Hv).
      destruct (step_from_normal_form w Hnormal s' s' v' (rt_refl _ _ _)) as (v'' & Hmoved & Hv'');
        eauto using convertible_trans. }
    intros (t' & Hwt & Ht%convertible_sym)%Hmoved (u' & Hwu & Hu%convertible_sym)%Hmoved.
    destruct (parallel_steps_meet w t' u' Hwt Hwu) as (v & (t'' & Ht' & Htv) & (u'' & Hu' & Huv)).
    exists v. split; [exists t''|exists u'']; eauto using convertible_trans.
  Qed.

  (** * Confluence *)

  Lemma subsystem_reduces (s t : term) : s -->* t -> reduces (step R) s t.
  Proof. apply reduces_weaken. intros u v. now apply step_incl. Qed.

  (** From the normal form, steps modulo [C] are followed by real ones. *)
  Lemma modulo_realized (s t : term) : reduces step_modulo s t -> exists t', reduces (step R) s t' /\ t' ~ t.
  Proof.
    intros Hst%clos_rt_rtn1. induction Hst as [|t u (t1 & Ht1 & u1 & Hstep & Hu1) _ (t' & Hst' & Ht')].
    { exists s. split; [apply rt_refl|apply rst_refl]. }
    destruct (normal_form_exists _ t' Hterminating) as (w & Hw & Hnormal).
    destruct (step_from_normal_form w Hnormal t1 t1 u1 (rt_refl _ _ _)) as (u' & Hwu%parallel_reduces & Hu').
    - apply (convertible_trans _ _ t'); [now apply convertible_sym, reduces_converts|eauto using convertible_trans].
    - assumption.
    - exists u'. split; [|eauto using convertible_trans].
      exact (reduces_trans _ _ _ _ Hst' (reduces_trans _ _ _ _ (subsystem_reduces _ _ Hw) Hwu)).
  Qed.

  Theorem closing_system_confluent : confluent (step R).
  Proof.
    assert (Hmodulo : confluent step_modulo).
    { apply strongly_confluent. intros s t u Ht Hu. destruct (modulo_diamond s t u Ht Hu) as (v & Htv & Huv).
      exists v. split; [now apply rt_step|now right]. }
    assert (Hwider : forall s t, reduces (step R) s t -> reduces step_modulo s t).
    { intros s t. apply reduces_weaken. auto using step_modulo_parallel, step_parallel. }
    intros s t u Ht%Hwider Hu%Hwider.
    destruct (Hmodulo s t u Ht Hu) as (v & (t' & Htt' & Ht')%modulo_realized & (u' & Huu' & Hu')%modulo_realized).
    apply (joinable_reducts _ _ _ _ _ Htt' Huu'), (joinable_least _ _ _ _ subsystem_reduces).
    apply (church_rosser _ _ _ subsystem_confluent), (convertible_trans _ _ v); auto using convertible_sym.
  Qed.
End Closing.
