(** Conditional steps, and induction on their level. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms.
Import ListNotations.

(** The rules without their conditions. *)
Definition underlying (R : list conditional_rule) : list equation := map (fun rule => fst rule) R.

Definition unconditional (R : list equation) : list conditional_rule := map (fun rule => (rule, [])) R.

Lemma solution_weaken (r r' : relation term) (cs : list equation) (sigma : substitution) :
  (forall s t, reduces r s t -> reduces r' s t) -> solution r cs sigma -> solution r' cs sigma.
Proof. unfold solution. auto. Qed.

Lemma solution_app (r : relation term) (cs ds : list equation) (sigma : substitution) :
  solution r (cs ++ ds) sigma <-> solution r cs sigma /\ solution r ds sigma.
Proof. unfold solution. setoid_rewrite in_app_iff. firstorder. Qed.

Section Levels.
  Variable R : list conditional_rule.

  Lemma level_raise (m : nat) : forall n s t, m <= n -> step_of_level R m s t -> step_of_level R n s t.
  Proof.
    induction m as [|m IH]; intros [|n] s t Hle; try easy. apply in_context_map.
    intros ? ? (l & r & cs & sigma & Hrule & -> & -> & Hsolved). exists l, r, cs, sigma. repeat split; [assumption|].
    revert Hsolved. apply solution_weaken. intros u v. apply reduces_weaken. intros a b. apply IH. lia.
  Qed.

  Lemma reduces_level_raise (m n : nat) (s t : term) :
    m <= n -> reduces (step_of_level R m) s t -> reduces (step_of_level R n) s t.
  Proof. intros Hle. apply reduces_weaken. intros u v. now apply level_raise. Qed.

  Lemma level_monotone (n : nat) : monotone (step_of_level R n).
  Proof. destruct n; [easy|exact (in_argument _)]. Qed.

  Lemma reduces_level (s t : term) : reduces (conditional_step R) s t <-> exists n, reduces (step_of_level R n) s t.
  Proof.
    split; [|intros (n & Hst); revert Hst; apply reduces_weaken; now exists n].
    induction 1 as [s t (n & Hstep)|s|s t u _ (m & Hst) _ (n & Htu)];
      [exists n; now apply rt_step|exists 0; apply rt_refl|].
    exists (m + n). apply (reduces_trans _ _ t); (eapply reduces_level_raise; [|eassumption]; lia).
  Qed.

  Lemma solution_level (cs : list equation) (sigma : substitution) :
    solution (conditional_step R) cs sigma -> exists n, solution (step_of_level R n) cs sigma.
  Proof.
    induction cs as [|[s t] cs IH]; [now exists 0|].
    intros [(m & Hfirst)%(fun H => proj1 (reduces_level _ _) (H s t (in_eq _ _))) (n & Hrest)%IH]%(solution_app _ [_]).
    exists (m + n). intros u v [[= <- <-]|Hin%Hrest]; (eapply reduces_level_raise; [|eassumption]; lia).
  Qed.

  Lemma conditional_fires (l r : term) (cs : list equation) (sigma : substitution) :
    In (l, r, cs) R -> solution (conditional_step R) cs sigma ->
    reduces (conditional_step R) (subst sigma l) (subst sigma r).
  Proof.
    intros Hrule (n & Hsolved)%solution_level. apply rt_step. exists (S n). apply at_root. now exists l, r, cs, sigma.
  Qed.

  Lemma conditional_precongruence : precongruence (reduces (conditional_step R)).
  Proof.
    split; [apply rt_refl|apply rt_trans|]. intros f before s t after.
    apply (reduces_image _ _ (fun t => Fun f (before ++ t :: after))). intros u v (n & Hstep). exists n.
    now apply level_monotone.
  Qed.

  (** Induction on the level: a relation has all sequences if it has each step whose conditions it solves. *)
  Lemma conditional_induction (leads : relation term) :
    precongruence leads ->
    (forall l r cs sigma, In (l, r, cs) R -> (forall s t, In (s, t) cs -> leads (subst sigma s) (subst sigma t)) ->
                          leads (subst sigma l) (subst sigma r)) ->
    forall s t, reduces (conditional_step R) s t -> leads s t.
  Proof.
    intros [Hrefl Htrans Hmonotone] Hrules s t (n & Hst)%reduces_level. revert s t Hst.
    induction n as [|n IH]; induction 1 as [s t Hstep| |]; eauto; [easy|].
    refine (in_context_least _ _ s t Hmonotone _ Hstep). intros ? ? (l & r & cs & sigma & Hrule & -> & -> & Hsolved).
    eauto.
  Qed.

  Lemma underlying_reduces (s t : term) : reduces (conditional_step R) s t -> reduces (step (underlying R)) s t.
  Proof.
    apply conditional_induction; [apply reduces_precongruence|]. intros l r cs sigma Hrule _.
    apply rt_step, step_rule, (in_map fst _ _ Hrule).
  Qed.

  Lemma without_conditions (s t : term) :
    (forall rule, In rule R -> snd rule = []) -> reduces (step (underlying R)) s t -> reduces (conditional_step R) s t.
  Proof.
    intros Hnone. apply reduces_rules; [apply conditional_precongruence|].
    intros l r sigma ([? cs] & Hsides & Hrule)%in_map_iff. simpl in Hsides. subst.
    apply (conditional_fires _ _ cs _ Hrule). apply Hnone in Hrule. simpl in Hrule. now subst.
  Qed.
End Levels.

(** [S] reaches all that [R] does. *)
Definition simulated_by (R S : list conditional_rule) : Prop :=
  forall s t, reduces (conditional_step R) s t -> reduces (conditional_step S) s t.

(** [S] makes the step of each instance of the rule whose conditions it solves. *)
Definition admits (S : list conditional_rule) (rule : conditional_rule) : Prop :=
  forall sigma, solution (conditional_step S) (snd rule) sigma ->
    reduces (conditional_step S) (subst sigma (fst (fst rule))) (subst sigma (snd (fst rule))).

Lemma admits_simulated (R S : list conditional_rule) : (forall rule, In rule R -> admits S rule) -> simulated_by R S.
Proof.
  intros Hrules. unfold simulated_by. apply conditional_induction; [apply conditional_precongruence|].
  intros l r cs sigma Hrule. apply (Hrules _ Hrule).
Qed.

Lemma feasible_simulated (R S : list conditional_rule) (cs : list equation) :
  simulated_by R S -> feasible R cs -> feasible S cs.
Proof. intros Hsimulated (sigma & Hsolved). exists sigma. revert Hsolved. now apply solution_weaken. Qed.
