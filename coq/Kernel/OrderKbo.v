(** Comparing in a KBO. Weighing each level anew would take quadratic time. So one descent finds the first difference,
    and on the way up the other arguments of each level join what is on the scales. *)

From Coq Require Import Arith Bool Lia List Relations ZArith.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Kbo Orders.Lexicographic.
From Ceta Require Import Orders.Weights Kernel.Assumptions Kernel.OrderComparator Kernel.OrderExtension.
From Ceta Require Import Kernel.OrderScales.
Import ListNotations.

(** [None] if two terms are alike: the right one is the left one with the least constant for some occurrences of
    variables. Otherwise whether the left one is greater, and scales that hold both. *)
Definition difference : Type := option (bool * scales).

Section Arguments.
  Variable descend : term -> term -> nat -> difference.

  (** Whether the first arguments that are not alike decrease, and scales that hold all arguments. *)
  Fixpoint descend_arguments (k : comparator) (ss ts : list term) (factors : list nat) (times : nat) : difference :=
    match ss, ts with
    | s :: ss, t :: ts =>
        match descend s t (times * hd 1 factors) with
        | Some (wins, held) => Some (wins, put_pairs (put_pair k) ss ts (tl factors) times held)
        | None =>
            match descend_arguments k ss ts (tl factors) times with
            | Some (wins, held) => Some (wins, put_pair k s t (times * hd 1 factors) held)
            | None => None
            end
        end
    | _, _ => None
    end.
End Arguments.

(** The difference of two terms of which one is a variable, whose verdict needs no weights. *)
Definition at_variable (k : comparator) (found : verdict) (s t : term) (times : nat) : difference :=
  match found with
  | AtLeast => None
  | Greater => Some (true, put_apart k s t times empty_scales)
  | Unknown => Some (false, put_apart k s t times empty_scales)
  end.

(** The terms count so many [times] in the whole ones: that is the product of the coefficients above them. *)
Fixpoint descend (k : comparator) (A : assumptions) (s t : term) (times : nat) {struct s} : difference :=
  match t with
  | Var y => at_variable k (against_variable A s y) s t times
  | Fun g ts =>
      match s with
      | Var _ => at_variable k (variable_against k g ts) s t times
      | Fun f ss =>
          if same_root f ss g ts then
            match descend_arguments (descend k A) k ss ts (root_factors k f ss) times with
            | Some (wins, held) => Some (outweighs A held wins, held)
            | None => None
            end
          else
            let held := put_apart k s t times empty_scales in
            Some (outweighs A held (root_above k f ss g ts), held)
      end
  end.

Definition compare_kbo (k : comparator) (A : assumptions) (s t : term) : verdict :=
  match descend k A s t 1 with
  | Some (wins, _) => greater_if wins
  | None => AtLeast
  end.

