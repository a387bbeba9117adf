(** The items of a system as directed rules, and ordered rewriting with them. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.ReductionOrder Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Order.
From Ceta Require Import Kernel.Steps Kernel.Table.
Import ListNotations.

Record rule : Type := {
  number : nat;
  lhs : term;
  rhs : term;
  (** The right side with the least constant for extra variables. No other choice gives a smaller ground term. *)
  reduct : term;
  (** Whether the left side is always greater than the reduct, so that a step needs no comparison. *)
  oriented : bool
}.

Record rewriter : Type := { ordering : comparator; least : nat; rule_array : array rule }.

Definition is_greater (k : comparator) (A : assumptions) (s t : term) : bool :=
  match compare k A s t with Greater => true | _ => false end.

Definition is_at_least (k : comparator) (A : assumptions) (s t : term) : bool :=
  match compare k A s t with Unknown => false | _ => true end.

Definition least_image (c : nat) (m : table term) (x : nat) : term :=
  match lookup m x with Some t => t | None => Fun c [] end.

Definition least_reduct (c : nat) (l r : term) : term :=
  match match_term l l Empty with
  | Some m => subst (fun x => least_image c m x) r
  | None => r
  end.

Definition rule_of (k : comparator) (c n : nat) (e : equation) : rule :=
  let (l, r) := e in
  let least_rhs := least_reduct c l r in
  {| number := n; lhs := l; rhs := r; reduct := least_rhs; oriented := is_greater k [] l least_rhs |}.

(** * The rules say no more and no less than the items *)

Definition is_direction (items : array equation) (d : direction) : bool :=
  need (l, r) <- get items (item d);
  let (s, t) := sides d in
  if mirrored d then is_instance r l s t else is_instance l r s t.

Definition is_rule_instance (rw : rewriter) (n : nat) (s t : term) : bool :=
  need r <- get (rule_array rw) n;
  is_instance (lhs r) (rhs r) s t.

Definition never_decreases (rw : rewriter) (l r : term) : bool :=
  is_at_least (ordering rw) [] r l || is_at_least (ordering rw) [] (least_reduct (least rw) l r) l.

Definition has_rule (rw : rewriter) (l r : term) (n : option nat) : bool :=
  match n with
  | Some n => is_rule_instance rw n l r
  | None => never_decreases rw l r
  end.

Definition has_rules (rw : rewriter) (e : equation) (ns : option nat * option nat) : bool :=
  has_rule rw (fst e) (snd e) (fst ns) && has_rule rw (snd e) (fst e) (snd ns).

(** * Rewriting *)

(** A step, or none, in each ground instance that meets the assumptions. *)
Definition rewrite_root (rw : rewriter) (A : assumptions) (n : nat) (s : term) : option term :=
  do r <- get (rule_array rw) n;
  do m <- match_term (lhs r) s Empty;
  let t := apply m (reduct r) in
  if oriented r || is_at_least (ordering rw) A s t then Some t else None.

Definition reduce (rw : rewriter) (A : assumptions) (p : reduction) (s : term) : option term :=
  follow (fun n t => rewrite_root rw A n t) p s.

(** * Soundness *)

(** The order is fit for ordered rewriting, and the comparator tells the truth about it. *)
Record compares (gt : relation term) (k : comparator) (c : nat) : Prop := {
  compares_order : reduction_order gt;
  compares_total : total_on ground gt;
  compares_least : is_least gt c;
  is_greater_sound : forall A sigma s t,
    meets gt A sigma -> is_greater k A s t = true -> gt (subst sigma s) (subst sigma t);
  is_at_least_sound : forall A sigma s t,
    meets gt A sigma -> is_at_least k A s t = true -> at_least gt (subst sigma s) (subst sigma t)
}.

Lemma comparator_compares (fuel c : nat) (o : order) (k : comparator) :
  comparator_of fuel c o = Some k -> compares (extended o c) k c.
Proof.
  intros Hk. split; try apply (comparator_of_sound _ _ _ _ Hk); intros A sigma s t Hmeets;
    pose proof (compare_sound _ _ _ _ A sigma s t Hk Hmeets) as Hverdict; unfold is_greater, is_at_least;
    destruct (compare k A s t); unfold at_least in *; (easy || auto).
Qed.

Record sound_rule (gt : relation term) (E : list equation) (r : rule) : Prop := {
  rhs_sound : either_way E (lhs r) (rhs r);
  reduct_sound : either_way E (lhs r) (reduct r);
  oriented_sound :
    oriented r = true -> forall sigma, grounding sigma -> gt (subst sigma (lhs r)) (subst sigma (reduct r))
}.

Definition sound_rewriter (gt : relation term) (E : list equation) (rw : rewriter) : Prop :=
  compares gt (ordering rw) (least rw) /\ forall n r, get (rule_array rw) n = Some r -> sound_rule gt E r.

Lemma least_reduct_instance (c : nat) (l r : term) :
  exists sigma, l = subst sigma l /\ least_reduct c l r = subst sigma r.
Proof.
  unfold least_reduct. destruct (match_term l l Empty) as [m|] eqn:Hmatch; [|exists Var; now rewrite !subst_var].
  exists (least_image c m). split; [|reflexivity]. symmetry. apply (match_sound _ _ _ _ _ Hmatch).
  intros x t Hx. unfold least_image. now rewrite Hx.
Qed.

Lemma is_direction_sound (items : list equation) (d : direction) :
  is_direction (array_of items) d = true -> either_way items (fst (sides d)) (snd (sides d)).
Proof.
  unfold is_direction. destruct (get _ _) as [[l r]|] eqn:Hitem; [|easy]. apply get_in, instance_intro in Hitem.
  destruct (sides d) as [s t], (mirrored d); intros (sigma & -> & ->)%is_instance_sound; [right|left];
    now apply instance_subst.
Qed.

Section Order.
  Context {gt : relation term} {k : comparator} {c : nat} (Hcompares : compares gt k c).

  Lemma rule_of_sound (E : list equation) (n : nat) (e : equation) :
    either_way E (fst e) (snd e) -> sound_rule gt E (rule_of k c n e).
  Proof.
    destruct e as [l r]. intros Hlr. split; simpl; [assumption| |].
    - destruct (least_reduct_instance c l r) as (sigma & Hl & ->). rewrite Hl at 1. now apply either_way_subst.
    - intros Hgreater sigma Hsigma. apply (is_greater_sound _ _ _ Hcompares []); auto using meets_none.
  Qed.

  Lemma least_reduct_is_least (sigma : substitution) (l r : term) :
    grounding sigma -> at_least gt (subst sigma r) (subst sigma (least_reduct c l r)).
  Proof.
    intros Hsigma. unfold least_reduct. destruct (match_complete Var l Empty (agrees_empty Var)) as (m & Hmatch & Hm).
    rewrite subst_var in Hmatch. rewrite Hmatch, subst_subst.
    apply precongruence_subst; [apply at_least_precongruence, Hcompares|]. intros x. unfold least_image.
    destruct (lookup m x) as [t|] eqn:Hx; [rewrite <- (Hm x t Hx); now left|now apply Hcompares].
  Qed.
End Order.

Section Rewriter.
  Context {gt : relation term} {E : list equation} {rw : rewriter} (Hrw : sound_rewriter gt E rw).

  Let Hcompares : compares gt (ordering rw) (least rw) := proj1 Hrw.

  Lemma is_rule_instance_sound (n : nat) (s t : term) : is_rule_instance rw n s t = true -> either_way E s t.
  Proof.
    unfold is_rule_instance. destruct (get _ n) as [r|] eqn:Hr; [|easy]. intros (sigma & -> & ->)%is_instance_sound.
    apply either_way_subst, (proj2 Hrw n r Hr).
  Qed.

  Lemma never_decreases_sound (sigma : substitution) (l r : term) :
    grounding sigma -> never_decreases rw l r = true -> at_least gt (subst sigma r) (subst sigma l).
  Proof.
    intros Hsigma [Hle|Hle]%orb_prop; apply (is_at_least_sound _ _ _ Hcompares [] sigma) in Hle; auto using meets_none.
    eapply (at_least_precongruence (compares_order _ _ _ Hcompares)); [|exact Hle].
    now apply (least_reduct_is_least Hcompares).
  Qed.

  (** Each decreasing ground instance of this direction is one of a rule. *)
  Lemma has_rule_sound (sigma : substitution) (l r : term) (n : option nat) :
    has_rule rw l r n = true -> grounding sigma -> gt (subst sigma l) (subst sigma r) ->
    exists n the_rule tau, get (rule_array rw) n = Some the_rule /\
                           l = subst tau (lhs the_rule) /\ r = subst tau (rhs the_rule).
  Proof.
    destruct n as [n|]; simpl.
    - unfold is_rule_instance. destruct (get _ n) as [the_rule|] eqn:Hr; [|easy].
      intros (tau & Hsides)%is_instance_sound. eauto.
    - intros Hnever Hsigma Hgt. apply (never_decreases_sound sigma l r Hsigma) in Hnever.
      now apply (greater_not_at_most (compares_order _ _ _ Hcompares)) in Hnever.
  Qed.

  Definition reduces_under (A : assumptions) (s t : term) : Prop :=
    forall sigma, meets gt A sigma -> reduces (rewrites gt E) (subst sigma s) (subst sigma t).

  Lemma rewrite_root_sound (A : assumptions) (n : nat) (s t : term) :
    rewrite_root rw A n s = Some t -> reduces_under A s t.
  Proof.
    unfold rewrite_root. destruct (get _ n) as [r|] eqn:Hr; [|easy]. apply (proj2 Hrw) in Hr.
    destruct (match_term _ s _) as [m|] eqn:Hmatch; [|easy]. apply match_apply in Hmatch as <-.
    destruct (_ || _) eqn:Hdecreases; [|easy]. intros [= <-] sigma Hmeets. pose proof (proj1 Hmeets) as Hsigma.
    apply weak_step; auto using ground_subst; [apply either_way_subst, either_way_subst, Hr|].
    apply orb_prop in Hdecreases as [Horiented|Hcompared]; [right|now apply (is_at_least_sound _ _ _ Hcompares A)].
    unfold apply. rewrite !subst_subst. apply (oriented_sound _ _ _ Hr Horiented). intros x. now apply ground_subst.
  Qed.

  Lemma reduce_sound (A : assumptions) (p : reduction) (s t : term) : reduce rw A p s = Some t -> reduces_under A s t.
  Proof.
    apply follow_sound; [|apply rewrite_root_sound]. apply precongruence_instances, reduces_precongruence.
  Qed.
End Rewriter.
