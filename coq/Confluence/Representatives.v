(** Common reducts for confluent terms that are joinable. Without the axiom of choice, a function can pick them only for
    finitely many terms at a time. No proof needs more. *)

From Coq Require Import Arith Classical_Prop List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Matching.
Import ListNotations.

Lemma finite_choice (Q : nat * term -> term -> Prop) (ps : list (nat * term)) :
  (forall p, exists t, Q p t) -> exists w, forall p, In p ps -> Q p (w p).
Proof.
  intros Htotal. induction ps as [|[n s] ps (w & Hw)]; [now exists snd|]. destruct (Htotal (n, s)) as (t & Ht).
  exists (fun p => if fst p =? n then if equal (snd p) s then t else w p else w p). intros [m u] Hin. simpl.
  destruct (Nat.eqb_spec m n) as [->|]; [|destruct Hin; [congruence|auto]]. pose proof (equal_iff u s) as Hequal.
  destruct (equal u s); [now rewrite (proj1 Hequal)|]. destruct Hin as [[= ->]|]; [|auto].
  discriminate (proj2 Hequal eq_refl).
Qed.

Section Representatives.
  Variable r : relation term.

  (** What is asked of a representative, for each sort. *)
  Variable final : nat -> term -> Prop.
  Hypothesis Hfinal : forall sort s t, reduces r s t -> final sort s -> final sort t.

  Definition settles (sort : nat) (s : term) : Prop := confluent_at r s /\ exists t, reduces r s t /\ final sort t.

  Definition represents (ps : list (nat * term)) (w : nat * term -> term) : Prop :=
    forall sort s, In (sort, s) ps -> settles sort s ->
      reduces r s (w (sort, s)) /\ final sort (w (sort, s)) /\
      forall t, In (sort, t) ps -> settles sort t -> joinable r s t -> w (sort, s) = w (sort, t).

  Lemma next_representative (ps : list (nat * term)) (w : nat * term -> term) (sort : nat) (s : term) :
    represents ps w -> settles sort s ->
    exists v, reduces r s v /\ final sort v /\
              forall t, In (sort, t) ps -> settles sort t -> joinable r s t -> reduces r t v.
  Proof.
    intros Hw [Hs (v & Hsv & Hv)].
    destruct (classic (exists t, In (sort, t) ps /\ settles sort t /\ joinable r s t)) as [(t & Hin & Ht & Hst)|Hnone].
    2: { exists v. repeat split; auto. intros t Hin Ht Hst. destruct Hnone. eauto. }
    destruct (Hw _ _ Hin Ht) as (Htw & Hdone & Hsame).
    destruct (joinable_through r s t (w (sort, t)) (proj1 Ht) Hst) as (u & Hsu & Hwu).
    { exists (w (sort, t)). split; [assumption|apply rt_refl]. }
    exists u. repeat split; eauto. intros other Hlisted Hother Hjoin.
    apply (reduces_trans _ _ (w (sort, t))); [|assumption].
    rewrite (Hsame other); eauto using joinable_through, joinable_sym. now apply Hw.
  Qed.

  Lemma representatives_exist (ps : list (nat * term)) : exists w, represents ps w.
  Proof.
    induction ps as [|[sort s] ps (w & Hw)]; [exists snd; intros ? ? []|].
    destruct (classic (settles sort s)) as [Hs|Hs].
    2: { exists w. intros n t [[= <- <-]|Hin] Ht; [contradiction|]. destruct (Hw n t Hin Ht) as (Htw & Hdone & Hsame).
         repeat split; auto. intros u [[= <- <-]|Hu]; [contradiction|auto]. }
    destruct (next_representative ps w sort s Hw Hs) as (v & Hsv & Hv & Hclass).
    set (near p := fst p = sort /\ joinable r s (snd p)).
    destruct (finite_choice (fun p t => near p /\ t = v \/ ~ near p /\ t = w p) ((sort, s) :: ps)) as (w' & Hw').
    { intros p. destruct (classic (near p)); eauto. }
    assert (Hold : forall p, In p ((sort, s) :: ps) -> ~ near p -> In p ps).
    { intros p [<-|Hp] Hfar; [|assumption]. destruct Hfar. split; [reflexivity|apply joinable_refl]. }
    assert (Hnear : forall n t u, settles n t -> joinable r t u -> near (n, t) -> near (n, u)).
    { intros n t u [Ht _] Htu [Hn Hst]. split; [assumption|]. now apply (joinable_through r s t). }
    exists w'. intros n t Hin Ht. destruct (Hw' _ Hin) as [[Hclose ->]|[Hfar ->]].
    - pose proof Hclose as [Hn Hst]. simpl in Hn, Hst. subst n.
      split; [destruct Hin as [[= <-]|]; auto|split; [assumption|]].
      intros u Hlisted Hu Htu. destruct (Hw' _ Hlisted) as [[_ ->]|[[] _]]; eauto.
    - destruct (Hw n t (Hold _ Hin Hfar) Ht) as (Htw & Hdone & Hsame). repeat split; auto.
      intros u Hlisted Hu Htu. destruct (Hw' _ Hlisted) as [[Hclose _]|[Hother ->]]; [|auto].
      destruct Hfar. eauto using joinable_sym.
  Qed.

  (** The property holds as soon as enough terms have their representatives. *)
  Definition eventually (Q : (nat * term -> term) -> Prop) : Prop := exists ps, forall w, represents ps w -> Q w.

  Lemma eventually_once (Q : (nat * term -> term) -> Prop) : eventually Q -> exists w, Q w.
  Proof. intros (ps & HQ). destruct (representatives_exist ps). eauto. Qed.

  Lemma eventually_always (Q : (nat * term -> term) -> Prop) : (forall w, Q w) -> eventually Q.
  Proof. now exists []. Qed.

  Lemma eventually_weaken (Q Q' : (nat * term -> term) -> Prop) :
    eventually Q -> (forall w, Q w -> Q' w) -> eventually Q'.
  Proof. intros (ps & HQ). exists ps. auto. Qed.

  Lemma eventually_both {Q Q' : (nat * term -> term) -> Prop} :
    eventually Q -> eventually Q' -> eventually (fun w => Q w /\ Q' w).
  Proof.
    intros (ps & HQ) (qs & HQ'). exists (ps ++ qs). intros w Hw.
    split; [apply HQ|apply HQ']; intros sort s Hin Hs;
      (destruct (Hw sort s) as (Hsw & Hdone & Hsame); repeat split; auto using in_or_app; apply Hs).
  Qed.

  Lemma eventually_all {A : Type} (Q : A -> (nat * term -> term) -> Prop) (xs : list A) :
    (forall x, In x xs -> eventually (Q x)) -> eventually (fun w => forall x, In x xs -> Q x w).
  Proof.
    induction xs as [|x xs IH]; intros Hall; [now apply eventually_always|].
    apply (eventually_weaken _ _ (eventually_both (Hall x (in_eq _ _)) (IH (fun y Hy => Hall y (or_intror Hy))))).
    intros w [Hx Hxs] y [<-|Hy]; auto.
  Qed.
End Representatives.

Arguments eventually_once {r final} _ {Q}.
Arguments eventually_weaken {r final Q Q'}.
Arguments eventually_both {r final Q Q'}.
Arguments eventually_all {r final A}.
