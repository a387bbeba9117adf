(** What LPO and KBO share: comparing two applications by their roots, and then by their arguments from the left. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms.
Import ListNotations.

Definition total_precedence (F : signature) (above : relation symbol) : Prop :=
  forall f g, F f -> F g -> f = g \/ above f g \/ above g f.

Record well_founded_precedence (above : relation symbol) : Prop := {
  precedence_transitive : forall f g h, above f g -> above g h -> above f h;
  precedence_well_founded : well_founded (fun g f => above f g)
}.

(** No infinite descent starts at the term. *)
Definition terminates (gt : relation term) : term -> Prop := Acc (fun t s => gt s t).

(** * Lists of equal length *)

Inductive lex (gt : relation term) : relation (list term) :=
  | lex_here s ss t ts : gt s t -> length ss = length ts -> lex gt (s :: ss) (t :: ts)
  | lex_later s ss ts : lex gt ss ts -> lex gt (s :: ss) (s :: ts).

Section Lists.
  Variable gt : relation term.

  Lemma lex_length (ss ts : list term) : lex gt ss ts -> length ss = length ts.
  Proof. induction 1; simpl; congruence. Qed.

  Lemma lex_after (same ss ts : list term) (s t : term) :
    gt s t -> length ss = length ts -> lex gt (same ++ s :: ss) (same ++ t :: ts).
  Proof. intros Hgt Hlength. induction same; now constructor. Qed.

  Lemma lex_split (us vs : list term) : lex gt us vs ->
    exists same s ss t ts, us = same ++ s :: ss /\ vs = same ++ t :: ts /\ gt s t /\ length ss = length ts.
  Proof.
    induction 1 as [s ss t ts Hgt Hlength|u us vs _ (same & s & ss & t & ts & -> & -> & Hrest)].
    - now exists [], s, ss, t, ts.
    - now exists (u :: same), s, ss, t, ts.
  Qed.

  Lemma lex_map (gt' : relation term) (h : term -> term) (ss ts : list term) :
    lex gt ss ts -> (forall s t, In s ss -> In t ts -> gt s t -> gt' (h s) (h t)) -> lex gt' (map h ss) (map h ts).
  Proof.
    induction 1 as [s ss t ts Hgt Hlength|s ss ts _ IH]; simpl; intros Hkeeps.
    - apply lex_here; [auto|now rewrite !map_length].
    - apply lex_later. auto.
  Qed.

  Lemma lex_transitive (ss ts : list term) : lex gt ss ts -> forall us, lex gt ts us ->
    (forall s t u, In s ss -> gt s t -> gt t u -> gt s u) -> lex gt ss us.
  Proof.
    induction 1 as [s ss t ts Hgt Hlength|s ss ts Hlex IH]; intros us Hnext Htransitive; simpl in Htransitive;
      inversion Hnext as [? ? u us' Hgt' Hlength'|? ? us' Hlex']; subst.
    - apply lex_here; [eauto|congruence].
    - apply lex_length in Hlex'. apply lex_here; congruence.
    - apply lex_length in Hlex. apply lex_here; congruence.
    - apply lex_later, IH; eauto.
  Qed.

  Lemma lex_total (ss : list term) : forall ts, length ss = length ts ->
    (forall s t, In s ss -> In t ts -> s = t \/ gt s t \/ gt t s) -> ss = ts \/ lex gt ss ts \/ lex gt ts ss.
  Proof.
    induction ss as [|s ss IH]; intros [|t ts] Hlength Htotal; try discriminate; [now left|].
    injection Hlength as Hlength. simpl in Htotal.
    destruct (Htotal s t) as [<-|[Hgt|Hlt]]; auto using lex_here.
    destruct (IH ts) as [<-|[Hgt|Hlt]]; auto using lex_later.
  Qed.

  Lemma lex_well_founded (n : nat) : forall ss, length ss = n -> Forall (terminates gt) ss ->
    Acc (fun ts ss => Forall (terminates gt) ts /\ lex gt ss ts) ss.
  Proof.
    induction n as [|n IHlength]; intros [|s ss] Hlength Hall; try discriminate.
    { constructor. intros ts [_ Hlex]. inversion Hlex. }
    injection Hlength as Hlength. apply Forall_cons_iff in Hall as [Hs Hss]. revert ss Hlength Hss.
    induction Hs as [s _ IHhead]. intros ss Hlength Hss.
    induction (IHlength ss Hlength Hss) as [ss _ IHtail]. constructor. intros us [Hus Hlex].
    inversion Hlex as [? ? t ts Hgt Hsame|? ? ts Hlater]; subst us; apply Forall_inv_tail in Hus.
    - apply IHhead; congruence.
    - apply IHtail; auto. apply lex_length in Hlater. congruence.
  Qed.
End Lists.

(** * Applications *)

Definition by_roots (above : relation symbol) (gt : relation term) (f : nat) (ss : list term) (g : nat) (ts : list term)
  : Prop := above (f, length ss) (g, length ts) \/ (f = g /\ lex gt ss ts).

Section Applications.
  Variables (above : relation symbol) (gt : relation term).

  Lemma by_roots_argument (f : nat) (before after : list term) (s t : term) :
    gt s t -> by_roots above gt f (before ++ s :: after) f (before ++ t :: after).
  Proof. right. auto using lex_after. Qed.

  Lemma by_roots_map (h : term -> term) (f g : nat) (ss ts : list term) :
    by_roots above gt f ss g ts -> (forall s t, In s ss -> gt s t -> gt (h s) (h t)) ->
    by_roots above gt f (map h ss) g (map h ts).
  Proof.
    intros [Habove|[-> Hlex]] Hkeeps; [left; now rewrite !map_length|right]. eauto using lex_map.
  Qed.

  Lemma by_roots_change (above' : relation symbol) (gt' : relation term) (f g : nat) (ss ts : list term) :
    by_roots above gt f ss g ts ->
    (above (f, length ss) (g, length ts) -> above' (f, length ss) (g, length ts)) ->
    (forall s t, In s ss -> In t ts -> gt s t -> gt' s t) ->
    by_roots above' gt' f ss g ts.
  Proof.
    intros [Habove|[-> Hlex]] Hroots Hargs; [left; auto|right].
    rewrite <- (map_id ss), <- (map_id ts). eauto using lex_map.
  Qed.

  Lemma by_roots_total (F : signature) (f g : nat) (ss ts : list term) :
    total_precedence F above -> F (f, length ss) -> F (g, length ts) ->
    (forall s t, In s ss -> In t ts -> s = t \/ gt s t \/ gt t s) ->
    Fun f ss = Fun g ts \/ by_roots above gt f ss g ts \/ by_roots above gt g ts f ss.
  Proof.
    intros Htotal Hf Hg Hargs. unfold by_roots. destruct (Htotal _ _ Hf Hg) as [[= <- Hlength]|[Hgt|Hlt]]; auto.
    destruct (lex_total gt ss ts Hlength Hargs) as [<-|[Hgt|Hlt]]; auto.
  Qed.

  Hypothesis Hprecedence : well_founded_precedence above.

  Lemma by_roots_transitive (f g h : nat) (ss ts us : list term) :
    by_roots above gt f ss g ts -> by_roots above gt g ts h us ->
    (forall s t u, In s ss -> gt s t -> gt t u -> gt s u) -> by_roots above gt f ss h us.
  Proof.
    intros [Hfg|[<- Hfg]] [Hgh|[<- Hgh]] Hargs.
    - left. eapply precedence_transitive; eassumption.
    - left. now rewrite <- (lex_length _ _ _ Hgh).
    - left. now rewrite (lex_length _ _ _ Hfg).
    - right. eauto using lex_transitive.
  Qed.

  (** The comparison is well-founded on applications whose arguments terminate. *)
  Lemma by_roots_induction (P : nat -> list term -> Prop) :
    (forall f ss, Forall (terminates gt) ss ->
       (forall g ts, Forall (terminates gt) ts -> by_roots above gt f ss g ts -> P g ts) -> P f ss) ->
    forall f ss, Forall (terminates gt) ss -> P f ss.
  Proof.
    intros Hstep f ss. remember (f, length ss) as root eqn:Hroot. revert f ss Hroot.
    induction (precedence_well_founded above Hprecedence root) as [root _ IHroot]. intros f ss Hroot Hss.
    induction (lex_well_founded gt _ ss eq_refl Hss) as [ss _ IHargs].
    apply Hstep; [assumption|]. intros g ts Hts [Habove|[<- Hlex]].
    - subst root. eauto.
    - apply IHargs; auto. now rewrite <- (lex_length _ _ _ Hlex).
  Qed.
End Applications.

(** * Arguments that are at least as great *)

Lemma lex_at_least (gt : relation term) (s t : term) (ss ts : list term) :
  at_least gt s t -> lex gt ss ts -> lex gt (s :: ss) (t :: ts).
Proof. intros [<-|Hgt] Hlex; [now apply lex_later|]. eauto using lex_here, lex_length. Qed.
