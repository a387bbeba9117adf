(** Linear rules are confluent if each side of a critical pair reaches a term that the other goes to in at most one
    step (Huet). *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Peaks Theory.Reduction Theory.Rewriting.
From Ceta Require Import Theory.Terms Kernel.Lists Kernel.Native Kernel.Sequences Kernel.Shapes Confluence.PairCover.
Import ListNotations.

(** * A step inside the substitution of a linear term *)

Lemma assign_argument (sigma : substitution) (x f : nat) (v t : term) (before after : list term) :
  linear (Fun f (before ++ t :: after)) -> In x (variables t) ->
  subst (assign sigma x v) (Fun f (before ++ t :: after)) =
  Fun f (map (subst sigma) before ++ subst (assign sigma x v) t :: map (subst sigma) after).
Proof.
  unfold linear. simpl. rewrite flat_map_app, map_app. simpl.
  intros (_ & (_ & _ & Hafter)%NoDup_app_iff & Hbefore)%NoDup_app_iff Hx.
  f_equal. f_equal; [|f_equal]; apply map_ext_in; intros u Hu; apply assign_absent; intros Hxu.
  - apply (Hbefore x); [apply in_flat_map; eauto|auto using in_or_app].
  - apply (Hafter x Hx), in_flat_map. eauto.
Qed.

Section Steps.
  Variable R : list equation.

  Definition at_most_one_step (s t : term) : Prop := s = t \/ step R s t.

  Lemma assign_step (sigma : substitution) (x : nat) (v t : term) :
    linear t -> step R (sigma x) v -> at_most_one_step (subst sigma t) (subst (assign sigma x v) t).
  Proof.
    intros Hlinear Hstep. destruct (in_dec Nat.eq_dec x (variables t)) as [Hx|];
      [right|left; now rewrite assign_absent].
    induction t as [y|f args IH] using term_induction.
    - destruct Hx as [->|[]]. unfold assign. simpl. now rewrite Nat.eqb_refl.
    - apply in_flat_map in Hx as (t & Ht & Hx). specialize (IH t Ht (linear_argument _ _ _ Hlinear Ht) Hx).
      apply in_split in Ht as (before & after & ->). rewrite assign_argument by assumption. simpl. rewrite map_app.
      now apply in_argument.
  Qed.

  Lemma step_in_linear_instance (sigma : substitution) (l : term) : linear l -> forall t, step R (subst sigma l) t ->
    (exists c f args v, l = plug c (Fun f args) /\ instance R (subst sigma (Fun f args)) v /\
                        t = plug (subst_context sigma c) v) \/
    (exists x v, In x (variables l) /\ step R (sigma x) v /\ t = subst (assign sigma x v) l).
  Proof.
    induction l as [x|f args IH] using term_induction; intros Hlinear t Hstep.
    { right. exists x, t. unfold assign. simpl. rewrite Nat.eqb_refl. auto. }
    inversion Hstep as [a b Hroot|g front a b back Hinner [Hname Hargs]]; subst; [left; now exists [], f, args, t|].
    symmetry in Hargs. apply map_eq_app in Hargs as (before & rest & -> & <- & Hrest).
    apply map_eq_cons in Hrest as (l & after & -> & <- & <-).
    destruct (IH l (in_elt _ _ _) (linear_argument _ _ _ Hlinear (in_elt _ _ _)) b Hinner)
      as [(c & h & us & v & -> & Hroot & ->)|(x & v & Hx & Hxv & ->)].
    - left. exists (c ++ [Frame f (rev before) after]), h, us, v. split; [now rewrite plug_argument|].
      split; [assumption|]. unfold subst_context. rewrite map_app. unfold subst_frame at 3. simpl.
      now rewrite map_rev, plug_argument.
    - right. exists x, v. rewrite assign_argument by assumption. eauto using variables_argument, in_elt.
  Qed.

  (** * The theorem *)

  Definition half_closed (s t : term) : Prop := exists v, reduces (step R) s v /\ at_most_one_step t v.

  Definition strongly_closed (s t : term) : Prop := half_closed s t /\ half_closed t s.

  Lemma diamond_closed (s t v : term) : at_most_one_step s v -> at_most_one_step t v -> strongly_closed s t.
  Proof.
    assert (Hreduces : forall u, at_most_one_step u v -> reduces (step R) u v).
    { intros u [->|Hstep]; [apply rt_refl|now apply rt_step]. }
    split; exists v; auto.
  Qed.

  Lemma half_closed_monotone : monotone half_closed.
  Proof.
    intros f before s t after (v & Hs & Ht). exists (Fun f (before ++ v :: after)).
    split; [now apply reduces_precongruence|]. destruct Ht as [->|Ht]; [now left|right; now apply in_argument].
  Qed.

  Lemma half_closed_stable : stable half_closed.
  Proof.
    intros sigma s t (v & Hs & Ht). exists (subst sigma v). split; [now apply reduces_subst|].
    destruct Ht as [->|Ht]; [now left|right; now apply step_subst].
  Qed.

  Theorem strongly_closed_confluent :
    left_linear R -> right_linear R -> critical_pairs_have R strongly_closed strongly_closed -> confluent (step R).
  Proof.
    intros Hleft Hright Hpairs. apply strongly_confluent. intros s t u Ht Hu.
    enough (Hclosed : strongly_closed t u) by apply Hclosed. revert s t u Ht Hu. apply peaks_from_root_peaks.
    - now intros t u [Htu Hut].
    - intros f before s t after [Hst Hts]. split; now apply half_closed_monotone.
    - intros t u v Ht Hu. apply diamond_closed with v; now right.
    - intros s t u Hstep (l & r & sigma & Hrule & -> & ->).
      apply (step_in_linear_instance _ _ (Hleft l r Hrule)) in Hstep
        as [(c & f & args & v & Hl & (l' & r' & tau & Hinner & Hunify & ->) & ->)|(x & v & _ & Hxv & ->)].
      + destruct (Hpairs _ _ c (plug (subst_context sigma c) (subst tau r')) (subst sigma r) Hinner Hrule)
          as [->|Hclosed]; [now exists f, args, sigma, tau|apply diamond_closed with (subst sigma r); now left|].
        now destruct c.
      + apply diamond_closed with (subst (assign sigma x v) r); [right; now apply step_rule|].
        apply assign_step; eauto.
  Qed.
End Steps.

(** * The check *)

(** A step at a position, whose arguments are counted from 0. *)
Definition single_step : Type := list nat * contraction.

Fixpoint contract_at (R : array equation) (position : list nat) (which : contraction) (s : term) : option term :=
  match position, s with
  | [], _ => contract R which s
  | i :: below, Fun f args =>
      match skipn i args with
      | a :: after => do b <- contract_at R below which a; Some (Fun f (firstn i args ++ b :: after))
      | [] => None
      end
  | _ :: _, Var _ => None
  end.

Lemma contract_at_sound (R : list equation) (which : contraction) (position : list nat) : forall s t,
  contract_at (array_of R) position which s = Some t -> step R s t.
Proof.
  induction position as [|i below IH]; intros s t; cbn [contract_at]; [intros Hst%contract_sound; now apply at_root|].
  destruct s as [x|f args]; [easy|]. destruct (skipn i args) as [|a after] eqn:Hrest; [easy|].
  destruct (contract_at _ below which a) as [b|] eqn:Hab; [|easy]. intros [= <-].
  rewrite <- (firstn_skipn i args) at 1. rewrite Hrest. now apply in_argument, IH.
Qed.

(** A sequence from one side of a pair, and at most one step from the other. *)
Definition half_closing : Type := sequence * option single_step.

Definition closes_half (R : array equation) (why : half_closing) (s t : term) : bool :=
  match snd why with
  | None => leads_to R (fst why) s t
  | Some (position, which) => need v <- contract_at R position which t; leads_to R (fst why) s v
  end.

Lemma closes_half_sound (R : list equation) (why : half_closing) (s t : term) :
  closes_half (array_of R) why s t = true -> half_closed R s t.
Proof.
  unfold closes_half, half_closed, at_most_one_step. destruct (snd why) as [[position which]|].
  - destruct (contract_at _ _ _ t) as [v|] eqn:Ht; [|easy]. eauto 6 using leads_to_sound, contract_at_sound.
  - eauto using leads_to_sound.
Qed.

Definition is_strongly_closed (fuel : nat) (R : list equation) (pairs : list (equation * (half_closing * half_closing)))
  : bool :=
  let cells := array_of R in
  is_left_linear R && is_right_linear R &&
  each (fun '((s, t), (forth, back)) => closes_half cells forth s t && closes_half cells back t s) pairs &&
  covers_critical_pairs fuel R pairs pairs.

Theorem is_strongly_closed_sound (fuel : nat) (R : list equation)
  (pairs : list (equation * (half_closing * half_closing))) :
  is_strongly_closed fuel R pairs = true -> confluent (step R).
Proof.
  intros [[[Hleft%is_left_linear_sound Hright%is_right_linear_sound]%andb_prop Hall]%andb_prop Hcover]%andb_prop.
  apply (strongly_closed_confluent R Hleft Hright), (covers_critical_pairs_sound _ _ _ _ _ _ Hcover);
    intros s t [forth back] sigma [Hforth Hback]%(each_sound _ _ Hall)%andb_prop;
    split; eapply half_closed_stable, closes_half_sound; eassumption.
Qed.
