(** Rewriting with rules, in one direction. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Rewriting Theory.Terms.
Import ListNotations.

Definition stable (r : relation term) : Prop := forall sigma s t, r s t -> r (subst sigma s) (subst sigma t).

Lemma reduces_least (r r' : relation term) (s t : term) :
  (forall s t, r s t -> reduces r' s t) -> reduces r s t -> reduces r' s t.
Proof. intros Hstep. induction 1; [auto|apply rt_refl|eapply rt_trans; eassumption]. Qed.

Lemma reduces_weaken (r r' : relation term) (s t : term) :
  (forall s t, r s t -> r' s t) -> reduces r s t -> reduces r' s t.
Proof. intros Hstep. now apply (reduces_image r r' (fun t => t)). Qed.

Lemma reduces_trans (r : relation term) (s t u : term) : reduces r s t -> reduces r t u -> reduces r s u.
Proof. apply rt_trans. Qed.

Lemma joinable_least (r r' : relation term) (s t : term) :
  (forall s t, reduces r s t -> reduces r' s t) -> joinable r s t -> joinable r' s t.
Proof. intros Hreduces (u & Hs & Ht). exists u. auto. Qed.

(** Confluence depends only on what is reached. *)
Lemma confluent_same_reducts (r r' : relation term) :
  (forall s t, reduces r s t <-> reduces r' s t) -> confluent r -> confluent r'.
Proof.
  intros Hsame Hconfluent s t u Ht%Hsame Hu%Hsame. apply (joinable_least r); [apply Hsame|eauto].
Qed.

(** Huet: of two steps from a term, one is followed by at most one step. *)
Lemma strongly_confluent (r : relation term) :
  (forall s t u, r s t -> r s u -> exists v, reduces r t v /\ (u = v \/ r u v)) -> confluent r.
Proof.
  intros Hpeaks.
  assert (Hstrip : forall s u, reduces r s u -> forall t, s = t \/ r s t -> joinable r t u).
  { intros s u Hsu%clos_rt_rt1n. induction Hsu as [s|s s' u Hstep Hrest%clos_rt1n_rt IH]; intros t [<-|Hst].
    - apply joinable_refl.
    - exists t. split; [apply rt_refl|now apply rt_step].
    - exists u. split; [eapply rt_trans; [apply rt_step|]; eassumption|apply rt_refl].
    - destruct (Hpeaks s t s' Hst Hstep) as (v & Htv & Hv%IH).
      exact (joinable_reducts r _ _ _ _ Htv (rt_refl _ _ _) Hv). }
  intros s t u Ht%clos_rt_rt1n. revert u. induction Ht as [s|s s' t Hstep _ IH]; intros u Hu.
  - exists u. split; [assumption|apply rt_refl].
  - destruct (Hstrip s u Hu s' (or_intror Hstep)) as (v & Hv%IH & Huv).
    exact (joinable_reducts r _ _ _ _ (rt_refl _ _ _) Huv Hv).
Qed.

(** A relation between steps and sequences of steps is as confluent as they are. *)
Lemma confluent_between (r wide : relation term) :
  (forall s t, r s t -> wide s t) -> (forall s t, wide s t -> reduces r s t) -> confluent wide -> confluent r.
Proof.
  intros Hbelow Habove. apply confluent_same_reducts. split; [now apply reduces_least|now apply reduces_weaken].
Qed.

Section Rules.
  Variable R : list equation.

  Lemma step_rule (l r : term) (sigma : substitution) : In (l, r) R -> step R (subst sigma l) (subst sigma r).
  Proof. intros Hrule. now apply at_root, instance_subst, instance_intro. Qed.

  Lemma step_subst : stable (step R).
  Proof.
    intros sigma s t. apply in_context_subst; [exact (in_argument _)|]. intros l r Hlr.
    now apply at_root, instance_subst.
  Qed.

  Lemma reduces_subst : stable (reduces (step R)).
  Proof. intros sigma. apply reduces_image, step_subst. Qed.

  Lemma joinable_subst : stable (joinable (step R)).
  Proof. intros sigma s t (u & Hs & Ht). exists (subst sigma u). split; now apply reduces_subst. Qed.

  (** What has the instances of the rules, and is closed under contexts, has all sequences. *)
  Lemma reduces_rules (leads : relation term) (s t : term) :
    precongruence leads -> (forall l r sigma, In (l, r) R -> leads (subst sigma l) (subst sigma r)) ->
    reduces (step R) s t -> leads s t.
  Proof.
    intros [Hrefl Htrans Hmonotone] Hrules. induction 1 as [s t Hstep| |]; eauto.
    apply (in_context_least (instance R)); [assumption| |assumption]. intros ? ? (l & r & sigma & Hin & -> & ->). auto.
  Qed.

  Lemma reduces_converts (s t : term) : reduces (step R) s t -> convertible R s t.
  Proof. apply clos_rt_clos_rst. Qed.

  Lemma joinable_converts (s t : term) : joinable (step R) s t -> convertible R s t.
  Proof. intros (u & Hs%reduces_converts & Ht%reduces_converts%convertible_sym). eapply rst_trans; eassumption. Qed.

  Lemma church_rosser (s t : term) : confluent (step R) -> convertible R s t -> joinable (step R) s t.
  Proof.
    intros Hconfluent. induction 1 as [s t Hstep| | |]; eauto using joinable_refl, joinable_sym, joinable_trans.
    exists t. split; [now apply rt_step|apply rt_refl].
  Qed.
End Rules.

(** [S] reaches all that [R] does, if it leads from the left side of each rule to its right side. *)
Lemma reduces_simulated (R S : list equation) (s t : term) :
  (forall l r, In (l, r) R -> reduces (step S) l r) -> reduces (step R) s t -> reduces (step S) s t.
Proof. intros Hrules. apply reduces_rules; [apply reduces_precongruence|]. intros. now apply reduces_subst, Hrules. Qed.

Lemma step_incl (R S : list equation) (s t : term) : incl R S -> step R s t -> step S s t.
Proof. intros Hincl. apply in_context_map. intros ? ? (l & r & sigma & Hin & Hsides). exists l, r, sigma. auto. Qed.

(** No sequence with both lists of rules has infinitely many steps with the first. *)
Definition terminating_relative (strict weak : list equation) : Prop :=
  terminating (fun s t => exists u, reduces (step (strict ++ weak)) s u /\ step strict u t).

Lemma terminating_alone (strict weak : list equation) : terminating_relative strict weak -> terminating (step strict).
Proof.
  intros Hrelative. apply (terminating_image _ _ (fun t => t) Hrelative). intros s t Hstep. exists s.
  split; [apply rt_refl|easy].
Qed.

(** * Shapes of rules *)

Definition linear (t : term) : Prop := NoDup (variables t).

Definition left_linear (R : list equation) : Prop := forall l r, In (l, r) R -> linear l.

Definition right_linear (R : list equation) : Prop := forall l r, In (l, r) R -> linear r.

Definition proper_left_sides (R : list equation) : Prop := forall x r, ~ In (Var x, r) R.

Definition no_extra_variables (R : list equation) : Prop :=
  forall l r, In (l, r) R -> incl (variables r) (variables l).

(** * Critical pairs *)

(** [(s, t)] is an instance of the critical pair in which [inner] applies at the hole of [c], a function position of the
    left side of [outer]. [s] is the inner reduct. *)
Definition critical_instance (inner outer : equation) (c : context) (s t : term) : Prop :=
  exists f args sigma tau,
    fst outer = plug c (Fun f args) /\ subst sigma (Fun f args) = subst tau (fst inner) /\
    s = plug (subst_context sigma c) (subst tau (snd inner)) /\ t = subst sigma (snd outer).

(** Each instance of a critical pair is trivial or has a property, which may be another one at the root. *)
Definition critical_pairs_have (R : list equation) (if_root if_below : relation term) : Prop :=
  forall inner outer c s t, In inner R -> In outer R -> critical_instance inner outer c s t ->
    s = t \/ match c with [] => if_root s t | _ :: _ => if_below s t end.
