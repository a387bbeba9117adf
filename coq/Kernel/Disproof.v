(** Disproofs of equations, by a ground complete system or by confluent rules. Either can answer further questions. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Complete Kernel.Evidence Kernel.Index.
From Ceta Require Import Kernel.Irreducible Kernel.Lemmas Kernel.Lists Kernel.Matching Kernel.Native Kernel.Separation.
From Ceta Require Import Confluence.Criteria Confluence.KnuthBendix Confluence.NonConfluence.
Import ListNotations.

(** A system for some axioms, in which different normal forms show that an equation does not follow. *)
Inductive decider : Type :=
  | OrderedRules (sep : separator)
  | PlainRules (cells : array equation) (lefts : index equation).

Definition plain_rules (R : list equation) : decider := PlainRules (array_of R) (left_index R).

Definition tells_apart (d : decider) (why : separation) (goal : equation) : bool :=
  match d with
  | OrderedRules sep => separates sep why goal
  | PlainRules cells lefts =>
      need s <- rewrite_by cells (left_steps why) (fst goal);
      need t <- rewrite_by cells (right_steps why) (snd goal);
      is_irreducible lefts s && is_irreducible lefts t && negb (equal s t)
  end.

Definition decides_for (E0 : list equation) (d : decider) : Prop :=
  forall why s t, tells_apart d why (s, t) = true -> ~ convertible E0 s t.

Lemma ordered_rules_decide (o : oracle) (E0 : list equation) (model : system) (why : completeness) (sep : separator) :
  separator_of o E0 model why = Some sep -> decides_for E0 (OrderedRules sep).
Proof. intros (_ & _ & gt & Hsep)%separator_of_sound. exact (separates_sound Hsep). Qed.

Lemma plain_rules_decide (E0 R : list equation) : entails R E0 -> confluent (step R) -> decides_for E0 (plain_rules R).
Proof.
  intros Haxioms Hconfluent why s t. simpl.
  destruct (rewrite_by _ _ s) as [u|] eqn:Hs; [|easy]. destruct (rewrite_by _ _ t) as [v|] eqn:Ht; [|easy].
  apply rewrite_by_sound, reduces_converts in Hs, Ht.
  intros [[Hu%is_irreducible_sound Hv%is_irreducible_sound]%andb_prop Hdiffer]%andb_prop
    Hst%(entails_convertible _ _ _ _ Haxioms).
  destruct (church_rosser R u v Hconfluent) as (w & Huw & Hvw); [eauto using convertible_sym, convertible_trans|].
  apply (normal_reduces _ _ _ Hu) in Huw. apply (normal_reduces _ _ _ Hv) in Hvw.
  rewrite (proj2 (equal_iff u v)) in Hdiffer; [easy|congruence].
Qed.

(** Confluent rules from which the axioms follow. They may prove more. *)
Record confluent_model : Type := { model_rules : list equation; to_axioms : derivation; model_criterion : criterion }.

Definition is_confluent_model (o : oracle) (fuel : nat) (E0 : list equation) (model : confluent_model) : bool :=
  need _ <- derive (model_rules model) E0 (to_axioms model);
  proves_confluence o fuel (model_criterion model) (model_rules model).

Lemma is_confluent_model_sound (o : oracle) (fuel : nat) (E0 : list equation) (model : confluent_model) :
  is_confluent_model o fuel E0 model = true -> entails (model_rules model) E0 /\ confluent (step (model_rules model)).
Proof.
  unfold is_confluent_model. destruct (derive _ _ _) eqn:Hderived; [apply derive_sound in Hderived|easy].
  now intros Hconfluent%proves_confluence_sound.
Qed.

Inductive disproof : Type :=
  | ByGroundCompleteness (model : system) (why_complete : completeness) (of_goal : separation)
  | ByConfluence (model : confluent_model) (of_goal : divergence).

Definition disprove (o : oracle) (fuel : nat) (E0 : list equation) (goal : equation) (why : disproof)
  : option decider :=
  match why with
  | ByGroundCompleteness model why_complete of_goal =>
      do sep <- separator_of o E0 model why_complete;
      if separates sep of_goal goal then Some (OrderedRules sep) else None
  | ByConfluence model of_goal =>
      if is_confluent_model o fuel E0 model && diverges fuel (model_rules model) of_goal (fst goal) (snd goal)
      then Some (plain_rules (model_rules model))
      else None
  end.

Theorem disprove_sound (o : oracle) (fuel : nat) (E0 : list equation) (s t : term) (why : disproof) (d : decider) :
  disprove o fuel E0 (s, t) why = Some d -> ~ convertible E0 s t /\ decides_for E0 d.
Proof.
  destruct why as [model why_complete of_goal|model of_goal]; cbn [disprove].
  - destruct (separator_of _ _ _ _) as [sep|] eqn:Hsep; [apply ordered_rules_decide in Hsep|easy].
    destruct (separates _ _ _) eqn:Hgoal; [|easy]. intros [= <-]. split; [exact (Hsep _ _ _ Hgoal)|assumption].
  - destruct (_ && _) eqn:Hchecks; [|easy]. intros [= <-].
    apply andb_prop in Hchecks as [[Haxioms Hconfluent]%is_confluent_model_sound Hgoal].
    split; [|now apply plain_rules_decide]. intros Hst%(entails_convertible _ _ _ _ Haxioms).
    exact (diverges_sound _ _ _ _ _ Hgoal Hconfluent Hst).
Qed.
