(** The analysis of local peaks, for any rewrite relation whose steps are instances of some rules: two steps from a term
    are side by side, or one is inside the term for a variable of the other, or they overlap. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Rewriting Theory.Terms.
Import ListNotations.

Lemma two_places {A : Type} (a b : A) (before after before' after' : list A) :
  before ++ a :: after = before' ++ b :: after' ->
  (before = before' /\ a = b /\ after = after') \/
  (exists between, before' = before ++ a :: between /\ after = between ++ b :: after') \/
  (exists between, before = before' ++ b :: between /\ after' = between ++ a :: after).
Proof.
  revert before'. induction before as [|x before IH]; intros [|y before'] Hlists; injection Hlists as -> Hrest.
  - now left.
  - right. left. now exists before'.
  - right. right. now exists before.
  - destruct (IH _ Hrest) as [(-> & Hsame)|[(between & -> & ->)|(between & -> & ->)]]; simpl; eauto 6.
Qed.

(** To close all local peaks in some way, it is enough to close those with a step at the root. *)
Theorem peaks_from_root_peaks (root closed : relation term) :
  (forall t u, closed t u -> closed u t) -> monotone closed ->
  (forall t u v, in_context root t v -> in_context root u v -> closed t u) ->
  (forall s t u, in_context root s t -> root s u -> closed t u) ->
  forall s t u, in_context root s t -> in_context root s u -> closed t u.
Proof.
  intros Hsymmetric Hmonotone Hdiamond Hroot_peaks s t u Ht. revert u.
  induction Ht as [s t Hroot|f before a t after Hat IH]; intros u Hu; [eauto|].
  inversion Hu as [s v Hroot|g before' b v after' Hbv [Hname Hargs]]; subst.
  { eapply Hroot_peaks; [apply in_argument|]; eassumption. }
  destruct (two_places _ _ _ _ _ _ Hargs) as [(-> & -> & ->)|[(between & -> & ->)|(between & -> & ->)]].
  - now apply Hmonotone, IH.
  - apply Hdiamond with (Fun f (before' ++ v :: between ++ t :: after)).
    + rewrite <- app_assoc. now apply in_argument.
    + rewrite !app_comm_cons, !app_assoc. now apply in_argument.
  - apply Hdiamond with (Fun f (before ++ t :: between ++ v :: after')).
    + rewrite !app_comm_cons, !app_assoc. now apply in_argument.
    + rewrite <- app_assoc. now apply in_argument.
Qed.

Section Peaks.
  (** The steps at the root, and the substitutions with which rules give them. *)
  Variable root : relation term.
  Variable allowed : substitution -> Prop.

  Notation "s --> t" := (in_context root s t) (at level 70).
  Notation "s -->* t" := (reduces (in_context root) s t) (at level 70).

  (** Each peak joins in which [l1 -> r1] applies at a function position of [l2 -> r2]. *)
  Definition overlaps_join (l1 r1 l2 r2 : term) : Prop :=
    forall c f args sigma tau,
      allowed sigma -> allowed tau ->
      l2 = plug c (Fun f args) -> subst sigma (Fun f args) = subst tau l1 ->
      root (subst tau l1) (subst tau r1) -> root (subst sigma l2) (subst sigma r2) ->
      joinable (in_context root) (plug (subst_context sigma c) (subst tau r1)) (subst sigma r2).

  Lemma assign_reduces (sigma : substitution) (x : nat) (v t : term) :
    sigma x --> v -> subst sigma t -->* subst (assign sigma x v) t.
  Proof.
    intros Hstep. apply precongruence_subst; [apply reduces_precongruence|]. intros y. unfold assign.
    destruct (Nat.eqb_spec y x) as [->|]; [now apply rt_step|apply rt_refl].
  Qed.

  (** A step from an instance of [l] is at a function position of [l], or inside the term for a variable. *)
  Lemma step_in_instance (sigma : substitution) (l : term) : forall t,
    subst sigma l --> t ->
    (exists c f args v, l = plug c (Fun f args) /\ root (subst sigma (Fun f args)) v /\
                        t = plug (subst_context sigma c) v) \/
    (exists x v, sigma x --> v /\ t -->* subst (assign sigma x v) l).
  Proof.
    induction l as [x|f args IH] using term_induction; intros t Hstep.
    - right. exists x, t. split; [assumption|]. unfold assign. simpl. rewrite Nat.eqb_refl. apply rt_refl.
    - inversion Hstep as [a b Hroot|g front a b back Hinner [Hname Hargs]]; subst; [left; now exists [], f, args, t|].
      symmetry in Hargs. apply map_eq_app in Hargs as (before & rest & -> & <- & Hrest).
      apply map_eq_cons in Hrest as (l & after & -> & <- & <-).
      destruct (IH l (in_elt _ _ _) b Hinner) as [(c & h & us & v & -> & Hroot & ->)|(x & v & Hxv & Hb)].
      + left. exists (c ++ [Frame f (rev before) after]), h, us, v. split; [now rewrite plug_argument|].
        split; [assumption|]. unfold subst_context. rewrite map_app. unfold subst_frame at 3. simpl.
        now rewrite map_rev, plug_argument.
      + right. exists x, v. split; [assumption|]. simpl. rewrite map_app.
        assert (Hothers : forall ts, Forall2 (reduces (in_context root))
                                       (map (subst sigma) ts) (map (subst (assign sigma x v)) ts)).
        { induction ts; constructor; auto using assign_reduces. }
        apply precongruence_arguments; [apply reduces_precongruence|]. apply Forall2_app; simpl; auto.
  Qed.

  Variable directed : list equation.
  Hypothesis Hrules : forall s t,
    root s t -> exists l r sigma, In (l, r) directed /\ allowed sigma /\ s = subst sigma l /\ t = subst sigma r.
  Hypothesis Hallowed : forall sigma x v, allowed sigma -> sigma x --> v -> allowed (assign sigma x v).
  Hypothesis Hinstances : forall l r sigma,
    In (l, r) directed -> allowed sigma -> joinable (in_context root) (subst sigma l) (subst sigma r).
  Hypothesis Hoverlaps : forall l1 r1 l2 r2, In (l1, r1) directed -> In (l2, r2) directed -> overlaps_join l1 r1 l2 r2.

  Lemma root_peak_joins (s t u : term) : s --> t -> root s u -> joinable (in_context root) t u.
  Proof.
    intros Hinner Houter. destruct (Hrules s u Houter) as (l2 & r2 & sigma & Hrule2 & Hsigma & -> & ->).
    destruct (step_in_instance sigma l2 t Hinner) as [(c & f & args & v & Hl2 & Hroot & ->)|(x & v & Hxv & Ht)].
    - destruct (Hrules _ _ Hroot) as (l1 & r1 & tau & Hrule1 & Htau & Hredex & ->). rewrite Hredex in Hroot.
      now apply (Hoverlaps l1 r1 l2 r2 Hrule1 Hrule2 c f args).
    - apply (joinable_reducts _ _ _ _ _ Ht (assign_reduces sigma x v r2 Hxv)). auto.
  Qed.

  Theorem peak_joins (s t u : term) : s --> t -> s --> u -> joinable (in_context root) t u.
  Proof.
    apply peaks_from_root_peaks; [apply joinable_sym|apply joinable_monotone| |exact root_peak_joins].
    intros a b v Ha Hb. exists v. split; now apply rt_step.
  Qed.
End Peaks.
