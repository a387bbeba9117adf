(** A weighted path order, after Yamada, Kusakari and Sakabe. Without weights it is RPO. With them it has KBO.

    Here a variable is one more constant of rank 0. The checker compares all instances of two terms, so the order need
    not be closed under substitutions. Nor need it be transitive: it is enough that its sequences settle. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Rewriting Orders.Graded Orders.ListExtensions Orders.Subterm.
Import ListNotations.

Definition arguments_of (t : term) : list term := match t with Var _ => [] | Fun _ args => args end.

(** Symbols of one rank are equivalent. The parity of the rank is their status. *)
Inductive by_status (R : graded term) (rank : nat) (strict : bool) (ss ts : list term) : Prop :=
  | status_multiset : Nat.even rank = true -> multiset R strict ss ts -> by_status R rank strict ss ts
  | status_lexicographic : Nat.even rank = false -> lexicographic R strict ss ts -> by_status R rank strict ss ts.

Record simple_weight (weigh : term -> nat) : Prop := {
  weight_of_argument : forall t a, In a (arguments_of t) -> weigh a <= weigh t;
  weight_monotone : monotone (fun s t => weigh t <= weigh s)
}.

Section Order.
  Variables (weigh : term -> nat) (rank : symbol -> nat).

  Definition root_rank (t : term) : nat := match t with Var _ => 0 | Fun f args => rank (f, length args) end.

  Inductive wpo : graded term :=
    | wpo_weight strict s t : weigh t < weigh s -> wpo strict s t
    | wpo_argument strict grade s a t : In a (arguments_of s) -> wpo grade a t -> wpo strict s t
    | wpo_roots strict s t :
        weigh t <= weigh s -> (forall u, In u (arguments_of t) -> wpo true s u) ->
        root_rank t < root_rank s \/
          (root_rank s = root_rank t /\ by_status wpo (root_rank s) strict (arguments_of s) (arguments_of t)) ->
        wpo strict s t.

  Hypothesis Hweigh : simple_weight weigh.

  Lemma wpo_weighs (strict : bool) (s t : term) : wpo strict s t -> weigh t <= weigh s.
  Proof. induction 1 as [| ? ? s a t Ha%(weight_of_argument weigh Hweigh)|]; lia. Qed.

  Lemma wpo_multiset_above (strict : bool) (s u : term) (ts : list term) :
    multiset wpo strict (arguments_of s) ts -> In u ts -> wpo true s u.
  Proof.
    intros Hargs (a & grade & Ha & Hau)%(multiset_covers _ _ _ _ _ Hargs). now apply wpo_argument with grade a.
  Qed.

  Lemma wpo_least (s t : term) : weigh t <= weigh s -> root_rank t = 0 -> arguments_of t = [] -> wpo false s t.
  Proof.
    intros Hlight Hrank Hconstant. apply wpo_roots; rewrite ?Hrank, ?Hconstant; [assumption|easy|].
    destruct (root_rank s); [right|left; lia]. split; [reflexivity|]. apply status_multiset; [reflexivity|].
    induction (arguments_of s); [constructor|now apply multiset_dominated with false [] []].
  Qed.

  Lemma wpo_congruent (strict : bool) (f : nat) (ss ts : list term) :
    pointwise wpo strict ss ts -> wpo strict (Fun f ss) (Fun f ts).
  Proof.
    intros Hargs. pose proof (pointwise_multiset _ _ _ _ Hargs) as Hmultiset. apply wpo_roots.
    - apply (precongruence_arguments (fun s t => weigh t <= weigh s)); [split; [easy|lia|apply Hweigh]|].
      clear Hmultiset. induction Hargs; constructor; eauto using wpo_weighs.
    - intros u. now apply wpo_multiset_above with strict.
    - right. simpl. rewrite (pointwise_length _ _ _ _ Hargs). split; [reflexivity|].
      destruct (Nat.even (rank (f, length ts))) eqn:Hstatus; [now apply status_multiset|].
      now apply status_lexicographic, pointwise_lexicographic.
  Qed.

  Lemma wpo_refl (t : term) : wpo false t t.
  Proof.
    induction t as [[x|f args] IH] using argument_induction; [now apply wpo_least|].
    now apply wpo_congruent, pointwise_refl.
  Qed.

  Lemma wpo_monotone (strict : bool) : monotone (wpo strict).
  Proof. intros f before s t after Hst. apply wpo_congruent, pointwise_replace; [exact wpo_refl|assumption]. Qed.

  (** * Sequences settle: by induction on the weight, the rank and the arguments *)

  Variable widest : nat.
  Hypothesis Hwidest : forall f n, Nat.even (rank (f, n)) = false -> n <= widest.

  Definition fit (k : nat) (ts : list term) : Prop :=
    Forall (settles wpo) ts /\ (Nat.even k = false -> length ts <= widest).

  Definition among_fit (k : nat) : graded (list term) := fun strict ss ts => by_status wpo k strict ss ts /\ fit k ts.

  Lemma arguments_fit (t : term) : Forall (settles wpo) (arguments_of t) -> fit (root_rank t) (arguments_of t).
  Proof. split; [assumption|]. destruct t; [easy|apply Hwidest]. Qed.

  Lemma fit_settles (k : nat) (ss : list term) : fit k ss -> settles (among_fit k) ss.
  Proof.
    intros [Hall Hlength]. destruct (Nat.even k) eqn:Hk.
    - apply (settles_subrelation (multiset wpo)); [|now apply multiset_settles].
      intros strict us vs [[Heven Hstep|Hodd _] _]; congruence.
    - apply (settles_subrelation (bounded_lexicographic wpo widest)); [|apply lexicographic_settles; auto].
      intros strict us vs [[Heven _|Hodd Hstep] [Hvs Hshort]]; [congruence|]. repeat split; auto.
  Qed.

  Section Weight.
    Variable n : nat.
    Hypothesis Hlighter : forall t, weigh t < n -> settles wpo t.

    Definition candidate (k : nat) (t : term) : Prop :=
      weigh t <= n /\ root_rank t = k /\ Forall (settles wpo) (arguments_of t).

    Lemma candidate_settles (k : nat) : forall s, candidate k s -> settles wpo s.
    Proof.
      induction k as [k IHrank] using lt_wf_ind. intros s Hs.
      assert (Hargs : settles (among_fit k) (arguments_of s)).
      { destruct Hs as (_ & <- & Hall). now apply fit_settles, arguments_fit. }
      remember (arguments_of s) as ss eqn:Hss. revert s Hss Hs. induction Hargs as [ss _ IHargs]. intros s Hss Hs.
      apply (settles_invariant wpo (fun u => candidate k u /\ weakly (among_fit k) ss (arguments_of u)));
        [|subst ss; split; [assumption|apply rt_refl]].
      clear s Hss Hs. intros strict s t [(Hweight & Hrank & Hall) Hreached]. revert strict.
      induction t as [t IH] using argument_induction. intros strict Hst.
      destruct Hst as [strict s t Hlight|strict grade s a t Ha Hat|strict s t Hlight Habove Hroots].
      - left. apply Hlighter. lia.
      - left. rewrite Forall_forall in Hall. eauto using settles_next.
      - assert (Hts : Forall (settles wpo) (arguments_of t)).
        { apply Forall_forall. intros u Hu. now destruct (IH u Hu true (Habove u Hu)) as [Hsettles|[Hweak _]]. }
        assert (Ht : candidate (root_rank t) t) by (repeat split; [lia|assumption]).
        rewrite Hrank in Hroots. destruct Hroots as [Hlower|[Hsame Hstatus]]; [left; eauto|].
        apply arguments_fit in Hts. rewrite <- Hsame in Ht, Hts.
        assert (Hstep : among_fit k strict (arguments_of s) (arguments_of t)) by now split.
        destruct strict; [left; apply (IHargs (arguments_of t))|right]; eauto using weakly_next.
    Qed.
  End Weight.

  Theorem wpo_settles (t : term) : settles wpo t.
  Proof.
    enough (Hall : forall n t, weigh t <= n -> settles wpo t) by eauto. clear t.
    induction n as [n IHweight] using lt_wf_ind. induction t as [t IH] using argument_induction. intros Ht.
    apply (candidate_settles n) with (root_rank t); [eauto|]. repeat split; [assumption|].
    apply Forall_forall. intros a Ha. apply (IH a Ha). apply (weight_of_argument weigh Hweigh) in Ha. lia.
  Qed.
End Order.
