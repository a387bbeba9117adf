(** Rewrite sequences of a conditional system, which may take some conditions for granted.

    Without assumptions they show solutions and forks. With the conditions of a rule as assumptions, they show that one
    system simulates another: that is all there is to inlining, unraveling, and dropping conditions. With those of a
    query, they show that it implies another. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Evidence Kernel.Lists.
From Ceta Require Import Kernel.Matching Kernel.Native Kernel.Steps Conditional.Levels.
Import ListNotations.

Inductive conditional_use : Type :=
  (** From the left side of this assumption, literally, to its right side. *)
  | ByAssumption (assumption_number : nat)
  (** Matching finds the terms for the variables of the left side. Others stay as they are, unless they have one here.
      Each condition has a sequence. *)
  | ByRule (conditional_number : nat) (values : bindings) (each_condition : list (steps conditional_use)).

Definition conditional_sequence : Type := steps conditional_use.

Fixpoint fire (fuel : nat) (R : array conditional_rule) (assumed : array equation) (use : conditional_use) (s : term)
  : option term :=
  match fuel, use with
  | 0, _ => None
  | S _, ByAssumption n => do (l, r) <- get assumed n; if equal l s then Some r else None
  | S fuel, ByRule n values ps =>
      do (l, r, conditions) <- get R n;
      do m <- match_term l s (table_of values);
      if forallb2 (fun condition p =>
                     let '(a, b) := condition in
                     need t <- follow (fun use t => fire fuel R assumed use t) p (apply m a); equal t (apply m b))
                  conditions ps
      then Some (apply m r)
      else None
  end.

Definition conditional_reduct (fuel : nat) (R : array conditional_rule) (assumed : array equation)
  (p : conditional_sequence) (s : term) : option term :=
  follow (fun use t => fire fuel R assumed use t) p s.

Definition derives (fuel : nat) (R : array conditional_rule) (assumed : array equation) (goal : equation)
  (p : conditional_sequence) : bool :=
  need t <- conditional_reduct fuel R assumed p (fst goal); equal t (snd goal).

Section Soundness.
  Variable R : list conditional_rule.
  Variable assumed : list equation.

  Definition entailed (s t : term) : Prop :=
    forall sigma, solution (conditional_step R) assumed sigma ->
      reduces (conditional_step R) (subst sigma s) (subst sigma t).

  Let Hentailed : precongruence entailed := precongruence_instances _ _ (conditional_precongruence R).

  Lemma fire_sound (fuel : nat) : forall use s t,
    fire fuel (array_of R) (array_of assumed) use s = Some t -> entailed s t.
  Proof.
    induction fuel as [|fuel IH]; intros [n|n values ps] s t; cbn [fire]; try easy.
    - destruct (get _ n) as [[l r]|] eqn:Hassumed; [apply get_in in Hassumed|easy].
      destruct (equal l s) eqn:Hl; [apply equal_iff in Hl as <-|easy]. intros [= <-] sigma Hsolved. auto.
    - destruct (get _ n) as [[[l r] conditions]|] eqn:Hrule; [apply get_in in Hrule|easy].
      destruct (match_term l s _) as [m|] eqn:Hmatch; [apply match_apply in Hmatch as <-|easy].
      destruct (forallb2 _ _ ps) eqn:Hall; [|easy]. intros [= <-] sigma Hsolved. unfold apply. rewrite !subst_subst.
      apply (conditional_fires _ _ _ _ _ Hrule). intros a b (p & Hp)%(forallb2_in _ _ _ _ Hall).
      destruct (follow _ p _) as [u|] eqn:Hu; [apply equal_iff in Hp as ->|easy]. rewrite <- !subst_subst.
      exact (follow_sound _ _ Hentailed IH _ _ _ Hu sigma Hsolved).
  Qed.

  Lemma conditional_reduct_sound (fuel : nat) (p : conditional_sequence) (s t : term) :
    conditional_reduct fuel (array_of R) (array_of assumed) p s = Some t -> entailed s t.
  Proof. apply (follow_sound _ _ Hentailed (fire_sound fuel)). Qed.

  Lemma derives_sound (fuel : nat) (p : conditional_sequence) (s t : term) :
    derives fuel (array_of R) (array_of assumed) (s, t) p = true -> entailed s t.
  Proof.
    unfold derives. destruct (conditional_reduct _ _ _ p _) as [u|] eqn:Hu; [|easy]. intros Hequal%equal_iff.
    simpl in *. subst. eauto using conditional_reduct_sound.
  Qed.
End Soundness.

Lemma entailed_outright (R : list conditional_rule) (s t : term) :
  entailed R [] s t -> reduces (conditional_step R) s t.
Proof. intros Hst. rewrite <- (subst_var s), <- (subst_var t). now apply Hst. Qed.

(** Each solution of [assumed] solves the [goals]. *)
Definition implies (fuel : nat) (R : list conditional_rule) (assumed goals : list equation)
  (ps : list conditional_sequence) : bool :=
  let rules := array_of R in
  let assumptions := array_of assumed in
  forallb2 (fun goal p => derives fuel rules assumptions goal p) goals ps.

Lemma implies_sound (fuel : nat) (R : list conditional_rule) (assumed goals : list equation)
  (ps : list conditional_sequence) (sigma : substitution) :
  implies fuel R assumed goals ps = true ->
  solution (conditional_step R) assumed sigma -> solution (conditional_step R) goals sigma.
Proof. intros Hall Hsolved s t (p & Hp%derives_sound)%(forallb2_in _ _ _ _ Hall). auto. Qed.

Definition derives_rule (fuel : nat) (S : array conditional_rule) (rule : conditional_rule) (p : conditional_sequence)
  : bool :=
  derives fuel S (array_of (snd rule)) (fst rule) p.

Lemma derives_rule_sound (fuel : nat) (S : list conditional_rule) (rule : conditional_rule) (p : conditional_sequence) :
  derives_rule fuel (array_of S) rule p = true -> admits S rule.
Proof. destruct rule as [[l r] conditions]. apply derives_sound. Qed.

Definition solves_query (fuel : nat) (R : list conditional_rule) (query : list equation) (values : bindings)
  (ps : list conditional_sequence) : bool :=
  let m := table_of values in
  implies fuel R [] (map (fun '(s, t) => (apply m s, apply m t)) query) ps.

Theorem solves_query_sound (fuel : nat) (R : list conditional_rule) (query : list equation) (values : bindings)
  (ps : list conditional_sequence) :
  solves_query fuel R query values ps = true -> feasible R query.
Proof.
  intros Hsolved%(implies_sound _ _ _ _ _ Var); [|easy]. exists (image (table_of values)). intros s t Hin.
  rewrite <- (subst_var (subst _ s)), <- (subst_var (subst _ t)). apply Hsolved, in_map_iff. now exists (s, t).
Qed.
