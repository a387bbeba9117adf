(** Proofs of confluence. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Evidence Kernel.Lemmas Kernel.Lists.
From Ceta Require Import Kernel.Native Kernel.Sequences Confluence.KnuthBendix Confluence.StronglyClosed.
From Ceta Require Import Confluence.Closedness Confluence.ParallelLabelling Confluence.PeakSystem.
From Ceta Require Import Confluence.RuleLabelling Confluence.SortedComponents Termination.RuleRemoval.
Import ListNotations.

(** Nagele, Felgenhauer and Middeldorp: a fork is a conversion of the new rules, so it joins with them, and each of
    their steps is a sequence of the old ones. *)
Lemma redundant_rules (R other : list equation) :
  (forall s t, reduces (step other) s t -> reduces (step R) s t) -> entails other R ->
  confluent (step other) -> confluent (step R).
Proof.
  intros Hadded Hdropped Hconfluent s t u Ht%reduces_converts Hu%reduces_converts.
  apply (joinable_least _ _ _ _ Hadded), (church_rosser _ _ _ Hconfluent), (entails_convertible _ _ _ _ Hdropped).
  eauto using convertible_sym, convertible_trans.
Qed.

Inductive criterion : Type :=
  (** The oracle knows the rules by this number. *)
  | KnuthBendix (why_terminating : termination_proof) (rules_number : nat)
  | StronglyClosed (halves : list (equation * (half_closing * half_closing)))
  (** Weak orthogonality is the case without pairs. *)
  | ParallelClosed (pairs : closed_pairs)
  | DevelopmentClosed (pairs : closed_pairs)
  | ClosingSystem (closing : list equation) (why_terminating : termination_proof) (pairs : closed_pairs)
  | RedundantRules (other : list equation) (added : list sequence) (dropped : derivation) (next : criterion)
  (** The rules that duplicate a variable terminate relative to the others. *)
  | RuleLabelling (why_terminating : termination_proof) (diagrams : list nat * list rule_diagram)
  | ParallelLabelling (lowest : list equation) (first second : labelled_diagrams) (of_lowest : criterion)
  | PeakSystem (subsystem pair_system : list equation) (why_terminating : termination_proof)
      (peaks : list nat * list resolved_peak) (of_subsystem : criterion)
  | Decomposition (sorts : sort_assignment) (components : list (list equation * criterion)).

Fixpoint proves_confluence (o : oracle) (fuel : nat) (why : criterion) (R : list equation) {struct why} : bool :=
  match why with
  | KnuthBendix why_terminating system =>
      proves_termination fuel why_terminating R [] && is_locally_confluent o fuel system R
  | StronglyClosed pairs => is_strongly_closed fuel R pairs
  | ParallelClosed pairs => is_parallel_closed fuel R pairs
  | DevelopmentClosed pairs => is_development_closed fuel R pairs
  | ClosingSystem C why_terminating pairs =>
      proves_termination fuel why_terminating C [] && is_closing_system fuel R C pairs
  | RedundantRules other added dropped next =>
      need _ <- derive other R dropped; simulates R other added && proves_confluence o fuel next other
  | RuleLabelling why_terminating diagrams =>
      proves_termination fuel why_terminating (duplicating_rules R) (other_rules R) &&
      confluent_by_rule_labelling fuel R diagrams
  | ParallelLabelling C first second next =>
      confluent_by_parallel_labelling fuel R C first second && proves_confluence o fuel next C
  | PeakSystem C Q why_terminating peaks next =>
      proves_termination fuel why_terminating Q R && confluent_by_peak_system fuel R C Q peaks &&
      proves_confluence o fuel next C
  | Decomposition sorts components =>
      is_decomposition R (map (fun component => fst component) components) sorts &&
      forallb (fun '(C, next) => proves_confluence o fuel next C) components
  end.

Theorem proves_confluence_sound (o : oracle) (fuel : nat) : forall why R,
  proves_confluence o fuel why R = true -> confluent (step R).
Proof.
  fix IH 1.
  intros [why_terminating system|pairs|pairs|pairs|C why_terminating pairs|other added dropped next
         |why_terminating diagrams|C first second next|C Q why_terminating peaks next|sorts components] R;
    cbn [proves_confluence].
  - intros [Hterminating%proves_termination_sound%terminating_alone Hlocal]%andb_prop. eauto using knuth_bendix.
  - apply is_strongly_closed_sound.
  - apply is_parallel_closed_sound.
  - apply is_development_closed_sound.
  - intros [Hterminating%proves_termination_sound%terminating_alone Hclosed]%andb_prop.
    exact (is_closing_system_sound _ _ _ _ Hclosed Hterminating).
  - destruct (derive _ _ _) eqn:Hderived; [apply derive_sound in Hderived as [_ Hdropped]|easy].
    intros [Hadded Hnext%IH]%andb_prop. exact (redundant_rules R other (simulates_sound _ _ _ Hadded) Hdropped Hnext).
  - intros [Hterminating%proves_termination_sound Hdiagrams]%andb_prop.
    exact (confluent_by_rule_labelling_sound _ _ _ Hdiagrams Hterminating).
  - intros [Hdiagrams Hnext%IH]%andb_prop. exact (confluent_by_parallel_labelling_sound _ _ _ _ _ Hdiagrams Hnext).
  - intros [[Hterminating%proves_termination_sound Hpeaks]%andb_prop Hnext%IH]%andb_prop.
    exact (confluent_by_peak_system_sound _ _ _ _ _ Hpeaks Hnext Hterminating).
  - intros [Hsorted Hall]%andb_prop. apply (is_decomposition_sound _ _ _ Hsorted). clear Hsorted.
    induction components as [|[C next] components IHrest]; [intros ? []|].
    apply andb_prop in Hall as [Hfirst%IH Hrest]. intros D [<-|Hlater]; [exact Hfirst|exact (IHrest Hrest D Hlater)].
Qed.
