(** Interpretations in vectors of natural numbers, with a polynomial for each component. Matrix interpretations are
    the linear ones, and polynomial interpretations those of dimension 1. *)

From Coq Require Import Arith Bool Lia List Relations Wellfounded.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms Orders.Graded.
From Ceta Require Import Termination.Polynomials Termination.ReductionPairs Termination.SymbolTable.
Import ListNotations.

(** A polynomial whose variables are an argument and one of its components. *)
Definition component : Type := list (nat * list (nat * nat)).

(** A strict decrease is one in the first [strict_dimension] components. *)
Record vector_algebra : Type := { dimension : nat; strict_dimension : nat; components : symbol_table (list component) }.

(** An unlisted symbol is the sum of its arguments. *)
Definition component_of (V : vector_algebra) (f n k : nat) : component :=
  match find_symbol (components V) f n with
  | Some listed => nth k listed []
  | None => map (fun i => (1, [(i, k)])) (seq 0 n)
  end.

Definition cell {A : Type} (zero : A) (vectors : list (list A)) (x : nat * nat) : A :=
  nth (snd x) (nth (fst x) vectors []) zero.

Fixpoint compose_monomial (args : list (list polynomial)) (a : nat) (xs : list (nat * nat)) : polynomial :=
  match xs with
  | [] => [(a, [])]
  | x :: xs => polynomial_product (compose_monomial args a xs) (cell [] args x)
  end.

Fixpoint compose_component (args : list (list polynomial)) (p : component) : polynomial :=
  match p with
  | [] => []
  | (a, xs) :: p => polynomial_sum (compose_monomial args a xs) (compose_component args p)
  end.

Fixpoint polynomials_of (V : vector_algebra) (t : term) : list polynomial :=
  match t with
  | Var x => map (fun k => [(1, [k + x * dimension V])]) (seq 0 (dimension V))
  | Fun f args =>
      let vectors := map (fun a => polynomials_of V a) args in
      map (fun k => compose_component vectors (component_of V f (length args) k)) (seq 0 (dimension V))
  end.

Definition compare_vectors (V : vector_algebra) (s t : term) : option bool :=
  let ps := polynomials_of V s in
  let qs := polynomials_of V t in
  if forallb (fun k => majorizes (nth k ps []) (nth k qs [])) (seq 0 (dimension V))
  then Some (existsb (fun k => majorizes (nth k ps []) (polynomial_sum [(1, [])] (nth k qs [])))
                     (seq 0 (strict_dimension V)))
  else None.

Definition is_power_of (i j : nat) (m : nat * list (nat * nat)) : bool :=
  (0 <? fst m) && (0 <? length (snd m)) && forallb (fun x => (fst x =? i) && (snd x =? j)) (snd m).

(** With each strict component of each argument, some strict component of the application grows. *)
Definition passes_decreases (strict : nat) (entries : list (symbol * list component)) : bool :=
  forallb (fun entry =>
    forallb (fun i =>
      forallb (fun j => existsb (fun k => existsb (fun m => is_power_of i j m) (nth k (snd entry) [])) (seq 0 strict))
        (seq 0 strict))
      (seq 0 (snd (fst entry))))
    entries.

Lemma nth_tabulated {A : Type} (g : nat -> A) (zero : A) (n k : nat) :
  nth k (map g (seq 0 n)) zero = if k <? n then g k else zero.
Proof.
  destruct (Nat.ltb_spec k n); [|apply nth_overflow; now rewrite map_length, seq_length].
  now rewrite (nth_indep _ zero (g 0)), map_nth, seq_nth by now rewrite ?map_length, ?seq_length.
Qed.

