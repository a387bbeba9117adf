(** The walk over all extended critical pairs. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.OrderedRewriting Theory.Peaks Theory.ReductionOrder.
From Ceta Require Import Theory.Renaming Theory.Rewriting Theory.Terms Kernel.Assumptions Kernel.Index Kernel.Join.
From Ceta Require Import Kernel.Lists Kernel.Matching Kernel.Native Kernel.Order Kernel.Rules Kernel.Spines.
From Ceta Require Import Kernel.Table Kernel.Unification.
Import ListNotations.

(** A rule with its variables renamed: to even numbers as the outer rule of an overlap, to odd ones as the inner. *)
Record variant : Type := {
  original : rule;
  variant_lhs : term;
  variant_rhs : term;
  lhs_spines : spines;
  (** If so, it is no use to ask whether an instance does not decrease. *)
  always_decreases : bool
}.

Definition variant_of (k : comparator) (parity : nat) (r : rule) : variant :=
  {| original := r;
     variant_lhs := rename parity (lhs r);
     variant_rhs := rename parity (rhs r);
     lhs_spines := spines_of (lhs r);
     always_decreases := oriented r && is_greater k [] (lhs r) (rhs r) |}.

(** The side condition of an extended critical pair. *)
Definition is_no_step (depth : nat) (k : comparator) (u : table term) (v : variant) : bool :=
  negb (always_decreases v) && is_at_least k [] (resolve depth u (variant_rhs v)) (resolve depth u (variant_lhs v)).

(** An overlap at the root comes again with the roles swapped, unless the inner left side is a variable. *)
Definition comes_mirrored (outer inner : variant) (c : context) : bool :=
  match c, lhs (original inner) with
  | [], Fun _ _ => number (original outer) <? number (original inner)
  | _, _ => false
  end.

(** The outer left side is [plug c redex]. *)
Definition overlap_joins (o : oracle) (depth : nat) (jr : joiner) (outer inner : variant) (c : context) (redex : term)
  : bool :=
  let k := ordering (joiner_rules jr) in
  comes_mirrored outer inner c ||
  match unify depth redex (variant_lhs inner) Empty with
  | None => true
  | Some u =>
      is_no_step depth k u inner || is_no_step depth k u outer ||
      let s := resolve depth u (plug c (variant_rhs inner)) in
      let t := resolve depth u (variant_rhs outer) in
      equal s t || joins jr [] (ask o (known_as jr) s t) s t
  end.

Section Positions.
  Variable test : frame -> term -> bool.

  Fixpoint at_arguments (f : nat) (before after : list term) : bool :=
    match after with
    | [] => true
    | t :: after => test (Frame f before after) t && at_arguments f (t :: before) after
    end.

  Lemma at_arguments_sound (f : nat) (t : term) (after front : list term) : forall before,
    at_arguments f before (front ++ t :: after) = true -> test (Frame f (rev_append front before) after) t = true.
  Proof. induction front as [|first front IH]; simpl; intros before [Hfirst Hrest]%andb_prop; auto. Qed.
End Positions.

(** All overlaps into [t], which stands in the context [c] in the outer left side, and has the spines [sp]. *)
Fixpoint overlaps_into (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (outer : variant)
  (c : context) (sp : spines) (t : term) {struct t} : bool :=
  match t with
  | Var _ => true
  | Fun f args =>
      each (fun inner => clash (lhs_spines inner) sp || overlap_joins o depth jr outer inner c t)
           (candidates inners t) &&
      at_arguments (fun level arg => overlaps_into o depth jr inners outer (level :: c) (spines_below sp level arg) arg)
                   f [] args
  end.

Definition overlaps_into_rule (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (r : rule) : bool :=
  let outer := variant_of (ordering (joiner_rules jr)) 0 r in
  overlaps_into o depth jr inners outer [] (lhs_spines outer) (variant_lhs outer).

Definition inner_variants (k : comparator) (rs : list rule) : index variant :=
  index_of (fun v => variant_lhs v) (map (fun r => variant_of k 1 r) rs).

Definition all_overlaps_join (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (rs : list rule) :
  bool :=
  each (fun r => overlaps_into_rule o depth jr inners r) rs.

(** * No overlap is missed *)

Lemma overlaps_into_sound (o : oracle) (depth : nat) (jr : joiner) (inners : index variant) (outer inner : variant)
  (f : nat) (args : list term) (d : context) :
  In inner (candidates inners (Fun f args)) ->
  (forall sp, are_spines sp (Fun f args) -> clash (lhs_spines inner) sp = false) ->
  forall c sp, overlaps_into o depth jr inners outer c sp (plug d (Fun f args)) = true ->
               are_spines sp (plug d (Fun f args)) ->
               overlap_joins o depth jr outer inner (d ++ c) (Fun f args) = true.
Proof.
  intros Hcandidate Hno_clash. induction d as [|[g before after] d IH] using rev_ind; intros c sp.
  - intros [Hhere _]%andb_prop Hspines. apply (each_sound _ _ Hhere) in Hcandidate. now rewrite Hno_clash in Hcandidate.
  - rewrite plug_app, <- app_assoc. intros Hchecked Hspines%spines_below_sound. refine (IH _ _ _ Hspines).
    simpl plug in Hchecked. rewrite rev_append_rev in Hchecked.
    apply andb_prop in Hchecked as [_ Hbelow%at_arguments_sound].
    now rewrite rev_append_rev, rev_involutive, app_nil_r in Hbelow.
Qed.

Lemma inner_variant_found (k : comparator) (rs : list rule) (r : rule) (sigma tau : substitution) (query : term) :
  In r rs -> subst tau (lhs r) = subst sigma query -> In (variant_of k 1 r) (candidates (inner_variants k rs) query).
Proof.
  intros Hr Hunify. apply candidates_complete; [now apply (in_map (variant_of k 1))|].
  exists (interleave tau tau), sigma. simpl. now rewrite interleave_odd.
Qed.

Section Soundness.
  Context {gt : relation term} {E : list equation} {jr : joiner} (Hjr : sound_joiner gt E jr).
  Variable o : oracle.
  Variable depth : nat.

  Notation k := (ordering (joiner_rules jr)).
  Let Hcompares := proj1 (proj1 Hjr).

  Lemma is_no_step_sound (theta : substitution) (u : table term) (v : variant) :
    grounding theta -> solves theta u -> gt (subst theta (variant_lhs v)) (subst theta (variant_rhs v)) ->
    is_no_step depth k u v = false.
  Proof.
    intros Htheta Hu Hgt. apply not_true_is_false. intros [_ Hle]%andb_prop.
    apply (is_at_least_sound _ _ _ Hcompares [] theta) in Hle; [|now apply meets_none].
    rewrite !resolve_keeps in Hle by assumption.
    exact (greater_not_at_most (compares_order _ _ _ Hcompares) _ _ Hgt Hle).
  Qed.

  Lemma overlap_joins_sound (theta : substitution) (outer inner : variant) (c : context) (redex : term) :
    overlap_joins o depth jr outer inner c redex = true -> comes_mirrored outer inner c = false ->
    grounding theta -> subst theta redex = subst theta (variant_lhs inner) ->
    gt (subst theta (variant_lhs inner)) (subst theta (variant_rhs inner)) ->
    gt (subst theta (variant_lhs outer)) (subst theta (variant_rhs outer)) ->
    joinable (rewrites gt E) (subst theta (plug c (variant_rhs inner))) (subst theta (variant_rhs outer)).
  Proof.
    intros Hchecked Hnot_mirrored Htheta Hunify Hinner Houter. unfold overlap_joins in Hchecked.
    destruct (unify_complete theta depth redex (variant_lhs inner) Empty) as (u & Hfound & Hu); [easy..|].
    rewrite Hnot_mirrored, Hfound, !(is_no_step_sound theta) in Hchecked by assumption.
    rewrite <- (resolve_keeps theta u depth Hu (plug _ _)), <- (resolve_keeps theta u depth Hu (variant_rhs outer)).
    cbn [orb] in Hchecked. apply orb_prop in Hchecked as [->%equal_iff|Hjoins]; [apply joinable_refl|].
    now apply (joins_sound Hjr _ _ _ _ Hjoins), meets_none.
  Qed.

  Variable rs : list rule.
  Hypothesis Hchecked : all_overlaps_join o depth jr (inner_variants k rs) rs = true.

  Lemma checked_overlap_joins (inner outer : rule) (c : context) (f : nat) (args : list term)
    (sigma tau : substitution) :
    In inner rs -> In outer rs ->
    comes_mirrored (variant_of k 0 outer) (variant_of k 1 inner) (subst_context (renaming 0) c) = false ->
    grounding sigma -> grounding tau ->
    lhs outer = plug c (Fun f args) -> subst sigma (Fun f args) = subst tau (lhs inner) ->
    gt (subst tau (lhs inner)) (subst tau (rhs inner)) -> gt (subst sigma (lhs outer)) (subst sigma (rhs outer)) ->
    joinable (rewrites gt E) (plug (subst_context sigma c) (subst tau (rhs inner))) (subst sigma (rhs outer)).
  Proof.
    intros Hinner Houter%(each_sound _ _ Hchecked) Hnot_mirrored Hsigma Htau Hposition Hunify Hgt_inner Hgt_outer.
    assert (Hrenamed : subst (interleave sigma tau) (rename 0 (Fun f args)) = subst tau (lhs inner)).
    { now rewrite interleave_even. }
    pose proof (are_spines_subst (renaming 0) _ _ (spines_of_sound (lhs outer))) as Hspines.
    unfold overlaps_into_rule in Houter. cbn [variant_lhs variant_of] in Houter. unfold rename in Houter at 1.
    rewrite Hposition, subst_plug in Houter. rewrite Hposition in Hspines at 2. rewrite subst_plug in Hspines.
    apply overlaps_into_sound with (inner := variant_of k 1 inner) in Houter; [| | |assumption].
    2: exact (inner_variant_found _ _ _ _ _ _ Hinner (eq_sym Hrenamed)).
    2: { intros sp Hsp. apply (clash_sound _ _ _ _ (spines_of_sound _) Hsp). now exists tau, (interleave sigma tau). }
    rewrite app_nil_r in Houter.
    apply (overlap_joins_sound (interleave sigma tau)) in Houter; cbn [variant_lhs variant_rhs variant_of] in *;
      rewrite ?interleave_odd, ?interleave_even; try assumption.
    - now rewrite subst_plug, (subst_context_subst sigma _ _ _ (interleave_even sigma tau)),
        interleave_odd, interleave_even in Houter.
    - now apply interleave_grounding.
  Qed.

  Theorem all_overlaps_join_sound (inner outer : rule) :
    In inner rs -> In outer rs ->
    overlaps_join (contracts gt E) grounding (lhs inner) (rhs inner) (lhs outer) (rhs outer).
  Proof.
    intros Hinner Houter c f args sigma tau Hsigma Htau Hposition Hunify.
    intros (_ & _ & _ & Hgt_inner) (_ & _ & _ & Hgt_outer).
    destruct (comes_mirrored (variant_of k 0 outer) (variant_of k 1 inner) (subst_context (renaming 0) c))
      eqn:Hmirrored; [|now apply (checked_overlap_joins inner outer c f args)].
    destruct c; [|discriminate]. unfold comes_mirrored in Hmirrored. simpl in Hmirrored, Hposition.
    destruct (lhs inner) as [x|g ts] eqn:Hlhs; [discriminate|]. apply Nat.ltb_lt in Hmirrored.
    apply joinable_sym, (checked_overlap_joins outer inner [] g ts tau sigma); try congruence; try assumption.
    unfold comes_mirrored. simpl. rewrite Hposition. apply Nat.ltb_ge. lia.
  Qed.
End Soundness.
