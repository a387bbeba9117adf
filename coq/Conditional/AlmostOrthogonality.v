(** The test for almost-orthogonality modulo infeasibility. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Renaming Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Lists Kernel.Matching Kernel.Native Kernel.Shapes Kernel.Superposition.
From Ceta Require Import Kernel.Table Kernel.Unification Confluence.PairCover.
From Ceta Require Import Conditional.LevelCommutation Conditional.Levels Conditional.StableConditions.
Import ListNotations.

Definition left_side_of (rule : conditional_rule) : term := fst (fst rule).

Definition conditional_sides (R : list conditional_rule) : index (inner_side conditional_rule) :=
  inner_sides (fun rule => left_side_of rule) R.

(** * The shapes of rules *)

Definition with_variables_of (t : term) (members : table bool) : table bool :=
  fold_right (fun x members => update members x true) members (variables_of t).

Definition is_overlap_free (fuel : nat) (inners : index (inner_side conditional_rule)) (t : term) : bool :=
  is_linear t && match overlaps_of fuel inners t with [] => true | _ :: _ => false end.

Fixpoint is_right_stable (fuel : nat) (inners : index (inner_side conditional_rule)) (seen : table bool)
  (cs : list equation) : bool :=
  match cs with
  | [] => true
  | (s, t) :: rest =>
      let seen := with_variables_of s seen in
      is_overlap_free fuel inners t && forallb (fun x => negb (is_member seen x)) (variables_of t) &&
      is_right_stable fuel inners (with_variables_of t seen) rest
  end.

Definition has_only_variables (members : table bool) (t : term) : bool :=
  forallb (fun x => is_member members x) (variables_of t).

Fixpoint is_determined (bound : table bool) (cs : list equation) (r : term) : bool :=
  match cs with
  | [] => has_only_variables bound r
  | (s, t) :: rest =>
      if has_only_variables bound s then is_determined (with_variables_of t bound) rest r
      else has_only_variables bound r
  end.

Definition is_well_shaped (fuel : nat) (inners : index (inner_side conditional_rule)) (rule : conditional_rule)
  : bool :=
  let '(l, r, cs) := rule in
  let bound := set_of (variables_of l) in
  negb (is_variable l) && is_linear l && is_right_stable fuel inners bound cs && is_determined bound cs r.

Lemma with_variables_of_set (t : term) (xs : list nat) : with_variables_of t (set_of xs) = set_of (variables t ++ xs).
Proof. unfold with_variables_of, set_of. now rewrite fold_right_app, variables_of_eq. Qed.

Lemma is_overlap_free_sound (fuel : nat) (R : list conditional_rule) (t : term) :
  is_overlap_free fuel (conditional_sides R) t = true -> overlap_free R t.
Proof.
  intros [Hlinear%is_linear_sound Hnone]%andb_prop. split; [assumption|].
  intros c f args l r cs sigma tau -> Hrule Hequal.
  destruct (overlaps_of_complete fuel (fun rule => left_side_of rule) R _ c f args sigma tau Hrule Hequal)
    as (u & Hfound & _).
  fold (conditional_sides R) in Hfound. now destruct (overlaps_of _ _ _).
Qed.

Lemma is_right_stable_sound (fuel : nat) (R : list conditional_rule) (cs : list equation) : forall seen,
  is_right_stable fuel (conditional_sides R) (set_of seen) cs = true -> right_stable (overlap_free R) seen cs.
Proof.
  induction cs as [|[s t] cs IH]; intros seen; [easy|]. cbn [is_right_stable].
  rewrite !with_variables_of_set, variables_of_eq.
  intros [[Hfree%is_overlap_free_sound Hnew]%andb_prop Hrest%IH]%andb_prop.
  split; [|split; [apply is_disjoint_sound|]]; assumption.
Qed.

Lemma has_only_variables_sound (xs : list nat) (t : term) :
  has_only_variables (set_of xs) t = true -> incl (variables t) xs.
Proof. rewrite <- variables_of_eq. apply is_subset_iff. Qed.

Lemma is_determined_sound (r : term) (cs : list equation) : forall bound,
  is_determined (set_of bound) cs r = true -> determines bound cs (variables r).
Proof.
  induction cs as [|[s t] cs IH]; intros bound; simpl; [auto using has_only_variables_sound|].
  rewrite with_variables_of_set. destruct (has_only_variables _ s) eqn:Hs; auto using has_only_variables_sound.
Qed.

(** * Overlaps *)

(** Conditions as one term, so that they can be matched and looked up. *)
Definition packed_conditions (cs : list equation) : term := Fun 0 (map (fun condition => as_term condition) cs).

Definition is_rule_instance (general special : conditional_rule) : bool :=
  let '(l, r, cs) := general in
  let '(l', r', ds) := special in
  is_instance (as_term (l, r)) (packed_conditions cs) (as_term (l', r')) (packed_conditions ds).

Definition is_harmless_overlap (fuel : nat) (excluded : index (equation * bool)) (outer : conditional_rule)
  (overlap : conditional_rule * context * table term) : bool :=
  let '(inner, c, u) := overlap in
  match c with
  | [] =>
      is_rule_instance outer inner ||
      equal (resolve fuel u (rename 0 (snd (fst outer)))) (resolve fuel u (rename 1 (snd (fst inner))))
  | _ :: _ => false
  end ||
  is_listed excluded (resolve fuel u (rename 0 (packed_conditions (snd outer))))
                     (resolve fuel u (rename 1 (packed_conditions (snd inner)))).

Definition exclusion_entries (excluded : list (list equation * list equation)) : list (equation * bool) :=
  map (fun '(outer, inner) => (packed_conditions outer, packed_conditions inner, true)) excluded.

(** [excluded] lists the conditions of overlaps, first those of the outer rule and then those of the inner one. *)
Definition is_almost_orthogonal (fuel : nat) (R : list conditional_rule)
  (excluded : list (list equation * list equation)) : bool :=
  let inners := conditional_sides R in
  let entries := pair_index (exclusion_entries excluded) in
  each (fun outer =>
          is_well_shaped fuel inners outer &&
          forallb (fun overlap => is_harmless_overlap fuel entries outer overlap)
                  (overlaps_of fuel inners (left_side_of outer)))
       R.

(** Why conditions may be excluded. The second reason is no proof that they are infeasible: it holds because the steps
    that solve conditions commute. *)
Definition excludable (R : list conditional_rule) (outer inner : list equation) : Prop :=
  ~ feasible R (outer ++ inner) \/
  exists s t u, In (s, t) outer /\ In (s, u) inner /\
                forall sigma, ~ joinable (step (underlying R)) (subst sigma t) (subst sigma u).

Lemma packed_solution (r : relation term) (sigma tau : substitution) (cs ds : list equation) :
  subst sigma (packed_conditions cs) = subst tau (packed_conditions ds) -> solution r cs sigma -> solution r ds tau.
Proof.
  intros [= Hequal] Hsolved s t Hin%(in_map (fun condition => as_term condition))%(in_map (subst tau)).
  rewrite <- Hequal, map_map in Hin. apply in_map_iff in Hin as ([s' t'] & [= <- <-] & Hin). auto.
Qed.

Lemma is_rule_instance_sound (R : list conditional_rule) (general special : conditional_rule) (tau : substitution) :
  is_rule_instance general special = true -> covers_step R general special tau.
Proof.
  destruct general as [[l r] cs], special as [[l' r'] ds]. intros (rho & [= -> ->] & Hconditions)%is_instance_sound.
  exists (fun x => subst tau (rho x)). rewrite !subst_subst. repeat split. intros n. apply packed_solution.
  now rewrite Hconditions, subst_subst.
Qed.

Lemma excludable_never_together (R : list conditional_rule) (outer inner : list equation) (sigma : substitution) :
  excludable R outer inner -> never_together R outer sigma inner sigma.
Proof.
  assert (Hlevel : forall n s t, reduces (step_of_level R n) s t -> reduces (conditional_step R) s t).
  { intros n s t Hst. apply reduces_level. now exists n. }
  intros [Hinfeasible|(s & t & u & Ht & Hu & Hapart)] m n Htiles Houter Hinner.
  - apply Hinfeasible. exists sigma. apply solution_app.
    split; [exact (solution_weaken _ _ _ _ (Hlevel m) Houter)|exact (solution_weaken _ _ _ _ (Hlevel n) Hinner)].
  - destruct (Htiles _ _ _ (Houter _ _ Ht) (Hinner _ _ Hu)) as (v & Htv & Huv).
    apply (Hapart sigma). exists v. split; apply underlying_reduces; eauto.
Qed.

Section Soundness.
  Variables (fuel : nat) (R : list conditional_rule) (excluded : list (list equation * list equation)).
  Hypothesis Hchecked : is_almost_orthogonal fuel R excluded = true.
  Hypothesis Hexcluded : forall outer inner, In (outer, inner) excluded -> excludable R outer inner.

  Lemma checked_shapes : well_shaped R.
  Proof.
    intros l r cs [Hshape _]%(each_sound _ _ Hchecked)%andb_prop. unfold is_well_shaped in Hshape.
    rewrite variables_of_eq, !andb_true_iff in Hshape.
    destruct Hshape as (((Hproper & Hlinear) & Hstable) & Hdetermined).
    repeat split; [now intros x ->|..]; eauto using is_linear_sound, is_right_stable_sound, is_determined_sound.
  Qed.

  Lemma listed_never_together (cs ds : list equation) (sigma tau : substitution) :
    instance (map fst (exclusion_entries excluded))
             (subst sigma (packed_conditions cs)) (subst tau (packed_conditions ds)) ->
    never_together R cs sigma ds tau.
  Proof.
    unfold exclusion_entries. rewrite map_map.
    intros (? & ? & theta & ([outer inner] & [= <- <-] & Hentry%Hexcluded)%in_map_iff & Houter & Hinner).
    intros m n Htiles Hcs Hds.
    apply (excludable_never_together R outer inner theta Hentry m n Htiles); eauto using packed_solution.
  Qed.

  Lemma checked_overlaps : harmless_overlaps R.
  Proof.
    intros r cs l' r' ds c f args sigma tau l [_ Hall]%(each_sound _ _ Hchecked)%andb_prop Hinner Hequal.
    destruct (overlaps_of_complete fuel (fun rule => left_side_of rule) R _ c f args sigma tau Hinner Hequal)
      as (u & Hoverlap%(each_sound _ _ Hall) & Hu).
    apply orb_prop in Hoverlap as [Hroot|Hlisted].
    - right. destruct c; [split; [reflexivity|]|discriminate].
      apply orb_prop in Hroot as [Hinstance|Hsame%equal_iff]; [right; now apply is_rule_instance_sound|left].
      apply (f_equal (subst (interleave sigma tau))) in Hsame.
      now rewrite !resolve_keeps, interleave_even, interleave_odd in Hsame.
    - left. apply listed_never_together. apply is_listed_sound, (instance_subst _ (interleave sigma tau)) in Hlisted.
      now rewrite !resolve_keeps, interleave_even, interleave_odd in Hlisted.
  Qed.

  Theorem is_almost_orthogonal_sound : confluent (conditional_step R).
  Proof. exact (almost_orthogonal_confluent R checked_shapes checked_overlaps). Qed.
End Soundness.
