(** Lemma 3 and Theorem 1 of the paper, over any signature [F].

    The kernel rests on the same analysis of peaks, with more criteria for the pairs: see [Theory.CriticalPairs]. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.OrderedRewriting Theory.Peaks Theory.Projection.
From Ceta Require Import Theory.ReductionOrder Theory.Rewriting Theory.Terms Paper.ExtendedCriticalPairs Paper.Okb.
Import ListNotations.

(** Rewriting with the decreasing instances of [E], from left to right. *)
Definition decreasing_step (gt : relation term) (E : list equation) : relation term :=
  in_context (fun s t => instance E s t /\ gt s t).

Definition complete_on_ground_terms (F : signature) (r : relation term) : Prop :=
  terminating r /\ confluent (within (ground_over F) r).

Section GroundConfluence.
  Variable F : signature.
  Variable gt : relation term.
  Variable E : list equation.
  Hypothesis Horder : reduction_order gt.
  Hypothesis Htotal : total_on (ground_over F) gt.
  Hypothesis Hover : equations_over F E.

  (** A rewrite relation, given by its steps at the root, that has exactly the decreasing instances of [E] in both
      directions. Lemma 3 and Theorem 1 differ only in how they spell it. *)
  Variable root : relation term.
  Hypothesis Hroot : forall s t, root s t <-> either_way E s t /\ gt s t.

  Hypothesis Hpairs : forall s t,
    extended_critical_pair gt E s t -> joinable (within (over F) (in_context root)) s t \/ either_way E s t.

  Let ground_root : relation term := within (ground_over F) root.
  Let into_ground (sigma : substitution) : Prop := forall x, ground_over F (sigma x).

  Lemma steps_decrease (s t : term) : in_context root s t -> gt s t.
  Proof. apply in_context_least; [exact (order_monotone gt Horder)|apply Hroot]. Qed.

  Lemma ground_step_stays (s t : term) : in_context ground_root s t -> ground_over F s -> ground_over F t.
  Proof.
    apply (in_context_least _ (fun s t => ground_over F s -> ground_over F t)); [|now intros a b (_ & Hb & _)].
    intros f before a b after Hab Hwhole. destruct (ground_over_replace F f before after a b Hwhole). auto.
  Qed.

  Lemma step_has_ground_instances (rho : substitution) (s t : term) :
    into_ground rho -> within (over F) (in_context root) s t -> in_context ground_root (subst rho s) (subst rho t).
  Proof.
    intros Hrho (Hs & Ht & Hstep). induction Hstep as [s t [Hst Hgt]%Hroot|f before s t after _ IH].
    - apply at_root. split; [|split]; try now apply ground_over_subst.
      apply Hroot. auto using either_way_subst, (order_stable gt Horder).
    - simpl. rewrite !map_app. apply in_argument, IH; eapply (over_replace F f before after _ s); eassumption.
  Qed.

  Lemma equation_joins (rho : substitution) (s t : term) :
    either_way E s t -> ground_over F (subst rho s) -> ground_over F (subst rho t) ->
    joinable (in_context ground_root) (subst rho s) (subst rho t).
  Proof.
    intros Hst%(either_way_subst E rho) Hs Ht.
    destruct (Htotal _ _ Hs Ht) as [->|[Hgt|Hgt]]; [apply joinable_refl| |apply joinable_sym];
      eexists; (split; [apply rt_step, at_root|apply rt_refl]); (split; [|split]); try assumption;
      apply Hroot; auto using either_way_sym.
  Qed.

  Lemma ground_overlaps_join (l1 r1 l2 r2 : term) :
    In (l1, r1) (symmetric_closure E) -> In (l2, r2) (symmetric_closure E) ->
    overlaps_join ground_root into_ground l1 r1 l2 r2.
  Proof.
    intros Hinner Houter c f args sigma tau _ _ Hl2 Hunify Hinner_step Houter_step.
    assert (Hleft : ground_over F (plug (subst_context sigma c) (subst tau r1))).
    { apply (ground_step_stays (subst sigma l2)); [|apply Houter_step].
      rewrite Hl2, subst_plug, Hunify. now apply in_context_plug, at_root. }
    destruct Hinner_step as (_ & _ & [_ Hgt_inner]%Hroot), Houter_step as (_ & Hright & [_ Hgt_outer]%Hroot).
    destruct (overlap_is_instance gt E l1 r1 l2 r2 c f args sigma tau) as (s & t & rho & Hpair & Hs & Ht);
      try assumption.
    rewrite <- Hs in *. rewrite <- Ht in *.
    destruct (Hpairs s t Hpair) as [(u & Hsu & Htu)|Hinstance]; [|now apply equation_joins].
    destruct (ground_over_substitution F rho s t Hleft Hright) as (theta & Htheta & -> & ->).
    exists (subst theta u). split; eapply (reduces_image _ _ (subst theta)); try eassumption;
      auto using step_has_ground_instances.
  Qed.

  Lemma ground_root_confluent : confluent (in_context ground_root).
  Proof.
    assert (Hsymmetric : forall l r, In (l, r) (symmetric_closure E) -> over F l /\ over F r).
    { intros l r [Hin|([a b] & [= <- <-] & Hin)%in_map_iff]%in_app_or; now apply Hover in Hin. }
    apply newman.
    { apply (terminating_image _ gt (fun t => t) (order_well_founded gt Horder)). intros s t Hstep.
      apply steps_decrease. revert Hstep. apply in_context_map. now intros a b (_ & _ & Hab). }
    apply (peak_joins _ into_ground (symmetric_closure E)); [| | |exact ground_overlaps_join].
    - intros s t (Hs & Ht & [(l & r & sigma & Hin & -> & ->)%instance_symmetric_closure _]%Hroot).
      destruct (ground_over_substitution F sigma l r Hs Ht) as (theta & Htheta). now exists l, r, theta.
    - intros sigma x v Hsigma Hstep y. unfold assign. destruct (y =? x); eauto using ground_step_stays.
    - intros l r sigma Hin Hsigma. destruct (Hsymmetric l r Hin) as [Hl Hr].
      apply equation_joins; [now apply instance_symmetric_closure, instance_intro|now apply ground_over_subst..].
  Qed.

  Lemma ground_steps_within (s t : term) :
    reduces (in_context ground_root) s t -> ground_over F s -> reduces (within (ground_over F) (in_context root)) s t.
  Proof.
    induction 1 as [s t Hstep| |s t u Hst IHst _ IHtu]; intros Hs; [apply rt_step|apply rt_refl|].
    - split; [|split]; eauto using ground_step_stays. revert Hstep. apply in_context_map. now intros a b (_ & _ & Hab).
    - apply (rt_trans _ _ _ t); [now apply IHst|]. now apply IHtu, (reduces_invariant _ _ s t ground_step_stays).
  Qed.

  Lemma joinable_pairs_give_completeness : complete_on_ground_terms F (in_context root).
  Proof.
    split; [exact (terminating_image _ gt (fun t => t) (order_well_founded gt Horder) steps_decrease)|].
    intros s t u Ht Hu.
    destruct (reduces_cases _ _ _ Ht) as [<-|(? & (Hs & _) & _)]; [exists u; split; [assumption|apply rt_refl]|].
    assert (Hground : forall a b, within (ground_over F) (in_context root) a b -> in_context ground_root a b).
    { intros a b ([Hga Ha] & [Hgb Hb] & Hab).
      rewrite <- (subst_ground (fun _ => s) a Hga), <- (subst_ground (fun _ => s) b Hgb).
      now apply step_has_ground_instances. }
    apply (reduces_image _ _ (fun t => t) Hground) in Ht, Hu.
    destruct (ground_root_confluent s t u Ht Hu) as (v & Htv & Huv). exists v.
    split; apply ground_steps_within; try assumption; now apply (reduces_invariant _ _ s _ ground_step_stays).
  Qed.
End GroundConfluence.

(** The paper's statement does not mention totality. The proof needs it, to join the instances of an equation. *)
Theorem lemma_3 (F : signature) (gt : relation term) (E : list equation) :
  reduction_order gt -> total_on (ground_over F) gt -> equations_over F E ->
  (forall s t, In (s, t) E -> gt s t \/ In (t, s) E) ->
  (forall s t, extended_critical_pair gt E s t ->
               joinable (within (over F) (decreasing_step gt E)) s t \/ either_way E s t) ->
  complete_on_ground_terms F (decreasing_step gt E).
Proof.
  intros Horder Htotal Hover Hclosed. apply joinable_pairs_give_completeness; try assumption.
  intros s t. unfold either_way. split; [tauto|]. intros [[Hst|(l & r & sigma & Hin & -> & ->)] Hgt]; [easy|].
  destruct (Hclosed l r Hin) as [Hlr|Hmirror]; [|split; [now exists r, l, sigma|assumption]].
  destruct (greater_not_at_most Horder _ _ Hgt). right. now apply Horder.
Qed.

(** The paper also asks for a least constant. Only a checker needs one, to rewrite with extra variables. *)
Theorem theorem_1 (F : signature) (gt : relation term) (E0 E R : list equation) :
  reduction_order gt -> total_on (ground_over F) gt -> equations_over F (R ++ E) ->
  run gt (E0, []) (E, R) ->
  (forall s t, extended_critical_pair gt (R ++ E) s t ->
               joinable (within (over F) (ordered_step gt R E)) s t \/ either_way E s t) ->
  (forall s t, convertible E0 s t <-> convertible (R ++ E) s t) /\ complete_on_ground_terms F (ordered_step gt R E).
Proof.
  intros Horder Htotal Hover Hrun Hpairs. split; [exact (lemma_2 gt E0 [] E R Hrun)|].
  assert (Hrules : forall s t, instance R s t -> gt s t).
  { intros s t. now apply (instance_decreases gt Horder), (lemma_1 gt Horder E0 [] E R Hrun). }
  apply (joinable_pairs_give_completeness F gt (R ++ E) Horder Htotal Hover); intros s t; unfold either_way;
    rewrite !instance_app.
  - pose proof (Hrules s t) as Hforth. assert (Hback : gt s t -> ~ instance R t s); [|tauto].
    intros Hgt Hts%Hrules. apply (greater_not_at_most Horder _ _ Hgt). now right.
  - intros [Hjoins|[Hst|Hts]]%Hpairs; auto.
Qed.
