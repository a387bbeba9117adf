(** Extended critical pairs, Lemma 3 and Theorem 1 of the paper. The signature is that of all symbols.

    The kernel rests on the same [extended_critical_pair_lemma], with more criteria for the pairs. *)

From Coq Require Import Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.CriticalPairs Theory.OrderedRewriting.
From Ceta Require Import Theory.ReductionOrder Theory.Renaming Theory.Rewriting Theory.Terms Paper.Okb Paper.Unifiers.
Import ListNotations.

Definition symmetric_closure (E : list equation) : list equation := E ++ map (fun e => (snd e, fst e)) E.

Definition disjoint (e1 e2 : equation) : Prop :=
  forall x, In x (variables (fst e1) ++ variables (snd e1)) -> ~ In x (variables (fst e2) ++ variables (snd e2)).

Inductive extended_critical_pair (gt : relation term) (E : list equation) : relation term :=
  | extended_overlap e1 e2 l1 r1 c f args r2 mu :
      In e1 (symmetric_closure E) -> variant e1 (l1, r1) ->
      In e2 (symmetric_closure E) -> variant e2 (plug c (Fun f args), r2) ->
      disjoint (l1, r1) (plug c (Fun f args), r2) ->
      most_general mu [(l1, Fun f args)] ->
      ~ gt (subst mu r1) (subst mu l1) ->
      ~ gt (subst mu r2) (subst mu (plug c (Fun f args))) ->
      extended_critical_pair gt E (subst mu (plug c r1)) (subst mu r2).

(** Rewriting with the decreasing instances of [E], from left to right. *)
Definition decreasing_step (gt : relation term) (E : list equation) : relation term :=
  in_context (fun s t => instance E s t /\ gt s t).

Definition complete_on_ground_terms (r : relation term) : Prop := terminating r /\ confluent (within ground r).

Lemma instance_symmetric_closure (E : list equation) (s t : term) :
  instance (symmetric_closure E) s t <-> either_way E s t.
Proof.
  unfold symmetric_closure, either_way. rewrite instance_app. apply or_iff_compat_l. split.
  - intros (l & r & sigma & ([a b] & [= <- <-] & Hin)%in_map_iff & -> & ->). now exists a, b, sigma.
  - intros (l & r & sigma & Hin%(in_map (fun e => (snd e, fst e))) & -> & ->). now exists r, l, sigma.
Qed.

Lemma renamed_variant (parity : nat) (l r : term) : parity < 2 -> variant (l, r) (rename parity l, rename parity r).
Proof.
  intros Hparity. split; [apply instance_subst, instance_intro, in_eq|].
  exists (rename parity l), (rename parity r), (interleave Var Var). split; [apply in_eq|].
  destruct parity as [|[|]]; [| |lia]; now rewrite ?interleave_even, ?interleave_odd, !subst_var.
Qed.

Lemma renamed_apart (l1 r1 l2 r2 : term) : disjoint (rename 1 l1, rename 1 r1) (rename 0 l2, rename 0 r2).
Proof.
  intros x [(y & ->)%rename_variables|(y & ->)%rename_variables]%in_app_or
           [(z & Hz)%rename_variables|(z & Hz)%rename_variables]%in_app_or; lia.
Qed.

