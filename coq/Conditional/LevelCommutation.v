(** In an almost orthogonal system, the steps of any two levels commute (Suzuki, Middeldorp and Ida 1995). Overlaps may
    have infeasible conditions (Sternagel and Sternagel 2016). *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Conditional.Levels Conditional.StableConditions.
Import ListNotations.

Section Levels.
  Variable R : list conditional_rule.

  Notation level := (step_of_level R).
  Notation root_above n := (conditional_instance R (level n)).

  (** * The conditions of the theorem *)

  (** Linear constructor terms are like this, and so are ground normal forms. *)
  Definition overlap_free (t : term) : Prop :=
    linear t /\
    forall c f args l r cs sigma tau,
      t = plug c (Fun f args) -> In (l, r, cs) R -> subst sigma (Fun f args) <> subst tau l.

  Definition well_shaped : Prop :=
    forall l r cs, In (l, r, cs) R ->
      (forall x, l <> Var x) /\ linear l /\ right_stable overlap_free (variables l) cs /\
      determines (variables l) cs (variables r).

  (** The induction gives that the levels which solve the conditions commute, so infeasibility may rest on that. *)
  Definition never_together (cs : list equation) (sigma : substitution) (ds : list equation) (tau : substitution)
    : Prop :=
    forall m n, tiles (reduces (level m)) (reduces (level n)) ->
      solution (level m) cs sigma -> solution (level n) ds tau -> False.

  (** The step with the second rule under [tau] is one with the first. *)
  Definition covers_step (first second : conditional_rule) (tau : substitution) : Prop :=
    let '(l, r, cs) := first in
    let '(l', r', ds) := second in
    exists rho, subst tau l' = subst rho l /\ subst tau r' = subst rho r /\
                forall n, solution (level n) ds tau -> solution (level n) cs rho.

  Definition harmless_overlaps : Prop :=
    forall r cs l' r' ds c f args sigma tau,
      let l := plug c (Fun f args) in
      In (l, r, cs) R -> In (l', r', ds) R -> subst sigma (Fun f args) = subst tau l' ->
      never_together cs sigma ds tau \/
      c = [] /\ (subst sigma r = subst tau r' \/ covers_step (l, r, cs) (l', r', ds) tau).

  (** * Wide steps *)

  (** A parallel step of the level, and then any steps of the level below. The papers mix the two at parallel
      positions; in sequence, a step from a left side needs no look at the lower level. *)
  Definition wide_step (n : nat) (s t : term) : Prop :=
    match n with
    | 0 => s = t
    | S below => exists u, parallel (root_above below) s u /\ reduces (level below) u t
    end.

  Lemma level_precongruence (n : nat) : precongruence (reduces (level n)).
  Proof.
    split; [apply rt_refl|apply rt_trans|]. intros f before s t after.
    apply (reduces_image _ _ (fun t => Fun f (before ++ t :: after))). intros u v. apply level_monotone.
  Qed.

  Lemma parallel_wide (n : nat) (s t : term) : parallel (root_above n) s t -> wide_step (S n) s t.
  Proof. exists t. split; [assumption|apply rt_refl]. Qed.

  Lemma lower_wide (n : nat) (s t : term) : reduces (level n) s t -> wide_step (S n) s t.
  Proof. exists s. auto using parallel_refl. Qed.

  Lemma wide_then_lower (n : nat) (s t u : term) : wide_step (S n) s t -> reduces (level n) t u -> wide_step (S n) s u.
  Proof. intros (v & Hsv & Hvt) Htu. exists v. eauto using reduces_trans. Qed.

  Lemma wide_arguments (n f : nat) (ss ts : list term) :
    Forall2 (wide_step (S n)) ss ts -> wide_step (S n) (Fun f ss) (Fun f ts).
  Proof.
    intros Hargs.
    assert (exists us, Forall2 (parallel (root_above n)) ss us /\ Forall2 (reduces (level n)) us ts)
      as (us & Hss & Hts).
    { induction Hargs as [|s t ss ts (u & Hs & Ht) _ (us & Hss & Hts)]; [exists []|exists (u :: us)]; auto. }
    exists (Fun f us).
    split; [now apply parallel_arguments|now apply (precongruence_arguments _ _ _ _ (level_precongruence n))].
  Qed.

  Lemma wide_inside (n : nat) (sigma tau : substitution) (t : term) :
    (forall x, wide_step (S n) (sigma x) (tau x)) -> wide_step (S n) (subst sigma t) (subst tau t).
  Proof.
    intros Hvars. induction t as [x|f args IH] using term_induction; [apply Hvars|].
    now apply wide_arguments, Forall2_maps.
  Qed.

  Lemma wide_tiles_reduces (n : nat) (r : relation term) : tiles (wide_step n) r -> tiles (reduces (level n)) r.
  Proof.
    apply tiles_reduces; destruct n as [|n];
      [easy|auto using parallel_wide, step_parallel|intros s t ->; apply rt_refl|].
    intros s t (u & Hsu%parallel_reduces & Hut%(reduces_level_raise R n (S n))); eauto using reduces_trans.
  Qed.

  (** * Right sides of conditions *)

  Lemma below_parallel (n : nat) (t : term) : overlap_free t -> stays_below (parallel (root_above n)) t.
  Proof.
    intros [Hlinear Hfree] sigma u [Hinside|(c & f & args & v & Ht & Hroot)]%parallel_from_instance; [easy| |easy].
    destruct Hroot as (l & r & cs & tau & Hrule & Hredex & _). now destruct (Hfree c f args l r cs sigma tau).
  Qed.

  Lemma below_level (n : nat) (t : term) : overlap_free t -> stays_below (reduces (level n)) t.
  Proof.
    intros Hfree sigma u Hsteps%clos_rt_rtn1. induction Hsteps as [|u v Hstep _ (tau & -> & Htau)].
    - exists sigma. split; [reflexivity|intros x; apply rt_refl].
    - destruct n as [|n]; [easy|]. apply step_parallel, (below_parallel n t Hfree) in Hstep as (rho & -> & Hrho).
      exists rho. split; [reflexivity|]. intros x.
      exact (reduces_trans _ _ _ _ (Htau x) (parallel_reduces _ _ _ (Hrho x))).
  Qed.

  Lemma below_wide (n : nat) (t : term) : overlap_free t -> stays_below (wide_step (S n)) t.
  Proof.
    intros Hfree sigma u (v & (tau & -> & Htau)%(below_parallel n t Hfree) & Hlower).
    apply (below_level n t Hfree) in Hlower as (rho & -> & Hrho). exists rho. split; [reflexivity|]. intros x.
    now exists (tau x).
  Qed.

  (** * Peaks *)

  Hypothesis Hshapes : well_shaped.
  Hypothesis Hoverlaps : harmless_overlaps.

  Definition closes_widely (m n : nat) (t u : term) : Prop := exists v, wide_step (S n) t v /\ wide_step (S m) u v.

  Section RootStep.
    Variables (m n f : nat) (ls : list term) (r : term) (cs : list equation) (sigma : substitution).
    Hypothesis Hlower : tiles (reduces (level m)) (reduces (level n)).
    Hypothesis Hwide : tiles (reduces (level m)) (wide_step (S n)).
    Hypothesis Hrule : In (Fun f ls, r, cs) R.
    Hypothesis Hsolved : solution (level m) cs sigma.

    Lemma peak_at_root (u : term) : root_above n (subst sigma (Fun f ls)) u -> closes_widely m n (subst sigma r) u.
    Proof.
      intros (l' & r' & ds & tau & Hother & Hequal & -> & Hds).
      destruct (Hoverlaps r cs l' r' ds [] f ls sigma tau Hrule Hother Hequal) as [Hnever|[_ [<-|Hcovers]]].
      - now destruct (Hnever m n).
      - exists (subst sigma r). auto using parallel_wide, parallel_refl.
      - destruct Hcovers as (rho & Hl & -> & Hrho), (Hshapes _ _ _ Hrule) as (_ & _ & Hstable & Hdetermines).
        assert (Hmeet : solutions_meet (level m) (level n) sigma rho r).
        { eapply determined_meets; eauto using level_precongruence; [auto using below_level|]. intros x Hx.
          exists (sigma x). simpl. rewrite Hl in Hequal. rewrite <- (equal_instances_agree _ _ x _ Hequal Hx).
          split; apply rt_refl. }
        destruct Hmeet as (v & Hsigma & Hv). exists v. auto using lower_wide.
    Qed.

    Lemma argument_stays_below (l u : term) : In l ls -> parallel (root_above n) (subst sigma l) u ->
      exists tau, u = subst tau l /\ forall x, parallel (root_above n) (sigma x) (tau x).
    Proof.
      destruct (Hshapes _ _ _ Hrule) as (_ & Hlinear & _). intros Hl Hstep.
      apply parallel_from_instance in Hstep as [Hinside|(c & g & args & v & -> & Hroot)];
        [assumption|exfalso|now apply (linear_argument f ls)].
      destruct Hroot as (l' & r' & ds & tau & Hother & Hequal & _ & Hds), (in_split _ _ Hl) as (before & after & Hls).
      destruct (Hoverlaps r cs l' r' ds (c ++ [Frame f (rev before) after]) g args sigma tau) as [Hnever|[Hroot _]];
        [now rewrite plug_argument, <- Hls|assumption..|now apply (Hnever m n)|now destruct c].
    Qed.

    Lemma peak_in_arguments (us : list term) :
      Forall2 (parallel (root_above n)) (map (subst sigma) ls) us -> closes_widely m n (subst sigma r) (Fun f us).
    Proof.
      intros Hargs. destruct (Hshapes _ _ _ Hrule) as (_ & Hlinear & Hstable & _).
      destruct (merge_instances (fun x => parallel (root_above n) (sigma x)) sigma ls us) as (tau & -> & Htau);
        [auto using parallel_refl|assumption| |].
      { generalize argument_stays_below. revert us Hargs. generalize ls as rest.
        induction rest; inversion 1; constructor; auto using in_eq, in_cons. }
      destruct (solution_replayed _ _ _ Hwide (below_wide n) (wide_inside n) sigma cs _ tau Hstable Hsolved)
        as (delta & Hagrees & Hdelta & Hstill); [auto using parallel_wide|].
      exists (subst delta r). split; [now apply wide_inside|]. apply parallel_wide, parallel_root.
      exists (Fun f ls), r, cs, delta. now rewrite (subst_agree delta tau _ Hagrees).
    Qed.
  End RootStep.

  Lemma root_peak (m n : nat) (s t u : term) :
    tiles (reduces (level m)) (reduces (level n)) -> tiles (reduces (level m)) (wide_step (S n)) ->
    root_above m s t -> parallel (root_above n) s u -> closes_widely m n t u.
  Proof.
    intros Hlower Hwide ([x|f ls] & r & cs & sigma & Hrule & -> & -> & Hsolved) Hstep.
    - now destruct (proj1 (Hshapes _ _ _ Hrule) x).
    - inversion Hstep; subst; eauto using peak_at_root, peak_in_arguments.
  Qed.

  Section NextLevels.
    Variables m n : nat.
    Hypothesis Hlower : tiles (reduces (level m)) (reduces (level n)).
    Hypothesis Hleft : tiles (reduces (level m)) (wide_step (S n)).
    Hypothesis Hright : tiles (reduces (level n)) (wide_step (S m)).

    Lemma parallel_peak (s : term) : forall t u,
      parallel (root_above m) s t -> parallel (root_above n) s u -> closes_widely m n t u.
    Proof.
      assert (Hmirrored : forall s t u, parallel (root_above m) s t -> root_above n s u -> closes_widely m n t u).
      { intros s' t u Ht Hu. destruct (root_peak n m s' u t) as (v & Huv & Htv); auto using tiles_sym. now exists v. }
      induction s as [x|f ss IH] using term_induction; intros t u Ht Hu;
        inversion Ht as [| |? ? ts Hts]; subst; eauto using root_peak;
        inversion Hu as [| |? ? us Hus]; subst; eauto.
      - exists (Var x). auto using parallel_wide.
      - enough (exists vs, Forall2 (wide_step (S n)) ts vs /\ Forall2 (wide_step (S m)) us vs) as (vs & Htv & Huv)
          by (exists (Fun f vs); auto using wide_arguments).
        clear - IH Hts Hus. revert us Hus.
        induction Hts as [|s t ss ts Ht _ IHrest]; inversion 1 as [|? u ? rest Hu Hrest]; [exists []; simpl; auto|].
        destruct (IH s (in_eq _ _) t u Ht Hu) as (v & Htv & Huv).
        destruct (IHrest (fun s Hs => IH s (or_intror Hs)) rest Hrest) as (vs & Htvs & Huvs). exists (v :: vs). auto.
    Qed.

    Lemma next_wide_steps_tile : tiles (wide_step (S m)) (wide_step (S n)).
    Proof.
      intros s t u (t' & Hst' & Ht) (u' & Hsu' & Hu). destruct (parallel_peak s t' u' Hst' Hsu') as (v & Ht'v & Hu'v).
      destruct (Hleft _ _ _ Ht Ht'v) as (w1 & Hleft_end & Hv_left).
      destruct (Hright _ _ _ Hu Hu'v) as (w2 & Hright_end & Hv_right).
      destruct (Hlower _ _ _ Hv_left Hv_right) as (w & Hleft_w & Hright_w). eauto using wide_then_lower.
    Qed.
  End NextLevels.

  Lemma wide_steps_tile (m : nat) : forall n, tiles (wide_step m) (wide_step n).
  Proof.
    assert (Hzero : forall r, tiles (wide_step 0) r) by (intros r s t u <- Hu; now exists u).
    induction m as [|m IHm]; [auto|]. induction n as [|n IHn]; [now apply tiles_sym|].
    apply next_wide_steps_tile; apply wide_tiles_reduces;
      [apply tiles_sym, wide_tiles_reduces, tiles_sym| |apply tiles_sym];
      auto.
  Qed.

  Theorem almost_orthogonal_confluent : confluent (conditional_step R).
  Proof.
    intros s t u (m & Ht)%reduces_level (n & Hu)%reduces_level.
    pose proof (wide_tiles_reduces m _ (tiles_sym _ _ (wide_tiles_reduces n _ (wide_steps_tile n m)))) as Htiles.
    destruct (Htiles s t u Ht Hu) as (v & Htv & Huv). exists v. split; apply reduces_level; eauto.
  Qed.
End Levels.
