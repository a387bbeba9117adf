(** Weights and occurrences of variables, with subterm coefficients, and how substitutions change them. *)

From Coq Require Import Arith Lia List.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

(** * Scaled sums *)

Definition positive_factors (cs : list nat) : Prop := Forall (fun c => 0 < c) cs.

Lemma positive_hd_tl (cs : list nat) : positive_factors cs -> 0 < hd 1 cs /\ positive_factors (tl cs).
Proof. intros [|c rest Hc Hrest]; simpl; repeat constructor; assumption. Qed.

Lemma scaled_sum_member (ns : list nat) (n : nat) : forall cs, positive_factors cs -> In n ns -> n <= scaled_sum cs ns.
Proof.
  induction ns as [|m ns IH]; [easy|]. intros cs [Hhd Htl]%positive_hd_tl [->|Hn]; simpl; [nia|].
  specialize (IH _ Htl Hn). lia.
Qed.

Lemma scaled_sum_monotone (h : term -> nat) (before after : list term) (s t : term) : h t <= h s ->
  forall cs, scaled_sum cs (map h (before ++ t :: after)) <= scaled_sum cs (map h (before ++ s :: after)).
Proof. intros Hle. induction before as [|u before IH]; intros cs; simpl; [nia|]. specialize (IH (tl cs)). lia. Qed.

Lemma scaled_sum_linear (h h1 h2 : term -> nat) (n : nat) (args : list term) :
  (forall t, In t args -> h t = h1 t + n * h2 t) ->
  forall cs, scaled_sum cs (map h args) = scaled_sum cs (map h1 args) + n * scaled_sum cs (map h2 args).
Proof. induction args as [|t args IH]; simpl; intros Hargs cs; [lia|]. rewrite IH, Hargs by auto. lia. Qed.

Lemma scaled_sum_zero (h : term -> nat) (args : list term) :
  (forall t, In t args -> h t = 0) -> forall cs, scaled_sum cs (map h args) = 0.
Proof. induction args as [|t args IH]; simpl; intros Hargs cs; [lia|]. rewrite IH, Hargs by auto. lia. Qed.

(** * Variables *)

Section Occurrences.
  Variable factors : symbol -> list nat.

  Lemma occurrences_absent (x : nat) (t : term) : ~ In x (variables t) -> occurrences factors x t = 0.
  Proof.
    induction t as [y|f args IH] using term_induction; intros Habsent.
    - simpl in *. destruct (Nat.eqb_spec x y); lia.
    - apply scaled_sum_zero. eauto 6 using variables_argument.
  Qed.

  Lemma covers_ground (s t : term) : ground t -> covers_variables factors s t.
  Proof.
    intros Hground x. rewrite occurrences_absent; [lia|]. rewrite <- (subst_var t), ground_subst_iff in Hground.
    intros Hx%Hground. inversion Hx.
  Qed.

  Lemma covers_variable (s : term) (x : nat) : covers_variables factors s (Var x) -> In x (variables s).
  Proof.
    intros Hcovers. destruct (in_dec Nat.eq_dec x (variables s)) as [Hin|Habsent]; [assumption|].
    specialize (Hcovers x). rewrite (occurrences_absent x s Habsent) in Hcovers. simpl in Hcovers.
    rewrite Nat.eqb_refl in Hcovers. lia.
  Qed.

  (** The sum of [value x] over all occurrences of variables [x]. *)
  Fixpoint variable_sum (value : nat -> nat) (t : term) : nat :=
    match t with
    | Var x => value x
    | Fun f args => scaled_sum (factors (f, length args)) (map (variable_sum value) args)
    end.

  Lemma variable_sum_zero (value : nat -> nat) (t : term) :
    (forall x, In x (variables t) -> value x = 0) -> variable_sum value t = 0.
  Proof.
    induction t as [y|f args IH] using term_induction; intros Hzero; [apply Hzero; now left|].
    apply scaled_sum_zero. eauto using variables_argument.
  Qed.

  Lemma variable_sum_without (value : nat -> nat) (x : nat) (t : term) :
    variable_sum value t = variable_sum (fun y => if x =? y then 0 else value y) t + value x * occurrences factors x t.
  Proof.
    induction t as [y|f args IH] using term_induction; simpl; [|now apply scaled_sum_linear].
    destruct (Nat.eqb_spec x y) as [->|]; lia.
  Qed.

  (** The variables of [t] are taken out of both sums, one after the other. *)
  Lemma covers_variable_sum (s t : term) (value : nat -> nat) :
    covers_variables factors s t -> variable_sum value t <= variable_sum value s.
  Proof.
    intros Hcovers. assert (Hrest : forall y, In y (variables t) -> In y (variables t) \/ value y = 0) by auto.
    revert value Hrest. generalize (variables t) at 2. intros xs. induction xs as [|x xs IH]; intros value Hrest.
    - rewrite variable_sum_zero; [lia|]. now intros x [[]|Hzero]%Hrest.
    - rewrite (variable_sum_without value x t), (variable_sum_without value x s).
      apply Nat.add_le_mono; [apply IH|apply Nat.mul_le_mono_l, Hcovers].
      intros y Hy%Hrest. simpl in Hy. destruct (Nat.eqb_spec x y); tauto.
  Qed.

  Lemma occurrences_subst (sigma : substitution) (y : nat) (t : term) :
    occurrences factors y (subst sigma t) = variable_sum (fun x => occurrences factors y (sigma x)) t.
  Proof.
    induction t as [x|f args IH] using term_induction; [reflexivity|].
    simpl. rewrite map_length, map_map. f_equal. now apply map_ext_in.
  Qed.

  Lemma covers_subst (sigma : substitution) (s t : term) :
    covers_variables factors s t -> covers_variables factors (subst sigma s) (subst sigma t).
  Proof. intros Hcovers y. rewrite !occurrences_subst. now apply covers_variable_sum. Qed.

  Lemma weight_subst (w0 : nat) (w : symbol -> nat) (sigma : substitution) (t : term) :
    (forall x, w0 <= term_weight w0 w factors (sigma x)) ->
    term_weight w0 w factors (subst sigma t) =
    term_weight w0 w factors t + variable_sum (fun x => term_weight w0 w factors (sigma x) - w0) t.
  Proof.
    intros Hheavy. induction t as [x|f args IH] using term_induction; simpl; [specialize (Hheavy x); lia|].
    rewrite map_length, map_map, <- Nat.add_assoc. f_equal.
    erewrite scaled_sum_linear with (n := 1); [now rewrite Nat.mul_1_l|]. intros t Ht. rewrite Nat.mul_1_l. auto.
  Qed.
End Occurrences.

(** * On terms over a signature, only the parameters of its symbols matter *)

Lemma weight_change (F : signature) (w0 : nat) (w w' : symbol -> nat) (factors : symbol -> list nat) (t : term) :
  (forall f, F f -> w f = w' f) -> over F t -> term_weight w0 w factors t = term_weight w0 w' factors t.
Proof.
  intros Hagree. induction t as [x|f args IH] using term_induction; [reflexivity|].
  intros [Hf Hargs]%over_arguments. simpl. rewrite (Hagree _ Hf). do 2 f_equal. apply map_ext_in. auto.
Qed.