Section GroundConfluence.
  Variable gt : relation term.
  Hypothesis Horder : reduction_order gt.
  Hypothesis Htotal : total_on ground gt.
  Variable E : list equation.

  (** Each ground overlap is an instance of an extended critical pair. *)
  Lemma critical_pairs_suffice (l1 r1 l2 r2 : term) :
    (forall s t theta, extended_critical_pair gt E s t -> grounding theta ->
                       joinable (rewrites gt E) (subst theta s) (subst theta t)) ->
    In (l1, r1) (symmetric_closure E) -> In (l2, r2) (symmetric_closure E) -> overlaps_join gt E l1 r1 l2 r2.
  Proof.
    intros Hpairs Hinner Houter c f args sigma tau Hsigma Htau Hl2 Hunify Hgt_inner Hgt_outer.
    set (theta := interleave sigma tau). set (c' := subst_context (renaming 0) c).
    assert (Hrenamed : rename 0 l2 = plug c' (rename 0 (Fun f args))) by (rewrite Hl2; apply subst_plug).
    assert (Htheta : unifies theta [(rename 1 l1, rename 0 (Fun f args))]).
    { repeat constructor. unfold theta. cbn [fst snd]. now rewrite interleave_even, interleave_odd. }
    destruct (most_general_exists theta _ Htheta) as (mu & Hmu).
    destruct (proj2 Hmu theta Htheta) as (rho0 & Hrho0). destruct (grounding_exists rho0) as (rho & Hrho & Hsame).
    assert (Hfactor : forall t, subst rho (subst mu t) = subst theta t).
    { intros t. rewrite <- Hsame; rewrite <- Hrho0; [reflexivity|now apply ground_subst, interleave_grounding]. }
    assert (Hpair : extended_critical_pair gt E (subst mu (plug c' (rename 1 r1))) (subst mu (rename 0 r2))).
    { apply (extended_overlap gt E (l1, r1) (l2, r2) (rename 1 l1) _ c' f (map (rename 0) args)); try assumption;
        change (Fun f (map (rename 0) args)) with (rename 0 (Fun f args)); rewrite <- ?Hrenamed;
        auto using renamed_variant, renamed_apart;
        intros Hgt%(order_stable gt Horder rho); rewrite !Hfactor in Hgt; unfold theta in Hgt;
        rewrite ?interleave_even, ?interleave_odd in Hgt; apply (greater_not_at_most Horder _ _ Hgt); now right. }
    specialize (Hpairs _ _ rho Hpair Hrho). rewrite !Hfactor, subst_plug in Hpairs. unfold theta, c' in Hpairs.
    rewrite (subst_context_subst sigma _ _ _ (interleave_even sigma tau)) in Hpairs.
    now rewrite interleave_even, interleave_odd in Hpairs.
  Qed.

  (** A rewrite relation, given by its steps at the root, that has exactly the decreasing instances of [E] in both
      directions. Lemma 3 and Theorem 1 differ only in how they spell it. *)
  Variable root : relation term.
  Hypothesis Hroot : forall s t, root s t <-> either_way E s t /\ gt s t.

  Lemma steps_have_ground_instances (theta : substitution) (s t : term) :
    grounding theta -> reduces (in_context root) s t -> reduces (rewrites gt E) (subst theta s) (subst theta t).
  Proof.
    intros Htheta. induction 1 as [s t Hstep| |]; [apply rt_step|apply rt_refl|eapply rt_trans; eassumption].
    revert Hstep. apply in_context_subst; [exact (in_argument _)|]. intros a b [Hab Hgt]%Hroot.
    apply at_root. repeat split; auto using ground_subst, either_way_subst, (order_stable gt Horder).
  Qed.

  Lemma ground_steps_are_steps (s t : term) :
    reduces (rewrites gt E) s t -> ground s -> reduces (within ground (in_context root)) s t.
  Proof.
    induction 1 as [s t Hstep| |s t u Hst IHst _ IHtu]; intros Hs; [apply rt_step|apply rt_refl|].
    - repeat split; eauto using rewrites_ground. revert Hstep. apply in_context_map. intros a b Hab. apply Hroot, Hab.
    - apply (rt_trans _ _ _ t); [apply IHst|apply IHtu]; eauto using reduces_ground.
  Qed.

  Lemma steps_are_ground_steps (s t : term) :
    reduces (within ground (in_context root)) s t -> reduces (rewrites gt E) s t.
  Proof.
    induction 1 as [s t (Hs & Ht & Hstep)| |]; [|apply rt_refl|eapply rt_trans; eassumption].
    rewrite <- (subst_ground (constantly 0) s Hs), <- (subst_ground (constantly 0) t Ht).
    now apply steps_have_ground_instances, rt_step; [apply constantly_grounding|].
  Qed.

  Lemma joinable_pairs_give_completeness :
    (forall s t, extended_critical_pair gt E s t -> joinable (in_context root) s t \/ either_way E s t) ->
    complete_on_ground_terms (in_context root).
  Proof.
    intros Hpairs. split.
    - apply (terminating_image _ gt (fun t => t) (order_well_founded gt Horder)). intros s t.
      apply in_context_least; [exact (order_monotone gt Horder)|apply Hroot].
    - assert (Hconfluent : confluent (rewrites gt E)).
      { apply (extended_critical_pair_lemma gt E Horder Htotal (symmetric_closure E)).
        - intros l r Hin. now apply instance_symmetric_closure, instance_intro.
        - intros s t Hst. apply instance_symmetric_closure, Hst.
        - intros l1 r1 l2 r2. apply critical_pairs_suffice. intros s t theta [(u & Hs & Ht)|Hinstance]%Hpairs Htheta.
          + exists (subst theta u). auto using steps_have_ground_instances.
          + now apply instance_joinable. }
      intros s t u Ht Hu.
      destruct (reduces_cases _ _ _ Ht) as [<-|(? & (Hs & _) & _)]; [exists u; split; [assumption|apply rt_refl]|].
      apply steps_are_ground_steps in Ht, Hu. destruct (Hconfluent s t u Ht Hu) as (v & Htv & Huv).
      exists v. split; apply ground_steps_are_steps; eauto using reduces_ground.
  Qed.
End GroundConfluence.

Theorem lemma_3 (gt : relation term) (E : list equation) :
  reduction_order gt -> total_on ground gt ->
  (forall s t, In (s, t) E -> gt s t \/ In (t, s) E) ->
  (forall s t, extended_critical_pair gt E s t -> joinable (decreasing_step gt E) s t \/ either_way E s t) ->
  complete_on_ground_terms (decreasing_step gt E).
Proof.
  intros Horder Htotal Hclosed. apply joinable_pairs_give_completeness; try assumption.
  intros s t. unfold either_way. split; [tauto|]. intros [[Hst|(l & r & sigma & Hin & -> & ->)] Hgt]; [easy|].
  destruct (Hclosed l r Hin) as [Hlr|Hmirror]; [|split; [now exists r, l, sigma|assumption]].
  destruct (greater_not_at_most Horder _ _ Hgt). right. now apply Horder.
Qed.

(** The paper also asks for a least constant. Only its checker needs one, to rewrite with extra variables. *)
Theorem theorem_1 (gt : relation term) (E0 E R : list equation) :
  reduction_order gt -> total_on ground gt ->
  run gt (E0, []) (E, R) ->
  (forall s t, extended_critical_pair gt (R ++ E) s t -> joinable (ordered_step gt R E) s t \/ either_way E s t) ->
  (forall s t, convertible E0 s t <-> convertible (R ++ E) s t) /\ complete_on_ground_terms (ordered_step gt R E).
Proof.
  intros Horder Htotal Hrun Hpairs. split; [exact (lemma_2 gt E0 [] E R Hrun)|].
  assert (Hrules : forall s t, instance R s t -> gt s t).
  { intros s t. now apply (instance_decreases gt Horder), (lemma_1 gt Horder E0 [] E R Hrun). }
  apply (joinable_pairs_give_completeness gt Horder Htotal (R ++ E)); intros s t; unfold either_way;
    rewrite !instance_app.
  - pose proof (Hrules s t) as Hforth. assert (Hback : gt s t -> ~ instance R t s); [|tauto].
    intros Hgt Hts%Hrules. apply (greater_not_at_most Horder _ _ Hgt). now right.
  - intros [Hjoins|[Hst|Hts]]%Hpairs; auto.
Qed.
