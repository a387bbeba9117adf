(** The conditions that theorems put on the variables of rules. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Terms Kernel.Table.
Import ListNotations.

(** The variables of [t] from left to right, in front of [later]. *)
Fixpoint variables_onto (t : term) (later : list nat) : list nat :=
  match t with
  | Var x => x :: later
  | Fun _ args => fold_right (fun arg found => variables_onto arg found) later args
  end.

Definition variables_of (t : term) : list nat := variables_onto t [].

Lemma variables_onto_app (t : term) : forall later, variables_onto t later = variables t ++ later.
Proof.
  induction t as [x|f args IH] using term_induction; intros later; [reflexivity|]. simpl.
  induction args as [|a args IHargs]; simpl in *; [reflexivity|]. now rewrite IH, IHargs, app_assoc by auto.
Qed.

Lemma variables_of_eq (t : term) : variables_of t = variables t.
Proof. unfold variables_of. now rewrite variables_onto_app, app_nil_r. Qed.

(** * Sets of numbers *)

Definition set_of (xs : list nat) : table bool := fold_right (fun x members => update members x true) Empty xs.

Definition is_member (members : table bool) (x : nat) : bool :=
  match lookup members x with Some _ => true | None => false end.

Lemma is_member_iff (xs : list nat) (x : nat) : is_member (set_of xs) x = true <-> In x xs.
Proof.
  unfold is_member. induction xs as [|y xs IH]; simpl; [easy|]. rewrite lookup_update.
  destruct (Nat.eqb_spec x y); intuition congruence.
Qed.

Definition is_subset (xs ys : list nat) : bool :=
  let members := set_of ys in forallb (fun x => is_member members x) xs.

Lemma is_subset_iff (xs ys : list nat) : is_subset xs ys = true <-> incl xs ys.
Proof. unfold is_subset, incl. rewrite forallb_forall. now setoid_rewrite is_member_iff. Qed.

Definition is_disjoint (xs ys : list nat) : bool :=
  let members := set_of ys in forallb (fun x => negb (is_member members x)) xs.

Lemma is_disjoint_sound (xs ys : list nat) : is_disjoint xs ys = true -> forall x, In x xs -> ~ In x ys.
Proof.
  unfold is_disjoint. rewrite forallb_forall. intros Hall x Hx%Hall Hy%is_member_iff. now rewrite Hy in Hx.
Qed.

Fixpoint are_new (seen : table bool) (xs : list nat) : bool :=
  match xs with
  | [] => true
  | x :: rest => if is_member seen x then false else are_new (update seen x true) rest
  end.

Lemma are_new_sound (xs : list nat) : forall seen,
  are_new (set_of seen) xs = true -> NoDup xs /\ forall x, In x xs -> ~ In x seen.
Proof.
  induction xs as [|x xs IH]; intros seen; simpl; [now split; [constructor|]|].
  destruct (is_member _ x) eqn:Hx; [easy|]. rewrite <- not_true_iff_false, is_member_iff in Hx.
  intros [Hdistinct Hnew]%(IH (x :: seen)). simpl in Hnew. split; [constructor|intros y [<-|Hy]]; firstorder.
Qed.

(** * Terms and rules *)

Definition is_linear (t : term) : bool := are_new Empty (variables_of t).

Lemma is_linear_sound (t : term) : is_linear t = true -> linear t.
Proof. unfold is_linear. rewrite variables_of_eq. now intros [Hlinear _]%(are_new_sound _ []). Qed.

Definition is_variable (t : term) : bool := match t with Var _ => true | Fun _ _ => false end.

Definition is_left_linear (R : list equation) : bool := forallb (fun rule => is_linear (fst rule)) R.

Definition is_right_linear (R : list equation) : bool := forallb (fun rule => is_linear (snd rule)) R.

Definition has_proper_left_sides (R : list equation) : bool := forallb (fun rule => negb (is_variable (fst rule))) R.

Definition has_no_extra_variables (R : list equation) : bool :=
  forallb (fun rule => is_subset (variables_of (snd rule)) (variables_of (fst rule))) R.

Lemma is_left_linear_sound (R : list equation) : is_left_linear R = true -> left_linear R.
Proof. unfold is_left_linear. rewrite forallb_forall. now intros Hall l r Hrule%Hall%is_linear_sound. Qed.

Lemma is_right_linear_sound (R : list equation) : is_right_linear R = true -> right_linear R.
Proof. unfold is_right_linear. rewrite forallb_forall. now intros Hall l r Hrule%Hall%is_linear_sound. Qed.

Lemma has_proper_left_sides_sound (R : list equation) : has_proper_left_sides R = true -> proper_left_sides R.
Proof. unfold has_proper_left_sides. rewrite forallb_forall. now intros Hall x r Hrule%Hall. Qed.

Lemma has_no_extra_variables_sound (R : list equation) : has_no_extra_variables R = true -> no_extra_variables R.
Proof.
  unfold has_no_extra_variables. rewrite forallb_forall. intros Hall l r Hrule%Hall%is_subset_iff.
  now rewrite !variables_of_eq in Hrule.
Qed.
