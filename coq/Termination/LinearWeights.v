(** Linear polynomials over the natural numbers: as a reduction pair, and as the weights of a path order. *)

From Coq Require Import Arith Bool Lia List Relations Wellfounded.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms Orders.Graded Orders.Weights Kernel.Table.
From Ceta Require Import Termination.ReductionPairs Termination.SymbolTable.
Import ListNotations.

(** A constant part and the factors of the arguments. What is not given is 1. *)
Definition linear_weights : Type := symbol_table (nat * list nat).

Definition linear_of (I : linear_weights) (f : symbol) : nat * list nat :=
  match find_symbol I (fst f) (snd f) with Some polynomial => polynomial | None => (1, []) end.

(** The constant part of a term, how often each variable counts, and the variables. *)
Definition tally : Type := nat * table nat * list nat.

Definition count_of (counts : table nat) (x : nat) : nat := match lookup counts x with Some n => n | None => 0 end.

Section Arguments.
  Variable add : term -> nat -> tally -> tally.

  Fixpoint tally_arguments (args : list term) (factors : list nat) (times : nat) (sum : tally) : tally :=
    match args with
    | [] => sum
    | a :: args => tally_arguments args (tl factors) times (add a (times * hd 1 factors) sum)
    end.
End Arguments.

Fixpoint tally_term (I : linear_weights) (t : term) (times : nat) (sum : tally) : tally :=
  let '(constant, counts, seen) := sum in
  match t with
  | Var x => (constant, update counts x (count_of counts x + times), x :: seen)
  | Fun f args =>
      let (own, factors) := linear_of I (f, length args) in
      tally_arguments (fun a times sum => tally_term I a times sum) args factors times
        (constant + times * own, counts, seen)
  end.

(** Like all comparisons, it says whether it has found a strict decrease or a weak one, if any. *)
Definition compare_linear (I : linear_weights) (s t : term) : option bool :=
  let '(m, available, _) := tally_term I s 1 (0, Empty, []) in
  let '(n, needed, seen) := tally_term I t 1 (0, Empty, []) in
  if (n <=? m) && forallb (fun x => count_of needed x <=? count_of available x) seen then Some (n <? m) else None.

Definition positive_weights (entries : list (symbol * (nat * list nat))) : bool :=
  forallb (fun entry => forallb (fun factor => 0 <? factor) (snd (snd entry))) entries.

