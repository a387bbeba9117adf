(** Running a tree automaton on the sides of a rule: some states of the right side, and all of the left side. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Shapes Kernel.Table.
From Ceta Require Import NonJoinability.MultiMap NonJoinability.TreeAutomata.
Import ListNotations.

Record runner : Type := {
  (** The targets, by the symbol followed by the states that it reads. *)
  by_source : multimap nat;
  by_symbol : multimap (list nat * list nat);
  all_targets : list nat;
  (** For a state, others that each of its terms reaches too. *)
  implied_states : multimap nat;
  is_deterministic : bool
}.

Definition targets_by_source (delta : list transition) : multimap nat :=
  multimap_of (flat_map (fun '(f, ps, qs) => map (fun q => (f :: ps, q)) qs) delta).

Definition has_single_targets (sources : multimap nat) (delta : list transition) : bool :=
  forallb (fun '(f, ps, _) => match values_at (under sources f) ps with _ :: _ :: _ => false | _ => true end) delta.

Definition runner_of (delta : list transition) (inclusions : list (nat * nat)) : runner :=
  let sources := targets_by_source delta in
  {| by_source := sources;
     by_symbol := grouped (map (fun '(f, ps, qs) => (f, (ps, qs))) delta);
     all_targets := distinct_numbers (flat_map (fun '(_, _, qs) => qs) delta);
     implied_states := grouped inclusions;
     is_deterministic := has_single_targets sources delta |}.

(** The states that a symbol reaches from sets of states. *)
Definition targets_from (a : runner) (f : nat) (sets : list (list nat)) : list nat :=
  distinct_numbers (values_among (under (by_source a) f) sets).

(** Variables with states. *)
Definition state_bindings : Type := list (nat * nat).

Fixpoint states_of (a : runner) (bound : state_bindings) (t : term) : list nat :=
  match t with
  | Var x =>
      match find (fun binding => fst binding =? x) bound with
      | Some (_, p) => p :: group (implied_states a) p
      | None => []
      end
  | Fun f args => targets_from a f (map (fun arg => states_of a bound arg) args)
  end.

(** A term reaches one state of a deterministic automaton, so the copies of a variable cannot have two. *)
Definition are_compatible (a : runner) (first second : state_bindings) : bool :=
  negb (is_deterministic a) || forallb (fun '(x, p) => forallb (fun '(y, q) => negb (x =? y) || (p =? q)) second) first.

(** The bindings under which each argument reaches its state, joined to those found before. *)
Fixpoint joint_bindings (a : runner) (arguments : list (multimap state_bindings)) (ps : list nat)
  (found : list state_bindings) : list state_bindings :=
  match arguments, ps with
  | argument :: arguments, p :: ps =>
      joint_bindings a arguments ps
        (flat_map (fun new => map (fun old => new ++ old) (filter (fun old => are_compatible a new old) found))
                  (group argument p))
  | _, _ => found
  end.

Fixpoint are_all_reached (arguments : list (multimap state_bindings)) (ps : list nat) : bool :=
  match arguments, ps with
  | argument :: arguments, p :: ps => match group argument p with [] => false | _ => are_all_reached arguments ps end
  | _, _ => true
  end.

Definition run_key (run : nat * state_bindings) : list nat :=
  fst run :: fold_right (fun binding key => fst binding :: snd binding :: key) [] (snd run).

(** The states that instances of [t] reach, each with those of the variables in [needed]. Runs that differ in nothing
    else count once, since there can be exponentially many. *)
Fixpoint runs_of (a : runner) (needed : table bool) (t : term) : list (nat * state_bindings) :=
  match t with
  | Var x => map (fun p => (p, if is_member needed x then [(x, p)] else [])) (all_targets a)
  | Fun f args =>
      let arguments := map (fun arg => grouped (runs_of a needed arg)) args in
      without_repeats (fun run => run_key run)
        (flat_map (fun '(ps, qs) =>
                     if are_all_reached arguments ps then list_prod qs (joint_bindings a arguments ps [[]]) else [])
                  (group (by_symbol a) f))
  end.

Lemma run_key_injective (first second : nat * state_bindings) : run_key first = run_key second -> first = second.
Proof.
  destruct first as [p xs], second as [q ys]. intros [= -> Hkeys]. f_equal. revert ys Hkeys.
  induction xs as [|[x u] xs IH]; intros [|[y v] ys] [=]; [reflexivity|]. f_equal; [congruence|auto].
Qed.

Section Runs.
  Variable delta : list transition.
  Variable inclusions : list (nat * nat).

  Notation a := (runner_of delta inclusions).

  Lemma by_source_iff (f : nat) (ps : list nat) (q : nat) :
    In q (values_at (under (by_source a) f) ps) <-> moves delta f ps q.
  Proof.
    change (values_at _ ps) with (values_at (targets_by_source delta) (f :: ps)). unfold targets_by_source.
    rewrite values_at_iff, in_flat_map. split.
    - intros ([[g rs] qs] & Hin & (? & [= -> -> ->] & Hq)%in_map_iff). now exists qs.
    - intros (qs & Hin & Hq). exists (f, ps, qs). split; [assumption|]. now apply (in_map (fun q => (f :: ps, q))).
  Qed.

  Lemma targets_from_iff (f : nat) (sets : list (list nat)) (q : nat) :
    In q (targets_from a f sets) <-> exists ps, Forall2 (@In nat) ps sets /\ moves delta f ps q.
  Proof. unfold targets_from. rewrite distinct_numbers_iff, values_among_iff. now setoid_rewrite by_source_iff. Qed.

  Lemma is_deterministic_sound : is_deterministic a = true -> deterministic delta.
  Proof.
    intros Hall f ps p q Hp Hq%by_source_iff. pose proof Hp as (qs & Hin & _). apply by_source_iff in Hp.
    apply (proj1 (forallb_forall _ _) Hall) in Hin. cbn [by_source runner_of] in Hp, Hq.
    destruct (values_at _ ps) as [|only [|]]; simpl in *; intuition congruence.
  Qed.

  Variable sigma : substitution.

  Definition bindings_hold (bound : state_bindings) : Prop := forall x p, In (x, p) bound -> reaches delta (sigma x) p.

  Lemma states_of_sound (bound : state_bindings) (t : term) :
    (forall p q u, In (p, q) inclusions -> reaches delta u p -> reaches delta u q) -> bindings_hold bound ->
    forall q, In q (states_of a bound t) -> reaches delta (subst sigma t) q.
  Proof.
    intros Hinclusions Hbound. induction t as [x|f args IH] using term_induction; intros q; cbn [states_of subst].
    - destruct (find _ bound) as [[y p]|] eqn:Hfound; [|easy].
      apply find_some in Hfound as [Hp%Hbound <-%Nat.eqb_eq]. intros [<-|Hq%group_iff]; eauto.
    - intros (ps & Hps & Hmove)%targets_from_iff. apply (reaches_by _ _ _ ps); [|assumption]. clear Hmove.
      revert ps Hps. induction args; inversion 1; simpl in IH; constructor; auto.
  Qed.

  Lemma holding_are_compatible (first second : state_bindings) :
    bindings_hold first -> bindings_hold second -> are_compatible a first second = true.
  Proof.
    intros Hfirst Hsecond. unfold are_compatible. destruct (is_deterministic a) eqn:Hdeterministic; [|reflexivity].
    apply forallb_forall. intros [x p] Hp%Hfirst. apply forallb_forall. intros [y q] Hq%Hsecond.
    destruct (Nat.eqb_spec x y) as [->|]; [|reflexivity].
    now apply Nat.eqb_eq, (unique_state delta (sigma y) (is_deterministic_sound Hdeterministic)).
  Qed.

  Definition some_hold (candidates : list state_bindings) : Prop :=
    exists bound, In bound candidates /\ bindings_hold bound.

  Lemma joint_bindings_complete (arguments : list (multimap state_bindings)) (ps : list nat) :
    Forall2 (fun argument p => some_hold (group argument p)) arguments ps ->
    are_all_reached arguments ps = true /\ forall found, some_hold found ->
      some_hold (joint_bindings a arguments ps found).
  Proof.
    induction 1 as [|argument p arguments ps (new & Hnew & Hholds) _ [Hreached IH]]; [easy|].
    split; [simpl; now destruct (group argument p)|]. intros found (old & Hold & Hheld). apply IH. exists (new ++ old).
    split; [|intros x q [Hin|Hin]%in_app_or; auto]. apply in_flat_map. exists new. split; [assumption|].
    apply in_map, filter_In. auto using holding_are_compatible.
  Qed.

  Theorem runs_of_complete (needed : table bool) (t : term) : forall q,
    reaches delta (subst sigma t) q -> exists bound, In (q, bound) (runs_of a needed t) /\ bindings_hold bound.
  Proof.
    induction t as [x|f args IH] using term_induction; intros q Hq; cbn [runs_of subst] in *.
    - exists (if is_member needed x then [(x, q)] else []). split.
      + apply (in_map (fun p => (p, if is_member needed x then [(x, p)] else []))), distinct_numbers_iff, in_flat_map.
        destruct Hq as [g ts ps q _ (qs & Hin & Hq)]. now exists (g, ps, qs).
      + destruct (is_member needed x); [now intros y p [[= <- <-]|[]]|easy].
    - apply reaches_inversion in Hq as (ps & Hps & qs & Hin & Hq).
      destruct (joint_bindings_complete (map (fun arg => grouped (runs_of a needed arg)) args) ps) as [Hreached Hjoint].
      { clear Hin. revert ps Hps. induction args as [|arg args IHargs]; inversion 1 as [|? p ? rest Hp]; constructor.
        - destruct (IH arg (in_eq _ _) p Hp) as (bound & Hrun%group_iff & Hholds). now exists bound.
        - auto using in_cons. }
      destruct (Hjoint [[]]) as (bound & Hbound & Hholds); [exists []; now split; [left|]|].
      exists bound. split; [|assumption]. apply (without_repeats_iff _ run_key_injective), in_flat_map.
      exists (ps, qs). rewrite Hreached. split; [|now apply in_prod]. apply group_iff, in_map_iff.
      now exists (f, ps, qs).
  Qed.
End Runs.
