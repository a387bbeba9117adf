(** Shintani and Hirokawa's critical pair systems: a parallel peak is closed by a confluent subsystem, or both of its
    steps start with a rule of a system that terminates relative to all rules. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Labelled Theory.Parallel Theory.Reduction.
From Ceta Require Import Theory.Rewriting Theory.Sources Theory.Terms.
Import ListNotations.

Section PeakSystems.
  (** The subsystem [C] has the label 0, and the other labels do not matter. *)
  Variables (L : labelling) (C Q : list equation).
  Let R : list equation := map fst L.
  Let steps : labelled_steps := parallel_up_to L.

  Definition closed_by_subsystem (k m : nat) (s t : term) : Prop :=
    exists s' t', steps m s s' /\ converts_below steps steps 1 s' t' /\ steps k t t'.

  Definition lies_behind (u s : term) : Prop := exists v, step Q u v /\ reduces (step R) v s.

  Definition peak_resolved (k m : nat) (u s t : term) : Prop :=
    closed_by_subsystem k m s t \/ (lies_behind u s /\ lies_behind u t /\ joinable (step R) s t).

  Hypothesis Hlowest : same_relation term (up_to L 0) (instance C).
  Hypothesis Hconfluent : confluent (step C).
  Hypothesis Hroot : forall k m u s t, steps k u s -> up_to L m u t -> peak_resolved k m u s t.

  Lemma steps_reduce (k : nat) (s t : term) : steps k s t -> reduces (step R) s t.
  Proof. apply parallel_between, up_to_instance. Qed.

  Lemma lowest_steps_confluent : confluent (steps 0).
  Proof. revert Hconfluent. apply confluent_same_reducts. intros s t. symmetry. now apply lowest_reduces. Qed.

  Lemma lowest_conversion_joins (s t : term) : converts_below steps steps 1 s t -> joinable (step R) s t.
  Proof.
    intros (v & Hs & Ht)%(lowest_valleys steps steps lowest_steps_confluent).
    exists v. split; [revert Hs|revert Ht]; apply reduces_least; intros a b (i & _ & Hab); eauto using steps_reduce.
  Qed.

  Lemma resolved_joins (k m : nat) (u s t : term) : peak_resolved k m u s t -> joinable (step R) s t.
  Proof.
    intros [(s' & t' & Hs%steps_reduce & Hjoin%lowest_conversion_joins & Ht%steps_reduce)|(_ & _ & Hjoin)];
      eauto using joinable_reducts.
  Qed.

  Lemma resolved_mirror (k m : nat) (u s t : term) : peak_resolved k m u s t -> peak_resolved m k u t s.
  Proof.
    intros [(s' & t' & Hs & Hconverts%converts_mirror & Ht)|(Hs & Ht & Hjoin%joinable_sym)];
      [left; now exists t', s'|now right].
  Qed.

  (** * Peaks in the arguments *)

  Definition arguments_behind (us ss : list term) : Prop := exists before u v after,
    us = before ++ u :: after /\ step Q u v /\ Forall2 (reduces (step R)) (before ++ v :: after) ss.

  Lemma behind_first (k : nat) (u s : term) (us ss : list term) :
    lies_behind u s -> Forall2 (steps k) us ss -> arguments_behind (u :: us) (s :: ss).
  Proof.
    intros (v & Huv & Hvs) Hrest. exists [], u, v, us. repeat split; [assumption|]. constructor; [assumption|].
    apply (Forall2_weaken_in _ _ _ _ Hrest). eauto using steps_reduce.
  Qed.

  Lemma behind_later (k : nat) (u s : term) (us ss : list term) :
    steps k u s -> arguments_behind us ss -> arguments_behind (u :: us) (s :: ss).
  Proof.
    intros Hus%steps_reduce (before & a & v & after & -> & Hav & Hrest). exists (u :: before), a, v, after. simpl. auto.
  Qed.

  Lemma behind_arguments (f : nat) (us ss : list term) : arguments_behind us ss -> lies_behind (Fun f us) (Fun f ss).
  Proof.
    intros (before & u & v & after & -> & Huv & Hrest). exists (Fun f (before ++ v :: after)).
    split; [now apply in_argument|]. now apply (precongruence_arguments _ f _ _ (reduces_precongruence _)).
  Qed.

  Lemma arguments_resolved (k m : nat) (us ss : list term) :
    Forall2 (steps k) us ss -> forall ts, Forall2 (steps m) us ts ->
    (forall u, In u us -> forall s t, steps k u s -> steps m u t -> peak_resolved k m u s t) ->
    Forall2 (joinable (step R)) ss ts /\
    ((exists ss' ts', Forall2 (steps m) ss ss' /\ Forall2 (converts_below steps steps 1) ss' ts' /\
                      Forall2 (steps k) ts ts') \/
     (arguments_behind us ss /\ arguments_behind us ts)).
  Proof.
    induction 1 as [|u s us ss Hus Hss IH]; inversion 1 as [|? t ? ts' Hut Hts]; subst; intros Heach.
    { split; [constructor|]. left. exists [], []. auto. }
    pose proof (Heach u (in_eq _ _) s t Hus Hut) as Hfirst.
    destruct (IH ts' Hts (fun a Ha => Heach a (or_intror Ha))) as [Hjoin Hrest]. split; [eauto using resolved_joins|].
    destruct Hfirst as [(s' & t' & Hfirst)|(Hs & Ht & _)]; [|right; eauto using behind_first].
    destruct Hrest as [(ss1 & ts1 & Hrest)|[Hs Ht]]; [|right; eauto using behind_later].
    left. exists (s' :: ss1), (t' :: ts1). repeat split; constructor; tauto.
  Qed.

  Lemma every_peak_resolved (k m : nat) (u : term) : forall s t, steps k u s -> steps m u t -> peak_resolved k m u s t.
  Proof.
    induction u as [x|f us IH] using term_induction; intros s t Hs Ht;
      inversion Hs as [|? ? Hstep|? ? ss Hss]; subst; try (now apply resolved_mirror, Hroot);
      inversion Ht as [|? ? Hstep|? ? ts Hts]; subst; try (now apply Hroot).
    { left. exists (Var x), (Var x). repeat split; (assumption || apply rt_refl). }
    destruct (arguments_resolved k m us ss Hss ts Hts IH) as [Hjoin [(ss' & ts' & Hlists)|[Hleft Hright]]].
    - left. exists (Fun f ss'), (Fun f ts').
      repeat split; (apply converts_compatible || apply parallel_arguments); apply Hlists.
    - right. repeat split; [now apply behind_arguments..|now apply joinable_arguments].
  Qed.

  (** * With the sources as labels *)

  Let ranked : labelled_steps := by_source (step R) (step Q) (steps 0) steps.

  (** The step to [t] has the label [m] among the rules, and the label [rank] here. *)
  Lemma resolved_decreasing (k m rank : nat) (u s t : term) :
    guarded (step R) (step Q) u -> steps k u s -> steps m u t ->
    (forall a b, guarded (step R) (step Q) a -> steps m a b -> ranked rank a b) ->
    decreasing ranked ranked (S k) rank s t.
  Proof.
    intros Hu Hus Hut Hrank. pose proof (guarded_reduct _ _ _ _ Hu (steps_reduce _ _ _ Hus)) as Hs.
    pose proof (guarded_reduct _ _ _ _ Hu (steps_reduce _ _ _ Hut)) as Ht.
    destruct (every_peak_resolved k m u s t Hus Hut)
      as [(s' & t' & Hss' & Hconverts & Htt')|((a & Hua & Has) & (b & Hub & Hbt) & v & Hsv & Htv)].
    - exists s, s', t', t. repeat split; try apply rt_refl; auto. revert Hconverts. apply reduces_least.
      intros a b [(i & ->%Nat.lt_1_r & Hstep)|(i & ->%Nat.lt_1_r & Hstep)];
        [apply (converts_forward _ _ _ 0)|apply (converts_backward _ _ _ 0)]; (now left) || lia.
    - apply converts_decreasing; [split; [assumption|apply parallel_refl]|apply (Hrank _ _ Hs), parallel_refl|].
      apply (converts_weaken _ _ 1); [|lia]. apply (converts_trans _ _ _ _ v); [|apply converts_mirror];
        apply settled_converts; eauto using confluent_at_reduct, settled_behind.
  Qed.

  Theorem peak_system_confluent : terminating_relative Q R -> confluent (step R).
  Proof.
    intros Hterminating. apply (confluent_by_source _ (step Q) (steps 0) steps).
    - exact (steps_reduce 0).
    - exact lowest_steps_confluent.
    - exact steps_reduce.
    - intros s t (k & Hst%step_parallel)%step_has_label. now exists k.
    - intros k. apply parallel_refl.
    - intros k m u s t Hu Hus Hut. apply (resolved_decreasing k m _ u); easy.
    - intros k u s t Hu Hus Hut. apply (resolved_decreasing k 0 _ u); try easy. now left.
    - exact (relative_to_rules R Q R (incl_appr _ (incl_refl R)) Hterminating).
  Qed.
End PeakSystems.
