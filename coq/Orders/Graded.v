(** Relations with strict and weak steps, and the absence of sequences with infinitely many strict ones. *)

From Coq Require Import Relations.

(** [R true] has the strict steps, and [R false] the weak ones. Neither need be transitive. *)
Definition graded (A : Type) : Type := bool -> relation A.

Section Settling.
  Context {A : Type} (R : graded A).

  Definition weakly : relation A := clos_refl_trans A (fun x y => exists strict, R strict x y).

  (** Each sequence from here has only finitely many strict steps. *)
  Definition settles : A -> Prop := Acc (fun z x => exists y, weakly x y /\ R true y z).

  Lemma weakly_next (strict : bool) (x y z : A) : weakly x y -> R strict y z -> weakly x z.
  Proof. intros Hxy Hyz. apply (rt_trans _ _ _ _ _ Hxy), rt_step. eauto. Qed.

  Lemma settles_weakly (x y : A) : settles x -> weakly x y -> settles y.
  Proof.
    intros [Hx] Hxy. constructor. intros z (u & Hyu & Huz). apply Hx. exists u.
    split; [eapply rt_trans|]; eassumption.
  Qed.

  Lemma settles_next (strict : bool) (x y : A) : settles x -> R strict x y -> settles y.
  Proof. intros Hx Hxy. apply (settles_weakly x y Hx), (weakly_next strict x x); [apply rt_refl|assumption]. Qed.

  (** Only weak steps stay in [P], and what leaves it settles. *)
  Lemma settles_invariant (P : A -> Prop) (x : A) :
    (forall strict y z, P y -> R strict y z -> settles z \/ (strict = false /\ P z)) -> P x -> settles x.
  Proof.
    intros Hstep Hx. constructor. intros z (y & Hxy%clos_rt_rtn1 & Hyz).
    assert (Hy : settles y \/ P y).
    { clear Hyz. induction Hxy as [|u v [strict Huv] _ [Hu|Hu]]; [now right|eauto using settles_next|].
      destruct (Hstep strict u v Hu Huv); tauto. }
    destruct Hy as [Hy|Hy]; [exact (settles_next true y z Hy Hyz)|].
    now destruct (Hstep true y z Hy Hyz) as [Hz|[Hweak _]].
  Qed.
End Settling.

Lemma settles_subrelation {A : Type} (R R' : graded A) (x : A) :
  (forall strict y z, R' strict y z -> R strict y z) -> settles R x -> settles R' x.
Proof.
  intros Hsub. induction 1 as [x _ IH]. apply (settles_invariant R' (weakly R x)); [|apply rt_refl].
  intros [|] y z Hxy Hyz%Hsub; eauto using weakly_next.
Qed.

Section Product.
  Context {A B C : Type} (R : graded A) (S : graded B) (T : graded C) (made_of : A -> B -> C -> Prop).

  (** A step is one of both parts, the first of them weak. Or it leads to something that settles, for which one may
      use that all settles whose first part is smaller. *)
  Hypothesis Hstep : forall x y c strict d, made_of x y c -> settles S y -> T strict c d ->
    (forall x' y' e, R true x x' -> settles S y' -> made_of x' y' e -> settles T e) ->
    settles T d \/ exists x' y', R false x x' /\ S strict y y' /\ made_of x' y' d.

  Lemma settles_product (x : A) : settles R x -> forall y c, settles S y -> made_of x y c -> settles T c.
  Proof.
    induction 1 as [x _ IHfirst].
    enough (Hbelow : forall y, settles S y -> forall u c, weakly R x u -> made_of u y c -> settles T c).
    { intros y c Hy. apply (Hbelow y Hy x), rt_refl. }
    induction 1 as [y Hy IHsecond]. intros u c Hxu Hc.
    apply (settles_invariant T (fun c => exists u v, weakly R x u /\ weakly S y v /\ made_of u v c)).
    - clear u c Hxu Hc. intros strict c d (u & v & Hxu & Hyv & Hc) Hcd.
      destruct (Hstep u v c strict d Hc (settles_weakly S y v (Acc_intro y Hy) Hyv) Hcd)
        as [Hd|(u' & v' & Hu & Hv & Hd)]; [eauto|now left|].
      destruct strict; [left; apply (IHsecond v') with u'|right]; eauto 8 using weakly_next.
    - exists u, y. repeat split; [assumption|apply rt_refl|assumption].
  Qed.
End Product.
