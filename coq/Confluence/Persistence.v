(** Confluence is persistent (Aoto and Toyama). The proof follows that of modularity by Klop, Middeldorp, Toyama and
    de Vrijer.

    A term is preserved if no alien ever joins its top layer. To put representatives for the aliens turns a fork into a
    conversion of preserved terms. This is used twice: for preserved terms, where the conversion needs only the rules of
    one component, and then for all terms with confluent aliens. *)

From Coq Require Import Arith Classical_Prop List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists.
From Ceta Require Import Confluence.Representatives Confluence.SortedLayers.
Import ListNotations.

Section Persistence.
  Variable result : nat -> nat.
  Variable argument : nat -> nat -> nat.
  Variable R : list equation.
  Hypothesis Hsorted : well_sorted result argument R.
  Hypothesis Hvariables : no_extra_variables R.

  Notation native := (native result).
  Notation layered := (layered result argument).
  Notation refill := (refill result argument).

  (** [C] is a part of [R] that makes all its steps in well-sorted terms of these sorts. *)
  Record serves (C : list equation) (sorts : nat -> Prop) : Prop := {
    serves_below : forall f i, sorts (result f) -> sorts (argument f i);
    serves_rules : forall f args r, In (Fun f args, r) R -> sorts (result f) -> reduces (step C) (Fun f args) r;
    serves_only : forall s t, reduces (step C) s t -> reduces (step R) s t
  }.

  Definition inert (sort : nat) (s : term) : Prop :=
    confluent_at (step R) s /\ forall t, reduces (step R) s t -> native sort t = false.

  Notation preserved := (layered inert).
  Notation settles := (settles (step R) preserved).
  Notation eventually := (eventually (step R) preserved).

  Lemma inert_preserved (sort : nat) (s : term) : inert sort s -> preserved sort s.
  Proof. intros Hs. apply layered_alien; [apply Hs, rt_refl|assumption]. Qed.

  Lemma inert_settles (sort : nat) (s : term) : inert sort s -> settles sort s.
  Proof. intros Hs. split; [apply Hs|]. exists s. split; [apply rt_refl|now apply inert_preserved]. Qed.

  Lemma inert_step (sort : nat) (s t : term) : inert sort s -> step R s t -> inert sort t.
  Proof. intros [Hs Halien] Hst%(rt_step term). split; eauto using confluent_at_reduct, reduces_trans. Qed.

  Lemma preserved_reduces (sort : nat) (s t : term) : reduces (step R) s t -> preserved sort s -> preserved sort t.
  Proof. apply layered_reduces; eauto using inert_preserved, inert_step. Qed.

  Section Aliens.
    Variable P : nat -> term -> Prop.
    Hypothesis Hsettles : forall sort s, P sort s -> settles sort s.

    Definition witnesses (sort : nat) (s : term) (w : nat * term -> term) : Prop :=
      reduces (step R) s (refill w sort s) /\ preserved sort (refill w sort s).

    Lemma refill_preserved (sort : nat) (s : term) : layered P sort s -> eventually (witnesses sort s).
    Proof.
      induction 1 as [sort s Halien Hs%Hsettles|f args _ IH].
      - exists [(sort, s)]. intros w Hw. red. rewrite refill_alien by assumption. split; now apply Hw; [left|].
      - apply (eventually_weaken (eventually_all (fun p => witnesses (argument f (fst p)) (snd p)) _ (fun '(i, t) =>
          IH i t))).
        intros w Hargs. red. rewrite refill_native. split.
        + rewrite <- (numbered_items args 0) at 1. apply precongruence_map; [apply reduces_precongruence|apply Hargs].
        + rewrite layered_arguments, numbered_images, Forall_map, Forall_forall. apply Hargs.
    Qed.

    Variable C : list equation.
    Variable sorts : nat -> Prop.
    Hypothesis Hserves : serves C sorts.
    Hypothesis Hpreserved : forall sort s, preserved sort s -> confluent_at (step C) s.
    Hypothesis Hclosed : forall sort s t, P sort s -> step R s t -> layered P sort t.
    Hypothesis Hinside : forall sort s t, P sort s -> step R s t ->
      eventually (fun w => joinable (step C) (w (sort, s)) (refill w sort t)).

    Let joins (sort : nat) (s t : term) : Prop :=
      sorts sort -> eventually (fun w => joinable (step C) (refill w sort s) (refill w sort t)).

    Lemma refill_step : forall sort s, layered P sort s -> forall t, step R s t -> joins sort s t.
    Proof.
      apply (layer_step_induction _ _ _ _ Hsorted).
      - intros sort s t Halien Hs Hstep _. apply (eventually_weaken (Hinside _ _ _ Hs Hstep)).
        intros w. now rewrite (refill_alien _ _ w sort s).
      - intros f args r of_variable sigma Hrule Hl Hr _ Hsort. apply eventually_always. intros w.
        rewrite (refill_subst _ _ _ _ _ _ _ Hl), (refill_subst _ _ _ _ _ _ _ Hr). apply joinable_subst.
        exists r. split; [now apply Hserves|apply rt_refl].
      - intros f before s t after _ IH Hsort. apply (eventually_weaken (IH (serves_below _ _ Hserves _ _ Hsort))).
        intros w Hjoin. rewrite !refill_native, !numbered_around, !map_app. now apply joinable_monotone.
    Qed.

    Lemma refill_reduces (sort : nat) (s t : term) : reduces (step R) s t -> layered P sort s -> joins sort s t.
    Proof.
      induction 1 as [s t Hstep|s|s t u Hst IHfirst _ IHsecond]; intros Hs; [now apply refill_step| |]; intros Hsort.
      - apply eventually_always. auto using joinable_refl.
      - assert (Ht : layered P sort t) by (revert Hst Hs; now apply layered_reduces).
        apply (eventually_weaken (eventually_both (refill_preserved _ _ Ht)
                                            (eventually_both (IHfirst Hs Hsort) (IHsecond Ht Hsort)))).
        intros w ([_ Hmiddle] & Hfirst & Hsecond). eauto using joinable_through.
    Qed.

    Lemma layer_confluent (sort : nat) (s : term) : sorts sort -> layered P sort s -> confluent_at (step R) s.
    Proof.
      intros Hsort Hs t u Hst Hsu.
      pose proof (fun v Hsv => eventually_both (refill_reduces sort s v Hsv Hs Hsort)
                    (refill_preserved _ _ (layered_reduces _ _ _ _ Hsorted _ _ _ Hvariables Hclosed Hsv Hs))) as Hside.
      destruct (eventually_once preserved_reduces (eventually_both (refill_preserved _ _ Hs)
                  (eventually_both (Hside t Hst) (Hside u Hsu))))
        as (w & [_ Hmiddle] & (Hleft & Ht & _) & (Hright & Hu & _)).
      apply (joinable_reducts _ _ _ _ _ Ht Hu), (joinable_least (step C)); [apply Hserves|].
      eauto using joinable_through, joinable_sym.
    Qed.
  End Aliens.

  Hypothesis Hcomponents : forall f, exists C sorts, sorts (result f) /\ serves C sorts /\ confluent (step C).

  Lemma preserved_confluent (sort : nat) (s : term) : preserved sort s -> confluent_at (step R) s.
  Proof.
    intros [? ? _ Hinert|f args Hs%layered_native]; [apply Hinert|].
    destruct (Hcomponents f) as (C & sorts & Hsort & Hserves & HC). revert Hsort Hs.
    apply (layer_confluent inert inert_settles C sorts Hserves (fun _ t _ => HC t));
      [eauto using inert_preserved, inert_step|].
    intros n t u Ht Hstep. pose proof (inert_step _ _ _ Ht Hstep) as Hu. exists [(n, t); (n, u)]. intros w Hw.
    rewrite refill_alien by apply Hu, rt_refl. destruct (Hw n t) as (_ & _ & Hsame); auto using in_eq, inert_settles.
    rewrite (Hsame u); simpl; auto using joinable_refl, inert_settles. exists u.
    split; [now apply rt_step|apply rt_refl].
  Qed.

  (** What the induction on the number of layers knows of the terms with fewer. *)
  Record tame (X : term -> Prop) : Prop := {
    tame_step : forall s t, X s -> step R s t -> X t;
    tame_argument : forall f args t, X (Fun f args) -> In t args -> X t;
    tame_settles : forall sort s, X s -> settles sort s
  }.

  Section OneMoreLayer.
    Variable X : term -> Prop.
    Hypothesis HX : tame X.

    Notation above := (layered (fun _ => X)).

    Lemma tame_layered (s : term) : forall sort, X s -> above sort s.
    Proof.
      induction s as [x|f args IH] using term_induction; intros sort Hs; [now apply layered_alien|].
      destruct (result f =? sort) eqn:Hnative; [apply Nat.eqb_eq in Hnative as <-|now apply layered_alien].
      apply layered_native. intros i t Ht%numbered_in. eauto using (tame_argument X HX).
    Qed.

    Lemma above_reduces (sort : nat) (s t : term) : reduces (step R) s t -> above sort s -> above sort t.
    Proof. apply layered_reduces; eauto using tame_layered, (tame_step X HX). Qed.

    Lemma above_confluent (sort : nat) (s : term) : above sort s -> confluent_at (step R) s.
    Proof.
      apply (layer_confluent _ (tame_settles X HX) R (fun _ => True));
        eauto using preserved_confluent, tame_layered, (tame_step X HX).
      - split; auto. intros f args r Hrule _. now apply rt_step, at_root, instance_intro.
      - intros n t u Ht Hstep. pose proof (tame_settles X HX n t Ht) as Hsettles.
        pose proof (refill_preserved _ (tame_settles X HX) n u (tame_layered u n (tame_step X HX t u Ht Hstep))) as Hu.
        assert (Hown : eventually (fun w => reduces (step R) t (w (n, t)))).
        { exists [(n, t)]. intros w Hw. apply Hw; auto using in_eq. }
        apply (eventually_weaken (eventually_both Hown Hu)). intros w (Htw & Huw & _).
        apply Hsettles; [assumption|]. exact (reduces_trans _ _ _ _ (rt_step _ _ _ _ Hstep) Huw).
    Qed.

    Lemma above_tame : tame (fun s => exists sort, above sort s).
    Proof.
      split.
      - intros s t (sort & Hs) Hstep%(rt_step term). eauto using above_reduces.
      - intros f args t (sort & Hs) Ht. destruct (has_number _ _ Ht) as (i & Hi).
        inversion Hs; subst; [exists 0|]; eauto using tame_layered, (tame_argument X HX).
      - intros sort s (own & Hs). pose proof (above_confluent _ _ Hs) as Hconfluent.
        destruct (classic (exists t, reduces (step R) s t /\ native sort t = true)) as [(t & Hst & Hnative)|Hnever].
        + assert (Ht : above sort t).
          { destruct (above_reduces _ _ _ Hst Hs) as [|f args Hargs]; [now apply tame_layered|].
            apply Nat.eqb_eq in Hnative as <-. now apply layered_native. }
          destruct (eventually_once preserved_reduces (refill_preserved _ (tame_settles X HX) _ _ Ht))
            as (w & Htw & Hw).
          split; eauto using reduces_trans.
        + apply inert_settles. split; [assumption|]. intros t Hst. apply Bool.not_true_is_false. eauto.
    Qed.
  End OneMoreLayer.

  Lemma variables_tame : tame (fun s => exists x, s = Var x).
  Proof.
    assert (Hnormal : forall x, normal (step R) (Var x)).
    { intros x t. inversion 1 as [? ? (l & r & sigma & (f & args & ? & -> & _)%Hsorted & Hredex & _)|]. discriminate. }
    split; [intros s t (x & ->) []%Hnormal|intros f args t (x & [=])|]. intros sort s (x & ->). apply inert_settles.
    split; [intros t u <-%normal_reduces <-%normal_reduces|intros t <-%normal_reduces]; auto using joinable_refl.
  Qed.

  Theorem persistence : confluent (step R).
  Proof.
    set (known s := exists X, tame X /\ X s).
    assert (Hknown : tame known).
    { split;
        [intros s t (X & HX & Hs) Hst; exists X|intros f args t (X & HX & Hs) Ht; exists X|intros sort s (X & HX & Hs)];
        pose proof HX as [Hstep Hargument Hsettles]; eauto. }
    intros s. apply (tame_settles _ Hknown 0). induction s as [x|f args IH] using term_induction; eexists.
    - split; [exact variables_tame|now exists x].
    - split; [exact (above_tame _ Hknown)|]. exists (result f). apply layered_native.
      intros i t Ht%numbered_in. auto using tame_layered.
  Qed.
End Persistence.
