(** If a system is confluent, so is a part that makes all its steps on the terms over that part's symbols. This serves
    for modularity (Toyama), for persistence (Aoto and Toyama) and for rule removal (Hirokawa and Shintani).

    A fork of the part may have further symbols. Renamed to ones that no rule has, they let no other rule apply. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Kernel.Native.
From Ceta Require Import Kernel.Sequences Kernel.Shapes.
Import ListNotations.

Fixpoint names_onto (t : term) (later : list nat) : list nat :=
  match t with
  | Var _ => later
  | Fun f args => f :: fold_right (fun arg found => names_onto arg found) later args
  end.

Definition names_of (R : list equation) : list nat :=
  fold_right (fun rule found => names_onto (fst rule) (names_onto (snd rule) found)) [] R.

Definition named (P : nat -> Prop) : term -> Prop := over (fun f => P (fst f)).

Lemma names_onto_iff (P : nat -> Prop) (t : term) : forall later,
  Forall P (names_onto t later) <-> named P t /\ Forall P later.
Proof.
  induction t as [x|f args IH] using term_induction; intros later; [split; [split; [constructor|]|]; easy|].
  unfold named. simpl. rewrite over_arguments, Forall_cons_iff, <- Forall_forall, and_assoc. apply and_iff_compat_l.
  induction args as [|a args IHargs]; simpl in *; [intuition|]. rewrite IH, IHargs, Forall_cons_iff by auto. tauto.
Qed.

Lemma names_of_rule (R : list equation) (P : nat -> Prop) (l r : term) :
  (forall f, In f (names_of R) -> P f) -> In (l, r) R -> named P l /\ named P r.
Proof.
  rewrite <- Forall_forall. induction R as [|rule R IH]; [easy|]. simpl. rewrite !names_onto_iff.
  intros (Hl & Hr & Hrest) [->|Hrule]; auto.
Qed.

(** * Renaming symbols *)

Fixpoint relabel (h : nat -> nat) (t : term) : term :=
  match t with
  | Var x => Var x
  | Fun f args => Fun (h f) (map (relabel h) args)
  end.

Lemma relabel_subst (h : nat -> nat) (sigma : substitution) (t : term) :
  named (fun f => h f = f) t -> relabel h (subst sigma t) = subst (fun x => relabel h (sigma x)) t.
Proof.
  induction t as [x|f args IH] using term_induction; [reflexivity|]. intros [Hf Hargs]%over_arguments. simpl in *.
  rewrite Hf, map_map. f_equal. apply map_ext_in. intros t Ht. now apply IH, Hargs.
Qed.

Lemma relabel_reduces (h : nat -> nat) (R : list equation) (s t : term) :
  (forall f, In f (names_of R) -> h f = f) -> reduces (step R) s t -> reduces (step R) (relabel h s) (relabel h t).
Proof.
  intros Hfixed. apply reduces_image. clear s t. intros s t. induction 1 as [s t (l & r & sigma & Hrule & -> & ->)|].
  - destruct (names_of_rule R _ l r Hfixed Hrule). rewrite !relabel_subst by assumption. now apply step_rule.
  - simpl. rewrite !map_app. now apply in_argument.
Qed.

Lemma relabel_back (h back : nat -> nat) (t : term) : (forall f, back (h f) = f) -> relabel back (relabel h t) = t.
Proof.
  intros Hback. induction t as [x|f args IH] using term_induction; [reflexivity|]. simpl.
  now rewrite Hback, map_map, (map_ext_in _ _ _ IH), map_id.
Qed.

Lemma relabel_named (h : nat -> nat) (P : nat -> Prop) (t : term) : (forall f, P (h f)) -> named P (relabel h t).
Proof.
  intros Hh. induction t as [x|f args IH] using term_induction; [constructor|]. apply over_arguments.
  split; [apply Hh|]. intros ? (t & <- & Ht)%in_map_iff. now apply IH.
Qed.

(** * The theorem *)

Section Part.
  Variables R S : list equation.
  Hypothesis Hvariables : no_extra_variables S.
  Hypothesis Hpart : forall s t, reduces (step S) s t -> reduces (step R) s t.
  Hypothesis Hothers : forall l r, In (l, r) R -> named (fun f => In f (names_of S)) l -> reduces (step S) l r.

  Let bound : nat := 1 + list_sum (names_of S ++ names_of R).
  Let harmless (f : nat) : Prop := In f (names_of S) \/ bound <= f.

  Lemma below_bound (f : nat) : In f (names_of S ++ names_of R) -> f < bound.
  Proof. unfold bound. intros (before & after & ->)%in_split. rewrite list_sum_app. simpl. lia. Qed.

  Lemma part_keeps_names (s t : term) : step S s t -> named harmless s -> named harmless t.
  Proof.
    induction 1 as [s t (l & r & sigma & Hrule & -> & ->)|f before s t after _ IH].
    - unfold named. rewrite !over_subst_iff. intros [_ Hsigma].
      split; [apply (names_of_rule S harmless l r); [now left|assumption]|]. intros x Hx.
      eapply Hsigma, Hvariables; eauto.
    - intros [Hs Hreplaced]%(over_replace _ f before after s t). now apply Hreplaced, IH.
  Qed.

  Lemma step_in_part (s t : term) : step R s t -> named harmless s -> reduces (step S) s t.
  Proof.
    induction 1 as [s t (l & r & sigma & Hrule & -> & ->)|f before s t after _ IH].
    - intros [Hl _]%over_subst_iff. apply reduces_subst, (Hothers l r Hrule).
      destruct (names_of_rule R (fun f => f < bound) l r) as [Hsmall _]; auto using below_bound, in_or_app.
      clear Hrule. induction l as [x|f args IH] using term_induction; [constructor|].
      apply over_arguments in Hl as [Hf Hargs], Hsmall as [Hlow Hlower]. apply over_arguments.
      split; [destruct Hf; [assumption|simpl in *; lia]|]. intros t Ht. apply IH; auto. now apply Hlower.
    - intros [Hs _]%(over_replace _ f before after s t). now apply reduces_precongruence, IH.
  Qed.

  Lemma reduces_in_part (s t : term) : reduces (step R) s t -> named harmless s -> reduces (step S) s t.
  Proof.
    induction 1 as [s t Hstep| |s t u _ IHfirst _ IHsecond]; intros Hs; [now apply step_in_part|apply rt_refl|].
    apply (reduces_trans _ _ t); eauto using (reduces_invariant _ (named harmless)), part_keeps_names.
  Qed.

  Theorem part_confluent : confluent (step R) -> confluent (step S).
  Proof.
    set (away f := if in_dec Nat.eq_dec f (names_of S) then f else bound + f).
    set (back f := if lt_dec f bound then f else f - bound).
    assert (Hsmall : forall f, In f (names_of S) -> f < bound) by auto using below_bound, in_or_app.
    assert (Haway : forall f, In f (names_of S) -> away f = f) by (intros f; unfold away; now destruct (in_dec _ _ _)).
    assert (Hback : forall f, In f (names_of S) -> back f = f).
    { intros f Hf%Hsmall. unfold back. now destruct (lt_dec _ _). }
    assert (Hreturn : forall t v, reduces (step R) (relabel away t) v -> reduces (step S) t (relabel back v)).
    { intros t v Htv. rewrite <- (relabel_back away back t).
      - apply (relabel_reduces _ _ _ _ Hback), (reduces_in_part _ _ Htv), relabel_named.
        intros f. unfold away. destruct (in_dec _ _ _); [now left|right; lia].
      - intros f. unfold away. destruct (in_dec _ _ _); [auto|]. unfold back. destruct (lt_dec _ _); lia. }
    intros Hconfluent s t u Ht%(relabel_reduces _ _ _ _ Haway)%Hpart Hu%(relabel_reduces _ _ _ _ Haway)%Hpart.
    destruct (Hconfluent _ _ _ Ht Hu) as (v & Htv & Huv). exists (relabel back v). auto.
  Qed.
End Part.

(** * The check *)

(** [of_part] has a sequence of [R] for each rule of [S]. [of_whole] has one of [S] for each rule of [R], which only
    counts if the left side has no other symbols than [S]. *)
Definition is_closed_part (R S : list equation) (of_part of_whole : list sequence) : bool :=
  let own := set_of (names_of S) in
  let cells := array_of S in
  has_no_extra_variables S && simulates R S of_part &&
  forallb2 (fun rule p =>
              let '(l, r) := rule in
              negb (forallb (fun f => is_member own f) (names_onto l [])) || leads_to cells p l r)
           R of_whole.

Theorem is_closed_part_sound (R S : list equation) (of_part of_whole : list sequence) :
  is_closed_part R S of_part of_whole = true -> confluent (step R) -> confluent (step S).
Proof.
  intros [[Hvariables%has_no_extra_variables_sound Hpart]%andb_prop Hall]%andb_prop.
  apply (part_confluent R S Hvariables (simulates_sound _ _ _ Hpart)).
  intros l r (p & [Hforeign%negb_true_iff|Hleads]%orb_prop)%(forallb2_in _ _ _ _ Hall) Hl;
    [|eauto using leads_to_sound].
  apply not_true_iff_false in Hforeign. destruct Hforeign. apply forallb_forall. setoid_rewrite is_member_iff.
  now apply Forall_forall, names_onto_iff.
Qed.
