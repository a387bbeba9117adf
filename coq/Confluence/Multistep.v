(** Multisteps, or developments: redexes that do not overlap are contracted at once, also inside each other. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.

Section Multistep.
  Variable R : list equation.

  Inductive multistep : relation term :=
    | multistep_variable x : multistep (Var x) (Var x)
    | multistep_arguments f ss ts : Forall2 multistep ss ts -> multistep (Fun f ss) (Fun f ts)
    | multistep_rule l r sigma tau :
        In (l, r) R -> (forall x, In x (variables l) -> multistep (sigma x) (tau x)) ->
        multistep (subst sigma l) (subst tau r).

  Lemma multistep_induction (P : relation term) :
    (forall x, P (Var x) (Var x)) ->
    (forall f ss ts, Forall2 P ss ts -> P (Fun f ss) (Fun f ts)) ->
    (forall l r sigma tau, In (l, r) R -> (forall x, In x (variables l) -> P (sigma x) (tau x)) ->
                           P (subst sigma l) (subst tau r)) ->
    forall s t, multistep s t -> P s t.
  Proof.
    intros Hvariable Harguments Hrule. fix IH 3. intros s t [x|f ss ts Hargs|l r sigma tau Hin Hinside].
    - apply Hvariable.
    - apply Harguments. induction Hargs as [|a b ss' ts' Hab _ IHargs]; constructor; [exact (IH a b Hab)|exact IHargs].
    - apply (Hrule _ _ _ _ Hin). intros x Hx. exact (IH _ _ (Hinside x Hx)).
  Qed.

  Lemma multistep_refl (t : term) : multistep t t.
  Proof. induction t using term_induction; constructor. now apply Forall2_same. Qed.

  Lemma step_multistep (s t : term) : step R s t -> multistep s t.
  Proof.
    apply in_context_least.
    - intros f before a b after Hab. apply multistep_arguments, Forall2_app; auto using Forall2_same, multistep_refl.
    - intros ? ? (l & r & sigma & Hrule & -> & ->). apply multistep_rule; auto using multistep_refl.
  Qed.

  Lemma reduces_inside (sigma tau : substitution) (t : term) :
    (forall x, In x (variables t) -> reduces (step R) (sigma x) (tau x)) ->
    reduces (step R) (subst sigma t) (subst tau t).
  Proof.
    induction t as [x|f args IH] using term_induction; intros Hvars; [apply Hvars; now left|].
    apply (precongruence_map _ f _ _ args (reduces_precongruence _)). eauto using variables_argument.
  Qed.

  Lemma multistep_reduces (s t : term) : multistep s t -> reduces (step R) s t.
  Proof.
    apply multistep_induction.
    - intros x. apply rt_refl.
    - intros f ss ts. apply precongruence_arguments, reduces_precongruence.
    - intros l r sigma tau Hrule Hinside%reduces_inside. now apply (rt_trans _ _ _ _ _ Hinside), rt_step, step_rule.
  Qed.

  Lemma variables_subst (sigma : substitution) (y : nat) (t : term) :
    In y (variables (subst sigma t)) <-> exists x, In x (variables t) /\ In y (variables (sigma x)).
  Proof.
    rewrite <- in_flat_map. enough (variables (subst sigma t) = flat_map (fun x => variables (sigma x)) (variables t))
      as -> by reflexivity.
    induction t as [z|f args IH] using term_induction; simpl; [now rewrite app_nil_r|].
    induction args as [|a args IHargs]; simpl in *; [reflexivity|]. now rewrite flat_map_app, IH, IHargs by auto.
  Qed.

  (** Multisteps in a term and in a substitution make up one. *)
  Lemma multistep_subst (sigma tau : substitution) : forall s t, multistep s t ->
    (forall x, In x (variables s) -> multistep (sigma x) (tau x)) -> multistep (subst sigma s) (subst tau t).
  Proof.
    refine (multistep_induction _ _ _ _); simpl; [auto| |].
    - intros f ss ts Hargs Hvars. apply multistep_arguments.
      induction Hargs; simpl in *; constructor; auto using in_or_app.
    - intros l r rho theta Hrule IH Hvars. rewrite !subst_subst. apply (multistep_rule _ _ _ _ Hrule).
      intros x Hx. apply (IH x Hx). intros y Hy. apply Hvars, variables_subst. eauto.
  Qed.

  (** [t] takes a multistep to a reduct of [u]. *)
  Definition multistep_meets (t u : term) : Prop := exists v, multistep t v /\ reduces (step R) u v.

  Lemma multistep_meets_refl (t : term) : multistep_meets t t.
  Proof. exists t. split; [apply multistep_refl|apply rt_refl]. Qed.

  Lemma choose_terms (P : nat -> term -> Prop) (xs : list nat) :
    (forall x, In x xs -> exists v, P x v) -> exists rho, forall x, In x xs -> P x (rho x).
  Proof.
    induction xs as [|y xs IH]; intros Hall; [now exists Var|].
    destruct (Hall y (in_eq _ _)) as (v & Hv), IH as (rho & Hrho); [auto using in_cons|].
    exists (assign rho y v). intros x Hx. unfold assign. destruct (Nat.eqb_spec x y) as [->|], Hx; auto; congruence.
  Qed.

  Lemma multistep_meets_subst (sigma tau : substitution) (t u : term) :
    multistep_meets t u -> (forall x, In x (variables t ++ variables u) -> multistep_meets (sigma x) (tau x)) ->
    multistep_meets (subst sigma t) (subst tau u).
  Proof.
    intros (v & Htv & Huv) (rho & Hrho)%choose_terms. exists (subst rho v). split.
    - apply (multistep_subst _ _ _ _ Htv). intros x Hx. apply Hrho, in_or_app. now left.
    - apply (reduces_trans _ _ (subst rho u)); [|now apply reduces_subst].
      apply reduces_inside. intros x Hx. apply Hrho, in_or_app. now right.
  Qed.
End Multistep.
