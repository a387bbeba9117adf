(** What the terms of a left-linear unraveling stand for (Gmeiner, Nishida and Gramlich; Winkler and Thiemann). *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Conditional.Levels Confluence.Subsystem.
Import ListNotations.

Lemma Forall2_of_maps {A B C : Type} (r : B -> C -> Prop) (g : A -> B) (h : A -> C) (xs : list A) :
  Forall2 r (map g xs) (map h xs) -> forall x, In x xs -> r (g x) (h x).
Proof. induction xs; [intros _ ? []|]. inversion 1; subst. intros x [<-|Hx]; auto. Qed.

Section Meaning.
  Variable R : list conditional_rule.

  (** A new symbol belongs to one stage in the evaluation of conditions: to a left side, the arguments that the symbol
      is introduced with, and the conditions before. *)
  Variable stage : nat -> option (term * list term * list equation).

  Notation leads := (reduces (conditional_step R)).
  Notation solves := (solution (conditional_step R)).

  Definition original : term -> Prop := named (fun f => stage f = None).

  Definition arrives (s : term) (f : nat) (ss : list term) : Prop :=
    match stage f with
    | None => leads s (Fun f ss)
    | Some (l, args, done) => exists sigma, leads s (subst sigma l) /\ solves done sigma /\ ss = map (subst sigma) args
    end.

  (** The conditional system gets as far from the first term as the unraveling is in the second. *)
  Inductive tracks : term -> term -> Prop :=
    | tracks_variable s x : leads s (Var x) -> tracks s (Var x)
    | tracks_application s f ss vs : arrives s f ss -> Forall2 tracks ss vs -> tracks s (Fun f vs).

  Lemma tracks_earlier (s t v : term) : leads s t -> tracks t v -> tracks s v.
  Proof.
    intros Hst Htv. destruct Htv as [t x Htx|t f ss vs Hf Hargs]; [constructor; eauto using reduces_trans|].
    apply (tracks_application _ _ ss); [|assumption]. unfold arrives in *.
    destruct (stage f) as [[[l args] done]|]; [destruct Hf as (sigma & Hl & Hrest)|]; eauto using reduces_trans.
  Qed.

  Lemma tracks_instance (sigma tau : substitution) (t : term) :
    original t -> (forall x, In x (variables t) -> tracks (sigma x) (tau x)) -> tracks (subst sigma t) (subst tau t).
  Proof.
    induction t as [x|f args IH] using term_induction; [intros _ Hx; apply Hx; now left|].
    intros [Hf Hargs]%over_arguments Hvars. apply (tracks_application _ _ (map (subst sigma) args)).
    - unfold arrives. simpl in Hf. rewrite Hf. apply rt_refl.
    - apply Forall2_maps. intros t Ht. apply IH; eauto using variables_argument. now apply Hargs.
  Qed.

  Lemma tracks_refl (t : term) : original t -> tracks t t.
  Proof.
    intros Ht. rewrite <- (subst_var t). apply (tracks_instance _ _ _ Ht). intros x _. constructor. apply rt_refl.
  Qed.

  Definition blend (xs : list nat) (inside outside : substitution) : substitution :=
    fun x => if in_dec Nat.eq_dec x xs then inside x else outside x.

  Lemma blend_inside (sigma rho : substitution) (t : term) : subst (blend (variables t) sigma rho) t = subst sigma t.
  Proof. apply subst_agree. intros x Hx. unfold blend. now destruct (in_dec _ _ _). Qed.

  Lemma blend_outside (xs : list nat) (sigma rho : substitution) (t : term) :
    (forall x, In x (variables t) -> ~ In x xs) -> subst (blend xs sigma rho) t = subst rho t.
  Proof. intros Hapart. apply subst_agree. intros x Hx%Hapart. unfold blend. now destruct (in_dec _ _ _). Qed.

  Lemma tracks_pattern (tau : substitution) (p : term) : original p -> linear p -> forall s, tracks s (subst tau p) ->
    exists sigma, leads s (subst sigma p) /\ forall x, In x (variables p) -> tracks (sigma x) (tau x).
  Proof.
    induction p as [x|f ps IH] using term_induction.
    { intros _ _ s Hs. exists (fun _ => s). split; [apply rt_refl|]. now intros y [<-|[]]. }
    intros [Hf Hps]%over_arguments Hlinear s. inversion 1 as [|? ? ss ? Harrives Hargs]; subst.
    unfold arrives in Harrives. simpl in Hf. rewrite Hf in Harrives.
    enough (exists sigma, Forall2 leads ss (map (subst sigma) ps) /\
                          forall x, In x (flat_map variables ps) -> tracks (sigma x) (tau x)) as (sigma & Hss & Hvars).
    { exists sigma. split; [|assumption]. apply (reduces_trans _ _ _ _ Harrives).
      now apply (precongruence_arguments _ _ _ _ (conditional_precongruence R)). }
    unfold linear in Hlinear. simpl in Hlinear. clear - IH Hps Hlinear Hargs. revert ss Hargs.
    induction ps as [|p ps IHps]; inversion 1 as [|s ? rest ? Hs Hrest]; subst;
      [exists tau; split; [constructor|intros ? []]|].
    simpl in *. apply NoDup_app_iff in Hlinear as (Hp & Hothers & Hapart).
    destruct (IH p (or_introl eq_refl) (Hps p (or_introl eq_refl)) Hp s Hs) as (sigma & Hsp & Hsigma).
    destruct IHps with (ss := rest) as (rho & Hall & Hrho); auto. exists (blend (variables p) sigma rho). split.
    - constructor; [now rewrite blend_inside|]. rewrite (map_ext_in _ (subst rho)); [assumption|].
      intros q Hq. apply blend_outside. intros x Hx Hown. apply (Hapart x Hown), in_flat_map. eauto.
    - intros x Hx%in_app_or. unfold blend. destruct (in_dec _ _ _); [auto|]. apply Hrho. tauto.
  Qed.

  Definition is_tracked (a b : term) : Prop := forall tau s, tracks s (subst tau a) -> tracks s (subst tau b).

  Lemma tracks_reduces (U : list equation) (v w : term) :
    (forall a b, In (a, b) U -> is_tracked a b) -> reduces (step U) v w -> forall s, tracks s v -> tracks s w.
  Proof.
    intros Hrules.
    apply (reduces_rules U (fun v w => forall s, tracks s v -> tracks s w)); [|intros a b tau Hab; now apply Hrules].
    split; auto. intros f before a b after Hab s. inversion 1 as [|? ? ss ? Harrives Hargs]; subst.
    apply (tracks_application _ _ _ _ Harrives).
    apply Forall2_app_inv_r in Hargs as (early & late & Hearly & Hlate & ->).
    inversion Hlate; subst. auto using Forall2_app.
  Qed.

  Lemma joinable_applications (f : nat) (ss ts : list term) :
    Forall2 (joinable (conditional_step R)) ss ts -> joinable (conditional_step R) (Fun f ss) (Fun f ts).
  Proof.
    intros (us & Hss & Hts)%common_reducts. exists (Fun f us).
    split; now apply (precongruence_arguments _ f _ _ (conditional_precongruence R)).
  Qed.

  Hypothesis Hkeeps : forall f l args done x, stage f = Some (l, args, done) -> In x (variables l) -> In (Var x) args.

  Lemma tracks_joinable (v : term) : forall s t, tracks s v -> tracks t v -> joinable (conditional_step R) s t.
  Proof.
    induction v as [x|f vs IH] using term_induction; intros s t; inversion 1 as [|? ? ss ? Hs Hss];
      inversion 1 as [|? ? ts ? Ht Hts]; subst; [now exists (Var x)|].
    assert (Hargs : Forall2 (joinable (conditional_step R)) ss ts).
    { clear - IH Hss Hts. revert ts Hts. induction Hss; inversion 1; subst; constructor; simpl in IH; eauto. }
    unfold arrives in Hs, Ht. destruct (stage f) as [[[l args] done]|] eqn:Hf.
    2: exact (joinable_reducts _ _ _ _ _ Hs Ht (joinable_applications _ _ _ Hargs)).
    destruct Hs as (sigma & Hs & _ & ->), Ht as (rho & Ht & _ & ->). apply (joinable_reducts _ _ _ _ _ Hs Ht).
    pose proof (fun x Hx => Forall2_of_maps _ _ _ _ Hargs _ (Hkeeps _ _ _ _ x Hf Hx)) as Hvars. clear - Hvars.
    induction l as [x|g ls IH] using term_induction; [apply Hvars; now left|].
    apply joinable_applications, Forall2_maps. eauto using variables_argument.
  Qed.

  (** The term is reached only by way of an instance of [l] that solves these conditions. *)
  Definition resumes (from l : term) (done : list equation) : Prop :=
    forall tau s, tracks s (subst tau from) ->
      exists sigma, leads s (subst sigma l) /\ solves done sigma /\
                    forall x, In x (variables from) -> tracks (sigma x) (tau x).

  Lemma resumes_start (l : term) : original l -> linear l -> resumes l l [].
  Proof.
    intros Hl Hlinear tau s (sigma & Hs & Hvars)%(tracks_pattern _ _ Hl Hlinear). exists sigma.
    repeat split; auto. intros ? ? [].
  Qed.

  Lemma resumes_call (from l : term) (done : list equation) (f : nat) (args : list term) :
    resumes from l done -> stage f = Some (l, args, done) -> (forall t, In t args -> original t) ->
    incl (variables (Fun f args)) (variables from) -> is_tracked from (Fun f args).
  Proof.
    intros Hfrom Hf Hargs Hbound tau s (sigma & Hs & Hdone & Hvars)%Hfrom.
    apply (tracks_application _ _ (map (subst sigma) args)); [unfold arrives; rewrite Hf; eauto|].
    apply Forall2_maps. intros t Ht. apply tracks_instance; [auto|]. intros x Hx.
    eapply Hvars, Hbound, variables_argument; eauto.
  Qed.

  Lemma resumes_next (l c t : term) (done : list equation) (f : nat) (zs : list nat) :
    stage f = Some (l, c :: map Var zs, done) -> original t -> linear t ->
    (forall a b x, In (a, b) ((l, c) :: done) -> In x (variables a ++ variables b) -> ~ In x (variables t)) ->
    resumes (Fun f (t :: map Var zs)) l ((c, t) :: done).
  Proof.
    intros Hf Ht Hlinear Hfresh tau s. inversion 1 as [|? ? ss ? Harrives Hargs]; subst.
    unfold arrives in Harrives. rewrite Hf in Harrives. destruct Harrives as (sigma & Hs & Hdone & ->).
    inversion Hargs as [|? ? ? ? Hc Hkept]; subst. apply (tracks_pattern _ _ Ht Hlinear) in Hc as (rho & Hc & Hrho).
    assert (Hold : forall a b, In (a, b) ((l, c) :: done) ->
                     subst (blend (variables t) rho sigma) a = subst sigma a /\
                     subst (blend (variables t) rho sigma) b = subst sigma b).
    { intros a b Hab. split; apply blend_outside; intros x Hx; apply (Hfresh a b x Hab), in_or_app; auto. }
    exists (blend (variables t) rho sigma). destruct (Hold l c (in_eq _ _)) as [Hl Hsame].
    repeat split; [now rewrite Hl| |].
    - intros a b [[= <- <-]|Hab]; [now rewrite Hsame, blend_inside|]. destruct (Hold a b (or_intror Hab)) as [-> ->].
      auto.
    - intros x Hx. unfold blend. destruct (in_dec _ _ _); [auto|]. simpl in Hx.
      apply in_app_or in Hx as [|(z & Hz & Hx)%in_flat_map]; [contradiction|].
      pose proof Hz as (y & <- & _)%in_map_iff. destruct Hx as [<-|[]]. exact (Forall2_of_maps _ _ _ _ Hkept _ Hz).
  Qed.
End Meaning.
