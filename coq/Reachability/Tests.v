(** Tests that every solution of some conditions passes, by caps and roots alone. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Kernel.Matching.
From Ceta Require Import Reachability.Caps Reachability.Roots.
Import ListNotations.

Definition reversed (R : list equation) : list equation := map (fun rule => (snd rule, fst rule)) R.

Lemma reduces_reversed (R : list equation) (s t : term) : reduces (step R) s t -> reduces (step (reversed R)) t s.
Proof.
  apply (reduces_rules R (fun s t => reduces (step (reversed R)) t s)).
  - split; [apply rt_refl|eauto using reduces_trans|]. intros f before u v after. apply reduces_precongruence.
  - intros l r sigma Hrule. apply rt_step, step_rule, (in_map (fun rule => (snd rule, fst rule)) _ _ Hrule).
Qed.

Lemma reduces_without_rules (s t : term) : reduces (step []) s t -> s = t.
Proof. apply (reduces_rules [] eq); [split; congruence|easy]. Qed.

Definition may_join (R : list equation) (s t : term) : bool :=
  caps_merge R R s t && need _ <- decompose R R s t []; true.

Lemma may_join_complete (R : list equation) (sigma : substitution) (s t : term) :
  joinable (step R) (subst sigma s) (subst sigma t) -> may_join R s t = true.
Proof.
  intros Hjoin. unfold may_join. rewrite (caps_merge_complete R R sigma s t Hjoin).
  now destruct (decompose_complete R R sigma s t [] Hjoin (Forall_nil _)) as (pairs & -> & _).
Qed.

(** The left sides of the pairs whose right side is [t]. *)
Definition sources_of (t : term) (pairs : list equation) : list term :=
  map (fun pair => fst pair) (filter (fun pair => equal (snd pair) t) pairs).

(** The left sides of conditions with one right side have a common reduct. *)
Fixpoint sources_may_join (R pairs : list equation) : bool :=
  match pairs with
  | [] => true
  | (s, t) :: later =>
      match sources_of t later with
      | [] => true
      | others => may_share_root R (s :: others) && forallb (fun other => may_join R s other) others
      end && sources_may_join R later
  end.

Lemma sources_may_join_complete (R pairs : list equation) (sigma : substitution) :
  solution (step R) pairs sigma -> sources_may_join R pairs = true.
Proof.
  induction pairs as [|[s t] later IH]; [reflexivity|]. intros Hsolved. cbn [sources_may_join].
  rewrite IH, andb_true_r by (intros u v Hin; now apply Hsolved, in_cons).
  assert (Hsources : forall u, In u (s :: sources_of t later) -> reduces (step R) (subst sigma u) (subst sigma t)).
  { intros u [<-|([? v] & <- & [Hin <-%equal_iff]%filter_In)%in_map_iff]; apply Hsolved; simpl; auto. }
  destruct (sources_of t later) as [|first others]; [reflexivity|].
  rewrite (may_share_root_complete R sigma _ _ Hsources). apply forallb_forall. intros other Hother.
  apply (may_join_complete R sigma). exists (subst sigma t). auto using in_eq, in_cons.
Qed.

Definition is_from_variable (pair : equation) : bool := match fst pair with Var _ => true | Fun _ _ => false end.

(** The terms that one variable has to reach have a common ancestor: a common reduct under the reversed rules. *)
Definition may_reach (R : list equation) (s t : term) : bool :=
  fits t (cap R s) &&
  need pairs <- decompose R [] s t [];
  sources_may_join (reversed R) (reversed (filter (fun pair => is_from_variable pair) (rev_append pairs []))).

Lemma may_reach_complete (R : list equation) (sigma : substitution) (s t : term) :
  reduces (step R) (subst sigma s) (subst sigma t) -> may_reach R s t = true.
Proof.
  intros Hst. unfold may_reach. rewrite (fits_complete sigma t _ (cap_bounds R sigma s _ Hst)).
  destruct (decompose_complete R [] sigma s t []) as (pairs & -> & Hpairs);
    [exists (subst sigma t); split; [assumption|apply rt_refl]|constructor|].
  apply (sources_may_join_complete _ _ sigma). intros u v (pair & [= <- <-] & [Hin _]%filter_In)%in_map_iff.
  rewrite <- rev_alt, <- in_rev in Hin. apply (proj1 (Forall_forall _ _) Hpairs) in Hin.
  destruct Hin as (w & Hw & <-%reduces_without_rules). now apply reduces_reversed.
Qed.

Definition may_hold (R conditions : list equation) : bool :=
  sources_may_join R conditions && forallb (fun condition => may_reach R (fst condition) (snd condition)) conditions.

Theorem may_hold_complete (R conditions : list equation) (sigma : substitution) :
  solution (step R) conditions sigma -> may_hold R conditions = true.
Proof.
  intros Hsolved. unfold may_hold. rewrite (sources_may_join_complete _ _ _ Hsolved). apply forallb_forall.
  intros [s t] Hin%Hsolved. now apply (may_reach_complete R sigma).
Qed.
