(** The kernel's entry points, and the theorem that they are sound. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Complete Kernel.Disproof.
From Ceta Require Import Kernel.Evidence.
From Ceta Require Import Kernel.Lemmas Kernel.Lists Kernel.Matching Kernel.Native Conditional.ConditionalConfluence.
From Ceta Require Import Conditional.Derivations Conditional.Infeasibility Confluence.Criteria Confluence.KnuthBendix.
From Ceta Require Import Confluence.NonConfluence Termination.RuleRemoval.
Import ListNotations.

Inductive grounds : Type :=
  (** For [OrderedCompletion]. The derivation is that of the items from the axioms. The cover must be [Derived]. *)
  | OfCompletion (from_axioms : derivation) (why_complete : completeness)
  (** For [Completion]. The oracle knows the rules by the number. *)
  | OfCompleteRules (from_axioms from_rules : derivation) (why_terminating : termination_proof) (rules_number : nat)
  (** For [Follows], which ignores the bindings, and [InstanceFollows]. The model only serves later questions. *)
  | OfProof (proof_lemmas : list lemma) (goal_instance : bindings) (of_goal : conversion)
      (model : option confluent_model)
  (** For [DoesNotFollow]. The lemmas only serve later questions. *)
  | OfDisproof (known_lemmas : list lemma) (why_not : disproof)
  | OfTrsConfluence (why : criterion)
  | OfTrsNonConfluence (why : non_confluence)
  | OfConfluence (changes : list simplification) (why : conditional_criterion)
  | OfNonConfluence (changes : list simplification) (why : conditional_refutation)
  | OfSolution (values : bindings) (each_condition : list conditional_sequence)
  | OfInfeasibility (why : infeasibility).

(** The number is the depth at which recursions that are not structural give up. *)
Definition evidence : Type := nat * grounds.

(** What a confirmed claim leaves for further questions about its axioms. *)
Record knowledge : Type := { consequences : facts; complete_system : option decider }.

Definition decide (known : knowledge) (question : equation) (a : answer) : bool :=
  match a with
  | Yes why => converts (consequences known) why question
  | No why => need d <- complete_system known; tells_apart d why question
  end.

Definition is_derived (why : cover) : bool :=
  match why with Derived _ => true | OnGroundTerms _ => false end.

Definition after_proof (o : oracle) (fuel : nat) (E0 : list equation) (goal : equation) (ls : list lemma)
  (why : conversion) (model : option confluent_model) : option knowledge :=
  do known <- prove_lemmas E0 ls;
  if converts known why goal && match model with Some m => is_confluent_model o fuel E0 m | None => true end
  then Some {| consequences := known; complete_system := option_map (fun m => plain_rules (model_rules m)) model |}
  else None.

(** The claims about rules. They have no axioms. *)
Definition is_true_of_rules (o : oracle) (fuel : nat) (c : claim) (g : grounds) : bool :=
  match c with
  | TrsConfluent R => match g with OfTrsConfluence why => proves_confluence o fuel why R | _ => false end
  | TrsNotConfluent R => match g with OfTrsNonConfluence why => is_not_confluent fuel why R | _ => false end
  | Confluent R =>
      match g with
      | OfConfluence changes why =>
          need last <- simplify o fuel changes R; proves_conditional_confluence o fuel why last
      | _ => false
      end
  | NotConfluent R =>
      match g with
      | OfNonConfluence changes why =>
          need last <- simplify o fuel changes R; refutes_conditional_confluence fuel why last
      | _ => false
      end
  | Feasible R query => match g with OfSolution values ps => solves_query fuel R query values ps | _ => false end
  | Infeasible R query => match g with OfInfeasibility why => is_infeasible o fuel why R query | _ => false end
  | _ => false
  end.

Definition after_rules (o : oracle) (fuel : nat) (c : claim) (g : grounds) : option knowledge :=
  if is_true_of_rules o fuel c g
  then Some {| consequences := {| all_facts := array_of []; proved := 0 |}; complete_system := None |}
  else None.

Definition certify (o : oracle) (c : claim) (e : evidence) : option knowledge :=
  let (fuel, g) := e in
  match c, g with
  | OrderedCompletion E0 result, OfCompletion from_axioms why =>
      do known <- derive E0 (items_of result) from_axioms;
      do sep <- separator_of o E0 result why;
      if is_derived (why_covered why)
      then Some {| consequences := known; complete_system := Some (OrderedRules sep) |}
      else None
  | Completion E0 R, OfCompleteRules from_axioms from_rules why_terminating system =>
      do known <- derive E0 R from_axioms;
      do _ <- derive R E0 from_rules;
      if proves_termination fuel why_terminating R [] && is_locally_confluent o fuel system R
      then Some {| consequences := known; complete_system := Some (plain_rules R) |}
      else None
  | Follows E0 goal, OfProof ls _ why model => after_proof o fuel E0 goal ls why model
  | InstanceFollows E0 goal, OfProof ls pairs why model =>
      let m := table_of pairs in after_proof o fuel E0 (apply m (fst goal), apply m (snd goal)) ls why model
  | DoesNotFollow E0 goal, OfDisproof ls why_not =>
      do known <- prove_lemmas E0 ls;
      do d <- disprove o fuel E0 goal why_not;
      Some {| consequences := known; complete_system := Some d |}
  | _, _ => after_rules o fuel c g
  end.

Definition check (o : oracle) (c : claim) (e : evidence) : bool := need _ <- certify o c e; true.

(** * Soundness *)

Definition is_about (E0 : list equation) (known : knowledge) : Prop :=
  facts_follow E0 (consequences known) /\ forall d, complete_system known = Some d -> decides_for E0 d.

Lemma after_proof_sound (o : oracle) (fuel : nat) (E0 : list equation) (s t : term) (ls : list lemma) (why : conversion)
  (model : option confluent_model) (known : knowledge) :
  after_proof o fuel E0 (s, t) ls why model = Some known -> convertible E0 s t /\ is_about E0 known.
Proof.
  unfold after_proof. destruct (prove_lemmas _ _) as [found|] eqn:Hfacts; [apply prove_lemmas_sound in Hfacts|easy].
  destruct (_ && _) eqn:Hchecks; [apply andb_prop in Hchecks as [Hgoal Hmodel]|easy]. intros [= <-].
  split; [eauto using converts_sound|]. split; [assumption|]. destruct model as [m|]; [intros ? [= <-]|easy].
  apply is_confluent_model_sound in Hmodel as [Haxioms Hconfluent]. now apply plain_rules_decide.
Qed.

Lemma is_true_of_rules_sound (o : oracle) (fuel : nat) (c : claim) (g : grounds) :
  is_true_of_rules o fuel c g = true -> holds c.
Proof.
  destruct c, g; try discriminate; cbn [is_true_of_rules holds].
  - apply proves_confluence_sound.
  - apply is_not_confluent_sound.
  - destruct (simplify _ _ _ _) eqn:Hsame; [rewrite (simplify_sound _ _ _ _ _ Hsame)|easy].
    apply proves_conditional_confluence_sound.
  - destruct (simplify _ _ _ _) eqn:Hsame; [rewrite (simplify_sound _ _ _ _ _ Hsame)|easy].
    apply refutes_conditional_confluence_sound.
  - apply solves_query_sound.
  - apply is_infeasible_sound.
Qed.

Lemma after_rules_sound (o : oracle) (fuel : nat) (c : claim) (g : grounds) (known : knowledge) :
  after_rules o fuel c g = Some known -> holds c /\ is_about (axioms_of c) known.
Proof.
  unfold after_rules. destruct (is_true_of_rules _ _ _ _) eqn:Htrue; [apply is_true_of_rules_sound in Htrue|easy].
  now intros [= <-].
Qed.

Lemma certify_sound (o : oracle) (c : claim) (e : evidence) (known : knowledge) :
  certify o c e = Some known -> holds c /\ is_about (axioms_of c) known.
Proof.
  destruct e as [fuel g], c as [E0 result|E0 [s t]|E0 [s t]|E0 [s t]|E0 R| | | | | |],
    g as [d why|d back why_terminating system| |ls why_not| | | | | |]; cbn [certify]; try apply after_rules_sound.
  - destruct (derive _ _ d) as [found|] eqn:Hderived; [apply derive_sound in Hderived as [Hfacts Hitems]|easy].
    destruct (separator_of _ _ _ _) as [sep|] eqn:Hsep; [|easy].
    pose proof (ordered_rules_decide _ _ _ _ _ Hsep) as Hdecides.
    apply separator_of_sound in Hsep as (Hcomplete & Haxioms & _).
    destruct (why_covered why) as [back|]; [|easy]. intros [= <-]. split; split; try assumption.
    + intros s t. split; apply entails_convertible; eauto.
    + now intros ? [= <-].
  - apply after_proof_sound.
  - destruct (prove_lemmas _ _) as [found|] eqn:Hfacts; [apply prove_lemmas_sound in Hfacts|easy].
    destruct (disprove _ _ _ _ _) as [d|] eqn:Hd; [apply disprove_sound in Hd as [Hnot Hdecides]|easy].
    intros [= <-]. repeat split; try assumption. now intros ? [= <-].
  - intros [Hfollows Hknown]%after_proof_sound. split; [eexists; exact Hfollows|assumption].
  - destruct (derive _ _ d) as [found|] eqn:Hderived; [apply derive_sound in Hderived as [Hfacts Hrules]|easy].
    destruct (derive _ _ back) eqn:Hback; [apply derive_sound in Hback as [_ Haxioms]|easy].
    destruct (_ && _) eqn:Hchecks; [intros [= <-]|easy].
    apply andb_prop in Hchecks as [Hterminating%proves_termination_sound%terminating_alone Hlocal].
    pose proof (knuth_bendix _ _ _ _ Hlocal Hterminating) as Hconfluent.
    split; split; [|split; assumption|exact Hfacts|intros ? [= <-]; exact (plain_rules_decide _ _ Haxioms Hconfluent)].
    intros s t. split; apply entails_convertible; assumption.
Qed.

(** If the kernel says yes, the claim holds. *)
Theorem check_sound (o : oracle) (c : claim) (e : evidence) : check o c e = true -> holds c.
Proof. unfold check. destruct (certify o c e) as [known|] eqn:Hknown; [|easy]. now apply certify_sound in Hknown. Qed.

(** So does each answer that it confirms afterwards, to a question about the same axioms. *)
Theorem decide_sound (o : oracle) (c : claim) (e : evidence) (known : knowledge) (question : equation) (a : answer) :
  certify o c e = Some known -> decide known question a = true ->
  holds (match a with Yes _ => Follows (axioms_of c) question | No _ => DoesNotFollow (axioms_of c) question end).
Proof.
  intros [_ [Hfacts Hsystem]]%certify_sound. destruct question as [s t], a as [why|why]; simpl;
    [now apply converts_sound|].
  destruct (complete_system known) as [d|]; [now apply Hsystem|easy].
Qed.