Section Soundness.
  Variables (k : comparator) (o : order) (c w0 : nat) (A : assumptions) (sigma : substitution).
  Notation gt := (kbo (extended_above o) w0 (extended_weight o c) (parameter coefficients [] o)).
  Notation weigh := (term_weight w0 (extended_weight o c) (parameter coefficients [] o)).
  Notation inst := (subst sigma).
  Notation tilts := (tilts k o c w0 sigma).
  Notation term_gap := (term_gap o c w0 sigma).
  Hypothesis Hprepares : prepares k o c.
  Hypothesis Hadmissible : admissible (extended_above o) w0 (extended_weight o c) (parameter coefficients [] o).
  Hypothesis Horder : reduction_order gt.
  Hypothesis Hleast : is_least gt c.
  Hypothesis Hmeets : meets gt A sigma.

  Lemma variables_heavy (x : nat) : comparator_least_weight k <= weigh (sigma x).
  Proof.
    rewrite <- (at_least_weight _ _ _ _ _ _ (Hleast _ (proj1 Hmeets x))), (prepared_least_weight k o c Hprepares).
    simpl. unfold extended_weight, parameter. destruct (entry_of o (c, 0)); lia.
  Qed.

  Lemma fresh_scales_sound (s t : term) (times : nat) : tilts (put_apart k s t times empty_scales) (term_gap times s t).
  Proof. now apply (put_apart_sound k o c w0 sigma Hprepares variables_heavy s t times empty_scales 0%Z). Qed.

  (** One level of the definition. *)
  Lemma level_sound (f g times : nat) (ss ts : list term) (held : scales) (wins : bool) :
    0 < times -> tilts held (term_gap times (Fun f ss) (Fun g ts)) ->
    (wins = true -> by_roots (extended_above o) gt f (map inst ss) g (map inst ts)) ->
    outweighs A held wins = true -> gt (inst (Fun f ss)) (inst (Fun g ts)).
  Proof.
    intros Htimes Htilts Hwins Houtweighs.
    assert (Hrespects : forall x y, In (x, y) A -> weigh (sigma y) <= weigh (sigma x)).
    { now intros x y Hgt%Hmeets%kbo_elim. }
    pose proof (outweighs_sound k o c w0 sigma A _ _ _ Hrespects Htilts Houtweighs) as Hgap.
    unfold OrderScales.term_gap, gap, instance_weight in Hgap.
    apply kbo_intro; [apply covers_ground, ground_subst, Hmeets|nia|].
    intros Htie. apply Hwins. destruct Hgap as [Hheavier|[_ Hwon]]; [nia|assumption].
  Qed.

  Definition difference_holds (found : difference) (s t : term) (times : nat) : Prop :=
    match found with
    | None => at_least gt (inst s) (inst t)
    | Some (wins, held) => tilts held (term_gap times s t) /\ (wins = true -> gt (inst s) (inst t))
    end.

  Lemma at_variable_sound (found : verdict) (s t : term) (times : nat) :
    verdict_holds gt found (inst s) (inst t) -> difference_holds (at_variable k found s t times) s t times.
  Proof. destruct found; intros Hfound; [|assumption|]; split; now try apply fresh_scales_sound. Qed.

  Definition descends (s : term) : Prop :=
    forall t times, 0 < times -> difference_holds (descend k A s t times) s t times.

  Lemma descend_arguments_sound (times : nat) (ss : list term) : 0 < times -> (forall s, In s ss -> descends s) ->
    forall ts factors, length ss = length ts -> positive_factors factors ->
    match descend_arguments (descend k A) k ss ts factors times with
    | None => Forall2 (at_least gt) (map inst ss) (map inst ts)
    | Some (wins, held) =>
        tilts held (arguments_gap o c w0 sigma times factors ss ts) /\
        (wins = true -> lex gt (map inst ss) (map inst ts))
    end.
  Proof.
    pose proof (put_pair_sound k o c w0 sigma Hprepares variables_heavy) as Hpair.
    intros Htimes. induction ss as [|s ss IH]; intros Hargs [|t ts] factors Hlength; try discriminate; [constructor|].
    injection Hlength as Hlength. intros [Hfactor Hfactors]%positive_hd_tl.
    rewrite arguments_gap_cons. cbn [descend_arguments map].
    pose proof (Hargs s (in_eq s ss) t _ (Nat.mul_pos_pos _ _ Htimes Hfactor)) as Hfirst.
    destruct (descend k A s t _) as [[wins held]|].
    - destruct Hfirst as [Htilts Hwins]. split; [now apply put_pairs_sound|].
      intros Hgt%Hwins. apply lex_here; now rewrite ?map_length.
    - specialize (IH (fun a Ha => Hargs a (in_cons s a ss Ha)) ts _ Hlength Hfactors).
      destruct (descend_arguments _ k ss ts _ _) as [[wins held]|]; [|now constructor].
      destruct IH as [Htilts Hwins]. rewrite Z.add_comm. split; [now apply Hpair|auto using lex_at_least].
  Qed.

  Lemma root_factors_positive (f : nat) (args : list term) : positive_factors (root_factors k f args).
  Proof.
    unfold root_factors. rewrite (root_entry_of k o c) by assumption. apply (admissible_factors _ _ _ _ Hadmissible).
  Qed.

  Lemma descend_sound (s : term) : descends s.
  Proof.
    pose proof (against_variable_sound gt A sigma Horder (kbo_subterm _ _ _ _ Hadmissible) Hmeets) as Hvariable.
    induction s as [x|f ss IH] using term_induction; intros [y|g ts] times Htimes; cbn [descend].
    1, 3: apply at_variable_sound, Hvariable.
    { apply at_variable_sound, variable_against_sound; [now rewrite (prepared_least k o c)|apply Hmeets]. }
    destruct (same_root f ss g ts) eqn:Hsame.
    - apply same_root_sound in Hsame as [<- Hlength].
      pose proof (descend_arguments_sound times ss Htimes IH ts _ Hlength (root_factors_positive f ss)) as Hargs.
      destruct (descend_arguments _ k ss ts _ _) as [[wins held]|]; [|now apply at_least_application].
      rewrite <- (same_root_gap k o c w0 sigma) in Hargs by auto using variables_heavy.
      destruct Hargs as [Htilts Hwins]. split; [assumption|]. apply level_sound with times; auto. right. auto.
    - split; [apply fresh_scales_sound|]. apply level_sound with times; auto using fresh_scales_sound.
      intros Habove. left. rewrite !map_length. now apply (root_above_sound k o c).
  Qed.

  Theorem compare_kbo_sound (s t : term) : verdict_holds gt (compare_kbo k A s t) (inst s) (inst t).
  Proof.
    pose proof (descend_sound s t 1 Nat.lt_0_1) as Hfound. unfold compare_kbo.
    destruct (descend k A s t 1) as [[[|] held]|]; [now apply Hfound|exact I|assumption].
  Qed.
End Soundness.
