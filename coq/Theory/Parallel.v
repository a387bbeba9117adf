(** Parallel steps, and what a step does to an instance of a linear term. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Reduction Theory.Rewriting Theory.Terms.
Import ListNotations.

Lemma Forall2_same {A : Type} (r : relation A) (xs : list A) : (forall x, In x xs -> r x x) -> Forall2 r xs xs.
Proof. induction xs; simpl; auto. Qed.

Lemma Forall2_weaken_in {A B : Type} (r r' : A -> B -> Prop) (xs : list A) (ys : list B) :
  Forall2 r xs ys -> (forall x y, In x xs -> r x y -> r' x y) -> Forall2 r' xs ys.
Proof. induction 1; simpl; auto. Qed.

Lemma Forall2_maps {A B C : Type} (r : B -> C -> Prop) (g : A -> B) (h : A -> C) (xs : list A) :
  (forall x, In x xs -> r (g x) (h x)) -> Forall2 r (map g xs) (map h xs).
Proof. induction xs; simpl; auto. Qed.

Lemma NoDup_app_iff {A : Type} (xs ys : list A) :
  NoDup (xs ++ ys) <-> NoDup xs /\ NoDup ys /\ forall x, In x xs -> ~ In x ys.
Proof.
  induction xs as [|x xs IH]; simpl; [intuition constructor|]. rewrite !NoDup_cons_iff, IH, in_app_iff.
  split; [intros (Hx & Hxs & Hys & Hapart)|intros ([Hx Hxs] & Hys & Hapart)]; repeat split; auto.
  - intros y [<-|Hy]; auto.
  - intros [Hin|Hin]; [auto|now apply (Hapart x); auto].
Qed.

(** Substitutions for terms without a common variable make up one. *)
Lemma merge_instances (good : nat -> term -> Prop) (sigma : substitution) (ls us : list term) :
  (forall x, good x (sigma x)) -> NoDup (flat_map variables ls) ->
  Forall2 (fun l u => exists tau, u = subst tau l /\ forall x, good x (tau x)) ls us ->
  exists tau, us = map (subst tau) ls /\ forall x, good x (tau x).
Proof.
  intros Hsigma Hlinear Hall. induction Hall as [|l u ls us (tau & -> & Htau) _ IH]; [now exists sigma|].
  simpl in Hlinear. apply NoDup_app_iff in Hlinear as (_ & Hrest & Hapart). destruct (IH Hrest) as (rho & -> & Hrho).
  exists (fun x => if in_dec Nat.eq_dec x (variables l) then tau x else rho x).
  split; [simpl; f_equal|intros x; now destruct (in_dec _ _ _)].
  - apply subst_agree. intros x Hx. now destruct (in_dec _ _ _).
  - apply map_ext_in. intros other Hother. apply subst_agree. intros x Hx.
    destruct (in_dec _ _ _) as [Hl|]; [|easy]. destruct (Hapart x Hl). apply in_flat_map. eauto.
Qed.

Lemma linear_argument (f : nat) (args : list term) (t : term) : linear (Fun f args) -> In t args -> linear t.
Proof.
  unfold linear. simpl. intros Hlinear (before & after & ->)%in_split. rewrite flat_map_app in Hlinear.
  simpl in Hlinear.
  now apply NoDup_app_iff in Hlinear as (_ & (Ht & _)%NoDup_app_iff & _).
Qed.

Section Parallel.
  Variable root : relation term.

  Inductive parallel : relation term :=
    | parallel_variable x : parallel (Var x) (Var x)
    | parallel_root s t : root s t -> parallel s t
    | parallel_arguments f ss ts : Forall2 parallel ss ts -> parallel (Fun f ss) (Fun f ts).

  Lemma parallel_refl (t : term) : parallel t t.
  Proof. induction t using term_induction; [apply parallel_variable|now apply parallel_arguments, Forall2_same]. Qed.

  Lemma parallel_monotone : monotone parallel.
  Proof.
    intros f before s t after Hst. apply parallel_arguments, Forall2_app; auto using Forall2_same, parallel_refl.
  Qed.

  Lemma step_parallel (s t : term) : in_context root s t -> parallel s t.
  Proof. apply in_context_least; [exact parallel_monotone|exact parallel_root]. Qed.

  Lemma parallel_reduces (s : term) : forall t, parallel s t -> reduces (in_context root) s t.
  Proof.
    induction s as [x|f ss IH] using term_induction; inversion 1 as [|? ? Hroot|? ? ts Hargs]; subst;
      try apply rt_refl; try now apply rt_step, at_root.
    apply precongruence_arguments; [apply reduces_precongruence|]. apply (Forall2_weaken_in _ _ _ _ Hargs). auto.
  Qed.

  Lemma parallel_inside (sigma tau : substitution) (t : term) :
    (forall x, In x (variables t) -> parallel (sigma x) (tau x)) -> parallel (subst sigma t) (subst tau t).
  Proof.
    induction t as [x|f args IH] using term_induction; intros Hvars; [apply Hvars; now left|].
    apply parallel_arguments, Forall2_maps. eauto using variables_argument.
  Qed.

  Lemma parallel_subst : stable root -> stable parallel.
  Proof.
    intros Hstable sigma s. induction s as [x|f ss IH] using term_induction;
      inversion 1 as [|? ? Hroot|? ? ts Hargs]; subst;
      try apply parallel_refl; try now apply parallel_root, Hstable.
    apply parallel_arguments. clear - IH Hargs. induction Hargs; simpl in *; auto.
  Qed.

  (** A parallel step from an instance of a linear term stays inside the substitution, or has a redex at a function
      position. *)
  Lemma parallel_from_instance (sigma : substitution) (l : term) : linear l -> forall u, parallel (subst sigma l) u ->
    (exists tau, u = subst tau l /\ forall x, parallel (sigma x) (tau x)) \/
    (exists c f args v, l = plug c (Fun f args) /\ root (subst sigma (Fun f args)) v).
  Proof.
    induction l as [x|f ls IH] using term_induction; intros Hlinear u Hstep.
    { left. exists (assign sigma x u). unfold assign. simpl. rewrite Nat.eqb_refl. split; [reflexivity|].
      intros y. destruct (Nat.eqb_spec y x) as [->|]; [assumption|apply parallel_refl]. }
    inversion Hstep as [|? ? Hroot|? ? us Hargs]; subst; [right; now exists [], f, ls, u|].
    assert (Hcases : Forall2 (fun l u => exists tau, u = subst tau l /\ forall x, parallel (sigma x) (tau x)) ls us \/
                     exists c g args v, In (plug c (Fun g args)) ls /\ root (subst sigma (Fun g args)) v).
    { pose proof (fun l Hl => IH l Hl (linear_argument f ls l Hlinear Hl)) as Heach. clear - Heach Hargs.
      revert us Hargs. induction ls as [|l ls IHls]; inversion 1 as [|? u ? rest Hfirst Hrest]; subst; [now left|].
      destruct (Heach l (in_eq _ _) u Hfirst) as [Hinside|(c & g & args & v & -> & Hroot)];
        [|right; eauto 6 using in_eq].
      destruct (IHls (fun l Hl => Heach l (or_intror Hl)) rest Hrest) as [Hall|(c & g & args & v & Hin & Hroot)];
        [auto|right; eauto 7 using in_cons]. }
    destruct Hcases as [Hall|(c & g & args & v & (before & after & ->)%in_split & Hroot)].
    - left. apply (merge_instances (fun x => parallel (sigma x)) sigma) in Hall as (tau & -> & Htau);
        [now exists tau|auto using parallel_refl|assumption].
    - right. exists (c ++ [Frame f (rev before) after]), g, args, v. now rewrite plug_argument.
  Qed.
End Parallel.
