(** A pair of scales, which holds the difference in weight between two collections of terms. *)

From Coq Require Import Arith Bool Lia List ZArith.
From Ceta Require Import Specification Theory.Terms Kernel.Assumptions Kernel.OrderBalance Kernel.OrderComparator.
From Ceta Require Import Kernel.OrderExtension Kernel.Table.
Import ListNotations.

(** The weights on the left and on the right, where a variable weighs as much as the least constant. *)
Definition scales : Type := nat * nat * balance.

Definition empty_scales : scales := (0, 0, (Empty, 0)).

Definition put_weight (which : side) (amount : nat) (held : scales) : scales :=
  let '(on_left, on_right, b) := held in
  match which with
  | OnLeft => (on_left + amount, on_right, b)
  | OnRight => (on_left, on_right + amount, b)
  end.

Definition put_variable (k : comparator) (which : side) (x times : nat) (held : scales) : scales :=
  let '(on_left, on_right, b) := held in
  put_weight which (times * comparator_least_weight k) (on_left, on_right, count which x times b).

Section Arguments.
  Variable put_one : term -> nat -> scales -> scales.

  Fixpoint put_arguments (args : list term) (factors : list nat) (times : nat) (held : scales) : scales :=
    match args with
    | [] => held
    | t :: rest => put_arguments rest (tl factors) times (put_one t (times * hd 1 factors) held)
    end.
End Arguments.

(** Puts a term on one side so many times. *)
Fixpoint put (k : comparator) (which : side) (t : term) (times : nat) (held : scales) : scales :=
  match t with
  | Var x => put_variable k which x times held
  | Fun f args =>
      let (own, factors) :=
        match root_entry k f args with
        | Some e => (weight e, coefficients e)
        | None => (S (comparator_least_weight k), [])
        end in
      put_arguments (put k which) args factors times (put_weight which (times * own) held)
  end.

Definition put_apart (k : comparator) (s t : term) (times : nat) (held : scales) : scales :=
  put k OnRight t times (put k OnLeft s times held).

Definition root_factors (k : comparator) (f : nat) (args : list term) : list nat :=
  match root_entry k f args with Some e => coefficients e | None => [] end.

Section Pairs.
  Variable put_two : term -> term -> nat -> scales -> scales.

  Fixpoint put_pairs (ss ts : list term) (factors : list nat) (times : nat) (held : scales) : scales :=
    match ss, ts with
    | s :: ss, t :: ts => put_pairs ss ts (tl factors) times (put_two s t (times * hd 1 factors) held)
    | _, _ => held
    end.
End Pairs.

(** Puts [s] on the left and [t] on the right. What they have in common is left out, which saves allocation. *)
Fixpoint put_pair (k : comparator) (s t : term) (times : nat) (held : scales) : scales :=
  match s, t with
  | Var x, Var y => if x =? y then held else put_apart k s t times held
  | Fun f ss, Fun g ts =>
      if same_root f ss g ts
      then put_pairs (put_pair k) ss ts (root_factors k f ss) times held
      else put_apart k s t times held
  | _, _ => put_apart k s t times held
  end.

(** Whether the left side is heavier in all instances, or at least as heavy and the winner of a tie. *)
Definition outweighs (A : assumptions) (held : scales) (wins : bool) : bool :=
  let '(on_left, on_right, b) := held in
  (if wins then on_right <=? on_left else on_right <? on_left) && is_covered A b.

(** * What the scales stand for, in one instance *)

