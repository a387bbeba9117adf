(** The sequences that are one parallel step, and those that are one multistep. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Terms Kernel.Evidence Kernel.Lists.
From Ceta Require Import Kernel.Native Kernel.Sequences Kernel.Matching Kernel.Shapes Kernel.Steps Confluence.Multistep.
Import ListNotations.

Fixpoint is_parallel_step (p : sequence) : bool :=
  match p with
  | Stop | AtRoot _ Stop => true
  | InArguments ps Stop => forallb is_parallel_step ps
  | _ => false
  end.

Section Patterns.
  Variable test : sequence -> term -> bool.

  (** A missing pattern is a variable. *)
  Fixpoint all_with_patterns (ps : list sequence) (patterns : list term) : bool :=
    match ps with
    | [] => true
    | p :: ps => test p (hd (Var 0) patterns) && all_with_patterns ps (tl patterns)
    end.
End Patterns.

Definition subpatterns (pattern : term) : list term :=
  match pattern with Var _ => [] | Fun _ args => args end.

(** One multistep that spares the symbols of the pattern. A redex is contracted after the redexes inside it. *)
Fixpoint spares (R : array equation) (p : sequence) (pattern : term) {struct p} : bool :=
  match p with
  | Stop => true
  | AtRoot _ Stop => is_variable pattern
  | InArguments ps Stop => all_with_patterns (fun p below => spares R p below) ps (subpatterns pattern)
  | InArguments ps (AtRoot which Stop) =>
      need (l, _) <- get R (applied_rule which);
      is_variable pattern && all_with_patterns (fun p below => spares R p below) ps (subpatterns l)
  | _ => false
  end.

Definition is_multistep (R : array equation) (p : sequence) : bool := spares R p (Var 0).

Lemma sequence_induction (P : sequence -> Prop) :
  P Stop -> (forall which next, P (AtRoot which next)) -> (forall ps next, Forall P ps -> P (InArguments ps next)) ->
  forall p, P p.
Proof.
  intros Hstop Hroot Harguments. fix IH 1. intros [|which next|ps next]; [exact Hstop|apply Hroot|apply Harguments].
  induction ps as [|p ps IHps]; constructor; [apply IH|exact IHps].
Qed.

Section Soundness.
  Variable R : list equation.

  Notation reducts := (follow_each (reduct (array_of R))).

  Lemma reduct_at_root (which : contraction) (s t : term) :
    reduct (array_of R) (AtRoot which Stop) s = Some t -> contract (array_of R) which s = Some t.
  Proof. unfold reduct. simpl. now destruct (contract _ which s). Qed.

  Lemma reduct_in_arguments (ps : list sequence) (next : sequence) (s t : term) :
    reduct (array_of R) (InArguments ps next) s = Some t ->
    exists f ss ts, s = Fun f ss /\ reducts ps ss = Some ts /\ reduct (array_of R) next (Fun f ts) = Some t.
  Proof.
    destruct s as [x|f ss]; [easy|]. unfold reduct. simpl.
    destruct (follow_each (follow _) ps ss) as [ts|] eqn:Hargs; [|easy]. now exists f, ss, ts.
  Qed.

  Lemma reducts_cons (p : sequence) (ps : list sequence) (ss ts : list term) : reducts (p :: ps) ss = Some ts ->
    exists s t ss' ts', ss = s :: ss' /\ ts = t :: ts' /\ reduct (array_of R) p s = Some t /\ reducts ps ss' = Some ts'.
  Proof.
    destruct ss as [|s ss]; [easy|]. simpl. destruct (reduct _ p s) as [t|] eqn:Hfirst; [|easy].
    destruct (reducts ps ss) as [rest|] eqn:Hrest; [|easy]. intros [= <-]. now exists s, t, ss, rest.
  Qed.

  Theorem is_parallel_step_sound (p : sequence) : forall s t,
    is_parallel_step p = true -> reduct (array_of R) p s = Some t -> parallel (instance R) s t.
  Proof.
    induction p as [|which [| |]|ps [| |] IH] using sequence_induction; intros s t Hshape; try easy.
    - intros [= <-]. apply parallel_refl.
    - intros Hstep%reduct_at_root%contract_sound. now apply parallel_root.
    - intros (f & ss & ts & -> & Hargs & [= <-])%reduct_in_arguments. apply parallel_arguments.
      revert ss ts Hargs. induction IH as [|p ps Hp _ IHps]; intros ss ts.
      + intros [= <-]. auto using Forall2_same, parallel_refl.
      + apply andb_prop in Hshape as [Hfirst Hrest].
        intros (s & t & ss' & ts' & -> & -> & Hst & Hargs)%reducts_cons. auto.
  Qed.

  (** [s] is an instance of the pattern too, and the multistep to its instance by [tau] is inside the substitution. *)
  Definition develops_inside (tau : substitution) (pattern s : term) : Prop :=
    exists sigma, s = subst sigma pattern /\ forall x, multistep R (sigma x) (tau x).

  Lemma develops_inside_refl (tau : substitution) (pattern : term) : develops_inside tau pattern (subst tau pattern).
  Proof. exists tau. auto using multistep_refl. Qed.

  Lemma develops_inside_variable (tau : substitution) (x : nat) (s : term) :
    multistep R s (tau x) -> develops_inside tau (Var x) s.
  Proof.
    intros Hstep. exists (assign tau x s). unfold assign. simpl. rewrite Nat.eqb_refl. split; [reflexivity|].
    intros y. destruct (Nat.eqb_spec y x) as [->|]; auto using multistep_refl.
  Qed.

  Definition spares_soundly (p : sequence) : Prop := forall pattern tau s,
    linear pattern -> spares (array_of R) p pattern = true -> reduct (array_of R) p s = Some (subst tau pattern) ->
    develops_inside tau pattern s.

  Lemma spares_variable (p : sequence) (s t : term) :
    spares_soundly p -> is_multistep (array_of R) p = true -> reduct (array_of R) p s = Some t -> multistep R s t.
  Proof.
    intros Hp Hshape Hst. destruct (Hp (Var 0) (fun _ => t) s) as (sigma & -> & Hsigma);
      [now repeat constructor|assumption|assumption|apply Hsigma].
  Qed.

  Lemma spares_arguments (ps : list sequence) (pattern : term) (tau : substitution) (f : nat) (ss ts : list term) :
    Forall spares_soundly ps -> linear pattern ->
    all_with_patterns (spares (array_of R)) ps (subpatterns pattern) = true ->
    reducts ps ss = Some ts -> Fun f ts = subst tau pattern -> develops_inside tau pattern (Fun f ss).
  Proof.
    intros Hps Hlinear Hshape Hargs Hresult. destruct pattern as [x|g patterns]; simpl in Hshape, Hresult.
    - apply develops_inside_variable. rewrite <- Hresult. apply multistep_arguments. clear Hresult.
      revert ss ts Hargs. induction Hps as [|p ps Hp _ IH]; intros ss ts.
      + intros [= <-]. auto using Forall2_same, multistep_refl.
      + apply andb_prop in Hshape as [Hfirst Hrest]. intros (s & t & ss' & ts' & -> & -> & Hst & Hargs)%reducts_cons.
        eauto using spares_variable.
    - injection Hresult as <- ->.
      destruct (merge_instances (fun x s => multistep R s (tau x)) tau patterns ss) as (sigma & -> & Hsigma);
        [auto using multistep_refl|assumption| |now exists sigma].
      pose proof (fun q => linear_argument f patterns q Hlinear) as Heach. clear Hlinear.
      revert patterns ss Hshape Hargs Heach. induction Hps as [|p ps Hp _ IH]; intros patterns ss.
      + intros _ [= ->] _. induction patterns; constructor; [apply develops_inside_refl|assumption].
      + intros [Hfirst Hrest]%andb_prop (s & t & ss' & ts' & -> & Hresults & Hst & Hargs)%reducts_cons Heach.
        apply map_eq_cons in Hresults as (q & qs & -> & <- & <-). constructor; [apply Hp|apply IH]; simpl in *; auto.
  Qed.

  Hypothesis Hlinear : left_linear R.

  Lemma spares_sound (p : sequence) : spares_soundly p.
  Proof.
    induction p as [|which [| |]|ps [|which [| |]|] IH] using sequence_induction;
      intros pattern tau s Hpattern; try easy.
    - intros _ [= ->]. apply develops_inside_refl.
    - destruct pattern; [|easy]. intros _ Hstep%reduct_at_root%contract_sound.
      now apply develops_inside_variable, step_multistep, at_root.
    - intros Hshape (f & ss & ts & -> & Hargs & [= Hresult])%reduct_in_arguments. eauto using spares_arguments.
    - cbn [spares]. destruct (get _ _) as [[l r]|] eqn:Hrule; [|easy]. destruct pattern as [x|]; [|easy].
      intros Hshape (f & ss & ts & -> & Hargs & Hstep%reduct_at_root)%reduct_in_arguments.
      unfold contract in Hstep. rewrite Hrule in Hstep. apply get_in in Hrule.
      destruct (match_term l _ _) as [m|] eqn:Hmatch; [|easy]. apply match_apply, eq_sym in Hmatch.
      destruct (spares_arguments _ _ _ _ _ _ IH (Hlinear _ _ Hrule) Hshape Hargs Hmatch) as (sigma & -> & Hsigma).
      apply develops_inside_variable. injection Hstep as <-. now apply multistep_rule.
  Qed.

  Theorem is_multistep_sound (p : sequence) (s t : term) :
    is_multistep (array_of R) p = true -> reduct (array_of R) p s = Some t -> multistep R s t.
  Proof. apply spares_variable, spares_sound. Qed.
End Soundness.
