(** Polynomials with natural coefficients, as sorted lists of monomials. Only completeness rests on their order. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Kernel.Lists.
Import ListNotations.

(** A coefficient, and the variables in ascending order. *)
Definition monomial : Type := nat * list nat.
Definition polynomial : Type := list monomial.

Fixpoint earlier_variables (xs ys : list nat) : bool :=
  match xs, ys with
  | x :: xs, y :: ys => if x =? y then earlier_variables xs ys else x <? y
  | _, _ => false
  end.

(** The degree comes first, so that multiplication keeps the order. *)
Definition sorts_before (xs ys : list nat) : bool :=
  if length xs =? length ys then earlier_variables xs ys else length xs <? length ys.

Section Merge.
  Variable add_rest : polynomial -> polynomial.

  Fixpoint merge_monomial (a : nat) (xs : list nat) (q : polynomial) : polynomial :=
    match q with
    | [] => (a, xs) :: add_rest []
    | (b, ys) :: later =>
        if same_numbers xs ys then (a + b, xs) :: add_rest later
        else if sorts_before xs ys then (a, xs) :: add_rest q
        else (b, ys) :: merge_monomial a xs later
    end.
End Merge.

Fixpoint polynomial_sum (p q : polynomial) : polynomial :=
  match p with
  | [] => q
  | (a, xs) :: p => merge_monomial (fun q => polynomial_sum p q) a xs q
  end.

Fixpoint insert_variable (x : nat) (ys : list nat) : list nat :=
  match ys with
  | [] => [x]
  | y :: later => if x <=? y then x :: ys else y :: insert_variable x later
  end.

Definition monomial_product (m n : monomial) : monomial :=
  (fst m * fst n, fold_right (fun x ys => insert_variable x ys) (snd n) (snd m)).

Fixpoint polynomial_product (p q : polynomial) : polynomial :=
  match p with
  | [] => []
  | m :: p => polynomial_sum (map (fun n => monomial_product m n) q) (polynomial_product p q)
  end.

(** No coefficient of [q] is greater than that of [p]. *)
Fixpoint majorizes (p q : polynomial) : bool :=
  match q, p with
  | [], _ => true
  | _ :: _, [] => false
  | (b, ys) :: later, (a, xs) :: p => if same_numbers xs ys then (b <=? a) && majorizes p later else majorizes p q
  end.

(** * Values, for any kind of variables *)

Section Values.
  Context {X : Type} (alpha : X -> nat).

  Fixpoint product_at (xs : list X) : nat :=
    match xs with [] => 1 | x :: xs => alpha x * product_at xs end.

  Fixpoint value_at (p : list (nat * list X)) : nat :=
    match p with [] => 0 | (a, xs) :: p => a * product_at xs + value_at p end.
End Values.

Section Monotone.
  Context {X : Type} (low high : X -> nat) (Hbelow : forall x, low x <= high x).

  Lemma product_at_monotone (xs : list X) : product_at low xs <= product_at high xs.
  Proof. induction xs; simpl; auto using Nat.mul_le_mono. Qed.

  Lemma value_at_monotone (p : list (nat * list X)) : value_at low p <= value_at high p.
  Proof. induction p as [|[a xs] p IH]; simpl; auto using Nat.add_le_mono, Nat.mul_le_mono, product_at_monotone. Qed.

  (** The polynomial has a power of [x]. *)
  Definition grows_with (x : X) (p : list (nat * list X)) : Prop :=
    exists a xs, In (S a, x :: xs) p /\ Forall (eq x) xs.

  Lemma value_at_grows (x : X) (p : list (nat * list X)) :
    low x < high x -> grows_with x p -> value_at low p < value_at high p.
  Proof.
    intros Hx (a & xs & Hin & Hpower).
    assert (Hless : product_at low (x :: xs) < product_at high (x :: xs)).
    { clear Hin. induction Hpower as [|y xs <- _ IH]; [simpl; lia|]. now apply Nat.mul_lt_mono. }
    induction p as [|[b ys] p IH]; [easy|]. cbn [value_at]. destruct Hin as [[= -> ->]|Hin].
    - apply Nat.add_lt_le_mono; [apply Nat.mul_lt_mono_pos_l; [lia|assumption]|apply value_at_monotone].
    - apply Nat.add_le_lt_mono; auto using Nat.mul_le_mono, product_at_monotone.
  Qed.
End Monotone.

Section Arithmetic.
  Variable alpha : nat -> nat.

  Lemma polynomial_sum_value (p : polynomial) : forall q,
    value_at alpha (polynomial_sum p q) = value_at alpha p + value_at alpha q.
  Proof.
    induction p as [|[a xs] p IH]; [reflexivity|]. simpl.
    induction q as [|[b ys] q IHq]; simpl; [rewrite IH; simpl; lia|].
    destruct (same_numbers xs ys) eqn:Hsame;
      [apply same_numbers_sound in Hsame as <-|destruct (sorts_before xs ys)];
      simpl; rewrite ?IH, ?IHq; simpl; lia.
  Qed.

  Lemma insert_variable_value (x : nat) (ys : list nat) :
    product_at alpha (insert_variable x ys) = alpha x * product_at alpha ys.
  Proof. induction ys as [|y ys IH]; [reflexivity|]. simpl. destruct (x <=? y); simpl; lia. Qed.

  Lemma polynomial_product_value (p q : polynomial) :
    value_at alpha (polynomial_product p q) = value_at alpha p * value_at alpha q.
  Proof.
    induction p as [|[a xs] p IH]; [reflexivity|]. simpl. rewrite polynomial_sum_value, IH, Nat.mul_add_distr_r.
    f_equal. clear IH. induction q as [|[b ys] q IH]; simpl; [lia|]. rewrite IH.
    assert (Hvariables : product_at alpha (fold_right (fun x ys => insert_variable x ys) ys xs) =
                         product_at alpha xs * product_at alpha ys).
    { clear IH. induction xs as [|x xs IH]; simpl; rewrite ?insert_variable_value, ?IH; lia. }
    rewrite Hvariables. lia.
  Qed.

  Lemma majorizes_sound (p : polynomial) : forall q, majorizes p q = true -> value_at alpha q <= value_at alpha p.
  Proof.
    induction p as [|[a xs] p IH]; intros [|[b ys] q]; simpl; try lia. destruct (same_numbers xs ys) eqn:Hsame.
    - apply same_numbers_sound in Hsame as <-. intros [Hle%Nat.leb_le Hrest%IH]%andb_prop. nia.
    - intros Hrest%IH. simpl in Hrest. lia.
  Qed.
End Arithmetic.
