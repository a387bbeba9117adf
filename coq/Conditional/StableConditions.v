(** What happens to the solution of conditions when its terms are rewritten, if no step can change the right sides of
    the conditions other than inside the substitution. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms.
Import ListNotations.

(** * Commutation *)

(** Each peak closes with one step on either side. *)
Definition tiles (a b : relation term) : Prop := forall s t u, a s t -> b s u -> exists v, b t v /\ a u v.

Lemma tiles_sym (a b : relation term) : tiles a b -> tiles b a.
Proof. intros Htiles s t u Hb Ha. destruct (Htiles s u t Ha Hb) as (v & Hu & Ht). eauto. Qed.

Lemma tiles_reduces (r a b : relation term) :
  (forall s t, r s t -> a s t) -> (forall s t, a s t -> reduces r s t) -> tiles a b -> tiles (reduces r) b.
Proof.
  intros Hbelow Habove Htiles s t u Hst. revert u.
  induction Hst as [s t Hstep|s|s s' t _ IHfirst _ IHrest]; intros u Hu.
  - destruct (Htiles s t u (Hbelow _ _ Hstep) Hu) as (v & Htv & Huv). eauto.
  - exists u. split; [assumption|apply rt_refl].
  - destruct (IHfirst u Hu) as (v & (w & Htw & Hvw)%IHrest & Huv). eauto using reduces_trans.
Qed.

(** * Conditions *)

(** Whatever [r] does to an instance of [t], it does to the substitution. *)
Definition stays_below (r : relation term) (t : term) : Prop :=
  forall sigma u, r (subst sigma t) u -> exists tau, u = subst tau t /\ forall x, r (sigma x) (tau x).

(** Each right side is [rigid], and its variables are new: not among those [seen], and in no earlier side. *)
Fixpoint right_stable (rigid : term -> Prop) (seen : list nat) (cs : list equation) : Prop :=
  match cs with
  | [] => True
  | (s, t) :: rest =>
      rigid t /\ (forall x, In x (variables t) -> ~ In x (variables s ++ seen)) /\
      right_stable rigid (variables t ++ variables s ++ seen) rest
  end.

(** Extended proper orientation: some first conditions bind [xs], and each reads only what is bound before it. *)
Fixpoint determines (bound : list nat) (cs : list equation) (xs : list nat) : Prop :=
  incl xs bound \/
  match cs with
  | [] => False
  | (s, t) :: rest => incl (variables s) bound /\ determines (variables t ++ bound) rest xs
  end.

Lemma equal_instances_agree (sigma tau : substitution) (x : nat) (t : term) :
  subst sigma t = subst tau t -> In x (variables t) -> sigma x = tau x.
Proof.
  induction t as [y|f args IH] using term_induction; [now intros Hequal [<-|[]]|].
  intros [= Hargs] (arg & Harg & Hx)%in_flat_map. exact (IH arg Harg (ext_in_map Hargs arg Harg) Hx).
Qed.

Section Replay.
  Variables solving r : relation term.
  Variable rigid : term -> Prop.
  Hypothesis Htiles : tiles (reduces solving) r.
  Hypothesis Hrigid : forall t, rigid t -> stays_below r t.
  Hypothesis Hlifts : forall sigma tau t, (forall x, r (sigma x) (tau x)) -> r (subst sigma t) (subst tau t).

  (** After [r] has changed the variables [seen], it can change the others so that the conditions hold again. *)
  Lemma solution_replayed (sigma : substitution) (cs : list equation) : forall seen tau,
    right_stable rigid seen cs -> solution solving cs sigma -> (forall x, r (sigma x) (tau x)) ->
    exists delta,
      (forall x, In x seen -> delta x = tau x) /\ (forall x, r (sigma x) (delta x)) /\ solution solving cs delta.
  Proof.
    induction cs as [|[s t] cs IH]; intros seen tau; [now exists tau|]. intros (Ht & Hnew & Hrest) Hsolved Htau.
    destruct (Htiles _ _ _ (Hsolved s t (in_eq _ _)) (Hlifts _ _ s Htau)) as (v & Hv & Hreaches).
    destruct (Hrigid t Ht _ _ Hv) as (rho & -> & Hrho).
    destruct (IH _ (fun x => if in_dec Nat.eq_dec x (variables t) then rho x else tau x) Hrest)
      as (delta & Hagrees & Hdelta & Hlater).
    { intros u w Hin. apply Hsolved. now right. }
    { intros x. now destruct (in_dec _ _ _). }
    assert (Hold : forall x, In x (variables s ++ seen) -> delta x = tau x).
    { intros x Hx. rewrite Hagrees by auto using in_or_app. destruct (in_dec _ _ _) as [Hin%Hnew|]; easy. }
    exists delta. repeat split; auto using in_or_app. intros u w [[= <- <-]|Hin]; [|auto].
    rewrite (subst_agree delta tau s), (subst_agree delta rho t); auto using in_or_app.
    intros x Hx. rewrite Hagrees by auto using in_or_app. now destruct (in_dec _ _ _).
  Qed.
End Replay.

Section TwoSolutions.
  Variables a b : relation term.
  Variable rigid : term -> Prop.
  Hypothesis Htiles : tiles (reduces a) (reduces b).
  Hypotheses (Ha : precongruence (reduces a)) (Hb : precongruence (reduces b)).
  Hypothesis Hrigid : forall t, rigid t -> stays_below (reduces a) t /\ stays_below (reduces b) t.
  Variables sigma tau : substitution.

  Definition solutions_meet (t : term) : Prop := exists v, reduces b (subst sigma t) v /\ reduces a (subst tau t) v.

  Lemma variables_meet (t : term) : (forall x, In x (variables t) -> solutions_meet (Var x)) -> solutions_meet t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros Hvars; [apply Hvars; now left|].
    assert (Hargs : forall arg, In arg args -> solutions_meet arg) by eauto using variables_argument.
    enough (exists vs, Forall2 (reduces b) (map (subst sigma) args) vs /\ Forall2 (reduces a) (map (subst tau) args) vs)
      as (vs & Hsigma & Htau) by (exists (Fun f vs); split; now apply precongruence_arguments).
    clear - Hargs. induction args as [|arg args IH]; [exists []; simpl; auto|].
    destruct (Hargs arg (in_eq _ _)) as (v & Hv & Hv'), IH as (vs & Hvs & Hvs'); [auto using in_cons|].
    exists (v :: vs). simpl. auto.
  Qed.

  Lemma condition_meets (s t : term) (x : nat) :
    rigid t -> reduces a (subst sigma s) (subst sigma t) -> reduces b (subst tau s) (subst tau t) ->
    solutions_meet s -> In x (variables t) -> solutions_meet (Var x).
  Proof.
    intros [Hbelow_a Hbelow_b]%Hrigid Hsigma Htau (v & Hsigma_v & Htau_v) Hx.
    destruct (Htiles _ _ _ Hsigma Hsigma_v) as (w1 & Hleft & Hv_left).
    destruct (Htiles _ _ _ Htau_v Htau) as (w2 & Hv_right & Hright).
    destruct (Htiles _ _ _ Hv_left Hv_right) as (w & Hleft_w & Hright_w).
    destruct (Hbelow_b sigma w (reduces_trans _ _ _ _ Hleft Hleft_w)) as (rho & -> & Hrho).
    destruct (Hbelow_a tau _ (reduces_trans _ _ _ _ Hright Hright_w)) as (rho' & Hequal & Hrho').
    exists (rho x). split; [apply Hrho|]. rewrite (equal_instances_agree _ _ x t Hequal Hx). apply Hrho'.
  Qed.

  (** Two solutions that meet on the variables [bound] do so on all that the conditions determine. *)
  Lemma determined_meets (r : term) (cs : list equation) : forall seen bound,
    right_stable rigid seen cs -> determines bound cs (variables r) -> solution a cs sigma -> solution b cs tau ->
    (forall x, In x bound -> solutions_meet (Var x)) -> solutions_meet r.
  Proof.
    induction cs as [|[s t] cs IH]; intros seen bound Hstable [Hbound|Hlater] Hsigma Htau Hmeet;
      auto using variables_meet; [easy|].
    destruct Hstable as (Ht & _ & Hstable), Hlater as [Hs Hlater]. unfold solution in *.
    apply (IH _ _ Hstable Hlater); auto using in_cons. intros x [Hx|Hx]%in_app_or; [|auto].
    apply (condition_meets s t); auto using in_eq, variables_meet.
  Qed.
End TwoSolutions.
