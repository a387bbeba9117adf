(** From unique normal forms of [rewrites] to the specification's [ground_complete]. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Projection Theory.ReductionOrder Theory.Rewriting.
From Ceta Require Import Theory.Terms.
Import ListNotations.

Definition unique_normal_forms (gt : relation term) (E : list equation) (terms : term -> Prop) : Prop :=
  forall s t, terms s -> terms t -> convertible E s t ->
              normal (rewrites gt E) s -> normal (rewrites gt E) t -> s = t.

Lemma confluent_unique_normal_forms (gt : relation term) (E : list equation) :
  total_on ground gt -> confluent (rewrites gt E) -> unique_normal_forms gt E ground.
Proof.
  intros Htotal Hconfluent s t Hs Ht Hst Hnormal_s Hnormal_t.
  assert (Hjoin : forall sigma, grounding sigma -> joinable (rewrites gt E) (subst sigma s) (subst sigma t)).
  { revert Hst. apply (convertible_least E (fun s t => forall sigma, grounding sigma ->
                                                         joinable (rewrites gt E) (subst sigma s) (subst sigma t))).
    - apply precongruence_instances. split; eauto using joinable_refl, joinable_trans. apply joinable_monotone.
    - auto using joinable_sym.
    - intros l r tau Hin sigma Hsigma. apply instance_joinable; try assumption.
      left. now apply instance_subst, instance_intro. }
  destruct (Hjoin _ (constantly_grounding 0)) as (u & Hsu & Htu). rewrite subst_ground in Hsu, Htu by assumption.
  now rewrite (normal_reduces _ _ _ Hnormal_s Hsu), (normal_reduces _ _ _ Hnormal_t Htu).
Qed.

Section Signature.
  Variable F : signature.
  Variable has : symbol -> bool.
  Hypothesis Hhas : forall f, has f = true <-> F f.

  (** [gt] is the order [stated] on the terms over [F], and goes on to all others. *)
  Variables stated gt : relation term.
  Variable c : nat.
  Hypothesis Horder : reduction_order gt.
  Hypothesis Hleast : is_least gt c.
  Hypothesis Hc : F (c, 0).
  Hypothesis Hagree : forall s t, over F s -> over F t -> (stated s t <-> gt s t).

  Variables R E : list equation.
  Hypothesis Hover : equations_over F (R ++ E).
  Hypothesis Hrules : forall l r sigma, In (l, r) R -> grounding sigma -> gt (subst sigma l) (subst sigma r).

  Lemma rule_instance_decreases (s t : term) :
    instance R s t -> gt (subst (constantly c) s) (subst (constantly c) t).
  Proof.
    intros (l & r & sigma & Hin & -> & ->). rewrite !subst_subst. apply Hrules; [assumption|].
    intros x. apply ground_subst, constantly_grounding.
  Qed.

  Lemma ordered_step_decreases (s t : term) :
    within (over F) (ordered_step stated R E) s t -> gt (subst (constantly c) s) (subst (constantly c) t).
  Proof.
    intros (Hs & Ht & Hstep). induction Hstep as [s t [Hrule|[_ Hgreater]]|f before s t after _ IH].
    - now apply rule_instance_decreases.
    - now apply (order_stable gt Horder), Hagree.
    - simpl. rewrite !map_app.
      apply (order_monotone gt Horder), IH; eapply (over_replace F f before after _ s); eassumption.
  Qed.

  Lemma ordered_step_terminating : terminating (within (over F) (ordered_step stated R E)).
  Proof. exact (terminating_image _ gt _ (order_well_founded gt Horder) ordered_step_decreases). Qed.

  Lemma rule_step_decreases (s t : term) : within (ground_over F) (step R) s t -> stated s t.
  Proof.
    intros ([Hgs Hs] & [Hgt Ht] & Hstep). apply Hagree; try assumption.
    rewrite <- (subst_ground (constantly c) s Hgs), <- (subst_ground (constantly c) t Hgt).
    apply ordered_step_decreases. repeat split; try assumption. revert Hstep. apply in_context_map. auto.
  Qed.

  Lemma contracts_ordered_step (s t : term) :
    over F s -> over F t -> contracts gt (R ++ E) s t -> ordered_step stated R E s t.
  Proof.
    intros Hs Ht (Hgs & Hgt & Hst & Hgreater). apply at_root. rewrite (Hagree s t Hs Ht).
    unfold either_way in Hst. rewrite !instance_app in Hst. enough (~ instance R t s) by tauto.
    intros Hts%rule_instance_decreases. rewrite !subst_ground in Hts by assumption.
    apply (greater_not_at_most Horder s t Hgreater). now right.
  Qed.

  (** A step that leaves the signature has a smaller reduct inside it, with the least constant for what is foreign. *)
  Lemma step_within_signature (s t : term) :
    rewrites gt (R ++ E) s t -> ground_over F s -> exists u, ground_over F u /\ ordered_step stated R E s u.
  Proof.
    induction 1 as [s t (_ & Hgt & Hst & Hgreater)|f before s t after _ IH]; intros [Hgs Hs].
    - pose proof (project_ground has c t) as Hgu. pose proof (project_over F has Hhas c t Hc) as Hu.
      exists (project has c t). split; [now split|]. apply contracts_ordered_step; try assumption.
      split; [assumption|]. split; [assumption|]. split.
      + rewrite <- (project_fixes F has Hhas c s) by now split.
        destruct Hst; [left|right]; now apply (project_instance F).
      + apply (greater_at_least Horder s t _ Hgreater). now apply project_decreases.
    - destruct IH as (u & Hu & Hstep); [now apply (ground_over_replace F f before after s s)|].
      exists (Fun f (before ++ u :: after)). split; [|now apply in_argument].
      now apply (ground_over_replace F f before after s u).
  Qed.

  Notation ground_step := (within (ground_over F) (ordered_step stated R E)).

  Lemma ground_steps_convertible (s t : term) : reduces ground_step s t -> convertible (R ++ E) s t.
  Proof.
    induction 1 as [s t Hstep| |];
      [apply (ordered_step_convertible stated), Hstep|apply rst_refl|eapply rst_trans; eassumption].
  Qed.

  Lemma ground_steps_stay (s t : term) : reduces ground_step s t -> ground_over F s -> ground_over F t.
  Proof. apply reduces_invariant. now intros a b (_ & Hb & _). Qed.

  Lemma ground_normal_form (s : term) :
    ground_over F s -> exists t, reduces ground_step s t /\ ground_over F t /\ normal (rewrites gt (R ++ E)) t.
  Proof.
    intros Hs. destruct (normal_form_exists ground_step s) as (t & Hst & Hnormal).
    { apply (terminating_image _ _ (fun t => t) ordered_step_terminating). now intros a b ([_ Ha] & [_ Hb] & Hab). }
    pose proof (ground_steps_stay s t Hst Hs) as Ht. exists t. split; [assumption|]. split; [assumption|].
    intros v Hstep. destruct (step_within_signature t v Hstep Ht) as (u & Hu & Htu). now apply (Hnormal u).
  Qed.

  Theorem ordered_step_confluent : unique_normal_forms gt (R ++ E) (ground_over F) -> confluent ground_step.
  Proof.
    intros Hunique s t u Ht Hu.
    destruct (reduces_cases _ _ _ Ht) as [<-|(? & (Hs & _) & _)]; [exists u; split; [assumption|apply rt_refl]|].
    destruct (ground_normal_form t (ground_steps_stay s t Ht Hs)) as (t' & Htt' & Ht' & Hnormal_t).
    destruct (ground_normal_form u (ground_steps_stay s u Hu Hs)) as (u' & Huu' & Hu' & Hnormal_u).
    exists t'. split; [assumption|]. rewrite (Hunique t' u'); try assumption.
    apply (convertible_trans _ _ s); [apply convertible_sym|]; apply ground_steps_convertible.
    - exact (rt_trans _ _ _ _ _ Ht Htt').
    - exact (rt_trans _ _ _ _ _ Hu Huu').
  Qed.
End Signature.

Theorem ground_complete_intro (result : system) (gt : relation term) (c : nat) (has : symbol -> bool) :
  let F := listed (system_order result) in
  let items := rules result ++ equations result in
  (forall f, has f = true <-> F f) ->
  reduction_order gt -> total_on ground gt -> is_least gt c -> F (c, 0) ->
  (forall s t, over F s -> over F t -> (greater (system_order result) s t <-> gt s t)) ->
  equations_over F items ->
  (forall l r sigma, In (l, r) (rules result) -> grounding sigma -> gt (subst sigma l) (subst sigma r)) ->
  unique_normal_forms gt items (ground_over F) ->
  ground_complete result.
Proof.
  destruct result as [R E o]. simpl. intros Hhas Horder Htotal Hleast Hc Hagree Hover Hrules Hunique.
  split; [|split; [exact Hover|split; [|split; [|split]]]].
  - exists (Fun c []). split; [apply ground_constant|now constructor].
  - intros s t [Hgs Hs] [Hgt Ht]. rewrite !Hagree by assumption. now apply Htotal.
  - now apply (rule_step_decreases _ _ gt c Horder Hagree R E).
  - now apply (ordered_step_terminating _ _ gt c).
  - now apply (ordered_step_confluent _ has Hhas _ gt c).
Qed.
