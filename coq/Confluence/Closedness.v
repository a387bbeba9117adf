(** The checkers for parallel closedness, development closedness and critical pair closing systems. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Rewriting Kernel.Evidence Kernel.Lists.
From Ceta Require Import Kernel.Index Kernel.Matching Kernel.Native Kernel.Sequences Kernel.Shapes.
From Ceta Require Import Confluence.ClosingSystem Confluence.DevelopmentClosed Confluence.Multistep Confluence.OneStep.
From Ceta Require Import Confluence.PairCover Confluence.ParallelClosed.
Import ListNotations.

(** Critical pairs, with the inner reduct first, and the valleys that close them. *)
Record closed_pairs : Type := { root_valleys : list (equation * valley); inner_valleys : list (equation * valley) }.

(** All critical pairs of [R] are trivial or listed, and the valleys are made of steps of [C]. *)
Definition joins_critical_pairs (fuel : nat) (R C : list equation) (why : closed_pairs) : bool :=
  let cells := array_of C in
  each (fun '((s, t), v) => meet cells v s t) (root_valleys why ++ inner_valleys why) &&
  covers_critical_pairs fuel R (root_valleys why) (inner_valleys why).

Definition stays_right (entry : equation * valley) : bool := match snd (snd entry) with Stop => true | _ => false end.

Definition starts_parallel (entry : equation * valley) : bool := is_parallel_step (fst (snd entry)).

(** Without a listed pair, this is weak orthogonality. *)
Definition is_parallel_closed (fuel : nat) (R : list equation) (why : closed_pairs) : bool :=
  is_left_linear R && forallb starts_parallel (root_valleys why ++ inner_valleys why) &&
  forallb stays_right (inner_valleys why) && joins_critical_pairs fuel R R why.

Definition is_development_closed (fuel : nat) (R : list equation) (why : closed_pairs) : bool :=
  let cells := array_of R in
  is_left_linear R && has_proper_left_sides R && has_no_extra_variables R &&
  forallb (fun entry => is_multistep cells (fst (snd entry))) (root_valleys why ++ inner_valleys why) &&
  forallb stays_right (inner_valleys why) && joins_critical_pairs fuel R R why.

Definition are_rules_of (C R : list equation) : bool :=
  let known := index_of (fun rule => as_term rule) R in
  forallb (fun rule => let key := as_term rule in
                       existsb (fun other => equal (as_term other) key) (candidates known key))
          C.

(** That [C] terminates is checked elsewhere. *)
Definition is_closing_system (fuel : nat) (R C : list equation) (why : closed_pairs) : bool :=
  is_left_linear R && are_rules_of C R && forallb starts_parallel (inner_valleys why) &&
  joins_critical_pairs fuel R C why.

(** [(s, t)] is an instance of a listed pair whose valley has these two sequences. *)
Definition closed_by (C : list equation) (entries : list (equation * valley)) (s t : term) : Prop :=
  exists l r left right v sigma,
    In (l, r, (left, right)) entries /\ reduct (array_of C) left l = Some v /\ reduct (array_of C) right r = Some v /\
    s = subst sigma l /\ t = subst sigma r.

Lemma joins_critical_pairs_sound (fuel : nat) (R C : list equation) (why : closed_pairs)
  (if_root if_below : relation term) :
  joins_critical_pairs fuel R C why = true ->
  (forall s t, closed_by C (root_valleys why) s t -> if_root s t) ->
  (forall s t, closed_by C (inner_valleys why) s t -> if_below s t) ->
  critical_pairs_have R if_root if_below.
Proof.
  intros [Hmeet Hcovers]%andb_prop Hroot Hbelow.
  assert (Hclosed : forall entries s t v sigma, incl entries (root_valleys why ++ inner_valleys why) ->
                      In (s, t, v) entries -> closed_by C entries (subst sigma s) (subst sigma t)).
  { intros entries s t [left right] sigma Hlisted Hentry. pose proof (each_sound _ _ Hmeet _ (Hlisted _ Hentry)) as Hv.
    unfold meet, leads_to in Hv. simpl in Hv. destruct (reduct _ right t) as [v|] eqn:Ht; [|easy].
    destruct (reduct _ left s) eqn:Hs; [|easy]. apply equal_iff in Hv as ->. now exists s, t, left, right, v, sigma. }
  apply (covers_critical_pairs_sound _ _ _ _ _ _ Hcovers); eauto using incl_appl, incl_appr, incl_refl.
Qed.

Section Valleys.
  Variables (C : list equation) (entries : list (equation * valley)).

  (** A kind of step, and the test for it. *)
  Variables (one_step : relation term) (is_one_step : sequence -> bool).
  Hypothesis Hstable : stable one_step.
  Hypothesis Hsound : forall p s t, is_one_step p = true -> reduct (array_of C) p s = Some t -> one_step s t.
  Hypothesis Hstarts : forallb (fun entry => is_one_step (fst (snd entry))) entries = true.

  Lemma closed_by_step_and_sequence (s t : term) :
    closed_by C entries s t -> exists v, one_step s v /\ reduces (step C) t v.
  Proof.
    intros (l & r & left & right & v & sigma & Hentry & Hl & Hr%reduct_sound & -> & ->). exists (subst sigma v).
    split; [|now apply reduces_subst]. exact (Hstable _ _ _ (Hsound _ _ _ (each_sound _ _ Hstarts _ Hentry) Hl)).
  Qed.

  Lemma closed_by_step (s t : term) : forallb stays_right entries = true -> closed_by C entries s t -> one_step s t.
  Proof.
    intros Hstays (l & r & left & right & v & sigma & Hentry & Hl & Hr & -> & ->).
    pose proof (each_sound _ _ Hstays _ Hentry) as Hright. destruct right; try easy. injection Hr as <-.
    exact (Hstable _ _ _ (Hsound _ _ _ (each_sound _ _ Hstarts _ Hentry) Hl)).
  Qed.
End Valleys.

Lemma closed_by_joinable (C : list equation) (entries : list (equation * valley)) (s t : term) :
  closed_by C entries s t -> joinable (step C) s t.
Proof.
  intros (l & r & left & right & v & sigma & _ & Hl%reduct_sound & Hr%reduct_sound & -> & ->).
  apply joinable_subst. now exists v.
Qed.

Lemma are_rules_of_sound (C R : list equation) : are_rules_of C R = true -> incl C R.
Proof.
  intros Hall [l r] Hrule. apply (each_sound _ _ Hall), existsb_exists in Hrule as ([l' r'] & Hfound & Hequal).
  apply equal_iff in Hequal as [= -> ->]. now apply candidates_sound in Hfound.
Qed.

Lemma parallel_stable (R : list equation) : stable (parallel (instance R)).
Proof. exact (parallel_subst _ (instance_subst R)). Qed.

Lemma multistep_stable (R : list equation) : stable (multistep R).
Proof. intros sigma s t Hst. auto using multistep_subst, multistep_refl. Qed.

Theorem is_parallel_closed_sound (fuel : nat) (R : list equation) (why : closed_pairs) :
  is_parallel_closed fuel R why = true -> confluent (step R).
Proof.
  unfold is_parallel_closed. rewrite forallb_app, !andb_true_iff.
  intros [[[Hlinear%is_left_linear_sound [Hroot Hinner]] Hstays] Hjoins].
  apply (almost_parallel_closed R Hlinear), (joins_critical_pairs_sound _ _ _ _ _ _ Hjoins); intros s t.
  - now apply (closed_by_step_and_sequence _ _ _ _ (parallel_stable R) (is_parallel_step_sound R)).
  - now apply (closed_by_step _ _ _ _ (parallel_stable R) (is_parallel_step_sound R)).
Qed.

Theorem is_development_closed_sound (fuel : nat) (R : list equation) (why : closed_pairs) :
  is_development_closed fuel R why = true -> confluent (step R).
Proof.
  unfold is_development_closed. rewrite forallb_app, !andb_true_iff.
  intros [[[[[Hlinear%is_left_linear_sound Hproper] Hvariables] [Hroot Hinner]] Hstays] Hjoins].
  apply almost_development_closed; auto using has_proper_left_sides_sound, has_no_extra_variables_sound.
  apply (joins_critical_pairs_sound _ _ _ _ _ _ Hjoins); intros s t.
  - now apply (closed_by_step_and_sequence _ _ _ _ (multistep_stable R) (is_multistep_sound R Hlinear)).
  - now apply (closed_by_step _ _ _ _ (multistep_stable R) (is_multistep_sound R Hlinear)).
Qed.

Theorem is_closing_system_sound (fuel : nat) (R C : list equation) (why : closed_pairs) :
  is_closing_system fuel R C why = true -> terminating (step C) -> confluent (step R).
Proof.
  unfold is_closing_system. rewrite !andb_true_iff.
  intros [[[Hlinear%is_left_linear_sound Hsubsystem%are_rules_of_sound] Hinner] Hjoins] Hterminating.
  apply (closing_system_confluent R C Hlinear Hsubsystem Hterminating), (joins_critical_pairs_sound _ _ _ _ _ _ Hjoins).
  - apply closed_by_joinable.
  - now apply (closed_by_step_and_sequence _ _ _ _ (parallel_stable C) (is_parallel_step_sound C)).
Qed.
