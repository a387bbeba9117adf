(** Ordered rewriting of ground terms over all symbols: the relation that the kernel's checks are about.
    [GroundCompleteness] leads from it to that of the specification. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Rewriting Theory.Terms.
Import ListNotations.

(** An instance of an equation, in either direction. *)
Definition either_way (E : list equation) (s t : term) : Prop := instance E s t \/ instance E t s.

Definition contracts (gt : relation term) (E : list equation) (s t : term) : Prop :=
  ground s /\ ground t /\ either_way E s t /\ gt s t.

Definition rewrites (gt : relation term) (E : list equation) : relation term := in_context (contracts gt E).

Lemma either_way_sym (E : list equation) (s t : term) : either_way E s t -> either_way E t s.
Proof. unfold either_way. tauto. Qed.

Lemma either_way_subst (E : list equation) (sigma : substitution) (s t : term) :
  either_way E s t -> either_way E (subst sigma s) (subst sigma t).
Proof. intros [Hst|Hts]; [left|right]; now apply instance_subst. Qed.

Lemma either_way_convertible (E : list equation) (s t : term) : either_way E s t -> convertible E s t.
Proof. intros [Hst|Hts]; [|apply convertible_sym]; now apply convertible_instance. Qed.

Lemma ordered_step_convertible (gt : relation term) (R E : list equation) (s t : term) :
  ordered_step gt R E s t -> convertible (R ++ E) s t.
Proof.
  apply in_context_least; [apply convertible_precongruence|]. intros a b Hab. apply either_way_convertible.
  unfold either_way. rewrite !instance_app. tauto.
Qed.

(** Puts a constant for each variable. *)
Definition constantly (c : nat) : substitution := fun _ => Fun c [].

Lemma constantly_grounding (c : nat) : grounding (constantly c).
Proof. intros x. apply ground_constant. Qed.

(** What a substitution does to other variables than those at hand can be made ground too. *)
Lemma grounding_exists (sigma : substitution) :
  exists tau, grounding tau /\ forall t, ground (subst sigma t) -> subst sigma t = subst tau t.
Proof.
  exists (fun x => subst (constantly 0) (sigma x)). split.
  - intros x. apply ground_subst, constantly_grounding.
  - intros t Hground. now rewrite <- subst_subst, (subst_ground _ _ Hground).
Qed.

Lemma ground_instance_grounding (E : list equation) (s t : term) :
  instance E s t -> ground s -> ground t ->
  exists l r sigma, In (l, r) E /\ grounding sigma /\ s = subst sigma l /\ t = subst sigma r.
Proof.
  intros (l & r & sigma & Hin & -> & ->) Hs Ht. destruct (grounding_exists sigma) as (tau & Htau & Hsame).
  exists l, r, tau. auto.
Qed.

Section Order.
  Context {gt : relation term} (Horder : reduction_order gt).

  Variable E : list equation.

  Lemma rewrites_decreases (s t : term) : rewrites gt E s t -> gt s t.
  Proof. apply in_context_least; [exact (order_monotone gt Horder)|]. now intros a b (_ & _ & _ & Hab). Qed.

  Lemma rewrites_terminating : terminating (rewrites gt E).
  Proof. exact (terminating_image _ gt (fun t => t) (order_well_founded gt Horder) rewrites_decreases). Qed.
End Order.

Section Steps.
  Variable gt : relation term.
  Variable E : list equation.

  Lemma rewrites_ground (s t : term) : rewrites gt E s t -> ground s -> ground t.
  Proof.
    apply (in_context_least _ (fun s t => ground s -> ground t)).
    - intros f before a b after. apply ground_replace.
    - now intros a b (_ & Hb & _).
  Qed.

  Lemma reduces_ground (s t : term) : reduces (rewrites gt E) s t -> ground s -> ground t.
  Proof. apply reduces_invariant, rewrites_ground. Qed.

  Lemma rewrites_convertible (s t : term) : rewrites gt E s t -> convertible E s t.
  Proof.
    apply in_context_least; [apply convertible_precongruence|]. intros a b (_ & _ & Hab & _).
    now apply either_way_convertible.
  Qed.

  Lemma reduces_convertible (s t : term) : reduces (rewrites gt E) s t -> convertible E s t.
  Proof. induction 1; [now apply rewrites_convertible|apply rst_refl|eapply rst_trans; eassumption]. Qed.

  Lemma joinable_convertible (s t : term) : joinable (rewrites gt E) s t -> convertible E s t.
  Proof.
    intros (u & Hs%reduces_convertible & Ht%reduces_convertible). eauto using convertible_trans, convertible_sym.
  Qed.

  Lemma weak_step (s t : term) :
    ground s -> ground t -> either_way E s t -> at_least gt s t -> reduces (rewrites gt E) s t.
  Proof. intros Hs Ht Hst [->|Hgt]; [apply rt_refl|now apply rt_step, at_root]. Qed.

  (** A ground instance of an equation is an identity, or a step in one direction. *)
  Lemma instance_joinable (sigma : substitution) (l r : term) :
    total_on ground gt -> grounding sigma -> either_way E l r ->
    joinable (rewrites gt E) (subst sigma l) (subst sigma r).
  Proof.
    intros Htotal Hsigma Hlr%(either_way_subst E sigma).
    pose proof (ground_subst sigma l Hsigma) as Hl. pose proof (ground_subst sigma r Hsigma) as Hr.
    destruct (Htotal _ _ Hl Hr) as [->|[Hgt|Hgt]]; [apply joinable_refl| |apply joinable_sym];
      eexists; (split; [|apply rt_refl]); apply weak_step; unfold at_least; auto using either_way_sym.
  Qed.
End Steps.
