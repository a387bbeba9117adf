(** The reduction pairs that evidence can state, and non-joinability by one of them. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms Orders.Graded Orders.WeightedPath Orders.Weights.
From Ceta Require Import Kernel.Lists Kernel.Native.
From Ceta Require Import Termination.Descents Termination.DescentsSound Termination.Filter Termination.FilteredPairs.
From Ceta Require Import Termination.LinearWeights Termination.ReductionPairs Termination.SymbolTable.
From Ceta Require Import Termination.VectorPolynomials.
Import ListNotations.

Inductive pair_parameters : Type :=
  | LinearPolynomials (weights : list (symbol * (nat * list nat)))
  (** The weights and the ranks are those of the symbols after the filter. *)
  | WeightedPaths (filter : list (symbol * filter_entry)) (weights : option (list (symbol * (nat * list nat))))
      (ranks : list (symbol * nat))
  | PolynomialVectors (dimension strict_dimension : nat) (entries : list (symbol * list component)).

(** The same with tables for lists. *)
Inductive pair_tables : Type :=
  | LinearTables (weights : linear_weights)
  | PathTables (filter : argument_filter) (paths : path_order)
  | VectorTables (algebra : vector_algebra).

Definition tabulate_paths (weights : option (list (symbol * (nat * list nat)))) (ranks : list (symbol * nat))
  : path_order :=
  {| path_weights := do entries <- weights; Some (tabulate entries); path_ranks := tabulate ranks |}.

Definition tabulate_pair (parameters : pair_parameters) : pair_tables :=
  match parameters with
  | LinearPolynomials weights => LinearTables (tabulate weights)
  | WeightedPaths filter weights ranks => PathTables (tabulate filter) (tabulate_paths weights ranks)
  | PolynomialVectors size strict entries => VectorTables (Build_vector_algebra size strict (tabulate entries))
  end.

Definition is_valid_pair (parameters : pair_parameters) : bool :=
  match parameters with
  | WeightedPaths _ (Some weights) _ => positive_weights weights
  | _ => true
  end.

Definition is_monotone_pair (parameters : pair_parameters) : bool :=
  match parameters with
  | LinearPolynomials weights => positive_weights weights
  | WeightedPaths filter _ _ => drops_nothing filter
  | PolynomialVectors size strict entries => (strict <=? size) && passes_decreases strict entries
  end.

(** Only a path order reads the derivation. *)
Definition compare_in (fuel : nat) (tables : pair_tables) (why : descent) (s t : term) : option bool :=
  match tables with
  | LinearTables weights => compare_linear weights s t
  | PathTables pi paths => compare_paths fuel paths why (apply_filter pi s) (apply_filter pi t)
  | VectorTables algebra => compare_vectors algebra s t
  end.

Definition decreases (fuel : nat) (tables : pair_tables) (strict : bool) (why : descent) (s t : term) : bool :=
  need found <- compare_in fuel tables why s t; found || negb strict.

(** A reduction pair, with derivations for the two terms and for each rule. *)
Record term_order : Type := {
  separating_pair : pair_parameters;
  why_greater : descent;
  why_rising : list descent;
  why_falling : list descent
}.

Definition separates_by_order (fuel : nat) (order : term_order) (rising falling : list equation) (s t : term) : bool :=
  let tables := tabulate_pair (separating_pair order) in
  is_valid_pair (separating_pair order) && decreases fuel tables true (why_greater order) s t &&
  same_length rising (why_rising order) && same_length falling (why_falling order) &&
  each (fun item => let '(l, r, why) := item in decreases fuel tables false why r l)
    (combine rising (why_rising order)) &&
  each (fun item => let '(l, r, why) := item in decreases fuel tables false why l r)
    (combine falling (why_falling order)).

Definition pair_of (tables : pair_tables) : graded term :=
  match tables with
  | LinearTables weights => linear_order weights
  | PathTables pi paths => fun strict => filtered pi (sequences_of (path_relation paths) strict)
  | VectorTables algebra => vector_order algebra
  end.

Section Paths.
  Context {filter : list (symbol * filter_entry)} {weights : option (list (symbol * (nat * list nat)))}.
  Context {ranks : list (symbol * nat)} (Hvalid : is_valid_pair (WeightedPaths filter weights ranks) = true).

  Let paths : path_order := tabulate_paths weights ranks.

  Lemma paths_positive (I : linear_weights) (f : symbol) :
    path_weights paths = Some I -> positive_factors (snd (linear_of I f)).
  Proof. destruct weights as [entries|]; [|easy]. intros [= <-]. now apply positive_weights_sound. Qed.

  Lemma paths_monotone (strict : bool) : monotone (path_relation paths strict).
  Proof. apply wpo_monotone, path_weight_simple, paths_positive. Qed.

  (** Only listed symbols are compared lexicographically, so their arities have a bound. *)
  Lemma paths_pair : reduction_pair (sequences_of (path_relation paths)).
  Proof.
    apply sequences_pair; [exact paths_monotone|].
    apply wpo_settles with (list_max (map (fun entry => snd (fst entry)) ranks)).
    - apply path_weight_simple, paths_positive.
    - intros f n. unfold rank_in. destruct (find_symbol _ _ _) as [rank|] eqn:Hf; [|easy]. intros _.
      apply find_symbol_in, (in_map (fun entry => snd (fst entry))) in Hf. revert n Hf.
      now apply Forall_forall, list_max_le.
  Qed.
End Paths.

Section Soundness.
  Context {parameters : pair_parameters} (Hvalid : is_valid_pair parameters = true).

  Lemma valid_pair : reduction_pair (pair_of (tabulate_pair parameters)).
  Proof. destruct parameters; [apply linear_pair|apply filtered_pair, (paths_pair Hvalid)|apply vector_pair]. Qed.

  Lemma monotone_pair : is_monotone_pair parameters = true -> monotone (pair_of (tabulate_pair parameters) true).
  Proof.
    destruct parameters as [| |size strict entries]; intros Hmonotone.
    - now apply linear_strictly_monotone, positive_weights_sound.
    - apply (filtered_monotone (paths_pair Hvalid)); [apply sequences_monotone, (paths_monotone Hvalid)|assumption].
    - apply andb_prop in Hmonotone as [Hsizes%Nat.leb_le Hpasses]. now apply vector_strictly_monotone with entries.
  Qed.

  Lemma compare_in_sound (fuel : nat) (why : descent) (s t : term) (strict : bool) :
    compare_in fuel (tabulate_pair parameters) why s t = Some strict ->
    in_all_instances (pair_of (tabulate_pair parameters) strict) s t.
  Proof.
    destruct parameters; [apply compare_linear_sound| |apply compare_vectors_sound].
    intros Hcompare sigma. simpl. unfold filtered.
    rewrite !filter_subst. apply sequence_of_one, (compare_paths_sound _ (paths_positive Hvalid) _ _ _ _ _ _ Hcompare).
  Qed.

  Lemma decreases_sound (fuel : nat) (strict : bool) (why : descent) (s t : term) :
    decreases fuel (tabulate_pair parameters) strict why s t = true ->
    in_all_instances (pair_of (tabulate_pair parameters) strict) s t.
  Proof.
    unfold decreases. destruct (compare_in _ _ _ _ _) as [found|] eqn:Hfound; [|easy]. apply compare_in_sound in Hfound.
    destruct strict; [now destruct found|]. intros _ sigma. apply (pair_at_least valid_pair found), Hfound.
  Qed.
End Soundness.

Theorem separates_by_order_sound (fuel : nat) (order : term_order) (rising falling : list equation) (s t : term) :
  separates_by_order fuel order rising falling s t = true ->
  forall u, reduces (step rising) s u -> reduces (step falling) t u -> False.
Proof.
  unfold separates_by_order. rewrite !andb_true_iff. intros [[[[[Hvalid Hst] Hups] Hdowns] Hrising] Hfalling] u.
  apply (pair_separates (valid_pair Hvalid)).
  - intros l r [why Hwhy]%(each_pair_sound _ _ _ Hups Hrising). exact (decreases_sound Hvalid _ _ _ _ _ Hwhy).
  - intros l r [why Hwhy]%(each_pair_sound _ _ _ Hdowns Hfalling). exact (decreases_sound Hvalid _ _ _ _ _ Hwhy).
  - rewrite <- (subst_var s), <- (subst_var t). apply (decreases_sound Hvalid _ _ _ _ _ Hst).
Qed.