Section Soundness.
  Variable I : linear_weights.

  Let factors (f : symbol) : list nat := snd (linear_of I f).

  Definition linear_value : term -> nat := term_weight 0 (fun f => fst (linear_of I f)) factors.

  Definition linear_order : graded term := fun strict s t => Nat.b2n strict + linear_value t <= linear_value s.

  Definition tallies (sum : tally) (constant : nat) (count : nat -> nat) : Prop :=
    let '(n, counts, seen) := sum in
    n = constant /\ forall x, count_of counts x = count x /\ (In x seen \/ count x = 0).

  Lemma tallies_equal (sum : tally) (m n : nat) (count count' : nat -> nat) :
    tallies sum m count -> m = n -> (forall x, count x = count' x) -> tallies sum n count'.
  Proof.
    destruct sum as [[k counts] seen]. intros [-> Hcounts] -> Hsame. split; [easy|]. intros x. now rewrite <- Hsame.
  Qed.

  Lemma tally_term_sound (t : term) : forall times sum n count, tallies sum n count ->
    tallies (tally_term I t times sum) (n + times * linear_value t)
      (fun x => count x + times * occurrences factors x t).
  Proof.
    induction t as [y|f args IH] using term_induction; intros times [[k counts] seen] n count [-> Hcounts].
    - split; [simpl; lia|]. intros x. unfold count_of at 1. rewrite lookup_update. specialize (Hcounts x). simpl.
      destruct (Nat.eqb_spec x y) as [<-|_]; fold (count_of counts x); intuition lia.
    - assert (Hargs : forall cs sum n count, tallies sum n count ->
        tallies (tally_arguments (tally_term I) args cs times sum) (n + times * scaled_sum cs (map linear_value args))
          (fun x => count x + times * scaled_sum cs (map (occurrences factors x) args))).
      { clear - IH. induction args as [|a args IHargs]; simpl in *; intros cs sum n count Hsum.
        - apply (tallies_equal _ _ _ _ _ Hsum); intros; lia.
        - eapply tallies_equal; [apply IHargs, IH; eauto|simpl; intros; lia..]. }
      cbn [tally_term]. rewrite (surjective_pairing (linear_of I _)).
      eapply tallies_equal; [apply Hargs; split; [reflexivity|exact Hcounts]| |reflexivity].
      unfold linear_value, factors. simpl. lia.
  Qed.

  Lemma compare_linear_sound (s t : term) (strict : bool) :
    compare_linear I s t = Some strict -> in_all_instances (linear_order strict) s t.
  Proof.
    assert (Hempty : tallies (0, Empty, []) 0 (fun _ => 0)) by (split; auto).
    unfold compare_linear. generalize (tally_term_sound s 1 _ _ _ Hempty), (tally_term_sound t 1 _ _ _ Hempty).
    destruct (tally_term I s _ _) as [[m available] unused], (tally_term I t _ _) as [[n needed] seen].
    intros [Hm Havailable] [Hn Hneeded]. destruct (_ && _) eqn:Htest; [|easy]. intros [= <-] sigma.
    apply andb_prop in Htest as [Hle%Nat.leb_le Hseen]. rewrite forallb_forall in Hseen.
    assert (Hcovers : covers_variables factors s t).
    { intros x. destruct (Havailable x) as [Hs _], (Hneeded x) as [Ht [Hx%Hseen%Nat.leb_le|Habsent]]; lia. }
    unfold linear_order, linear_value in *. rewrite !(weight_subst _ _ _ sigma) by (intros; lia).
    rewrite Nat.add_assoc. apply Nat.add_le_mono; [|now apply covers_variable_sum].
    destruct (Nat.ltb_spec n m); simpl; lia.
  Qed.

  Lemma linear_monotone : monotone (linear_order false).
  Proof.
    intros f before s t after Hst. unfold linear_order, linear_value. simpl. rewrite !app_length.
    now apply Nat.add_le_mono_l, scaled_sum_monotone.
  Qed.

  Lemma linear_pair : reduction_pair linear_order.
  Proof.
    split; [| | |exact linear_monotone|apply (well_founded_lt_compat _ linear_value)]; unfold linear_order;
      [|intros [|] [|]|..]; simpl; intros; lia.
  Qed.

  Hypothesis Hpositive : forall f, positive_factors (snd (linear_of I f)).

  Lemma linear_strictly_monotone : monotone (linear_order true).
  Proof.
    intros f before s t after. unfold linear_order, linear_value. simpl. rewrite !app_length. simpl. intros Hst.
    apply Nat.add_lt_mono_l. generalize (Hpositive (f, length before + S (length after))).
    fold (factors (f, length before + S (length after))). generalize (factors (f, length before + S (length after))).
    induction before as [|u before IH]; intros cs [Hhd Htl]%positive_hd_tl; simpl; [nia|]. specialize (IH _ Htl). lia.
  Qed.

  Lemma linear_argument (f : nat) (args : list term) (a : term) :
    In a args -> fst (linear_of I (f, length args)) + linear_value a <= linear_value (Fun f args).
  Proof. intros Ha. apply Nat.add_le_mono_l, scaled_sum_member; [apply Hpositive|now apply in_map]. Qed.
End Soundness.

Lemma positive_weights_sound (entries : list (symbol * (nat * list nat))) :
  positive_weights entries = true -> forall f, positive_factors (snd (linear_of (tabulate entries) f)).
Proof.
  unfold positive_weights, linear_of. rewrite forallb_forall. intros Hall f.
  destruct (find_symbol _ _ _) as [polynomial|] eqn:Hf; [|constructor]. apply find_symbol_in, Hall in Hf.
  rewrite forallb_forall in Hf. apply Forall_forall. now intros factor Hfactor%Hf%Nat.ltb_lt.
Qed.
