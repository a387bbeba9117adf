(** Symbols that no conditional rule has do not matter for confluence. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Rewriting Conditional.Levels Confluence.Subsystem.
Import ListNotations.

Definition rules_named (P : nat -> Prop) (R : list conditional_rule) : Prop :=
  forall l r cs, In (l, r, cs) R -> forall s t, In (s, t) ((l, r) :: cs) -> named P s /\ named P t.

Lemma relabel_conditional (h : nat -> nat) (R : list conditional_rule) : rules_named (fun f => h f = f) R ->
  forall s t, reduces (conditional_step R) s t -> reduces (conditional_step R) (relabel h s) (relabel h t).
Proof.
  intros Hfixed. apply conditional_induction.
  - split; [intros t; apply rt_refl|intros s t u; apply rt_trans|]. intros f before s t after Hst. simpl.
    rewrite !map_app. now apply conditional_precongruence.
  - intros l r cs sigma Hrule Hsolved. destruct (Hfixed _ _ _ Hrule l r (in_eq _ _)).
    rewrite !relabel_subst by assumption.
    apply (conditional_fires _ _ _ _ _ Hrule). intros s t Hin. destruct (Hfixed _ _ _ Hrule s t (or_intror Hin)).
    rewrite <- !relabel_subst by assumption. auto.
Qed.

(** A fork may have the new symbols. Then it is renamed to one without them. *)
Lemma confluent_without (new : list nat) (R : list conditional_rule) :
  rules_named (fun f => ~ In f new) R ->
  (forall s t u, named (fun f => ~ In f new) s ->
                 reduces (conditional_step R) s t -> reduces (conditional_step R) s u ->
                 named (fun f => ~ In f new) t -> named (fun f => ~ In f new) u -> joinable (conditional_step R) t u) ->
  confluent (conditional_step R).
Proof.
  intros Hnames Hforks. set (old := names_of (flat_map (fun rule => fst rule :: snd rule) R)).
  set (bound := 1 + list_sum (old ++ new)).
  assert (Hsmall : forall f, In f (old ++ new) -> f < bound).
  { unfold bound. intros f (before & after & ->)%in_split. rewrite list_sum_app. simpl. lia. }
  set (away f := if lt_dec f bound then if in_dec Nat.eq_dec f new then bound + f else f else bound + f).
  set (back f := if lt_dec f bound then f else f - bound).
  assert (Haway : rules_named (fun f => away f = f) R /\ rules_named (fun f => back f = f) R).
  { assert (Hboth : forall t, named (fun f => f < bound) t -> named (fun f => ~ In f new) t ->
                              named (fun f => away f = f) t /\ named (fun f => back f = f) t).
    { intros t Hlow Hold. pose proof (fun P => names_onto_iff P t []) as Hiff. setoid_rewrite Forall_forall in Hiff.
      split; apply Hiff; intros f Hf; unfold away, back;
        pose proof (proj2 (Hiff _) (conj Hlow (fun _ => False_ind _)) f Hf);
        pose proof (proj2 (Hiff _) (conj Hold (fun _ => False_ind _)) f Hf);
        destruct (lt_dec f bound), (in_dec Nat.eq_dec f new); simpl in *; (reflexivity || contradiction). }
    split; intros l r cs Hrule s t Hin; destruct (Hnames _ _ _ Hrule _ _ Hin);
      (destruct (names_of_rule (flat_map (fun rule => fst rule :: snd rule) R) (fun f => f < bound) s t);
       [auto using in_or_app|apply in_flat_map; now exists (l, r, cs)|split; now apply Hboth]). }
  assert (Hclean : forall t, named (fun f => ~ In f new) (relabel away t)).
  { intros t. apply relabel_named. intros f Hin. pose proof (Hsmall _ (in_or_app _ _ _ (or_intror Hin))).
    unfold away in *. destruct (lt_dec _ _), (in_dec Nat.eq_dec f new); lia || contradiction. }
  assert (Hback : forall f, back (away f) = f).
  { intros f. unfold away. destruct (lt_dec _ _), (in_dec Nat.eq_dec f new); unfold back; destruct (lt_dec _ _); lia. }
  intros s t u Ht%(relabel_conditional _ _ (proj1 Haway)) Hu%(relabel_conditional _ _ (proj1 Haway)).
  destruct (Hforks _ _ _ (Hclean s) Ht Hu (Hclean t) (Hclean u)) as (v & Htv & Huv). exists (relabel back v).
  rewrite <- (relabel_back _ _ t Hback), <- (relabel_back _ _ u Hback).
  split; now apply (relabel_conditional _ _ (proj2 Haway)).
Qed.
