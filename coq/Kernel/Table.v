(** Finite maps from numbers, as Braun trees: key 0 is at the root, odd keys are on the left, even ones on the right. *)

From Coq Require Import Arith Lia List.
Import ListNotations.

Inductive table (A : Type) : Type :=
  | Empty
  | Node (here : option A) (odd even : table A).
Arguments Empty {A}.
Arguments Node {A}.

Fixpoint lookup {A : Type} (t : table A) (key : nat) : option A :=
  match t with
  | Empty => None
  | Node here odd even =>
      match key with
      | 0 => here
      | S k => if Nat.even k then lookup odd (Nat.div2 k) else lookup even (Nat.div2 k)
      end
  end.

Definition parts {A : Type} (t : table A) : option A * table A * table A :=
  match t with
  | Empty => (None, Empty, Empty)
  | Node here odd even => (here, odd, even)
  end.

(** The recursion is on [bound], which is at least the key. *)
Fixpoint update_below {A : Type} (bound : nat) (t : table A) (key : nat) (value : A) : table A :=
  let '(here, odd, even) := parts t in
  match key, bound with
  | S k, S bound =>
      if Nat.even k
      then Node here (update_below bound odd (Nat.div2 k) value) even
      else Node here odd (update_below bound even (Nat.div2 k) value)
  | _, _ => Node (Some value) odd even
  end.

Definition update {A : Type} (t : table A) (key : nat) (value : A) : table A := update_below key t key value.

Lemma halves (k : nat) : k = 2 * Nat.div2 k + (if Nat.even k then 0 else 1).
Proof. rewrite (Nat.div2_odd k) at 1. unfold Nat.odd. now destruct (Nat.even k). Qed.

Lemma lookup_parts {A : Type} (t : table A) (key : nat) :
  lookup t key = let '(here, odd, even) := parts t in lookup (Node here odd even) key.
Proof. destruct t; [|reflexivity]. destruct key as [|k]; simpl; [|destruct (Nat.even k)]; reflexivity. Qed.

Lemma lookup_update_below {A : Type} (value : A) (bound : nat) : forall t key other,
  key <= bound -> lookup (update_below bound t key value) other = if other =? key then Some value else lookup t other.
Proof.
  induction bound as [|bound IH]; intros t key other Hbound; rewrite (lookup_parts t); simpl update_below;
    destruct (parts t) as [[here odd] even], key as [|k]; try lia; try now destruct other.
  destruct other as [|j]; [now destruct (Nat.even k)|].
  pose proof (halves k) as Hk. pose proof (halves j) as Hj.
  destruct (Nat.even k); simpl; destruct (Nat.even j); rewrite ?IH by lia;
    destruct (Nat.eqb_spec j k), (Nat.eqb_spec (Nat.div2 j) (Nat.div2 k)); (reflexivity || lia).
Qed.

Lemma lookup_update {A : Type} (t : table A) (key other : nat) (value : A) :
  lookup (update t key value) other = if other =? key then Some value else lookup t other.
Proof. now apply lookup_update_below. Qed.

(** The function has the values of the table. *)
Definition agrees {A : Type} (f : nat -> A) (t : table A) : Prop :=
  forall key value, lookup t key = Some value -> f key = value.

Lemma agrees_empty {A : Type} (f : nat -> A) : agrees f Empty.
Proof. discriminate. Qed.

Lemma agrees_update {A : Type} (f : nat -> A) (t : table A) (key : nat) :
  agrees f t -> agrees f (update t key (f key)).
Proof. intros Ht other value. rewrite lookup_update. destruct (Nat.eqb_spec other key); [congruence|apply Ht]. Qed.

Lemma agrees_before_update {A : Type} (f : nat -> A) (t : table A) (key : nat) (value : A) :
  lookup t key = None -> agrees f (update t key value) -> agrees f t /\ f key = value.
Proof.
  intros Hnew Hupdated. split; [intros other found Hother|]; apply Hupdated; rewrite lookup_update.
  - destruct (Nat.eqb_spec other key); congruence.
  - now rewrite Nat.eqb_refl.
Qed.

Section Fold.
  Context {A B : Type} (add : A -> B -> B).

  Fixpoint fold_table (t : table A) (start : B) : B :=
    match t with
    | Empty => start
    | Node here odd even =>
        let below := fold_table even (fold_table odd start) in
        match here with Some value => add value below | None => below end
    end.

  (** What one value brings about, and none undoes, holds in the end. *)
  Variable P : B -> Prop.
  Hypothesis Hkeeps : forall value sum, P sum -> P (add value sum).

  Lemma fold_table_keeps (t : table A) : forall start, P start -> P (fold_table t start).
  Proof. induction t as [|[value|] odd IHodd even IHeven]; simpl; auto. Qed.

  Lemma fold_table_reaches (value : A) (t : table A) : forall key start,
    lookup t key = Some value -> (forall sum, P (add value sum)) -> P (fold_table t start).
  Proof.
    induction t as [|here odd IHodd even IHeven]; intros [|k] start Hvalue Hadds; simpl in *; try discriminate.
    - now subst.
    - enough (P (fold_table even (fold_table odd start))) by (destruct here; auto).
      destruct (Nat.even k); eauto using fold_table_keeps.
  Qed.
End Fold.

Lemma fold_table_invariant {A B : Type} (add : A -> B -> B) (P : B -> Prop) (t : table A) : forall start,
  (forall key value sum, lookup t key = Some value -> P sum -> P (add value sum)) ->
  P start -> P (fold_table add t start).
Proof.
  induction t as [|here odd IHodd even IHeven]; intros start Hkeeps Hstart; [assumption|]. simpl.
  enough (P (fold_table add even (fold_table add odd start))) by (destruct here; [now apply (Hkeeps 0)|assumption]).
  apply IHeven; [|apply IHodd; [|assumption]]; intros key value sum Hvalue.
  - apply (Hkeeps (S (S (2 * key)))). cbn [lookup]. now rewrite Nat.div2_succ_double, Nat.even_succ, Nat.odd_mul.
  - apply (Hkeeps (S (2 * key))). cbn [lookup]. now rewrite Nat.div2_double, Nat.even_mul.
Qed.
