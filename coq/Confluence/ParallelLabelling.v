(** Shintani and Hirokawa's rule labelling of parallel critical peaks, with a confluent subsystem at the label 0. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Labelled Theory.Parallel Theory.Rewriting.
From Ceta Require Import Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Lists Kernel.Native.
From Ceta Require Import Confluence.PairCover Confluence.ParallelOverlaps Confluence.TermWalks.
Import ListNotations.

(** A decreasing diagram, from the inner reduct to the outer one. A parallel step with the outer label leads from the
    first walk to the second. One with the inner label, which also takes the moves, leads from the third to the
    second. The second walk may always use the label 0, so a peak within the subsystem is its own diagram. *)
Record parallel_diagram : Type := {
  diagram_labels : nat * nat;
  diagram_moves : list equation;
  first_walk : term_walk;
  second_walk : term_walk;
  third_walk : term_walk
}.

(** The labels of the rules in their order, with diagrams for the peaks whose inner rules have these labels. *)
Definition labelled_diagrams : Type := list nat * list parallel_diagram.

Definition converts_by (inner outer : rule_index) (n : nat) (w : term_walk) : bool :=
  walks_by (fun s t => has_label_below outer n s t || has_label_below inner n t s) (fst w) (snd w).

Definition is_parallel_diagram (inner outer : rule_index) (d : parallel_diagram) : bool :=
  let (k, m) := diagram_labels d in
  converts_by inner outer k (first_walk d) &&
  differ_by (fun s t => has_label_up_to outer m s t) (end_of (first_walk d)) (fst (second_walk d)) &&
  converts_by inner outer (higher 1 (higher k m)) (second_walk d) &&
  differ_by (fun s t => is_move (diagram_moves d) s t || has_label_up_to inner k s t)
            (fst (third_walk d)) (end_of (second_walk d)) &&
  converts_by inner outer m (third_walk d).

(** The outer reduct and the moves as one term, so that one substitution has to fit them all. *)
Definition with_moves (t : term) (moves : list equation) : term :=
  as_term (t, Fun 0 (map (fun move => as_term move) moves)).

Definition diagram_entry (d : parallel_diagram) : equation * (nat * nat) :=
  (fst (first_walk d), with_moves (end_of (third_walk d)) (diagram_moves d), diagram_labels d).

Definition only_moves (moves : list equation) (s t : term) : bool := differ_by (fun a b => is_move moves a b) s t.

Definition is_trivial_peak (peak : parallel_peak) : bool :=
  only_moves (peak_moves peak) (outer_reduct peak) (inner_reduct peak).

Definition has_diagram (entries : index (equation * (nat * nat))) (m : nat) (peak : parallel_peak) : bool :=
  existsb (fun '(inner, outer) => (inner <=? inner_label peak) && (outer <=? m))
          (generalizations entries (inner_reduct peak) (with_moves (outer_reduct peak) (peak_moves peak))).

Definition has_parallel_diagrams (fuel : nat) (L M : labelling) (diagrams : list parallel_diagram) : bool :=
  let inner := pair_index L in
  let outer := pair_index M in
  let inners := sides_of L in
  let entries := pair_index (map (fun d => diagram_entry d) diagrams) in
  each (fun d => is_parallel_diagram inner outer d) diagrams &&
  each (fun '(rule, m) =>
          forallb (fun peak => is_trivial_peak peak || has_diagram entries m peak)
                  (parallel_peaks_into fuel inners rule))
       M.

Definition lowest_are (L : labelling) (C : list equation) : bool :=
  let subsystem := pair_index (with_labels C []) in
  are_lowest L C && forallb (fun '((l, r), label) => (0 <? label) || is_listed subsystem l r) L.

Definition confluent_by_parallel_labelling (fuel : nat) (R C : list equation) (first second : labelled_diagrams)
  : bool :=
  let L := with_labels R (fst first) in
  let M := with_labels R (fst second) in
  lowest_are L C && lowest_are M C &&
  has_parallel_diagrams fuel L M (snd first) && has_parallel_diagrams fuel M L (snd second).

(** * Soundness *)

Lemma with_moves_instance (r : relation term) (theta sigma : substitution) (t t' : term)
  (moves moves' : list equation) :
  with_moves t moves = subst sigma (with_moves t' moves') -> takes_moves r theta moves ->
  t = subst sigma t' /\ takes_moves r (fun x => subst theta (sigma x)) moves'.
Proof.
  intros [= Ht Hsame] Hmoves. split; [assumption|]. intros a b Hin%(in_map as_term)%(in_map (subst sigma)).
  change (map (fun move => as_term move)) with (map as_term) in Hsame. rewrite <- Hsame in Hin.
  apply in_map_iff in Hin as ([a' b'] & [= -> ->] & Hin%Hmoves). now rewrite !subst_subst in Hin.
Qed.

Lemma only_moves_sound (root : relation term) (theta : substitution) (moves : list equation) (s t : term) :
  only_moves moves s t = true -> takes_moves (parallel root) theta moves ->
  parallel root (subst theta s) (subst theta t).
Proof.
  intros Hdiffer Hmoves. revert Hdiffer. apply differ_by_sound; [apply parallel_compatible|].
  intros a b Hmove%is_move_sound. auto.
Qed.

Section Soundness.
  Variables L M : labelling.
  Let A : labelled_steps := parallel_up_to L.
  Let B : labelled_steps := parallel_up_to M.

  Lemma converts_by_sound (n n' : nat) (w : term_walk) (theta : substitution) :
    converts_by (pair_index L) (pair_index M) n w = true -> n <= n' ->
    converts_below A B n' (subst theta (fst w)) (subst theta (end_of w)).
  Proof.
    intros Hwalk. apply converts_weaken. revert Hwalk.
    apply walks_by_sound; [apply converts_compatible| |exact (converts_trans A B n)].
    intros s t [Hstep|Hstep]%orb_prop;
      apply (has_label_below_sound _ _ theta) in Hstep as (i & Hi & Hstep%parallel_root).
    - now apply (converts_forward _ _ _ i).
    - now apply (converts_backward _ _ _ i).
  Qed.

  Lemma is_parallel_diagram_sound (d : parallel_diagram) (k m : nat) (theta : substitution) :
    is_parallel_diagram (pair_index L) (pair_index M) d = true ->
    fst (diagram_labels d) <= k -> snd (diagram_labels d) <= m -> 0 < max k m ->
    takes_moves (A k) theta (diagram_moves d) ->
    decreasing A B k m (subst theta (fst (first_walk d))) (subst theta (end_of (third_walk d))).
  Proof.
    unfold is_parallel_diagram. destruct (diagram_labels d) as [k' m'].
    rewrite !andb_true_iff, !higher_max. cbn [fst snd].
    intros ((((Hfirst & Houter) & Hsecond) & Hinner) & Hthird) Hk Hm Hpositive Hmoves.
    exists (subst theta (end_of (first_walk d))), (subst theta (fst (second_walk d))),
      (subst theta (end_of (second_walk d))), (subst theta (fst (third_walk d))).
    repeat split; try (eapply converts_by_sound; [eassumption|lia]).
    - revert Houter. apply differ_by_sound; [apply parallel_compatible|].
      intros s t Hstep. apply parallel_root. eauto using up_to_weaken, has_label_up_to_sound.
    - revert Hinner. apply differ_by_sound; [apply parallel_compatible|].
      intros s t [Hmove%is_move_sound|Hstep]%orb_prop; [auto|].
      apply parallel_root. eauto using up_to_weaken, has_label_up_to_sound.
  Qed.

  Lemma has_parallel_diagrams_sound (fuel : nat) (diagrams : list parallel_diagram) :
    has_parallel_diagrams fuel L M diagrams = true -> root_peaks_decrease L M.
  Proof.
    intros [Hdiagrams Hpeaks]%andb_prop k m u s t Hpositive Hus (l & r & label & sigma & Hrule & Hlabel & -> & ->).
    destruct (parallel_peaks_complete fuel L k l r s sigma Hus) as (peak & theta & Hpeak & Hk & Hmoves & _ & -> & ->).
    apply (each_sound _ _ Hpeaks) in Hrule. rewrite forallb_forall in Hrule.
    apply Hrule in Hpeak. unfold has_diagram in Hpeak.
    apply orb_prop in Hpeak as [Htrivial|([k' m'] & Hentry & Hlabels)%existsb_exists].
    - do 3 exists (subst theta (inner_reduct peak)). exists (subst theta (outer_reduct peak)).
      repeat split; try apply rt_refl; [apply parallel_refl|exact (only_moves_sound _ _ _ _ _ Htrivial Hmoves)].
    - apply andb_prop in Hlabels as [Hk'%Nat.leb_le Hm'%Nat.leb_le].
      apply generalizations_sound in Hentry as (a & b & tau & (d & [= <- <- Hlabels] & Hd)%in_map_iff & -> & Hinstance).
      destruct (with_moves_instance _ theta _ _ _ _ _ Hinstance Hmoves) as [-> Htaken]. rewrite !subst_subst.
      apply is_parallel_diagram_sound; rewrite ?Hlabels; simpl;
        [exact (each_sound _ _ Hdiagrams d Hd)|lia..|assumption].
  Qed.
End Soundness.

Lemma lowest_are_sound (L : labelling) (C : list equation) :
  lowest_are L C = true -> same_relation term (up_to L 0) (instance C).
Proof.
  intros [Habove Hbelow]%andb_prop. split; intros s t; [|now apply are_lowest_sound].
  rewrite forallb_forall in Hbelow. intros (l & r & label & sigma & Hrule%Hbelow & ->%Nat.le_0_r & -> & ->).
  apply instance_subst. rewrite <- (with_labels_rules C []). now apply is_listed_sound.
Qed.

Theorem confluent_by_parallel_labelling_sound (fuel : nat) (R C : list equation) (first second : labelled_diagrams) :
  confluent_by_parallel_labelling fuel R C first second = true -> confluent (step C) -> confluent (step R).
Proof.
  intros [[[HL HM]%andb_prop Hfirst]%andb_prop Hsecond]%andb_prop Hconfluent.
  apply lowest_are_sound in HL, HM. apply has_parallel_diagrams_sound in Hfirst, Hsecond.
  rewrite <- (with_labels_rules R (fst first)).
  refine (parallel_labelling_confluent _ _ C _ HL HM Hconfluent Hfirst Hsecond). now rewrite !with_labels_rules.
Qed.