Section Soundness.
  Variable V : vector_algebra.

  Fixpoint vector_of (t : term) : list nat :=
    match t with
    | Var _ => []
    | Fun f args =>
        map (fun k => value_at (cell 0 (map vector_of args)) (component_of V f (length args) k)) (seq 0 (dimension V))
    end.

  Definition coordinate (t : term) (k : nat) : nat := nth k (vector_of t) 0.

  Definition vector_order : graded term := fun strict s t =>
    (forall k, coordinate t k <= coordinate s k) /\
    (strict = true -> exists k, k < strict_dimension V /\ coordinate t k < coordinate s k).

  Lemma coordinate_application (f : nat) (args : list term) (k : nat) : coordinate (Fun f args) k =
    if k <? dimension V then value_at (cell 0 (map vector_of args)) (component_of V f (length args) k) else 0.
  Proof. apply (nth_tabulated (fun k => value_at _ (component_of V f (length args) k))). Qed.

  Lemma coordinate_beyond (t : term) (k : nat) : dimension V <= k -> coordinate t k = 0.
  Proof. destruct t; [now destruct k|]. intros Hk%Nat.ltb_ge. now rewrite coordinate_application, Hk. Qed.

  Lemma compose_component_value (alpha : nat -> nat) (beta : nat * nat -> nat) (args : list (list polynomial))
    (p : component) : (forall x, value_at alpha (cell [] args x) = beta x) ->
    value_at alpha (compose_component args p) = value_at beta p.
  Proof.
    intros Hargs. induction p as [|[a xs] p IH]; [reflexivity|]. simpl. rewrite polynomial_sum_value, IH. f_equal.
    induction xs as [|x xs IHxs]; simpl; [lia|]. rewrite polynomial_product_value, IHxs, Hargs. lia.
  Qed.

  Definition coordinates (sigma : substitution) (n : nat) : nat :=
    coordinate (sigma (n / dimension V)) (n mod dimension V).

  Lemma polynomials_of_value (sigma : substitution) (t : term) : forall k,
    value_at (coordinates sigma) (nth k (polynomials_of V t) []) = coordinate (subst sigma t) k.
  Proof.
    induction t as [x|f args IH] using term_induction; intros k; cbn [polynomials_of]; rewrite nth_tabulated;
      (destruct (Nat.ltb_spec k (dimension V)) as [Hk|Hk]; [|now rewrite coordinate_beyond]); cbn [subst].
    - simpl. unfold coordinates. rewrite Nat.div_add, Nat.mod_add, Nat.div_small, Nat.mod_small by lia. simpl. lia.
    - rewrite coordinate_application, (proj2 (Nat.ltb_lt _ _) Hk), map_length. apply compose_component_value.
      intros [i j]. unfold cell. simpl. revert i.
      induction args as [|a args IHargs]; [now intros [|i]; destruct j|]. intros [|i]; simpl in *; [apply IH|]; auto.
  Qed.

  Lemma compare_vectors_sound (s t : term) (strict : bool) :
    compare_vectors V s t = Some strict -> in_all_instances (vector_order strict) s t.
  Proof.
    unfold compare_vectors. destruct (forallb _ _) eqn:Hweak; [|discriminate]. rewrite forallb_forall in Hweak.
    intros Hstrict sigma. split.
    - intros k. destruct (Nat.lt_ge_cases k (dimension V)) as [Hk|Hk]; [|now rewrite !coordinate_beyond].
      rewrite <- !polynomials_of_value. apply majorizes_sound, Hweak, in_seq. lia.
    - intros ->. assert (Hsome : forall found, Some found = Some true -> found = true) by congruence.
      apply Hsome, existsb_exists in Hstrict as (k & Hk%in_seq & Hless%(majorizes_sound (coordinates sigma))).
      rewrite polynomial_sum_value, !polynomials_of_value in Hless. exists k. simpl in Hless. lia.
  Qed.

  Lemma cells_below (before after : list term) (s t : term) (x : nat * nat) :
    (forall k, coordinate t k <= coordinate s k) ->
    cell 0 (map vector_of (before ++ t :: after)) x <= cell 0 (map vector_of (before ++ s :: after)) x.
  Proof.
    intros Hst. destruct x as [i j]. unfold cell. simpl. revert i.
    induction before as [|u before IH]; intros [|i]; simpl; [apply Hst|auto..].
  Qed.

  Lemma vector_monotone : monotone (vector_order false).
  Proof.
    intros f before s t after [Hst _]. split; [|easy]. intros k. rewrite !coordinate_application, !app_length.
    destruct (k <? _); [|reflexivity]. apply value_at_monotone. intros x. now apply cells_below.
  Qed.

  Lemma vector_terminating : terminating (vector_order true).
  Proof.
    apply (well_founded_lt_compat _ (fun t => list_sum (map (coordinate t) (seq 0 (strict_dimension V))))).
    intros t s [Hweak (k & Hk & Hless)]; [reflexivity|].
    assert (Hsum : forall ks, list_sum (map (coordinate t) ks) <= list_sum (map (coordinate s) ks)).
    { induction ks; simpl; auto using Nat.add_le_mono. }
    destruct (in_split k (seq 0 (strict_dimension V))) as (before & after & ->); [apply in_seq; lia|].
    rewrite !map_app, !list_sum_app. simpl. pose proof (Hsum before). pose proof (Hsum after). lia.
  Qed.

  Lemma vector_pair : reduction_pair vector_order.
  Proof.
    split; [now split| |intros s t [Hst _]; now split|exact vector_monotone|exact vector_terminating].
    intros first second s t u [Hst Hfirst] [Htu Hsecond]. split; [eauto using Nat.le_trans|].
    intros [[k Hk]%Hfirst|[k Hk]%Hsecond]%orb_prop; exists k; specialize (Hst k); specialize (Htu k); lia.
  Qed.

  Variable entries : list (symbol * list component).
  Hypothesis Hentries : components V = tabulate entries.
  Hypothesis Hpasses : passes_decreases (strict_dimension V) entries = true.

  Lemma some_component_grows (f n i j : nat) : i < n -> j < strict_dimension V ->
    exists k, k < strict_dimension V /\ grows_with (i, j) (component_of V f n k).
  Proof.
    intros Hi Hj. unfold component_of. rewrite Hentries. destruct (find_symbol _ f n) as [listed|] eqn:Hf.
    - apply find_symbol_in, (proj1 (forallb_forall _ _) Hpasses) in Hf.
      rewrite forallb_forall in Hf. specialize (Hf i (proj2 (in_seq _ _ _) (conj (Nat.le_0_l i) Hi))).
      rewrite forallb_forall in Hf. specialize (Hf j (proj2 (in_seq _ _ _) (conj (Nat.le_0_l j) Hj))).
      apply existsb_exists in Hf as (k & Hk%in_seq & ([[|a] [|x xs]] & Hin & Hpower)%existsb_exists); try discriminate.
      assert (Hall : Forall (eq (i, j)) (x :: xs)).
      { apply Forall_forall. apply andb_prop in Hpower as [_ Hpower]. rewrite forallb_forall in Hpower.
        intros [i' j'] [Hfirst%Nat.eqb_eq Hsecond%Nat.eqb_eq]%Hpower%andb_prop. now subst. }
      apply Forall_cons_iff in Hall as [<- Hall]. exists k. split; [lia|now exists a, xs].
    - exists j. split; [assumption|]. exists 0, []. split; [|constructor]. apply in_map_iff. exists i.
      split; [reflexivity|apply in_seq; lia].
  Qed.

  Lemma vector_strictly_monotone : strict_dimension V <= dimension V -> monotone (vector_order true).
  Proof.
    intros Hdimensions f before s t after [Hst (j & Hj & Hless)]; [reflexivity|].
    split; [now apply vector_monotone|intros _].
    destruct (some_component_grows f (length before + S (length after)) (length before) j) as (k & Hk & Hgrows);
      [lia..|].
    exists k. split; [assumption|]. rewrite !coordinate_application, !app_length, (proj2 (Nat.ltb_lt k _)) by lia.
    apply value_at_grows with (length before, j); [intros x; now apply cells_below| |assumption].
    clear - Hless. unfold cell. now induction before.
  Qed.
End Soundness.
