(** Rule labelling: each critical pair is an instance of one with a decreasing valley. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Labelled Theory.Reduction Theory.Rewriting.
From Ceta Require Import Theory.RuleLabels Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Lists Kernel.Matching Kernel.Native Kernel.Shapes.
From Ceta Require Import Confluence.PairCover Confluence.ParallelOverlaps Confluence.TermWalks.
Import ListNotations.

(** The labels of the inner and of the outer rule, and the terms from each reduct to a common one. *)
Record rule_diagram : Type := { valley_labels : nat * nat; from_inner : term_walk; from_outer : term_walk }.

Definition duplicating_rules (R : list equation) : list equation := filter (fun rule => negb (is_linear (snd rule))) R.

Definition other_rules (R : list equation) : list equation := filter (fun rule => is_linear (snd rule)) R.

Section Arguments.
  Variable distance : term -> term -> nat.

  Fixpoint total_distance (ss ts : list term) : nat :=
    match ss, ts with
    | [], [] => 0
    | s :: ss, t :: ts => distance s t + total_distance ss ts
    | _, _ => 2
    end.
End Arguments.

(** 0 for equal terms, 1 for a single step with a label up to [k], and otherwise 2. *)
Fixpoint step_distance (rules : rule_index) (k : nat) (s t : term) {struct s} : nat :=
  let below := match s, t with
               | Var x, Var y => if x =? y then 0 else 2
               | Fun f ss, Fun g ts => if f =? g then total_distance (fun a b => step_distance rules k a b) ss ts else 2
               | _, _ => 2
               end in
  if below <=? 1 then below else if has_label_up_to rules k s t then 1 else 2.

Definition stays_below (rules : rule_index) (n : nat) (s : term) (rest : list term) : bool :=
  walks_by (fun a b => has_label_below rules n a b) s rest.

(** It is never wrong to take a step in the earliest part that can. *)
Fixpoint is_descent (rules : rule_index) (k m : nat) (s : term) (rest : list term) : bool :=
  match rest with
  | [] => true
  | t :: later =>
      if stays_below rules k s [t] then is_descent rules k m t later
      else if step_distance rules m s t <=? 1 then stays_below rules (higher k m) t later
      else stays_below rules (higher k m) s rest
  end.

Definition is_rule_diagram (rules : rule_index) (d : rule_diagram) : bool :=
  let (k, m) := valley_labels d in
  is_descent rules k m (fst (from_inner d)) (snd (from_inner d)) &&
  is_descent rules m k (fst (from_outer d)) (snd (from_outer d)) &&
  equal (end_of (from_inner d)) (end_of (from_outer d)).

Definition confluent_by_rule_labelling (fuel : nat) (R : list equation) (why : list nat * list rule_diagram) : bool :=
  let L := with_labels R (fst why) in
  let rules := pair_index L in
  let inners := tagged_sides (map (fun '(rule, label) => (label, rule)) L) in
  let entries := pair_index (map (fun d => (fst (from_inner d), fst (from_outer d), valley_labels d)) (snd why)) in
  is_left_linear R && each (fun d => is_rule_diagram rules d) (snd why) &&
  each (fun '(outer, m) =>
          forallb (fun '(k, _, (s, t)) =>
                     equal s t || existsb (fun '(i, j) => (i <=? k) && (j <=? m)) (generalizations entries s t))
                  (critical_pairs_into fuel inners outer))
       L.

Section Soundness.
  Variables (L : labelling) (theta : substitution).

  Definition within_distance (k n : nat) (s t : term) : Prop :=
    match n with 0 => s = t | 1 => in_context (up_to L k) (subst theta s) (subst theta t) | _ => True end.

  Lemma total_distance_sound (distance : term -> term -> nat) (k f : nat) (ss : list term) : forall ts before,
    (forall s, In s ss -> forall t, within_distance k (distance s t) s t) ->
    within_distance k (total_distance distance ss ts) (Fun f (before ++ ss)) (Fun f (before ++ ts)).
  Proof.
    induction ss as [|s ss IH]; intros [|t ts] before Heach; try easy. cbn [total_distance].
    pose proof (Heach s (in_eq _ _) t) as Hfirst.
    specialize (IH ts (before ++ [s]) (fun a Ha => Heach a (or_intror Ha))).
    rewrite <- !app_assoc in IH. destruct (distance s t) as [|[|n]]; [now rewrite <- Hfirst| |easy].
    destruct (total_distance distance ss ts); [|easy]. injection IH as [= <-]%app_inv_head.
    simpl. rewrite !map_app. now apply in_argument.
  Qed.

  Lemma step_distance_sound (k : nat) (s : term) : forall t, within_distance k (step_distance (pair_index L) k s t) s t.
  Proof.
    assert (Hroot : forall a b n, within_distance k n a b ->
              within_distance k (if n <=? 1 then n else if has_label_up_to (pair_index L) k a b then 1 else 2) a b).
    { intros a b n Hbelow. destruct (n <=? 1); [assumption|]. destruct (has_label_up_to _ k a b) eqn:Hstep; [|easy].
      now apply at_root, has_label_up_to_sound. }
    induction s as [x|f ss IH] using term_induction; intros [y|g ts]; cbn [step_distance]; apply Hroot; try easy.
    - now destruct (Nat.eqb_spec x y) as [->|].
    - destruct (Nat.eqb_spec f g) as [<-|]; [|easy]. now apply (total_distance_sound _ k f ss ts []).
  Qed.

  Lemma single_step_sound (k k' : nat) (s t : term) :
    step_distance (pair_index L) k s t <= 1 -> k <= k' -> at_most_one L k' (subst theta s) (subst theta t).
  Proof.
    pose proof (step_distance_sound k s t) as Hdistance. intros Hsingle Hle.
    destruct (step_distance _ k s t) as [|[|n]]; [left; now rewrite Hdistance|right|lia].
    revert Hdistance. apply in_context_map. eauto using up_to_weaken.
  Qed.

  Lemma stays_below_sound (n n' : nat) (s : term) (rest : list term) :
    stays_below (pair_index L) n s rest = true -> n <= n' ->
    reduces (label_below (at_most_one L) n') (subst theta s) (subst theta (last_term s rest)).
  Proof.
    intros Hwalk Hle. apply (label_below_weaken _ n _ _ _ Hle). revert Hwalk.
    apply walks_by_sound; [apply reduces_compatible, lower_steps_monotone| |exact (reduces_trans _)].
    intros a b (i & Hi & Hab)%(has_label_below_sound _ _ theta). apply rt_step. exists i. split; [assumption|].
    right. now apply at_root.
  Qed.

  Lemma is_descent_sound (i j k m : nat) (rest : list term) : i <= k -> j <= m -> forall s,
    is_descent (pair_index L) i j s rest = true -> descends L k m (subst theta s) (subst theta (last_term s rest)).
  Proof.
    intros Hi Hj. assert (Hhigher : higher i j <= max k m) by (rewrite higher_max; lia).
    induction rest as [|t rest IH]; intros s; cbn [is_descent].
    { exists (subst theta s), (subst theta s). repeat split; (apply rt_refl || now left). }
    destruct (stays_below _ i s [t]) eqn:Hfirst; [|destruct (Nat.leb_spec (step_distance (pair_index L) j s t) 1)].
    - intros (s1 & s2 & Hs1 & Hrest)%IH. exists s1, s2. split; [|assumption].
      exact (reduces_trans _ _ _ _ (stays_below_sound _ _ _ _ Hfirst Hi) Hs1).
    - intros Hrest. exists (subst theta s), (subst theta t).
      repeat split; [apply rt_refl|now apply (single_step_sound j)|exact (stays_below_sound _ _ _ _ Hrest Hhigher)].
    - intros Hrest. exists (subst theta s), (subst theta s).
      repeat split; [apply rt_refl|now left|exact (stays_below_sound _ _ _ _ Hrest Hhigher)].
  Qed.

  Lemma is_rule_diagram_sound (d : rule_diagram) (i j k m : nat) :
    is_rule_diagram (pair_index L) d = true -> valley_labels d = (i, j) -> i <= k -> j <= m ->
    labelled_valley L k m (subst theta (fst (from_inner d))) (subst theta (fst (from_outer d))).
  Proof.
    unfold is_rule_diagram. intros Hdiagram Hlabels Hi Hj. rewrite Hlabels, !andb_true_iff, equal_iff in Hdiagram.
    destruct Hdiagram as [[Hinner Houter] Hends]. exists (subst theta (end_of (from_inner d))).
    split; [now apply (is_descent_sound i j)|rewrite Hends; now apply (is_descent_sound j i)].
  Qed.
End Soundness.

Theorem confluent_by_rule_labelling_sound (fuel : nat) (R : list equation) (why : list nat * list rule_diagram) :
  confluent_by_rule_labelling fuel R why = true -> terminating_relative (duplicating_rules R) (other_rules R) ->
  confluent (step R).
Proof.
  intros [[Hlinear%is_left_linear_sound Hdiagrams]%andb_prop Hpairs]%andb_prop Hterminating.
  assert (Hsplit : forall rule, In rule R -> In rule (duplicating_rules R) \/ In rule (other_rules R)).
  { intros rule Hrule. unfold duplicating_rules, other_rules. rewrite !filter_In.
    destruct (is_linear (snd rule)); auto. }
  rewrite <- (with_labels_rules R (fst why)).
  apply (rule_labelling_confluent _ (duplicating_rules R)) with (W := other_rules R); rewrite ?with_labels_rules;
    [assumption| | |intros rule Hrule; auto using in_or_app|assumption].
  { intros l r [Hduplicating|[_ Hother%is_linear_sound]%filter_In]%Hsplit; auto. }
  intros inner outer i j k m c s t Hinner%(in_map (fun '(rule, label) => (label, rule))) Houter Hi Hj Hcritical.
  destruct (critical_pairs_complete fuel _ _ _ _ _ _ _ Hinner Hcritical) as (s' & t' & theta & Hpair & -> & ->).
  apply (each_sound _ _ Hpairs) in Houter. rewrite forallb_forall in Houter.
  apply Houter, orb_prop in Hpair as [->%equal_iff|([i' j'] & Hentry & Hlabels)%existsb_exists].
  - apply (square_valley _ _ _ _ _ (subst theta t')); now left.
  - apply andb_prop in Hlabels as [Hi'%Nat.leb_le Hj'%Nat.leb_le].
    apply generalizations_sound in Hentry as (a & b & tau & (d & [= <- <- Hlabels] & Hd)%in_map_iff & -> & ->).
    rewrite !subst_subst. apply (is_rule_diagram_sound _ _ d i' j' k m (each_sound _ _ Hdiagrams d Hd) Hlabels); lia.
Qed.
