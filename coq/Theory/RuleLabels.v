(** Rule labelling for left-linear rules, after van Oostrom, and Zankl, Felgenhauer and Middeldorp. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Decreasing Theory.Labelled Theory.Parallel Theory.Peaks.
From Ceta Require Import Theory.Reduction Theory.Rewriting Theory.Sources Theory.Terms.
Import ListNotations.

(** * A step below a variable of a linear term *)

Lemma assign_elsewhere (sigma : substitution) (x : nat) (v t : term) :
  ~ In x (variables t) -> subst (assign sigma x v) t = subst sigma t.
Proof. intros Hx. apply subst_agree. intros y Hy. unfold assign. now destruct (Nat.eqb_spec y x) as [->|]. Qed.

Lemma assign_in_argument (sigma : substitution) (x f : nat) (v t : term) (before after : list term) :
  linear (Fun f (before ++ t :: after)) -> In x (variables t) ->
  subst (assign sigma x v) (Fun f (before ++ t :: after)) =
  Fun f (map (subst sigma) before ++ subst (assign sigma x v) t :: map (subst sigma) after).
Proof.
  unfold linear. simpl. rewrite flat_map_app, map_app. simpl. rewrite !NoDup_app_iff.
  intros (_ & (_ & _ & Hafter) & Hbefore) Hx. do 2 f_equal; [|f_equal];
    apply map_ext_in; intros other Hother; apply assign_elsewhere; intros Hin.
  - apply (Hbefore x); [apply in_flat_map; eauto|auto using in_or_app].
  - apply (Hafter x Hx), in_flat_map. eauto.
Qed.

Lemma step_under_linear (root : relation term) (sigma : substitution) (x : nat) (v t : term) :
  in_context root (sigma x) v -> linear t -> In x (variables t) ->
  in_context root (subst sigma t) (subst (assign sigma x v) t).
Proof.
  intros Hstep. induction t as [y|f args IH] using term_induction; intros Hlinear.
  - intros [->|[]]. unfold assign. simpl. now rewrite Nat.eqb_refl.
  - intros (t & Ht & Hx)%in_flat_map. specialize (IH t Ht (linear_argument _ _ _ Hlinear Ht) Hx).
    apply in_split in Ht as (before & after & ->). rewrite assign_in_argument by assumption.
    simpl. rewrite map_app. now apply in_argument.
Qed.

Lemma step_from_linear (root : relation term) (sigma : substitution) (l : term) : linear l -> forall s,
  in_context root (subst sigma l) s ->
  (exists c f args v,
     l = plug c (Fun f args) /\ root (subst sigma (Fun f args)) v /\ s = plug (subst_context sigma c) v) \/
  (exists x v, In x (variables l) /\ in_context root (sigma x) v /\ s = subst (assign sigma x v) l).
Proof.
  induction l as [x|f ls IH] using term_induction; intros Hlinear s Hstep.
  { right. exists x, s. unfold assign. simpl. rewrite Nat.eqb_refl. auto. }
  inversion Hstep as [? ? Hroot|? front a b back Hab [Hname Hargs]]; subst; [left; now exists [], f, ls, s|].
  symmetry in Hargs. apply map_eq_app in Hargs as (before & ? & -> & <- & (l & after & -> & <- & <-)%map_eq_cons).
  destruct (IH l (in_elt _ _ _) (linear_argument _ _ _ Hlinear (in_elt _ _ _)) b Hab)
    as [(c & g & args & v & -> & Hroot & ->)|(x & v & Hx & Hxv & ->)].
  - left. exists (c ++ [Frame f (rev before) after]), g, args, v. unfold subst_context. rewrite map_app.
    cbv [subst_frame frame_name before_hole after_hole]. cbn [map]. now rewrite map_rev, !plug_argument.
  - right. exists x, v. rewrite assign_in_argument by assumption. eauto using variables_argument, in_elt.
Qed.

(** * Peaks of single steps *)

Section Peaks.
  Variable L : labelling.
  Let R : list equation := map fst L.

  Definition at_most_one : labelled_steps := fun k s t => s = t \/ in_context (up_to L k) s t.

  (** One side of a decreasing valley: the side behind the step with the label [k]. *)
  Definition descends (k m : nat) (s v : term) : Prop :=
    exists s1 s2, reduces (label_below at_most_one k) s s1 /\ at_most_one m s1 s2 /\
                  reduces (label_below at_most_one (max k m)) s2 v.

  Definition labelled_valley (k m : nat) (s t : term) : Prop := exists v, descends k m s v /\ descends m k t v.

  Lemma at_most_one_monotone (k : nat) : monotone (at_most_one k).
  Proof. intros f before s t after [->|Hst]; [now left|right; now apply in_argument]. Qed.

  Lemma at_most_one_reduces (k : nat) (s t : term) : at_most_one k s t -> reduces (step R) s t.
  Proof.
    intros [->|Hst]; [apply rt_refl|]. exact (rt_step _ _ _ _ (in_context_map _ _ _ _ (up_to_instance L k) Hst)).
  Qed.

  Lemma lower_steps_monotone (n : nat) : monotone (label_below at_most_one n).
  Proof. intros f before s t after (i & Hi & Hst). exists i. split; [assumption|now apply at_most_one_monotone]. Qed.

  Lemma descends_monotone (k m : nat) : monotone (descends k m).
  Proof.
    intros f before s v after (s1 & s2 & Hs & Hstep & Hv). pose (around := fun t => Fun f (before ++ t :: after)).
    exists (around s1), (around s2). pose proof (fun n a b => lower_steps_monotone n f before a b after) as Hlower.
    repeat split; [exact (reduces_image _ _ around (Hlower _) _ _ Hs)|now apply at_most_one_monotone|].
    exact (reduces_image _ _ around (Hlower _) _ _ Hv).
  Qed.

  Lemma valley_mirror (k m : nat) (s t : term) : labelled_valley k m s t -> labelled_valley m k t s.
  Proof. intros (v & Hs & Ht). now exists v. Qed.

  Lemma square_valley (k m : nat) (s t v : term) : at_most_one m s v -> at_most_one k t v -> labelled_valley k m s t.
  Proof. intros Hs Ht. exists v. split; [exists s, v|exists t, v]; repeat split; (assumption || apply rt_refl). Qed.

  Variable D : list equation.
  Hypothesis Hleft_linear : left_linear R.
  Hypothesis Hduplicating : forall l r, In (l, r) R -> In (l, r) D \/ linear r.
  Hypothesis Hcritical : forall inner outer i j k m c s t,
    In (inner, i) L -> In (outer, j) L -> i <= k -> j <= m -> critical_instance inner outer c s t ->
    labelled_valley k m s t.

  (** The step to [t] has multiplied the step to [s]. *)
  Definition multiplied (m : nat) (u s t : term) : Prop :=
    step D u t /\ exists v, at_most_one m s v /\ reduces (step R) t v.

  Definition peak_closes (k m : nat) (u s t : term) : Prop :=
    labelled_valley k m s t \/ multiplied m u s t \/ multiplied k u t s.

  Lemma root_peak_closes (k m : nat) (u s t : term) :
    in_context (up_to L k) u s -> up_to L m u t -> labelled_valley k m s t \/ multiplied m u s t.
  Proof.
    intros Hus (l & r & j & sigma & Houter & Hj & -> & ->). pose proof (in_map fst _ _ Houter) as Hrule.
    apply step_from_linear in Hus as [(c & f & args & v & Hl & Hroot & ->)|(x & v & _ & Hxv & ->)]; [| |eauto].
    { destruct Hroot as (l' & r' & i & tau & Hinner & Hi & Hredex & ->). left.
      apply (Hcritical _ _ i j k m c _ _ Hinner Houter Hi Hj). now exists f, args, sigma, tau. }
    assert (Hstep : at_most_one m (subst (assign sigma x v) l) (subst (assign sigma x v) r)).
    { right. apply at_root. now exists l, r, j, (assign sigma x v). }
    destruct (Hduplicating l r Hrule) as [HD|Hlinear].
    - right. split; [now apply step_rule|]. eexists. split; [exact Hstep|].
      apply assign_reduces, (in_context_map _ _ _ _ (up_to_instance L k) Hxv).
    - left. apply (square_valley _ _ _ _ _ Hstep). destruct (in_dec Nat.eq_dec x (variables r)).
      + right. now apply step_under_linear.
      + left. now rewrite assign_elsewhere.
  Qed.

  Lemma multiplied_in_argument (m f : nat) (u s t : term) (before after : list term) :
    multiplied m u s t ->
    multiplied m (Fun f (before ++ u :: after)) (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after)).
  Proof.
    intros (Hut & v & Hsv & Htv). split; [now apply in_argument|]. exists (Fun f (before ++ v :: after)).
    split; [now apply at_most_one_monotone|now apply reduces_precongruence].
  Qed.

  Lemma disjoint_steps (k m f : nat) (a a' b b' : term) (before between after : list term) :
    in_context (up_to L k) a a' -> in_context (up_to L m) b b' ->
    labelled_valley k m (Fun f (before ++ a' :: between ++ b :: after)) (Fun f (before ++ a :: between ++ b' :: after)).
  Proof.
    intros Ha Hb. apply (square_valley _ _ _ _ (Fun f (before ++ a' :: between ++ b' :: after))); right.
    - rewrite !app_comm_cons, !app_assoc. now apply in_argument.
    - now apply in_argument.
  Qed.

  Lemma every_peak_closes (k m : nat) (u s : term) :
    in_context (up_to L k) u s -> forall t, in_context (up_to L m) u t -> peak_closes k m u s t.
  Proof.
    unfold peak_closes. induction 1 as [u s Hroot|f before a a' after Ha IH]; intros t Hut.
    { destruct (root_peak_closes m k u t s Hut Hroot); auto using valley_mirror. }
    inversion Hut as [? ? Hroot|? before' b b' after' Hb [Hname Hargs]]; subst.
    { destruct (root_peak_closes k m _ _ t (in_argument _ f before a a' after Ha) Hroot); auto. }
    apply two_places in Hargs as [(-> & -> & ->)|[(between & -> & ->)|(between & -> & ->)]].
    - destruct (IH b' Hb) as [(v & Hs & Ht)|[Hmultiplied|Hmultiplied]]; auto using multiplied_in_argument.
      left. exists (Fun f (before ++ v :: after)). split; now apply descends_monotone.
    - left. rewrite <- app_assoc. now apply valley_mirror, disjoint_steps.
    - left. rewrite <- app_assoc. now apply disjoint_steps.
  Qed.

  (** * With the sources as a first label *)

  Let is_guarded : term -> Prop := guarded (step R) (step D).
  Let steps : labelled_steps := by_source (step R) (step D) eq at_most_one.

  Lemma guarded_step (k : nat) (s t : term) : is_guarded s -> at_most_one k s t -> is_guarded t.
  Proof. intros Hs Hst%at_most_one_reduces. exact (guarded_reduct _ _ _ _ Hs Hst). Qed.

  Lemma lower_steps_convert (n : nat) (s t : term) :
    reduces (label_below at_most_one n) s t -> is_guarded s -> converts_below steps steps (S n) s t /\ is_guarded t.
  Proof.
    induction 1 as [s t (i & Hi & Hst)|s|s u t _ IHsu _ IHut]; intros Hs.
    - split; [apply (converts_forward _ _ _ (S i)); [now split|lia]|eauto using guarded_step].
    - split; [apply rt_refl|assumption].
    - destruct (IHsu Hs) as [Hsu [Hut Ht]%IHut]. eauto using converts_trans.
  Qed.

  Lemma valley_decreasing (k m : nat) (s t : term) :
    labelled_valley k m s t -> is_guarded s -> is_guarded t -> decreasing steps steps (S k) (S m) s t.
  Proof.
    intros (v & (s1 & s2 & Hss1 & Hs12 & Hs2v) & (t1 & t2 & Htt1 & Ht12 & Ht2v)) Hs Ht. rewrite Nat.max_comm in Ht2v.
    apply lower_steps_convert in Hss1 as [Hss1 Hs1], Htt1 as [Htt1 Ht1]; try assumption.
    apply lower_steps_convert in Hs2v as [Hs2v _], Ht2v as [Ht2v _]; [|eauto using guarded_step..].
    exists s1, s2, t2, t1. repeat split; eauto using converts_mirror, converts_trans.
  Qed.

  Lemma multiplied_decreasing (k m : nat) (u s t : term) :
    multiplied m u s t -> is_guarded u -> is_guarded s -> decreasing steps steps (S k) (S m) s t.
  Proof.
    intros (Hut & v & Hsv & Htv) Hu Hs. exists s, v, v, v. repeat split; try apply rt_refl; try assumption.
    - exact (guarded_step _ _ _ Hs Hsv).
    - now left.
    - exact (converts_mirror _ _ _ _ _ (settled_converts _ _ _ _ _ _ _ (settled_behind _ _ _ _ Hu Hut) Htv)).
  Qed.

  Theorem rule_labelling_confluent (W : list equation) :
    incl R (D ++ W) -> terminating_relative D W -> confluent (step R).
  Proof.
    intros Hincl Hterminating. apply (confluent_by_source _ (step D) eq at_most_one).
    - intros s t ->. apply rt_refl.
    - apply strongly_confluent. intros u s t <- <-. exists u. split; [apply rt_refl|now left].
    - exact at_most_one_reduces.
    - intros s t (k & Hst)%step_has_label. exists k. now right.
    - now left.
    - intros k m u s t Hu Hus Hut. pose proof (guarded_step _ _ _ Hu Hus) as Hs.
      pose proof (guarded_step _ _ _ Hu Hut) as Ht.
      assert (Hcloses : peak_closes k m u s t).
      { destruct Hus as [<-|Hus]; [left; apply (square_valley _ _ _ _ t Hut); now left|].
        destruct Hut as [<-|Hut]; [left; apply (square_valley _ _ _ _ s); [now left|now right]|].
        now apply every_peak_closes. }
      destruct Hcloses as [Hvalley|[Hmultiplied|Hmultiplied]];
        [now apply valley_decreasing| |apply decreasing_mirror]; now apply (multiplied_decreasing _ _ u).
    - intros k u s t Hu Hus <-. exists s, s, s, u. repeat split; try apply rt_refl; [now left|assumption..].
    - exact (relative_to_rules R D W Hincl Hterminating).
  Qed.
End Peaks.
