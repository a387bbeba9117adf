(** Usable rules (Aoto): some rules make every step from a reduct of a term.

    Each symbol in such a reduct comes from the term or from a usable right side, and has an instance of its cap below
    it. So only the rules that fit those caps matter. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Renaming Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Lists Kernel.Matching Kernel.Shapes Kernel.Signature Kernel.Table.
From Ceta Require Import Kernel.Unification Confluence.PairCover Reachability.Caps.
Import ListNotations.

(** * The invariant *)

Section Invariant.
  Variables R U : list equation.

  Definition root_is_usable (s : term) : Prop := forall t, instance R s t -> reduces (step U) s t.

  Inductive guarded : term -> Prop :=
    | guarded_variable x : root_is_usable (Var x) -> guarded (Var x)
    | guarded_application f ss :
        Forall guarded ss -> (forall ts, Forall2 (reduces (step U)) ss ts -> root_is_usable (Fun f ts)) ->
        guarded (Fun f ss).

  (** Its instances are guarded if the terms for its variables are. *)
  Definition guards (t : term) : Prop :=
    forall sigma, (forall x, In x (variables t) -> guarded (sigma x)) -> guarded (subst sigma t).

  Lemma guarded_inside (sigma : substitution) (x : nat) (t : term) :
    guarded (subst sigma t) -> In x (variables t) -> guarded (sigma x).
  Proof.
    induction t as [y|f args IH] using term_induction; [now intros Hy [<-|[]]|].
    inversion 1 as [|? ? Hargs _]; subst. rewrite Forall_forall in Hargs.
    intros (t & Ht & Hx)%in_flat_map. apply (IH t); auto using in_map.
  Qed.

  Lemma guarded_step (s t : term) : step R s t -> guarded s -> reduces (step U) s t.
  Proof.
    induction 1 as [s t Hroot|f before s t after _ IH].
    - intros Hs. destruct Hs as [x Hx|f ss _ Hf]; [auto|]. now apply (Hf ss); [apply Forall2_reduces_refl|].
    - inversion 1 as [|? ? Hargs _]; subst. apply Forall_elt in Hargs. now apply reduces_precongruence, IH.
  Qed.

  Hypothesis Hvariables : no_extra_variables U.
  Hypothesis Hright_sides : forall l r, In (l, r) U -> guards r.

  Lemma guarded_stays (s t : term) : step U s t -> guarded s -> guarded t.
  Proof.
    induction 1 as [s t (l & r & sigma & Hrule & -> & ->)|f before s t after Hst IH].
    - intros Hl. apply (Hright_sides l r Hrule). intros x Hx%(Hvariables l r Hrule).
      now apply (guarded_inside sigma x l).
    - inversion 1 as [|? ? Hargs Hroot]; subst. constructor.
      + rewrite Forall_app, Forall_cons_iff in *. tauto.
      + intros ts Hts. refine (Hroot ts (Forall2_reduces_trans _ _ _ _ _ Hts)).
        apply Forall2_app; [|constructor; [now apply rt_step|]]; apply Forall2_reduces_refl.
  Qed.

  Lemma guarded_reduces (s t : term) : reduces (step R) s t -> guarded s -> reduces (step U) s t.
  Proof.
    induction 1 as [s t Hstep| |s t u _ IHfirst _ IHsecond]; intros Hs; [now apply guarded_step|apply rt_refl|].
    apply (reduces_trans _ _ t); eauto using (reduces_invariant _ guarded), guarded_stays.
  Qed.
End Invariant.

(** * A cap as a term, to unify with *)

Section Threading.
  Variable number : term -> nat -> term * nat.

  Fixpoint number_each (cs : list term) (next : nat) : list term * nat :=
    match cs with
    | [] => ([], next)
    | c :: rest =>
        let (first, next) := number c next in let (others, next) := number_each rest next in (first :: others, next)
    end.
End Threading.

Fixpoint number_holes (c : term) (next : nat) : term * nat :=
  match c with
  | Var _ => (Var next, S next)
  | Fun f cs => let (numbered, next) := number_each number_holes cs next in (Fun f numbered, next)
  end.

Lemma number_holes_fills (c : term) : forall t next, fills c t -> fills (fst (number_holes c next)) t.
Proof.
  induction c as [x|f cs IH] using term_induction; intros t next; inversion 1 as [|? ? ts Hts]; subst; [constructor|].
  enough (Hall : Forall2 fills (fst (number_each number_holes cs next)) ts).
  { simpl. destruct (number_each _ cs next). now constructor. }
  clear - IH Hts. revert next. induction Hts as [|c t cs ts Hc _ IHrest]; intros next; simpl in *; [constructor|].
  pose proof (IH c (or_introl eq_refl) t next Hc) as Hfirst. destruct (number_holes c next) as [first later].
  specialize (IHrest (fun c Hin => IH c (or_intror Hin)) later). destruct (number_each _ cs later). now constructor.
Qed.

Lemma linear_fills (c : term) : forall t, linear c -> fills c t -> exists sigma, t = subst sigma c.
Proof.
  induction c as [x|f cs IH] using term_induction; intros t Hlinear; inversion 1 as [|? ? ts Hts]; subst;
    [now exists (fun _ => t)|].
  destruct (merge_instances (fun _ _ => True) Var cs ts) as (sigma & -> & _); [easy..| |now exists sigma].
  apply (Forall2_weaken_in _ _ _ _ Hts). intros c u Hc Hu.
  destruct (IH c Hc u (linear_argument f cs c Hlinear Hc) Hu) as (sigma & ->). now exists sigma.
Qed.

(** * The check *)

Fixpoint is_parallel_step (usable : index (equation * nat)) (s t : term) : bool :=
  is_listed usable s t ||
  match s, t with
  | Var x, Var y => x =? y
  | Fun f ss, Fun g ts => (f =? g) && forallb2 (fun a b => is_parallel_step usable a b) ss ts
  | _, _ => false
  end.

Definition usable_index (U : list equation) : index (equation * nat) := pair_index (map (fun rule => (rule, 0)) U).

Lemma is_parallel_step_sound (U : list equation) (s : term) : forall t,
  is_parallel_step (usable_index U) s t = true -> reduces (step U) s t.
Proof.
  induction s as [x|f ss IH] using term_induction; intros t [Hlisted%is_listed_sound|Hbelow]%orb_prop;
    try (rewrite map_map, map_id in Hlisted; now apply rt_step, at_root); destruct t as [y|g ts]; try easy.
  - apply Nat.eqb_eq in Hbelow as ->. apply rt_refl.
  - apply andb_prop in Hbelow as [<-%Nat.eqb_eq Hargs%forallb2_sound].
    apply precongruence_arguments; [apply reduces_precongruence|]. apply (Forall2_weaken_in _ _ _ _ Hargs). auto.
Qed.

(** The usable rules make the step of the rule from each term that fills [c]. *)
Definition is_usable_at (fuel : nat) (usable : index (equation * nat)) (c : term) (rule : equation) : bool :=
  let (l, r) := rule in
  negb (fits l c) || is_parallel_step usable l r ||
  let redex := fst (number_holes c 0) in
  is_linear redex &&
  need u <- unify fuel (rename 1 l) (rename 0 redex) Empty;
  is_parallel_step usable (resolve fuel u (rename 1 l)) (resolve fuel u (rename 1 r)).

Lemma is_usable_at_sound (fuel : nat) (U : list equation) (c l r : term) (sigma : substitution) :
  is_usable_at fuel (usable_index U) c (l, r) = true -> fills c (subst sigma l) ->
  reduces (step U) (subst sigma l) (subst sigma r).
Proof.
  intros Hchecked Hfills. unfold is_usable_at in Hchecked. rewrite (fits_complete _ _ _ Hfills) in Hchecked.
  apply orb_prop in Hchecked as [Hstep%is_parallel_step_sound|[Hlinear%is_linear_sound Hinstance]%andb_prop];
    [now apply reduces_subst|].
  destruct (linear_fills _ _ Hlinear (number_holes_fills _ _ 0 Hfills)) as (tau & Hunify).
  rewrite <- (interleave_odd tau sigma l), <- (interleave_even tau sigma (fst _)) in Hunify.
  destruct (unify_complete _ fuel _ _ Empty ltac:(easy) Hunify) as (u & Hfound & Hu). rewrite Hfound in Hinstance.
  apply is_parallel_step_sound, (reduces_subst U (interleave tau sigma)) in Hinstance.
  now rewrite !resolve_keeps, !interleave_odd in Hinstance.
Qed.

(** The cap of [t], if the usable rules make each step at its function positions. *)
Fixpoint guarded_cap (fuel : nat) (R U : list equation) (usable : index (equation * nat)) (t : term) : option term :=
  match t with
  | Var _ => Some t
  | Fun f args =>
      do cs <- map_all (fun arg => guarded_cap fuel R U usable arg) args;
      if forallb (fun rule => is_usable_at fuel usable (Fun f cs) rule) R then Some (cap_root U (Fun f cs)) else None
  end.

Lemma guarded_cap_sound (fuel : nat) (R U : list equation) (t : term) : forall c,
  guarded_cap fuel R U (usable_index U) t = Some c -> c = cap U t /\ guards R U t.
Proof.
  induction t as [x|f args IH] using term_induction; intros c; cbn [guarded_cap].
  { intros [= <-]. split; [reflexivity|]. intros sigma Hsigma. apply Hsigma, in_eq. }
  destruct (map_all _ args) as [cs|] eqn:Hcs; [|easy]. apply map_all_sound in Hcs.
  assert (cs = map (cap U) args /\ Forall (guards R U) args) as [-> Hargs].
  { induction Hcs as [|a b args cs Hab _ IHcs]; [easy|]. simpl in *.
    destruct (IH a (or_introl eq_refl) b Hab) as [-> Ha], IHcs as [-> Hrest]; auto. }
  destruct (forallb _ R) eqn:Hrules; [|easy]. rewrite forallb_forall in Hrules. intros [= <-]. split; [reflexivity|].
  intros sigma Hsigma. constructor.
  - rewrite Forall_map, Forall_forall in *. intros a Ha. apply (Hargs a Ha). eauto using variables_argument.
  - intros ts Hts v (l & r & tau & Hrule%Hrules & Hredex & ->). rewrite Hredex.
    apply (is_usable_at_sound _ _ _ _ _ _ Hrule). rewrite <- Hredex. eauto using fills, bounds_arguments, caps_bound.
Qed.

Definition are_usable (fuel : nat) (R U : list equation) (s : term) : bool :=
  let usable := usable_index U in
  has_no_extra_variables U &&
  (is_ground s || forallb (fun '(l, r) => negb (is_variable l) || is_parallel_step usable l r) R) &&
  forallb (fun t => need _ <- guarded_cap fuel R U usable t; true) (s :: map (fun rule => snd rule) U).

Theorem are_usable_sound (fuel : nat) (R U : list equation) (s t : term) :
  are_usable fuel R U s = true -> reduces (step R) s t -> reduces (step U) s t.
Proof.
  intros [[Hvariables%has_no_extra_variables_sound Hleaves]%andb_prop Hall]%andb_prop Hst.
  assert (Hguards : forall u, In u (s :: map snd U) -> guards R U u).
  { rewrite forallb_forall in Hall. intros u Hu%Hall. destruct (guarded_cap _ _ _ _ u) eqn:Hcap; [|easy].
    now apply guarded_cap_sound in Hcap. }
  apply (guarded_reduces R U Hvariables); [|assumption|].
  { intros l r Hrule. apply Hguards, in_cons, (in_map snd _ _ Hrule). }
  rewrite <- subst_var. apply Hguards; [apply in_eq|]. intros x Hx.
  apply orb_prop in Hleaves as [Hground%is_ground_sound|Hrules].
  - rewrite <- subst_var, ground_subst_iff in Hground. apply Hground in Hx. inversion Hx.
  - rewrite forallb_forall in Hrules. constructor. intros v (l & r & sigma & Hrule%Hrules & Hredex & ->).
    apply orb_prop in Hrule as [Hproper|Hstep%is_parallel_step_sound]; [destruct l; discriminate|].
    rewrite Hredex. now apply reduces_subst.
Qed.
