(** Closure properties of steps and conversions, and Newman's lemma. *)

From Coq Require Import Classical_Prop List Relations.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

(** * Abstract rewriting *)

Section Abstract.
  Variable r : relation term.

  Definition normal (t : term) : Prop := forall u, ~ r t u.

  Lemma reduces_cases (s t : term) : reduces r s t -> s = t \/ exists u, r s u /\ reduces r u t.
  Proof.
    intros [|u v Hstep Hrest]%clos_rt_rt1n; [now left|]. right. exists u. split; [|apply clos_rt1n_rt]; assumption.
  Qed.

  Lemma normal_reduces (s t : term) : normal s -> reduces r s t -> s = t.
  Proof. intros Hnormal [Hequal|(u & Hstep & _)]%reduces_cases; [assumption|now apply Hnormal in Hstep]. Qed.

  Lemma joinable_refl (t : term) : joinable r t t.
  Proof. exists t. split; apply rt_refl. Qed.

  Lemma joinable_sym (s t : term) : joinable r s t -> joinable r t s.
  Proof. intros (u & Hs & Ht). now exists u. Qed.

  Lemma joinable_reducts (s t s' t' : term) : reduces r s s' -> reduces r t t' -> joinable r s' t' -> joinable r s t.
  Proof. intros Hs Ht (u & Hs' & Ht'). exists u. split; eapply rt_trans; eassumption. Qed.

  Definition confluent_at (s : term) : Prop := forall t u, reduces r s t -> reduces r s u -> joinable r t u.

  Lemma confluent_at_reduct (s t : term) : confluent_at s -> reduces r s t -> confluent_at t.
  Proof. intros Hs Hst u v Hu Hv. apply Hs; eapply rt_trans; eassumption. Qed.

  Lemma joinable_through (s t u : term) : confluent_at t -> joinable r s t -> joinable r t u -> joinable r s u.
  Proof. intros Ht (v & Hsv & Htv) (w & Htw & Huw). apply (joinable_reducts s u v w); auto. Qed.

  Lemma joinable_trans (s t u : term) : confluent r -> joinable r s t -> joinable r t u -> joinable r s u.
  Proof.
    intros Hconfluent (v & Hsv & Htv) (w & Htw & Huw). apply (joinable_reducts s u v w); eauto.
  Qed.

  Lemma newman : terminating r -> (forall s t u, r s t -> r s u -> joinable r t u) -> confluent r.
  Proof.
    intros Hterminating Hlocal s. induction (Hterminating s) as [s _ IH]. intros t u Ht Hu.
    destruct (reduces_cases _ _ Ht) as [<-|(t1 & Hst1 & Ht1)]; [exists u; split; [assumption|apply rt_refl]|].
    destruct (reduces_cases _ _ Hu) as [<-|(u1 & Hsu1 & Hu1)]; [exists t; split; [apply rt_refl|assumption]|].
    destruct (Hlocal s t1 u1 Hst1 Hsu1) as (v & Ht1v & Hu1v).
    destruct (IH t1 Hst1 t v Ht1 Ht1v) as (w & Htw & Hvw).
    apply (joinable_reducts t u w u Htw (rt_refl _ _ _)), (IH u1 Hsu1); [eapply rt_trans|]; eassumption.
  Qed.

  Lemma normal_form_exists (s : term) : terminating r -> exists t, reduces r s t /\ normal t.
  Proof.
    intros Hterminating. induction (Hterminating s) as [s _ IH].
    destruct (classic (exists u, r s u)) as [(u & Hstep)|Hnone].
    - destruct (IH u Hstep) as (t & Hut & Hnormal). exists t. split; [|assumption].
      eapply rt_trans; [apply rt_step|]; eassumption.
    - exists s. split; [apply rt_refl|]. intros u Hstep. eauto.
  Qed.

  Lemma reduces_invariant (P : term -> Prop) (s t : term) :
    (forall s t, r s t -> P s -> P t) -> reduces r s t -> P s -> P t.
  Proof. intros Hstep Hreduces. induction Hreduces; eauto. Qed.
End Abstract.

Lemma reduces_image (r r' : relation term) (image : term -> term) :
  (forall s t, r s t -> r' (image s) (image t)) -> forall s t, reduces r s t -> reduces r' (image s) (image t).
Proof. intros Hstep s t. induction 1; [apply rt_step; auto|apply rt_refl|eapply rt_trans; eassumption]. Qed.

Lemma terminating_image (r gt : relation term) (image : term -> term) :
  terminating gt -> (forall s t, r s t -> gt (image s) (image t)) -> terminating r.
Proof.
  intros Hgt Himage s. remember (image s) as u eqn:Hu. revert s Hu.
  induction (Hgt u) as [u _ IH]. intros s ->. constructor. eauto.
Qed.

(** * Closure under contexts *)

Definition monotone (r : relation term) : Prop :=
  forall f before s t after, r s t -> r (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after)).

(** A preorder that is closed under contexts, such as reduction and conversion. *)
Record precongruence (r : relation term) : Prop := {
  precongruence_refl : forall t, r t t;
  precongruence_trans : forall s t u, r s t -> r t u -> r s u;
  precongruence_monotone : monotone r
}.

Lemma in_context_least (root r : relation term) (s t : term) :
  monotone r -> (forall s t, root s t -> r s t) -> in_context root s t -> r s t.
Proof. intros Hmonotone Hroot Hstep. induction Hstep; auto. Qed.

Lemma in_context_map (root root' : relation term) (s t : term) :
  (forall s t, root s t -> root' s t) -> in_context root s t -> in_context root' s t.
Proof. intros Hroot. apply in_context_least; [exact (in_argument root')|auto using at_root]. Qed.

Lemma in_context_subst (root r : relation term) (sigma : substitution) (s t : term) :
  monotone r -> (forall s t, root s t -> r (subst sigma s) (subst sigma t)) ->
  in_context root s t -> r (subst sigma s) (subst sigma t).
Proof.
  intros Hmonotone. apply (in_context_least root (fun s t => r (subst sigma s) (subst sigma t))).
  intros f before a b after Hab. simpl. rewrite !map_app. now apply Hmonotone.
Qed.

Lemma precongruence_arguments (r : relation term) (f : nat) (ss ts : list term) :
  precongruence r -> Forall2 r ss ts -> r (Fun f ss) (Fun f ts).
Proof.
  intros [Hrefl Htrans Hmonotone] Hargs. change (r (Fun f ([] ++ ss)) (Fun f ([] ++ ts))). generalize (@nil term).
  induction Hargs as [|s t ss ts Hst _ IH]; intros before; [apply Hrefl|].
  apply (Htrans _ _ _ (Hmonotone f before s t ss Hst)).
  specialize (IH (before ++ [t])). now rewrite <- !app_assoc in IH.
Qed.

Lemma precongruence_map {A : Type} (r : relation term) (f : nat) (g h : A -> term) (args : list A) :
  precongruence r -> (forall a, In a args -> r (g a) (h a)) -> r (Fun f (map g args)) (Fun f (map h args)).
Proof.
  intros Hr Hargs. apply (precongruence_arguments r f _ _ Hr).
  induction args as [|a args IH]; simpl in *; constructor; auto.
Qed.

Lemma precongruence_subst (r : relation term) (sigma tau : substitution) (t : term) :
  precongruence r -> (forall x, r (sigma x) (tau x)) -> r (subst sigma t) (subst tau t).
Proof.
  intros Hr Hvars. induction t as [x|f args IH] using term_induction; [apply Hvars|simpl; now apply precongruence_map].
Qed.

Lemma precongruence_instances (r : relation term) (P : substitution -> Prop) :
  precongruence r -> precongruence (fun s t => forall sigma, P sigma -> r (subst sigma s) (subst sigma t)).
Proof.
  intros [Hrefl Htrans Hmonotone]. split; eauto.
  intros f before s t after Hst sigma Hsigma. simpl. rewrite !map_app. apply Hmonotone. auto.
Qed.

Lemma reduces_precongruence (root : relation term) : precongruence (reduces (in_context root)).
Proof.
  split; [apply rt_refl|apply rt_trans|]. intros f before s t after Hst.
  induction Hst; [now apply rt_step, in_argument|apply rt_refl|eapply rt_trans; eassumption].
Qed.

Lemma common_reducts (r : relation term) (ss ts : list term) :
  Forall2 (joinable r) ss ts -> exists us, Forall2 (reduces r) ss us /\ Forall2 (reduces r) ts us.
Proof.
  induction 1 as [|s t ss ts (u & Hs & Ht) _ (us & Hss & Hts)]; [exists []|exists (u :: us)]; auto.
Qed.

Lemma joinable_arguments (root : relation term) (f : nat) (ss ts : list term) :
  Forall2 (joinable (in_context root)) ss ts -> joinable (in_context root) (Fun f ss) (Fun f ts).
Proof.
  intros (us & Hss & Hts)%common_reducts. exists (Fun f us).
  split; now apply (precongruence_arguments _ f _ _ (reduces_precongruence root)).
Qed.

Lemma joinable_monotone (root : relation term) : monotone (joinable (in_context root)).
Proof.
  intros f before s t after (u & Hs & Ht). exists (Fun f (before ++ u :: after)).
  split; now apply reduces_precongruence.
Qed.

(** * Instances and conversions *)

Lemma instance_intro (E : list equation) (l r : term) : In (l, r) E -> instance E l r.
Proof. intros Hin. exists l, r, Var. now rewrite !subst_var. Qed.

Lemma instance_subst (E : list equation) (sigma : substitution) (s t : term) :
  instance E s t -> instance E (subst sigma s) (subst sigma t).
Proof. intros (l & r & tau & Hin & -> & ->). rewrite !subst_subst. now exists l, r, (fun x => subst sigma (tau x)). Qed.

Lemma instance_app (R E : list equation) (s t : term) : instance (R ++ E) s t <-> instance R s t \/ instance E s t.
Proof.
  split.
  - intros (l & r & sigma & [Hin|Hin]%in_app_or & Hsides); [left|right]; now exists l, r, sigma.
  - intros [(l & r & sigma & Hin & Hsides)|(l & r & sigma & Hin & Hsides)]; exists l, r, sigma; auto using in_or_app.
Qed.

Section Conversion.
  Variable E : list equation.

  Lemma convertible_instance (s t : term) : instance E s t -> convertible E s t.
  Proof. intros Hst. now apply rst_step, at_root. Qed.

  Lemma convertible_axiom (l r : term) : In (l, r) E -> convertible E l r.
  Proof. auto using convertible_instance, instance_intro. Qed.

  Lemma convertible_sym (s t : term) : convertible E s t -> convertible E t s.
  Proof. apply rst_sym. Qed.

  Lemma convertible_trans (s t u : term) : convertible E s t -> convertible E t u -> convertible E s u.
  Proof. apply rst_trans. Qed.

  Lemma convertible_precongruence : precongruence (convertible E).
  Proof.
    split; [apply rst_refl|apply rst_trans|]. intros f before s t after Hst.
    induction Hst; [now apply rst_step, in_argument|apply rst_refl|now apply rst_sym|eapply rst_trans; eassumption].
  Qed.

  (** Conversion is the least congruence with the instances of the equations. *)
  Lemma convertible_least (r : relation term) (s t : term) :
    precongruence r -> (forall s t, r s t -> r t s) ->
    (forall a b sigma, In (a, b) E -> r (subst sigma a) (subst sigma b)) ->
    convertible E s t -> r s t.
  Proof.
    intros [Hrefl Htrans Hmonotone] Hsym Haxioms Hst. induction Hst as [s t Hstep| | |]; eauto.
    apply (in_context_least (instance E)); [assumption| |assumption].
    intros u v (a & b & sigma & Hin & -> & ->). auto.
  Qed.
End Conversion.

Lemma convertible_subst (E : list equation) (sigma : substitution) (s t : term) :
  convertible E s t -> convertible E (subst sigma s) (subst sigma t).
Proof.
  induction 1 as [s t Hstep| | |]; [|apply rst_refl|now apply rst_sym|eapply rst_trans; eassumption].
  apply (in_context_subst (instance E)); [apply convertible_precongruence| |assumption].
  auto using convertible_instance, instance_subst.
Qed.

Definition entails (E goals : list equation) : Prop := forall l r, In (l, r) goals -> convertible E l r.

Lemma entails_convertible (E goals : list equation) (s t : term) :
  entails E goals -> convertible goals s t -> convertible E s t.
Proof.
  intros Hgoals. apply convertible_least; auto using convertible_precongruence, convertible_sym, convertible_subst.
Qed.
