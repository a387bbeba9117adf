(** Terms that have a unifier have a most general one. The paper's critical pairs are defined by it. *)

From Coq Require Import Arith Lia List.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

Definition unifies (theta : substitution) (problem : list equation) : Prop :=
  Forall (fun e => subst theta (fst e) = subst theta (snd e)) problem.

Definition most_general (mu : substitution) (problem : list equation) : Prop :=
  unifies mu problem /\
  forall theta, unifies theta problem -> exists rho, forall t, subst theta t = subst rho (subst mu t).

Lemma most_general_equivalent (mu : substitution) (problem other : list equation) :
  (forall theta, unifies theta problem <-> unifies theta other) -> most_general mu other -> most_general mu problem.
Proof. intros Hsame [Hunifies Hgeneral]. split; [|intros theta]; rewrite Hsame; auto. Qed.

Lemma size_variable (theta : substitution) (x : nat) (t : term) :
  In x (variables t) -> t = Var x \/ size (theta x) < size (subst theta t).
Proof.
  induction t as [y|f args IH] using term_induction; [intros [->|[]]; now left|].
  intros (t & Ht & Hx)%in_flat_map. right. pose proof (size_argument f _ _ (in_map (subst theta) _ _ Ht)) as Hsmaller.
  destruct (IH t Ht Hx) as [->|Hinner]; simpl in *; lia.
Qed.

Section Elimination.
  Variable x : nat.
  Variable t : term.

  Definition eliminate (problem : list equation) : list equation :=
    map (fun e => (subst (assign Var x t) (fst e), subst (assign Var x t) (snd e))) problem.

  Lemma solved_variable (theta : substitution) (u : term) :
    theta x = subst theta t -> subst theta (subst (assign Var x t) u) = subst theta u.
  Proof.
    intros Hx. rewrite subst_subst. apply subst_ext. intros y. unfold assign. now destruct (Nat.eqb_spec y x) as [->|].
  Qed.

  Lemma eliminate_unifies (theta : substitution) (problem : list equation) :
    theta x = subst theta t -> unifies theta problem -> unifies theta (eliminate problem).
  Proof.
    intros Hx. unfold unifies, eliminate. rewrite Forall_map. apply Forall_impl. simpl. intros e.
    now rewrite !solved_variable.
  Qed.

  (** The occurs check cannot fail where there is a unifier. *)
  Lemma no_cycle (theta : substitution) : theta x = subst theta t -> subst (assign Var x t) t = t.
  Proof.
    intros Hx. rewrite <- (subst_var t) at 3. apply subst_agree. intros y Hy. unfold assign.
    destruct (Nat.eqb_spec y x) as [->|]; [|reflexivity].
    destruct (size_variable theta x t Hy) as [Hvariable|Hsmaller]; [assumption|rewrite Hx in Hsmaller; lia].
  Qed.

  Lemma eliminate_most_general (theta mu : substitution) (problem : list equation) :
    theta x = subst theta t -> most_general mu (eliminate problem) ->
    most_general (fun y => subst mu (assign Var x t y)) ((Var x, t) :: problem).
  Proof.
    intros Hx [Hunifies Hgeneral]. split.
    - constructor.
      + cbn [fst snd]. rewrite <- (subst_subst mu _ t), (no_cycle theta Hx). simpl. unfold assign.
        now rewrite Nat.eqb_refl.
      + apply Forall_map in Hunifies. revert Hunifies. apply Forall_impl. intros e. simpl. now rewrite !subst_subst.
    - intros other [Hfirst Hrest]%Forall_cons_iff.
      destruct (Hgeneral other (eliminate_unifies other problem Hfirst Hrest)) as (rho & Hrho).
      exists rho. intros u. now rewrite <- (subst_subst mu), <- Hrho, solved_variable.
  Qed.
End Elimination.

Lemma unifies_arguments (theta : substitution) (ss : list term) : forall ts,
  length ss = length ts -> unifies theta (combine ss ts) <-> map (subst theta) ss = map (subst theta) ts.
Proof.
  unfold unifies. induction ss as [|s ss IH]; intros [|t ts] [=]; simpl; [easy|].
  rewrite Forall_cons_iff, IH by assumption. simpl. intuition congruence.
Qed.

(** The size of the common instance falls with each step of Martelli and Montanari's procedure. *)
Definition work (theta : substitution) (problem : list equation) : nat :=
  list_sum (map (fun e => size (subst theta (fst e))) problem).

Lemma work_eliminate (theta : substitution) (x : nat) (t : term) (problem : list equation) :
  theta x = subst theta t -> work theta (eliminate x t problem) = work theta problem.
Proof.
  intros Hx. unfold work, eliminate. rewrite map_map. f_equal. apply map_ext. intros e. simpl.
  now rewrite solved_variable.
Qed.

Lemma work_arguments (theta : substitution) (problem : list equation) (ss : list term) : forall ts,
  work theta (combine ss ts ++ problem) <= list_sum (map size (map (subst theta) ss)) + work theta problem.
Proof. unfold work. induction ss as [|s ss IH]; intros [|t ts]; simpl; try specialize (IH ts); lia. Qed.

Theorem most_general_exists (theta : substitution) (problem : list equation) :
  unifies theta problem -> exists mu, most_general mu problem.
Proof.
  induction problem as [problem IH] using (induction_ltof1 _ (work theta)). unfold ltof in IH.
  destruct problem as [|[s t] rest].
  { exists Var. split; [constructor|]. intros other _. exists other. intros t. now rewrite subst_var. }
  intros [Hfirst Hrest]%Forall_cons_iff. simpl in Hfirst.
  change (work theta ((s, t) :: rest)) with (size (subst theta s) + work theta rest) in IH.
  assert (Hvariable : forall x u, theta x = subst theta u -> exists mu, most_general mu ((Var x, u) :: rest)).
  { intros x u Hx.
    destruct (IH (eliminate x u rest)) as (mu & Hmu); eauto using eliminate_unifies, eliminate_most_general.
    rewrite work_eliminate by assumption. destruct (subst theta s); simpl; lia. }
  destruct s as [x|f ss]; [auto|]. destruct t as [y|g ts].
  - destruct (Hvariable y (Fun f ss) (eq_sym Hfirst)) as (mu & Hmu). exists mu. revert Hmu.
    apply most_general_equivalent. intros other. unfold unifies. rewrite !Forall_cons_iff. simpl. intuition congruence.
  - injection Hfirst as <- Hargs. pose proof (f_equal (@length term) Hargs) as Hlength. rewrite !map_length in Hlength.
    destruct (IH (combine ss ts ++ rest)) as (mu & Hmu).
    + pose proof (work_arguments theta rest ss ts). simpl. lia.
    + apply Forall_app. split; [now apply unifies_arguments|assumption].
    + exists mu. revert Hmu. apply most_general_equivalent. intros other. unfold unifies.
      rewrite Forall_cons_iff, Forall_app, (unifies_arguments other ss ts Hlength : Forall _ _ <-> _). simpl.
      intuition congruence.
Qed.
