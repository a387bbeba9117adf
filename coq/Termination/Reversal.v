(** String reversal. Terms may have other symbols than unary ones, so each longest run of unary symbols is reversed. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Theory.Words Kernel.Lists.
Import ListNotations.

(** The term read backwards, on top of [below], if it is a string that ends in the variable [x]. *)
Fixpoint backwards (x : nat) (t below : term) : option term :=
  match t with
  | Var y => if x =? y then Some below else None
  | Fun f [a] => backwards x a (Fun f [below])
  | Fun _ _ => None
  end.

Fixpoint string_foot (t : term) : nat :=
  match t with
  | Var x => x
  | Fun _ (a :: _) => string_foot a
  | Fun _ [] => 0
  end.

Fixpoint reverse_rules (R : list equation) : option (list equation) :=
  match R with
  | [] => Some []
  | (l, r) :: R =>
      let x := string_foot l in
      do l <- backwards x l (Var x); do r <- backwards x r (Var x); do R <- reverse_rules R; Some ((l, r) :: R)
  end.

(** [above] has the unary symbols above the term, from the nearest. *)
Fixpoint mirrored (t : term) (above : word) : term :=
  match t with
  | Var x => tower above (Var x)
  | Fun f [a] => mirrored a (f :: above)
  | Fun f args => tower above (Fun f (map (fun a => mirrored a []) args))
  end.

Lemma mirrored_tower (w : word) (t : term) : forall above, mirrored (tower w t) above = mirrored t (rev w ++ above).
Proof. induction w as [|f w IH]; intros above; [reflexivity|]. simpl. now rewrite IH, <- app_assoc. Qed.

Lemma mirrored_shape (t : term) : exists w foot, forall above, mirrored t above = tower w (tower above foot).
Proof.
  induction t as [x|f [|a [|b args]] IH] using term_induction; try (eexists [], _; reflexivity).
  destruct (IH a (in_eq _ _)) as (w & foot & Ha). exists (w ++ [f]), foot. intros above. simpl.
  now rewrite Ha, tower_app.
Qed.

Lemma mirrored_wide (f : nat) (args : list term) (above : word) :
  length args <> 1 -> mirrored (Fun f args) above = tower above (Fun f (map (fun a => mirrored a []) args)).
Proof. now destruct args as [|a [|b args]]. Qed.

Lemma backwards_sound (x : nat) (t : term) : forall below result,
  backwards x t below = Some result -> exists w, t = tower w (Var x) /\ result = tower (rev w) below.
Proof.
  induction t as [y|f [|a [|b args]] IH] using term_induction; intros below result; try easy; simpl.
  - destruct (Nat.eqb_spec x y) as [<-|]; [|easy]. intros [= <-]. now exists [].
  - intros (w & -> & ->)%(IH a (in_eq _ _)). exists (f :: w). simpl. now rewrite tower_app.
Qed.

Definition reverses (R R' : list equation) : Prop :=
  forall l r, In (l, r) R -> exists u v x,
    l = tower u (Var x) /\ r = tower v (Var x) /\ In (tower (rev u) (Var x), tower (rev v) (Var x)) R'.

Lemma reverse_rules_sound (R : list equation) : forall R', reverse_rules R = Some R' -> reverses R R'.
Proof.
  induction R as [|[l r] R IH]; intros R'; [easy|]. simpl. generalize (string_foot l). intros x.
  destruct (backwards x l (Var x)) eqn:Hl, (backwards x r (Var x)) eqn:Hr, (reverse_rules R) as [rest|]; try easy.
  apply backwards_sound in Hl as (u & -> & ->), Hr as (v & -> & ->). intros [= <-] l r [[= <- <-]|Hrule].
  - exists u, v, x. auto using in_eq.
  - destruct (IH rest eq_refl l r Hrule) as (u' & v' & y & Hl & Hr & Hin). exists u', v', y. auto using in_cons.
Qed.

Lemma mirrored_step (R R' : list equation) (s t : term) :
  reverses R R' -> step R s t -> forall above, step R' (mirrored s above) (mirrored t above).
Proof.
  intros HR. induction 1 as [? ? (l & r & sigma & Hrule & -> & ->)|f before s t after _ IH]; intros above.
  - apply HR in Hrule as (u & v & x & -> & -> & Hrule). rewrite !subst_tower, !mirrored_tower. simpl.
    destruct (mirrored_shape (sigma x)) as (w & foot & Hshape). rewrite !Hshape, !tower_app.
    apply monotone_tower; [exact (in_argument _)|].
    apply (step_rule _ _ _ (fun _ => tower above foot)) in Hrule. now rewrite !subst_tower in Hrule.
  - destruct (Nat.eq_dec (length (before ++ s :: after)) 1) as [Hunary|Hwide].
    + destruct before as [|a [|b before]], after; try easy. apply IH.
    + rewrite !mirrored_wide, !map_app by (now rewrite app_length in *).
      apply monotone_tower; [exact (in_argument _)|]. apply in_argument, IH.
Qed.

Theorem string_reversal (strict weak strict' weak' : list equation) :
  reverses strict strict' -> reverses weak weak' ->
  terminating_relative strict' weak' -> terminating_relative strict weak.
Proof.
  intros Hstrict Hweak Hreversed. apply (terminating_image _ _ (fun t => mirrored t []) Hreversed).
  intros s t (u & Hsu & Hut). exists (mirrored u []). split; [|now apply (mirrored_step strict)].
  revert Hsu. apply (reduces_image _ _ (fun t => mirrored t [])). intros a b Hab.
  apply (mirrored_step (strict ++ weak)); [|easy].
  intros l r [Hrule%Hstrict|Hrule%Hweak]%in_app_or; destruct Hrule as (v & w & x & Hrule); exists v, w, x;
    rewrite in_app_iff; tauto.
Qed.
