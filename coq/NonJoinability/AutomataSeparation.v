(** Two terms have no common reduct if two tree automata accept all reducts of one each, and no term in common. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Native Kernel.Shapes Kernel.Table.
From Ceta Require Import NonJoinability.AutomatonRuns NonJoinability.MultiMap NonJoinability.TreeAutomata.
Import ListNotations.

Record closed_automaton : Type := {
  automaton_transitions : list transition;
  final_states : list nat;
  (** Pairs [(p, q)] such that each transition to [p] also goes to [q]. That is what remains of epsilon transitions. *)
  state_inclusions : list (nat * nat);
  (** The relation of state-compatibility. Besides, each state replaces itself. *)
  state_replacements : list (nat * nat)
}.

Record disjoint_automata : Type := {
  first_automaton : closed_automaton;
  second_automaton : closed_automaton;
  (** All pairs of states that one term reaches. *)
  common_states : list (nat * nat)
}.

(** * Closure under rewriting *)

Definition runner_for (c : closed_automaton) : runner := runner_of (automaton_transitions c) (state_inclusions c).

Definition inclusions_hold (a : runner) (delta : list transition) : bool :=
  forallb (fun '(_, _, qs) =>
             let targets := set_of qs in
             forallb (fun p => forallb (fun q => is_member targets q) (group (implied_states a) p)) qs)
          delta.

Definition has_replacement (related : multimap bool) (q : nat) (candidates : list nat) : bool :=
  existsb (fun other => (q =? other) || has_pair related q other) candidates.

(** The lists in which one state is replaced. *)
Fixpoint single_replacements (successors : multimap nat) (ps : list nat) : list (list nat) :=
  match ps with
  | [] => []
  | p :: rest =>
      map (fun other => other :: rest) (group successors p) ++
      map (fun others => p :: others) (single_replacements successors rest)
  end.

Definition is_coherent (a : runner) (related : multimap bool) (c : closed_automaton) : bool :=
  let successors := grouped (state_replacements c) in
  each (fun '(f, ps, qs) =>
          forallb (fun others =>
                     let targets := values_at (under (by_source a) f) others in
                     forallb (fun q => has_replacement related q targets) qs)
                  (single_replacements successors ps))
       (automaton_transitions c).

Fixpoint repeated_among (seen : table bool) (xs : list nat) (repeated : table bool) : table bool :=
  match xs with
  | [] => repeated
  | x :: rest =>
      if is_member seen x then repeated_among seen rest (update repeated x true)
      else repeated_among (update seen x true) rest repeated
  end.

(** The state of a variable that occurs only once in the rule does not matter. Soundness needs no condition on the
    shape of the rule: a right side with an extra variable reaches no state. *)
Definition is_compatible (a : runner) (related : multimap bool) (rule : equation) : bool :=
  let (l, r) := rule in
  let needed := repeated_among Empty (variables_onto l (variables_of r)) Empty in
  each (fun '(q, bound) => has_replacement related q (states_of a bound r)) (runs_of a needed l).

Definition accepts_all_reducts (c : closed_automaton) (R : list equation) (t : term) : bool :=
  let a := runner_for c in
  let finals := set_of (final_states c) in
  let related := pair_set (state_replacements c) in
  inclusions_hold a (automaton_transitions c) &&
  existsb (fun q => is_member finals q) (states_of a [] t) &&
  forallb (fun '(p, q) => negb (is_member finals p) || is_member finals q) (state_replacements c) &&
  is_coherent a related c &&
  each (fun rule => is_compatible a related rule) R.

Section Closure.
  Variable c : closed_automaton.

  Notation delta := (automaton_transitions c).
  Notation related := (pair_set (state_replacements c)).

  Definition replaceable (p q : nat) : Prop := p = q \/ In (p, q) (state_replacements c).

  Lemma inclusions_hold_sound : inclusions_hold (runner_for c) delta = true ->
    forall p q t, In (p, q) (state_inclusions c) -> reaches delta t p -> reaches delta t q.
  Proof.
    intros Hall p q t Hq%group_iff Hp. destruct Hp as [f ts ps p Hargs (qs & Hin & Hp)].
    apply (reaches_by _ _ _ ps _ Hargs). exists qs. split; [assumption|].
    apply (each_sound _ _ Hall) in Hin. apply (each_sound _ _ Hin) in Hp. now apply is_member_iff, (each_sound _ _ Hp).
  Qed.

  Lemma has_replacement_sound (q : nat) (candidates : list nat) :
    has_replacement related q candidates = true -> exists q', In q' candidates /\ replaceable q q'.
  Proof.
    intros (q' & Hin & [Hsame%Nat.eqb_eq|Hlisted%has_pair_iff]%orb_prop)%existsb_exists; exists q';
      unfold replaceable; auto.
  Qed.

  Lemma single_replacements_complete (successors : multimap nat) (p p' : nat) (before after : list nat) :
    In p' (group successors p) -> In (before ++ p' :: after) (single_replacements successors (before ++ p :: after)).
  Proof.
    intros Hp'. induction before as [|first before IH]; apply in_or_app; [left|right].
    - now apply (in_map (fun other => other :: after)).
    - now apply (in_map (cons first)).
  Qed.

  Lemma is_coherent_sound : is_coherent (runner_for c) related c = true -> state_coherent delta replaceable.
  Proof.
    intros Hall f before p after q p' Hmove [<-|Hp'%group_iff]; [exists q; now split; [|left]|].
    destruct Hmove as (qs & Hin%(each_sound _ _ Hall) & Hq).
    apply (single_replacements_complete _ _ _ before after), (each_sound _ _ Hin) in Hp'.
    apply (each_sound _ _ Hp'), has_replacement_sound in Hq as (q' & Hq'%by_source_iff & Hreplaces). eauto.
  Qed.

  Theorem accepts_all_reducts_sound (R : list equation) (s t : term) :
    accepts_all_reducts c R s = true -> reduces (step R) s t -> accepts delta (final_states c) t.
  Proof.
    unfold accepts_all_reducts. rewrite !andb_true_iff.
    intros ((((Hinclusions & Hs) & Hfinals) & Hcoherent) & Hrules) Hst.
    pose proof (fun sigma bound u => states_of_sound _ _ sigma bound u (inclusions_hold_sound Hinclusions)) as Hstates.
    apply (accepts_reducts delta replaceable R _ s t (is_coherent_sound Hcoherent)); [| |assumption|].
    - intros p q [<-|Hlisted%(each_sound _ _ Hfinals)]; [easy|]. rewrite <- !is_member_iff. intros Hp.
      now rewrite Hp in Hlisted.
    - intros l r sigma Hrule%(each_sound _ _ Hrules) q Hq.
      eapply runs_of_complete in Hq as (bound & Hrun & Hholds).
      apply (each_sound _ _ Hrule), has_replacement_sound in Hrun as (q' & Hq' & Hreplaces). eauto.
    - apply existsb_exists in Hs as (q & Hq%(Hstates Var) & Hfinal%is_member_iff); [|easy].
      rewrite subst_var in Hq. now exists q.
  Qed.
End Closure.

(** * The intersection is empty *)

(** Only transitions whose first arguments are a listed pair are compared. *)
Definition product_stays_in (first second : list transition) (pairs : list (nat * nat)) : bool :=
  let partners := grouped pairs in
  let members := pair_set pairs in
  let by_first_argument := multimap_of (map (fun '(f, qs, targets) => (f :: firstn 1 qs, (qs, targets))) second) in
  each (fun '(f, ps, first_targets) =>
          forallb (fun '(qs, second_targets) =>
                     negb (forallb2 (fun p q => has_pair members p q) ps qs) ||
                     forallb (fun p => forallb (fun q => has_pair members p q) second_targets) first_targets)
                  (values_among by_first_argument ([f] :: map (fun p => group partners p) (firstn 1 ps))))
       first.

Lemma product_stays_in_sound (first second : list transition) (pairs : list (nat * nat)) :
  product_stays_in first second pairs = true ->
  forall t p q, reaches first t p -> reaches second t q -> In (p, q) pairs.
Proof.
  intros Hall. apply (product_invariant _ _ (fun p q => In (p, q) pairs)).
  intros f ps qs p q Hpairs (first_targets & Hfirst%(each_sound _ _ Hall) & Hp) (second_targets & Hsecond & Hq).
  assert (Harguments : forallb2 (fun p q => has_pair (pair_set pairs) p q) ps qs = true).
  { clear - Hpairs. induction Hpairs as [|p q ps qs Hpair%has_pair_iff _ IH]; simpl; [|rewrite Hpair]; easy. }
  apply each_sound with (x := (qs, second_targets)) in Hfirst.
  - rewrite Harguments in Hfirst. now apply has_pair_iff, (each_sound _ _ (each_sound _ _ Hfirst p Hp)).
  - apply values_among_iff. exists (f :: firstn 1 qs). split.
    + constructor; [now left|]. destruct Hpairs; constructor; [now apply group_iff|constructor].
    + apply values_at_iff, in_map_iff. now exists (f, qs, second_targets).
Qed.

Definition separates_by_automata (why : disjoint_automata) (A B : list equation) (s t : term) : bool :=
  let (first, second, pairs) := why in
  let first_finals := set_of (final_states first) in
  let second_finals := set_of (final_states second) in
  accepts_all_reducts first A s && accepts_all_reducts second B t &&
  product_stays_in (automaton_transitions first) (automaton_transitions second) pairs &&
  forallb (fun '(p, q) => negb (is_member first_finals p && is_member second_finals q)) pairs.

Theorem separates_by_automata_sound (why : disjoint_automata) (A B : list equation) (s t : term) :
  separates_by_automata why A B s t = true -> forall u, reduces (step A) s u -> reduces (step B) t u -> False.
Proof.
  destruct why as [first second pairs]. unfold separates_by_automata. rewrite !andb_true_iff.
  intros (((Hfirst & Hsecond) & Hproduct) & Hfinals) u Hs Ht.
  destruct (accepts_all_reducts_sound _ _ _ _ Hfirst Hs) as (p & Hp & Hfinal_p%is_member_iff).
  destruct (accepts_all_reducts_sound _ _ _ _ Hsecond Ht) as (q & Hq & Hfinal_q%is_member_iff).
  pose proof (each_sound _ _ Hfinals _ (product_stays_in_sound _ _ _ Hproduct u p q Hp Hq)) as Hpair.
  cbn beta iota in Hpair. now rewrite Hfinal_p, Hfinal_q in Hpair.
Qed.
