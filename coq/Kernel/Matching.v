(** Equality of terms, and matching. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Table.
Import ListNotations.

Fixpoint equal (s t : term) : bool :=
  match s, t with
  | Var x, Var y => x =? y
  | Fun f ss, Fun g ts => (f =? g) && forallb2 equal ss ts
  | _, _ => false
  end.

Lemma equal_iff (s : term) : forall t, equal s t = true <-> s = t.
Proof.
  induction s as [x|f ss IH] using term_induction; intros [y|g ts]; simpl; try easy.
  - rewrite Nat.eqb_eq. split; congruence.
  - assert (Hargs : forallb2 equal ss ts = true <-> ss = ts).
    { revert ts. induction ss as [|s ss IHss]; intros [|t ts]; simpl in *; try easy.
      rewrite andb_true_iff, IH, IHss by auto. intuition congruence. }
    rewrite andb_true_iff, Nat.eqb_eq, Hargs. intuition congruence.
Qed.

(** Extends the bindings [m] so that they turn the pattern into [t]. *)
Fixpoint match_term (pattern t : term) (m : table term) : option (table term) :=
  match pattern, t with
  | Var x, _ =>
      match lookup m x with
      | Some bound => if equal bound t then Some m else None
      | None => Some (update m x t)
      end
  | Fun f patterns, Fun g ts => if f =? g then fold2 match_term patterns ts m else None
  | Fun _ _, Var _ => None
  end.

Lemma match_sound (sigma : substitution) (pattern : term) : forall t m m',
  match_term pattern t m = Some m' -> agrees sigma m' -> agrees sigma m /\ subst sigma pattern = t.
Proof.
  induction pattern as [x|f patterns IH] using term_induction; intros t m m'; simpl.
  - destruct (lookup m x) as [bound|] eqn:Hx.
    + destruct (equal bound t) eqn:Hequal; [|easy]. apply equal_iff in Hequal as <-. intros [= <-]. auto.
    + intros [= <-]. now apply agrees_before_update.
  - destruct t as [y|g ts]; [easy|]. destruct (Nat.eqb_spec f g) as [<-|]; [|easy]. intros Hfold Hagrees.
    enough (agrees sigma m /\ map (subst sigma) patterns = ts) as [Hm <-] by easy.
    revert ts m Hfold. induction patterns as [|p patterns IHrest]; intros [|t ts] m; simpl in *; try easy.
    + now intros [= ->].
    + destruct (match_term p t m) as [m1|] eqn:Hfirst; [|easy]. intros [Hm1 <-]%IHrest; [|eauto].
      now destruct (IH p (or_introl eq_refl) t m m1 Hfirst Hm1) as [Hm <-].
Qed.

Lemma match_complete (sigma : substitution) (pattern : term) : forall m,
  agrees sigma m -> exists m', match_term pattern (subst sigma pattern) m = Some m' /\ agrees sigma m'.
Proof.
  induction pattern as [x|f patterns IH] using term_induction; intros m Hm; simpl.
  - destruct (lookup m x) as [bound|] eqn:Hx; [|eauto using agrees_update].
    rewrite (Hm x bound Hx), (proj2 (equal_iff bound bound) eq_refl). eauto.
  - rewrite Nat.eqb_refl. revert m Hm. induction patterns as [|p patterns IHrest]; intros m Hm; simpl in *; [eauto|].
    destruct (IH p (or_introl eq_refl) m Hm) as (m1 & -> & Hm1). auto.
Qed.

Definition image (m : table term) (x : nat) : term :=
  match lookup m x with Some t => t | None => Var x end.

Definition apply (m : table term) (t : term) : term := subst (fun x => image m x) t.

Lemma image_agrees (m : table term) : agrees (image m) m.
Proof. intros x t Hx. unfold image. now rewrite Hx. Qed.

Lemma match_apply (pattern t : term) (m m' : table term) : match_term pattern t m = Some m' -> apply m' pattern = t.
Proof. intros Hmatch. apply (match_sound _ _ _ _ _ Hmatch (image_agrees m')). Qed.

Definition table_of (pairs : list (nat * term)) : table term :=
  fold_left (fun m pair => update m (fst pair) (snd pair)) pairs Empty.

(** Whether one substitution turns [l] into [s] and [r] into [t]. *)
Definition is_instance (l r s t : term) : bool :=
  need m <- match_term l s Empty;
  need _ <- match_term r t m;
  true.

Lemma is_instance_sound (l r s t : term) :
  is_instance l r s t = true -> exists sigma, s = subst sigma l /\ t = subst sigma r.
Proof.
  unfold is_instance. destruct (match_term l s Empty) as [m|] eqn:Hl; [|easy].
  destruct (match_term r t m) as [m'|] eqn:Hr; [|easy]. intros _. exists (image m').
  destruct (match_sound _ _ _ _ _ Hr (image_agrees m')) as [Hm <-].
  now destruct (match_sound _ _ _ _ _ Hl Hm) as [_ <-].
Qed.