Section Soundness.
  Variables (k : comparator) (o : order) (c w0 : nat) (sigma : substitution).
  Notation weigh := (term_weight w0 (extended_weight o c) (parameter coefficients [] o)).
  Hypothesis Hprepares : prepares k o c.
  Hypothesis Hheavy : forall x, comparator_least_weight k <= weigh (sigma x).

  Definition instance_weight (t : term) : nat := weigh (subst sigma t).

  Definition excess (x : nat) : nat := weigh (sigma x) - comparator_least_weight k.

  (** The left side is heavier by [tilt]. *)
  Definition tilts (held : scales) (tilt : Z) : Prop :=
    let '(on_left, on_right, b) := held in has_margin excess b (tilt - Z.of_nat on_left + Z.of_nat on_right).

  Lemma tilts_eq (held : scales) (tilt tilt' : Z) : tilts held tilt -> tilt = tilt' -> tilts held tilt'.
  Proof. now intros Htilts <-. Qed.

  Lemma instance_weight_application (f : nat) (args : list term) :
    instance_weight (Fun f args) =
    extended_weight o c (f, length args) + scaled_sum (root_factors k f args) (map instance_weight args).
  Proof.
    unfold instance_weight, root_factors. simpl. now rewrite map_length, map_map, (root_entry_of k o c).
  Qed.

  Lemma put_weight_sound (which : side) (amount : nat) (held : scales) (tilt : Z) :
    tilts held tilt -> tilts (put_weight which amount held) (tilt + signed which amount).
  Proof. destruct held as [[on_left on_right] [counts shortfall]], which; simpl; lia. Qed.

  Lemma put_variable_sound (which : side) (x times : nat) (held : scales) (tilt : Z) :
    tilts held tilt -> tilts (put_variable k which x times held) (tilt + signed which (times * weigh (sigma x))).
  Proof.
    destruct held as [[on_left on_right] b]. intros Hcounted%(count_sound excess which x times).
    apply tilts_eq with (tilt + signed which (times * excess x) + signed which (times * comparator_least_weight k))%Z.
    - apply put_weight_sound. destruct (count which x times b). simpl in *. lia.
    - replace (weigh (sigma x)) with (excess x + comparator_least_weight k) by apply Nat.sub_add, Hheavy.
      destruct which; simpl; lia.
  Qed.

  Definition puts_one (which : side) (t : term) : Prop := forall times held tilt,
    tilts held tilt -> tilts (put k which t times held) (tilt + signed which (times * instance_weight t)).

  Lemma put_arguments_sound (which : side) (args : list term) : (forall t, In t args -> puts_one which t) ->
    forall factors times held tilt, tilts held tilt ->
    tilts (put_arguments (put k which) args factors times held)
          (tilt + signed which (times * scaled_sum factors (map instance_weight args))).
  Proof.
    induction args as [|t args IH]; simpl; intros Hargs factors times held tilt Htilts.
    - apply (tilts_eq _ _ _ Htilts). destruct which; simpl; lia.
    - eapply tilts_eq; [apply IH, Hargs, Htilts; auto|]. destruct which; simpl; lia.
  Qed.

  Lemma put_sound (which : side) (t : term) : puts_one which t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros times held tilt Htilts; [now apply put_variable_sound|].
    rewrite instance_weight_application. unfold extended_weight, parameter at 1, root_factors. cbn [put].
    rewrite <- (prepared_least_weight k o c), <- (root_entry_of k o c) by assumption.
    destruct (root_entry k f args);
      (eapply tilts_eq; [apply put_arguments_sound, put_weight_sound, Htilts; assumption|]);
      destruct which; unfold signed; lia.
  Qed.

  (** By how much so many copies of one weight exceed as many of another. *)
  Definition gap (times m n : nat) : Z := Z.of_nat times * (Z.of_nat m - Z.of_nat n).

  Definition term_gap (times : nat) (s t : term) : Z := gap times (instance_weight s) (instance_weight t).

  Definition arguments_gap (times : nat) (factors : list nat) (ss ts : list term) : Z :=
    gap times (scaled_sum factors (map instance_weight ss)) (scaled_sum factors (map instance_weight ts)).

  Lemma arguments_gap_cons (times : nat) (factors : list nat) (s t : term) (ss ts : list term) :
    arguments_gap times factors (s :: ss) (t :: ts) =
    (term_gap (times * hd 1%nat factors) s t + arguments_gap times (tl factors) ss ts)%Z.
  Proof. unfold arguments_gap, term_gap, gap. simpl. lia. Qed.

  Lemma same_root_gap (times f : nat) (ss ts : list term) : length ss = length ts ->
    term_gap times (Fun f ss) (Fun f ts) = arguments_gap times (root_factors k f ss) ss ts.
  Proof.
    intros Hlength. unfold term_gap, arguments_gap, gap. rewrite !instance_weight_application.
    unfold root_factors. rewrite !(root_entry_of k o c), Hlength by assumption. lia.
  Qed.

  Lemma put_apart_sound (s t : term) (times : nat) (held : scales) (tilt : Z) :
    tilts held tilt -> tilts (put_apart k s t times held) (tilt + term_gap times s t).
  Proof. intros Htilts. eapply tilts_eq; [apply put_sound, put_sound, Htilts|]. unfold term_gap, gap. simpl. lia. Qed.

  Definition puts_two (s : term) : Prop := forall t times held tilt,
    tilts held tilt -> tilts (put_pair k s t times held) (tilt + term_gap times s t).

  Lemma put_pairs_sound (ss : list term) : (forall s, In s ss -> puts_two s) ->
    forall ts factors times held tilt, length ss = length ts -> tilts held tilt ->
    tilts (put_pairs (put_pair k) ss ts factors times held) (tilt + arguments_gap times factors ss ts).
  Proof.
    induction ss as [|s ss IH]; intros Hargs [|t ts] factors times held tilt Hlength Htilts; try discriminate.
    - apply (tilts_eq _ _ _ Htilts). unfold arguments_gap, gap. lia.
    - rewrite arguments_gap_cons, Z.add_assoc. simpl in *. apply IH; auto. apply Hargs; auto.
  Qed.

  Lemma put_pair_sound (s : term) : puts_two s.
  Proof.
    induction s as [x|f ss IH] using term_induction; intros [y|g ts] times held tilt Htilts; cbn [put_pair];
      auto using put_apart_sound.
    - destruct (Nat.eqb_spec x y) as [->|_]; [|now apply put_apart_sound].
      apply (tilts_eq _ _ _ Htilts). unfold term_gap, gap. lia.
    - destruct (same_root f ss g ts) eqn:Hsame; [|now apply put_apart_sound].
      apply same_root_sound in Hsame as [<- Hlength]. rewrite same_root_gap by assumption. now apply put_pairs_sound.
  Qed.

  Lemma outweighs_sound (A : assumptions) (held : scales) (wins : bool) (tilt : Z) :
    (forall x y, In (x, y) A -> weigh (sigma y) <= weigh (sigma x)) ->
    tilts held tilt -> outweighs A held wins = true -> (0 < tilt)%Z \/ (tilt = 0%Z /\ wins = true).
  Proof.
    destruct held as [[on_left on_right] b]. intros Hrespects Htilts [Hweights Hcovered]%andb_prop.
    apply (is_covered_sound A) in Htilts; [|intros x y Hle%Hrespects; unfold excess; lia|assumption].
    destruct wins; [apply Nat.leb_le in Hweights|apply Nat.ltb_lt in Hweights]; lia.
  Qed.
End Soundness.
