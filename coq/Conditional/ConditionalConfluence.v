(** Proofs and disproofs of confluence of conditional systems. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Kernel.Matching.
From Ceta Require Import Kernel.Native Kernel.Shapes Conditional.Derivations Conditional.Infeasibility.
From Ceta Require Import Conditional.Levels Conditional.AlmostOrthogonality Conditional.LevelCommutation.
From Ceta Require Import Conditional.Unraveling.
From Ceta Require Import Confluence.Criteria Confluence.NonConfluence NonJoinability.NonJoinability.
Import ListNotations.

(** * Systems that reach the same terms *)

(** Another system, with why it makes the steps of each old rule, and the old system those of each new one. *)
Record simplification : Type := {
  simplified : list conditional_rule;
  old_rules : list (fate infeasibility);
  new_rules : list conditional_sequence
}.

Fixpoint simplify (o : oracle) (fuel : nat) (changes : list simplification) (R : list conditional_rule)
  : option (list conditional_rule) :=
  match changes with
  | [] => Some R
  | change :: later =>
      let other := simplified change in
      let cells := array_of R in
      if is_simulated (fun idle conditions => is_infeasible o fuel idle other conditions) fuel R other
                      (old_rules change) &&
         forallb2 (fun rule p => derives_rule fuel cells rule p) other (new_rules change)
      then simplify o fuel later other
      else None
  end.

Lemma simplify_sound (o : oracle) (fuel : nat) (changes : list simplification) : forall R last,
  simplify o fuel changes R = Some last -> confluent (conditional_step R) <-> confluent (conditional_step last).
Proof.
  induction changes as [|change later IH]; intros R last; cbn [simplify]; [now intros [= <-]|].
  destruct (_ && _) eqn:Hchecks; [intros <-%IH|easy].
  apply andb_prop in Hchecks as [Hforth%is_simulated_sound Hall]; [|eauto using is_infeasible_sound].
  assert (Hback : simulated_by (simplified change) R).
  { apply admits_simulated. now intros rule (p & Hp%derives_rule_sound)%(forallb2_in _ _ _ _ Hall). }
  split; apply confluent_same_reducts; split; auto.
Qed.

Definition has_no_conditions (R : list conditional_rule) : bool :=
  forallb (fun rule => match snd rule with [] => true | _ :: _ => false end) R.

Lemma has_no_conditions_sound (R : list conditional_rule) :
  has_no_conditions R = true -> confluent (conditional_step R) <-> confluent (step (underlying R)).
Proof.
  unfold has_no_conditions. rewrite forallb_forall. intros Hall.
  assert (Hnone : forall rule, In rule R -> snd rule = []) by (intros [sides [|]] Hrule%Hall; easy).
  split; apply confluent_same_reducts; split; auto using underlying_reduces, without_conditions.
Qed.

(** * Proofs *)

(** Why the conditions of the outer and of the inner rule of an overlap do no harm. *)
Inductive exclusion : Type :=
  | InfeasibleTogether (why : infeasibility)
  (** The outer rule has [s -> t] and the inner one [s -> u], and no instances of [t] and [u] join even without
      conditions. For that, [t -> z, u -> z] is infeasible with a new variable [z]. *)
  | EqualLeftSides (in_outer in_inner new_variable : nat) (why : infeasibility).

Definition excludes (o : oracle) (fuel : nat) (R : list conditional_rule) (outer inner : list equation)
  (why : exclusion) : bool :=
  match why with
  | InfeasibleTogether why => is_infeasible o fuel why R (outer ++ inner)
  | EqualLeftSides i j z why =>
      need (s, t) <- nth_error outer i;
      need (s', u) <- nth_error inner j;
      equal s s' && is_disjoint [z] (variables_of t ++ variables_of u) &&
      is_infeasible o fuel why (unconditional (underlying R)) [(t, Var z); (u, Var z)]
  end.

Lemma excludes_sound (o : oracle) (fuel : nat) (R : list conditional_rule) (outer inner : list equation)
  (why : exclusion) :
  excludes o fuel R outer inner why = true -> excludable R outer inner.
Proof.
  destruct why as [why|i j z why]; cbn [excludes]; [intros Hinfeasible%is_infeasible_sound; now left|].
  destruct (nth_error outer i) as [[s t]|] eqn:Houter; [|easy].
  destruct (nth_error inner j) as [[s' u]|] eqn:Hinner; [|easy].
  intros [[<-%equal_iff Hnew]%andb_prop Hinfeasible%is_infeasible_sound]%andb_prop. right. exists s, t, u.
  repeat split; eauto using nth_error_In. intros sigma (v & Ht & Hu). apply Hinfeasible. exists (assign sigma z v).
  pose proof (is_disjoint_sound _ _ Hnew z (in_eq _ _)) as Hz. rewrite in_app_iff, !variables_of_eq in Hz.
  intros ? ? [[= <- <-]|[[= <- <-]|[]]]; rewrite assign_absent by tauto; unfold assign; simpl; rewrite Nat.eqb_refl;
    now apply unconditional_reduces.
Qed.

Inductive conditional_criterion : Type :=
  | ConfluentWithoutConditions (why_confluent : criterion)
  | AlmostOrthogonal (overlaps : list (list equation * list equation * exclusion))
  | Unraveled (unraveling : list equation) (entries : list unraveled_rule) (of_unraveling : criterion).

Definition proves_conditional_confluence (o : oracle) (fuel : nat) (why : conditional_criterion)
  (R : list conditional_rule) : bool :=
  match why with
  | ConfluentWithoutConditions why => has_no_conditions R && proves_confluence o fuel why (underlying R)
  | AlmostOrthogonal overlaps =>
      is_almost_orthogonal fuel R (map (fun entry => fst entry) overlaps) &&
      forallb (fun '(outer, inner, why) => excludes o fuel R outer inner why) overlaps
  | Unraveled U entries why => is_unraveling R U entries && proves_confluence o fuel why U
  end.

Theorem proves_conditional_confluence_sound (o : oracle) (fuel : nat) (why : conditional_criterion)
  (R : list conditional_rule) :
  proves_conditional_confluence o fuel why R = true -> confluent (conditional_step R).
Proof.
  destruct why as [why|overlaps|U entries why]; cbn [proves_conditional_confluence].
  - now intros [->%has_no_conditions_sound Hconfluent%proves_confluence_sound]%andb_prop.
  - intros [Horthogonal Hall]%andb_prop. apply (is_almost_orthogonal_sound _ _ _ Horthogonal).
    rewrite forallb_forall in Hall. intros outer inner ([conditions why] & Hconditions & Hentry%Hall)%in_map_iff.
    simpl in Hconditions. subst. eauto using excludes_sound.
  - intros [Hunravels Hconfluent%proves_confluence_sound]%andb_prop.
    exact (is_unraveling_sound _ _ _ Hunravels Hconfluent).
Qed.

(** * Disproofs *)

Inductive conditional_refutation : Type :=
  | NotConfluentWithoutConditions (why_not : non_confluence)
  (** The ends do not join even if the conditions are ignored. *)
  | ConditionalFork (source : term) (to_left to_right : conditional_sequence) (why_apart : non_joinability).

Definition refutes_conditional_confluence (fuel : nat) (why : conditional_refutation) (R : list conditional_rule)
  : bool :=
  let rules := underlying R in
  match why with
  | NotConfluentWithoutConditions why => has_no_conditions R && is_not_confluent fuel why rules
  | ConditionalFork s p q why_apart =>
      let cells := array_of R in
      need t <- conditional_reduct fuel cells (array_of []) p s;
      need u <- conditional_reduct fuel cells (array_of []) q s;
      are_apart fuel why_apart rules rules t u
  end.

Theorem refutes_conditional_confluence_sound (fuel : nat) (why : conditional_refutation) (R : list conditional_rule) :
  refutes_conditional_confluence fuel why R = true -> ~ confluent (conditional_step R).
Proof.
  destruct why as [why|s p q why_apart]; cbn [refutes_conditional_confluence].
  - now intros [->%has_no_conditions_sound Hnot%is_not_confluent_sound]%andb_prop.
  - destruct (conditional_reduct _ _ _ p s) as [t|] eqn:Ht; [|easy].
    destruct (conditional_reduct _ _ _ q s) as [u|] eqn:Hu; [|easy].
    apply conditional_reduct_sound, entailed_outright in Ht, Hu. intros Hapart%are_apart_sound Hconfluent.
    apply Hapart, (joinable_least _ _ _ _ (underlying_reduces R)). eauto.
Qed.
