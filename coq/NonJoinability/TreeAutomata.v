(** Bottom-up tree automata, and when they are closed under rewriting: the state-compatibility of Felgenhauer and
    Thiemann (2014). Genet's compatibility is the case in which a state replaces only itself. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms.
Import ListNotations.

(** [(f, ps, qs)] leads from [f(ps)] to each state of [qs]. There are no epsilon transitions: what they would reach is
    among the [qs]. *)
Definition transition : Type := nat * list nat * list nat.

Section Automaton.
  Variable delta : list transition.

  Definition moves (f : nat) (ps : list nat) (q : nat) : Prop := exists qs, In (f, ps, qs) delta /\ In q qs.

  Inductive reaches : term -> nat -> Prop :=
    | reaches_by f ts ps q : Forall2 reaches ts ps -> moves f ps q -> reaches (Fun f ts) q.

  Lemma reaches_inversion (f : nat) (ts : list term) (q : nat) :
    reaches (Fun f ts) q -> exists ps, Forall2 reaches ts ps /\ moves f ps q.
  Proof. inversion 1. eauto. Qed.

  Definition accepts (finals : list nat) (t : term) : Prop := exists q, reaches t q /\ In q finals.

  Definition deterministic : Prop := forall f ps p q, moves f ps p -> moves f ps q -> p = q.

  Lemma unique_state (t : term) : deterministic -> forall p q, reaches t p -> reaches t q -> p = q.
  Proof.
    intros Hdeterministic. induction t as [x|f ts IH] using term_induction; [inversion 1|].
    intros p q (ps & Hps & Hp)%reaches_inversion (qs & Hqs & Hq)%reaches_inversion.
    enough (ps = qs) as <- by eauto. clear Hp Hq. revert qs Hqs.
    induction Hps; inversion 1; [reflexivity|]. simpl in IH. f_equal; eauto.
  Qed.

  (** [replaces p p'] says that [p'] can stand for [p] in any run. *)
  Variable replaces : relation nat.

  Definition state_coherent : Prop :=
    forall f before p after q p', moves f (before ++ p :: after) q -> replaces p p' ->
      exists q', moves f (before ++ p' :: after) q' /\ replaces q q'.

  Definition keeps_states (s t : term) : Prop := forall q, reaches s q -> exists q', reaches t q' /\ replaces q q'.

  Lemma keeps_states_monotone : state_coherent -> monotone keeps_states.
  Proof.
    intros Hcoherent f before s t after Hst q (ps & Hargs & Hmove)%reaches_inversion.
    apply Forall2_app_inv_l in Hargs as (front & back & Hfront & Hback & ->).
    inversion Hback as [|? p ? rest Hp Hrest]; subst. destruct (Hst p Hp) as (p' & Ht & Hp').
    destruct (Hcoherent _ _ _ _ _ _ Hmove Hp') as (q' & Hmove' & Hq'). exists q'. split; [|assumption].
    apply (reaches_by _ _ (front ++ p' :: rest)); auto using Forall2_app.
  Qed.

  Theorem accepts_reducts (R : list equation) (finals : list nat) (s t : term) :
    state_coherent -> (forall q q', replaces q q' -> In q finals -> In q' finals) ->
    (forall l r sigma, In (l, r) R -> keeps_states (subst sigma l) (subst sigma r)) ->
    reduces (step R) s t -> accepts finals s -> accepts finals t.
  Proof.
    intros Hcoherent Hfinals Hrules. apply reduces_invariant. intros u v Hstep (q & Hu & Hq).
    assert (Hkeeps : keeps_states u v).
    { apply (in_context_least (instance R)); [now apply keeps_states_monotone| |assumption].
      intros ? ? (l & r & sigma & Hrule & -> & ->). auto. }
    destruct (Hkeeps q Hu) as (q' & Hv & Hq'). exists q'. eauto.
  Qed.
End Automaton.

(** A set of pairs that the product of two automata does not leave has all pairs that one term reaches. *)
Lemma product_invariant (first second : list transition) (together : relation nat) :
  (forall f ps qs p q, Forall2 together ps qs -> moves first f ps p -> moves second f qs q -> together p q) ->
  forall t p q, reaches first t p -> reaches second t q -> together p q.
Proof.
  intros Hclosed. induction t as [x|f ts IH] using term_induction; [inversion 1|].
  intros p q (ps & Hps & Hp)%reaches_inversion (qs & Hqs & Hq)%reaches_inversion.
  apply (Hclosed f ps qs); [|assumption..]. clear Hp Hq. revert qs Hqs.
  induction Hps; inversion 1; simpl in IH; constructor; eauto.
Qed.
