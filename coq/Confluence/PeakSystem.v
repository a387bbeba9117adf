(** Parallel critical pair systems: each parallel critical peak is an instance of one that is resolved. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Decreasing Theory.Labelled Theory.Parallel Theory.PeakSystems.
From Ceta Require Import Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Index Kernel.Lists Kernel.Native.
From Ceta Require Import Confluence.PairCover Confluence.ParallelLabelling Confluence.ParallelOverlaps.
From Ceta Require Import Confluence.TermWalks.
Import ListNotations.

(** The walk ends where the moves take the outer reduct. With [before_moves], the inner reduct without its moves, the
    steps of the peak are in the pair system, and the walk is a valley. Otherwise it is a conversion in the subsystem,
    which may start behind a step with the [resolved_label]. *)
Record resolved_peak : Type := {
  resolved_source : term;
  resolved_pair : equation;
  resolved_moves : list equation;
  resolved_label : nat;
  before_moves : option term;
  resolving_walk : term_walk
}.

Fixpoint is_valley (rules : rule_index) (s : term) (rest : list term) : bool :=
  match rest with
  | [] => true
  | t :: later =>
      if differ_by (fun a b => is_listed rules a b) s t then is_valley rules t later
      else walks_by (fun a b => is_listed rules b a) s rest
  end.

Definition is_resolved (rules pair_system : rule_index) (p : resolved_peak) : bool :=
  let (s, t) := resolved_pair p in
  let w := resolving_walk p in
  differ_by (fun a b => has_label_up_to rules (resolved_label p) a b) s (fst w) &&
  only_moves (resolved_moves p) t (end_of w) &&
  match before_moves p with
  | None => converts_by rules rules 1 w
  | Some v =>
      is_listed pair_system (resolved_source p) v && only_moves (resolved_moves p) v s &&
      is_listed pair_system (resolved_source p) t && is_valley rules (fst w) (snd w)
  end.

Definition resolved_entry (p : resolved_peak) : equation * nat :=
  (as_term (resolved_source p, fst (resolved_pair p)), with_moves (snd (resolved_pair p)) (resolved_moves p),
   resolved_label p).

(** The labels are 0 for the rules of the subsystem [C]. The pair system is [Q]. *)
Definition confluent_by_peak_system (fuel : nat) (R C Q : list equation) (why : list nat * list resolved_peak) : bool :=
  let L := with_labels R (fst why) in
  let rules := pair_index L in
  let pair_system := pair_index (with_labels Q []) in
  let inners := sides_of L in
  let entries := pair_index (map (fun p => resolved_entry p) (snd why)) in
  lowest_are L C && each (fun p => is_resolved rules pair_system p) (snd why) &&
  each (fun '(rule, m) =>
          forallb (fun peak =>
                     is_trivial_peak peak ||
                     has_label_up_to entries m (as_term (peak_source peak, inner_reduct peak))
                                     (with_moves (outer_reduct peak) (peak_moves peak)))
                  (parallel_peaks_into fuel inners rule))
       L.

Lemma is_listed_step (L : labelling) (theta : substitution) (s t : term) :
  is_listed (pair_index L) s t = true -> step (map fst L) (subst theta s) (subst theta t).
Proof. intros Hlisted%is_listed_sound. now apply at_root, instance_subst. Qed.

Lemma is_valley_sound (L : labelling) (theta : substitution) (rest : list term) : forall s,
  is_valley (pair_index L) s rest = true ->
  joinable (step (map fst L)) (subst theta s) (subst theta (last_term s rest)).
Proof.
  pose (leads := reduces (step (map fst L))).
  induction rest as [|t rest IH]; intros s; cbn [is_valley]; [intros _; apply joinable_refl|].
  destruct (differ_by _ s t) eqn:Hfirst.
  - intros Hjoin%IH. refine (joinable_reducts _ _ _ _ _ _ (rt_refl _ _ _) Hjoin). revert Hfirst.
    apply differ_by_sound; [apply precongruence_compatible, reduces_precongruence|].
    intros a b Hab. now apply rt_step, is_listed_step.
  - intros Hback. exists (subst theta s). split; [apply rt_refl|]. revert Hback.
    apply (walks_by_sound _ (fun a b => leads b a)).
    + apply precongruence_compatible.
      destruct (reduces_precongruence (instance (map fst L))) as [Hrefl Htrans Hmonotone].
      split; [exact Hrefl|intros a b c Hab Hbc; exact (Htrans c b a Hbc Hab)|intros f before a b; apply Hmonotone].
    + intros a b Hab. now apply rt_step, is_listed_step.
    + intros a b c Hab Hbc. exact (reduces_trans _ _ _ _ Hbc Hab).
Qed.

Lemma is_resolved_sound (L : labelling) (Q : list equation) (p : resolved_peak) (k m : nat) (theta : substitution) :
  is_resolved (pair_index L) (pair_index (with_labels Q [])) p = true -> resolved_label p <= m ->
  takes_moves (parallel_up_to L k) theta (resolved_moves p) ->
  peak_resolved L Q k m (subst theta (resolved_source p)) (subst theta (fst (resolved_pair p)))
                (subst theta (snd (resolved_pair p))).
Proof.
  destruct p as [u [s t] moves label before w]. unfold is_resolved. simpl.
  intros [[Hs Ht]%andb_prop Hrest]%andb_prop Hlabel Hmoves.
  pose proof (fun a b Hab => only_moves_sound _ theta moves a b Hab Hmoves) as Hmoved. apply Hmoved in Ht.
  apply (differ_by_sound _ (parallel_up_to L m) theta (parallel_compatible _)) in Hs;
    [|intros a b Hab; apply parallel_root; eauto using up_to_weaken, has_label_up_to_sound].
  destruct before as [v|]; [right|left; eexists _, _; eauto using converts_by_sound].
  rewrite !andb_true_iff in Hrest. destruct Hrest as [[[Huv Hvs%Hmoved] Hut] Hjoin%(is_valley_sound L theta)].
  apply (is_listed_step _ theta) in Huv, Hut. rewrite with_labels_rules in Huv, Hut. repeat split.
  - exists (subst theta v). eauto using steps_reduce.
  - exists (subst theta t). split; [assumption|apply rt_refl].
  - exact (joinable_reducts _ _ _ _ _ (steps_reduce _ _ _ _ Hs) (steps_reduce _ _ _ _ Ht) Hjoin).
Qed.

Theorem confluent_by_peak_system_sound (fuel : nat) (R C Q : list equation) (why : list nat * list resolved_peak) :
  confluent_by_peak_system fuel R C Q why = true ->
  confluent (step C) -> terminating_relative Q R -> confluent (step R).
Proof.
  intros [[Hlowest%lowest_are_sound Hresolved]%andb_prop Hpeaks]%andb_prop Hconfluent.
  rewrite <- (with_labels_rules R (fst why)). apply (peak_system_confluent _ C Q Hlowest Hconfluent).
  intros k m u s t Hus (l & r & label & sigma & Hrule & Hlabel & -> & ->).
  destruct (parallel_peaks_complete fuel _ k l r s sigma Hus) as (peak & theta & Hpeak & _ & Hmoves & -> & -> & ->).
  apply (each_sound _ _ Hpeaks) in Hrule. rewrite forallb_forall in Hrule.
  apply Hrule, orb_prop in Hpeak as [Htrivial|(j & Hentry & Hj%Nat.leb_le)%existsb_exists].
  - left. do 2 exists (subst theta (inner_reduct peak)).
    repeat split; [apply parallel_refl|apply rt_refl|exact (only_moves_sound _ _ _ _ _ Htrivial Hmoves)].
  - apply generalizations_sound in Hentry as (a & b & tau & (p & [= <- <- <-] & Hp)%in_map_iff & [= -> ->] & Hinstance).
    destruct (with_moves_instance _ theta _ _ _ _ _ Hinstance Hmoves) as [-> Htaken]. rewrite !subst_subst.
    apply is_resolved_sound; [exact (each_sound _ _ Hresolved p Hp)|lia|assumption].
Qed.
