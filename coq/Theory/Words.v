(** Rules between words, where a word is a tower of unary symbols. Only their prime overlaps need to join: those in
    which no third redex starts between the two (after Kapur, Musser and Narendran). *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.OrderedRewriting Theory.Peaks Theory.ReductionOrder.
From Ceta Require Import Theory.Rewriting Theory.Terms.
Import ListNotations.

Definition word : Type := list nat.

Fixpoint tower (w : word) (foot : term) : term :=
  match w with
  | [] => foot
  | f :: w => Fun f [tower w foot]
  end.

Lemma tower_app (u v : word) (foot : term) : tower (u ++ v) foot = tower u (tower v foot).
Proof. induction u as [|f u IH]; simpl; congruence. Qed.

Lemma subst_tower (sigma : substitution) (w : word) (foot : term) :
  subst sigma (tower w foot) = tower w (subst sigma foot).
Proof. induction w as [|f w IH]; simpl; congruence. Qed.

Lemma ground_tower (w : word) (foot : term) : ground (tower w foot) <-> ground foot.
Proof.
  induction w as [|f w IH]; [reflexivity|]. cbn [tower]. rewrite ground_arguments, <- IH. simpl.
  split; [auto|now intros Hground t [<-|[]]].
Qed.

Lemma monotone_tower (r : relation term) (w : word) (s t : term) : monotone r -> r s t -> r (tower w s) (tower w t).
Proof. intros Hr Hst. induction w as [|f w IH]; [assumption|]. exact (Hr f [] _ _ [] IH). Qed.

(** Of two equal towers, one goes on in the foot of the other. *)
Lemma equal_towers (u : word) : forall v a b, tower u a = tower v b ->
  exists p q foot, u ++ p = v ++ q /\ a = tower p foot /\ b = tower q foot.
Proof.
  induction u as [|f u IH]; intros v a b Hsame; [exists v, [], b; now rewrite app_nil_r|].
  destruct v as [|g v]; [exists [], (f :: u), a; now rewrite app_nil_r|].
  injection Hsame as -> (p & q & foot & Hwords & Hfeet)%IH. exists p, q, foot. simpl. now rewrite Hwords.
Qed.

Lemma position_in_tower (x : nat) (c : context) : forall w t, tower w (Var x) = plug c t ->
  exists d y, w = d ++ y /\ t = tower y (Var x) /\ forall sigma s, plug (subst_context sigma c) s = tower d s.
Proof.
  induction c as [|[f before after] c IH]; intros w t Hw; [now exists [], w|].
  apply IH in Hw as (d & [|g y] & -> & Hlevel & Hplug); [discriminate|]. injection Hlevel as -> Hargs.
  rewrite rev_append_rev in Hargs. pose proof (f_equal (@length term) Hargs) as Hlength.
  rewrite app_length, rev_length in Hlength. destruct before, after; simpl in Hlength; try lia.
  injection Hargs as ->. exists (d ++ [g]), y. rewrite <- app_assoc. repeat split.
  intros sigma s. rewrite tower_app. apply Hplug.
Qed.

(** A word as a ground term. *)
Definition closed (w : word) : term := tower w (Fun 0 []).

Lemma closed_ground (w : word) : ground (closed w).
Proof. apply ground_tower, ground_constant. Qed.

Lemma closed_app (u v : word) : closed (u ++ v) = tower u (closed v).
Proof. apply tower_app. Qed.

Lemma closed_prefix (u : word) : forall w foot, closed w = tower u foot -> exists q, w = u ++ q /\ foot = closed q.
Proof.
  induction u as [|f u IH]; intros w foot Hsame; [now exists w|]. destruct w as [|g w]; [discriminate|].
  injection Hsame as -> (q & -> & ->)%IH. now exists q.
Qed.

Lemma closed_injective (u v : word) : closed u = closed v -> u = v.
Proof. intros ([|f q] & -> & Hfoot)%closed_prefix; [apply app_nil_r|discriminate]. Qed.

Section Prime.
  Context {gt : relation term} (Horder : reduction_order gt).
  Variable E : list equation.
  Variable W : list (word * word).

  Hypothesis Hrules : forall s t,
    contracts gt E s t -> exists u v foot, In (u, v) W /\ s = tower u foot /\ t = tower v foot.
  Hypothesis Hsteps : forall u v foot, In (u, v) W -> ground foot -> contracts gt E (tower u foot) (tower v foot).

  Notation "s --> t" := (rewrites gt E s t) (at level 70).
  Notation "s -->* t" := (reduces (rewrites gt E) s t) (at level 70).

  Definition words_join (u v : word) : Prop := joinable (rewrites gt E) (closed u) (closed v).

  Definition starts_with_redex (w : word) : Prop := exists u v q, In (u, v) W /\ w = u ++ q.

  (** The inner left side starts behind [d] in the outer one. The overlap joins, or is not prime. *)
  Definition prime_overlaps_join : Prop :=
    forall d y v1 q1 u2 v2 q2, In (d ++ y, v1) W -> In (u2, v2) W -> y <> [] -> y ++ q1 = u2 ++ q2 ->
      words_join (v1 ++ q1) (d ++ v2 ++ q2) \/
      exists d1 d2, d = d1 ++ d2 /\ d1 <> [] /\ d2 <> [] /\ starts_with_redex (d2 ++ y ++ q1).

  Lemma word_step (p u v q : word) (foot : term) :
    In (u, v) W -> ground foot -> tower (p ++ u ++ q) foot --> tower (p ++ v ++ q) foot.
  Proof.
    intros Hrule Hfoot. rewrite !tower_app. apply (monotone_tower (rewrites gt E)); [exact (in_argument _)|].
    now apply at_root, Hsteps, ground_tower.
  Qed.

  Lemma step_from_word (w : word) : forall t, closed w --> t ->
    exists p u v q, In (u, v) W /\ w = p ++ u ++ q /\ t = closed (p ++ v ++ q).
  Proof.
    assert (Hroot : forall w t, contracts gt E (closed w) t ->
                    exists p u v q, In (u, v) W /\ w = p ++ u ++ q /\ t = closed (p ++ v ++ q)).
    { intros w' t (u & v & foot & Hrule & (q & -> & ->)%closed_prefix & ->)%Hrules.
      exists [], u, v, q. simpl. now rewrite closed_app. }
    induction w as [|f w IH]; intros t Hstep;
      inversion Hstep as [|g before a b after Hab [Hname Hargs]]; subst; auto; [now destruct before|].
    destruct before as [|? [|]]; try discriminate. injection Hargs as -> ->.
    destruct (IH b Hab) as (p & u & v & q & Hrule & -> & ->). now exists (f :: p), u, v, q.
  Qed.

  (** The steps from a word do not depend on its foot. *)
  Lemma steps_from_word (s t : term) : s -->* t -> forall w, s = closed w ->
    exists w', t = closed w' /\ forall foot, ground foot -> tower w foot -->* tower w' foot.
  Proof.
    induction 1 as [s t Hstep|s|s m t _ IHfirst _ IHsecond]; intros w ->.
    - apply step_from_word in Hstep as (p & u & v & q & Hrule & -> & ->).
      exists (p ++ v ++ q). split; [reflexivity|]. intros foot Hfoot. now apply rt_step, word_step.
    - exists w. split; [reflexivity|]. intros foot _. apply rt_refl.
    - destruct (IHfirst w eq_refl) as (w1 & (w2 & -> & Hsecond)%IHsecond & Hfirst).
      exists w2. split; [reflexivity|]. intros foot Hfoot. eapply rt_trans; [apply Hfirst|apply Hsecond]; assumption.
  Qed.

  Lemma words_join_over (u v : word) (foot : term) :
    ground foot -> words_join u v -> joinable (rewrites gt E) (tower u foot) (tower v foot).
  Proof.
    intros Hfoot (t & Hu & Hv). destruct (steps_from_word _ _ Hu u eq_refl) as (w & -> & Hleft).
    destruct (steps_from_word _ _ Hv v eq_refl) as (w' & <-%closed_injective & Hright). exists (tower w foot). auto.
  Qed.

  Notation confluent_at := (confluent_at (rewrites gt E)).

  Hypothesis Hprime : prime_overlaps_join.

  (** By induction on the distance of the two redexes. A third one between them is nearer to both. *)
  Lemma redexes_join (w : word) : (forall m, closed w --> m -> confluent_at m) ->
    forall d p u1 v1 q1 u2 v2 q2, In (u1, v1) W -> In (u2, v2) W -> w = p ++ u1 ++ q1 -> u1 ++ q1 = d ++ u2 ++ q2 ->
    words_join (p ++ v1 ++ q1) (p ++ d ++ v2 ++ q2).
  Proof.
    intros Hbelow d. induction d as [d IH] using (induction_ltof1 _ (@length nat)). unfold ltof in IH.
    intros p u1 v1 q1 u2 v2 q2 Hrule1 Hrule2 Hw Hsame.
    assert (Hcases : (exists gap, d = u1 ++ gap /\ q1 = gap ++ u2 ++ q2) \/
                     (exists y, y <> [] /\ u1 = d ++ y /\ y ++ q1 = u2 ++ q2)).
    { apply app_eq_app in Hsame as (y & [[-> Hrest]|Hapart]); [|eauto].
      destruct y as [|f y]; [left; exists []; now rewrite !app_nil_r|right; now exists (f :: y)]. }
    destruct Hcases as [(gap & -> & ->)|(y & Hy & -> & Hoverlap)].
    - exists (closed (p ++ v1 ++ gap ++ v2 ++ q2)). split; apply rt_step.
      + pose proof (word_step (p ++ v1 ++ gap) _ _ q2 _ Hrule2 (ground_constant 0)) as Hstep.
        now rewrite <- !app_assoc in Hstep.
      + rewrite <- app_assoc. now apply word_step, ground_constant.
    - destruct (Hprime _ _ _ _ _ _ _ Hrule1 Hrule2 Hy Hoverlap)
        as [Hjoin|(d1 & d2 & -> & Hd1 & Hd2 & u3 & v3 & q3 & Hrule3 & Hthird)].
      { unfold words_join. rewrite !(closed_app p). apply monotone_tower; [apply joinable_monotone|exact Hjoin]. }
      assert (Hw3 : w = (p ++ d1) ++ u3 ++ q3) by now rewrite Hw, <- Hthird, <- !app_assoc.
      assert (Hshorter : length d1 < length (d1 ++ d2) /\ length d2 < length (d1 ++ d2)).
      { rewrite app_length. destruct d1, d2; simpl; (contradiction || lia). }
      apply (joinable_through _ _ (closed ((p ++ d1) ++ v3 ++ q3))).
      + apply Hbelow. rewrite Hw3. now apply word_step, ground_constant.
      + rewrite <- app_assoc. apply (IH d1 (proj1 Hshorter) p _ _ _ u3 _ _ Hrule1 Hrule3 Hw).
        now rewrite <- Hthird, <- !app_assoc.
      + rewrite <- (app_assoc d1), (app_assoc p d1 (d2 ++ _)).
        apply (IH d2 (proj2 Hshorter) _ _ _ _ _ _ _ Hrule3 Hrule2 Hw3). now rewrite <- Hthird, Hoverlap.
  Qed.

  Lemma word_peak_joins (w : word) (s t : term) :
    (forall m, closed w --> m -> confluent_at m) -> closed w --> s -> closed w --> t -> joinable (rewrites gt E) s t.
  Proof.
    intros Hbelow (p1 & u1 & v1 & q1 & Hrule1 & Hw1 & ->)%step_from_word.
    intros (p2 & u2 & v2 & q2 & Hrule2 & Hw2 & ->)%step_from_word.
    destruct (app_eq_app _ _ _ _ (eq_trans (eq_sym Hw1) Hw2)) as (d & [[-> Hrest]|[-> Hrest]]); rewrite <- app_assoc.
    - now apply joinable_sym, (redexes_join w Hbelow d p2 u2 v2 q2 u1).
    - now apply (redexes_join w Hbelow d p1 u1 v1 q1 u2).
  Qed.

  (** As in Newman's lemma. *)
  Lemma words_confluent (s : term) : forall w, s = closed w -> confluent_at s.
  Proof.
    induction (rewrites_terminating Horder E s) as [s _ IH]. intros w ->.
    assert (Hbelow : forall m, closed w --> m -> confluent_at m).
    { intros m Hstep. destruct (step_from_word _ _ Hstep) as (p & u & v & q & _ & _ & Hm). exact (IH m Hstep _ Hm). }
    intros t u Ht Hu.
    destruct (reduces_cases _ _ _ Ht) as [<-|(a & Ha & Hat)]; [exists u; split; (assumption || apply rt_refl)|].
    destruct (reduces_cases _ _ _ Hu) as [<-|(b & Hb & Hbu)]; [exists t; split; (assumption || apply rt_refl)|].
    apply (joinable_through _ _ a); [auto|exists t; split; (assumption || apply rt_refl)|].
    apply (joinable_through _ _ b); [auto|now apply (word_peak_joins w)|exists u; split; (assumption || apply rt_refl)].
  Qed.

  Theorem all_word_overlaps_join (u1 v1 u2 v2 : word) (x1 x2 : nat) : In (u1, v1) W -> In (u2, v2) W ->
    overlaps_join (contracts gt E) grounding
      (tower u2 (Var x2)) (tower v2 (Var x2)) (tower u1 (Var x1)) (tower v1 (Var x1)).
  Proof.
    intros Hrule1 Hrule2 c f args sigma tau Hsigma _ (d & y & -> & -> & Hplug)%position_in_tower Hunify _ _.
    rewrite Hplug. rewrite !subst_tower in *. simpl in *.
    apply equal_towers in Hunify as (q1 & q2 & foot & Hoverlap & Hfoot & ->).
    pose proof (Hsigma x1) as Hground. rewrite Hfoot in *. rewrite <- !tower_app.
    apply words_join_over; [now apply ground_tower in Hground|].
    apply (words_confluent _ ((d ++ y) ++ q1) eq_refl); apply rt_step.
    - rewrite <- !app_assoc, Hoverlap. now apply word_step, ground_constant.
    - now apply (word_step []), ground_constant.
  Qed.
End Prime.
