(** The roots that the reducts of a term can have, and the pairs of subterms that meet if two terms do. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Reachability.Caps.
Import ListNotations.

Definition has_name (names : list nat) (f : nat) : bool := existsb (fun g => f =? g) names.

Lemma has_name_iff (names : list nat) (f : nat) : has_name names f = true <-> In f names.
Proof. unfold has_name. rewrite existsb_exists. setoid_rewrite Nat.eqb_eq. split; [now intros (g & Hg & ->)|eauto]. Qed.

Definition has_root (names : list nat) (t : term) : bool :=
  match t with Var _ => false | Fun f _ => has_name names f end.

Lemma has_root_subst (names : list nat) (sigma : substitution) (t : term) :
  has_root names t = true -> has_root names (subst sigma t) = true.
Proof. now destruct t. Qed.

(** * Roots after a step at the root *)

(** Whether the rule can apply to a term with one of these roots. *)
Definition may_follow (names : list nat) (rule : equation) : bool :=
  match fst rule with Var _ => true | Fun f _ => has_name names f end.

(** Adds to [names] the roots of the right sides of the [first] rules, and of all that may follow. [None] stands for all
    roots. *)
Fixpoint close_roots (rounds : nat) (R first : list equation) (names : list nat) : option (list nat) :=
  match find (fun rule => negb (has_root names (snd rule))) (first ++ filter (fun rule => may_follow names rule) R) with
  | None => Some names
  | Some (_, r) =>
      match rounds, r with
      | S rounds, Fun g _ => close_roots rounds R first (g :: names)
      | _, _ => None
      end
  end.

Lemma close_roots_sound (R first : list equation) (rounds : nat) : forall names closed l r sigma u,
  close_roots rounds R first names = Some closed -> In (l, r) first -> reduces (step R) (subst sigma r) u ->
  has_root closed u = true.
Proof.
  induction rounds as [|rounds IH]; intros names closed l r sigma u; simpl;
    (destruct (find _ _) as [[? [x|g ts]]|] eqn:Hfind; [easy|try easy; apply IH|]); intros [= <-] Hfirst Hu.
  all: pose proof (fun rule Hin => proj1 (negb_false_iff _) (find_none _ _ Hfind rule Hin)) as Hclosed.
  all: refine (reduces_invariant _ (fun t => has_root names t = true) _ _ _ Hu _);
    [|apply has_root_subst, (Hclosed (l, r)), in_or_app; now left].
  all: intros s t [? ? (a & b & tau & Hrule & -> & ->)|]; [intros Hs|easy].
  all: apply has_root_subst, (Hclosed (a, b)), in_or_app; right; apply filter_In; now destruct a.
Qed.

(** The roots that reducts of instances of an application have after a step at the root. *)
Definition later_roots (R : list equation) (f : nat) (args : list term) : option (list nat) :=
  let capped := Fun f (map (fun arg => cap R arg) args) in
  close_roots (length R) R (filter (fun rule => fits (fst rule) capped) R) [].

Lemma later_roots_sound (R : list equation) (f : nat) (ss : list term) (names : list nat) (sigma : substitution)
  (u : term) :
  later_roots R f ss = Some names -> reduces (step R) (subst sigma (Fun f ss)) u ->
  has_root names u = true \/ exists us, u = Fun f us /\ Forall2 (reduces (step R)) (map (subst sigma) ss) us.
Proof.
  intros Hnames (ts & Hts & [->|(v & (l & r & tau & Hrule & Hredex & ->) & Hu)])%first_root_step; [eauto|left].
  refine (close_roots_sound _ _ _ _ _ l r tau u Hnames _ Hu). apply filter_In. split; [assumption|].
  apply (fits_complete tau). simpl. rewrite <- Hredex. eauto using fills, bounds_arguments, caps_bound.
Qed.

(** * A root that several terms can get *)

Definition possible_roots (R : list equation) (t : term) : option (list nat) :=
  match t with
  | Var _ => None
  | Fun f args => do later <- later_roots R f args; Some (f :: later)
  end.

Definition common_roots (first second : option (list nat)) : option (list nat) :=
  match first, second with
  | Some names, Some others => Some (filter (fun f => has_name others f) names)
  | Some _, None => first
  | None, _ => second
  end.

Definition may_share_root (R : list equation) (ts : list term) : bool :=
  match fold_right (fun t common => common_roots (possible_roots R t) common) None ts with
  | Some [] => false
  | _ => true
  end.

Lemma possible_roots_sound (R : list equation) (sigma : substitution) (t u : term) (names : list nat) :
  possible_roots R t = Some names -> reduces (step R) (subst sigma t) u -> has_root names u = true.
Proof.
  destruct t as [x|f ss]; [easy|]. unfold possible_roots. destruct (later_roots R f ss) as [later|] eqn:Hlater; [|easy].
  intros [= <-] [Hroot|(us & -> & _)]%(later_roots_sound _ _ _ _ _ _ Hlater); [|apply has_name_iff, in_eq].
  destruct u; [easy|]. now apply has_name_iff, in_cons, has_name_iff.
Qed.

Lemma may_share_root_complete (R : list equation) (sigma : substitution) (ts : list term) (u : term) :
  (forall t, In t ts -> reduces (step R) (subst sigma t) u) -> may_share_root R ts = true.
Proof.
  intros Hall. unfold may_share_root. set (common := fold_right _ None ts).
  enough (Hroot : forall names, common = Some names -> has_root names u = true).
  { destruct common as [[|]|]; try easy. specialize (Hroot [] eq_refl). now destruct u. }
  subst common. induction ts as [|t ts IH]; [easy|]. simpl in *. specialize (IH (fun t Ht => Hall t (or_intror Ht))).
  pose proof (fun names H => possible_roots_sound R sigma t u names H (Hall t (or_introl eq_refl))) as Hown.
  destruct (possible_roots R t) as [own|], (fold_right _ None ts) as [others|]; simpl; auto. intros ? [= <-].
  specialize (IH _ eq_refl). specialize (Hown _ eq_refl). destruct u; [easy|].
  apply has_name_iff, filter_In. now rewrite <- has_name_iff.
Qed.

(** * Decomposition *)

(** No step at the root of either term leads to a root that the other can have. *)
Definition keep_roots (A B : list equation) (f : nat) (ss : list term) (g : nat) (ts : list term) : bool :=
  need left_roots <- later_roots A f ss;
  need right_roots <- later_roots B g ts;
  negb (has_name right_roots f || existsb (fun h => has_name (g :: right_roots) h) left_roots).

Lemma keep_roots_sound (A B : list equation) (f g : nat) (ss ts : list term) (sigma : substitution) :
  keep_roots A B f ss g ts = true -> meets A B (subst sigma (Fun f ss)) (subst sigma (Fun g ts)) ->
  f = g /\ Forall2 (fun s t => meets A B (subst sigma s) (subst sigma t)) ss ts.
Proof.
  unfold keep_roots. destruct (later_roots A f ss) as [lefts|] eqn:Hlefts; [|easy].
  destruct (later_roots B g ts) as [rights|] eqn:Hrights; [|easy].
  intros [Hf Hapart%not_true_iff_false]%negb_true_iff%orb_false_elim (u & Hs & Ht).
  apply (later_roots_sound _ _ _ _ _ _ Hlefts) in Hs as [Hroot|(us & -> & Hss)].
  - apply (possible_roots_sound B sigma _ u (g :: rights)) in Ht; [|simpl; now rewrite Hrights].
    destruct u as [|h]; [easy|]. destruct Hapart. apply existsb_exists. exists h. now rewrite <- has_name_iff.
  - apply (later_roots_sound _ _ _ _ _ _ Hrights) in Ht as [Hroot|(? & [= -> <-] & Hts)]; [simpl in Hroot; congruence|].
    split; [reflexivity|]. clear - Hss Hts. revert ts us Hss Hts.
    induction ss as [|s ss IH]; intros [|t ts] us Hss Hts; inversion Hss; subst; inversion Hts; subst; constructor;
      unfold meets; eauto.
Qed.

(** Adds to [found] pairs of subterms that meet if the terms do. [None] says that they cannot. *)
Fixpoint decompose (A B : list equation) (s t : term) (found : list equation) : option (list equation) :=
  match s, t with
  | Fun f ss, Fun g ts =>
      if keep_roots A B f ss g ts
      then if f =? g then fold2 (fun a b found => decompose A B a b found) ss ts found else None
      else Some ((s, t) :: found)
  | _, _ => Some ((s, t) :: found)
  end.

Definition all_meet (A B : list equation) (sigma : substitution) (pairs : list equation) : Prop :=
  Forall (fun pair => meets A B (subst sigma (fst pair)) (subst sigma (snd pair))) pairs.

Theorem decompose_complete (A B : list equation) (sigma : substitution) (s : term) : forall t found,
  meets A B (subst sigma s) (subst sigma t) -> all_meet A B sigma found ->
  exists pairs, decompose A B s t found = Some pairs /\ all_meet A B sigma pairs.
Proof.
  induction s as [x|f ss IH] using term_induction; intros [y|g ts] found Hmeet Hfound; cbn [decompose];
    try destruct (keep_roots _ _ _ _ _ _) eqn:Hkeep; try (eexists; split; [reflexivity|now constructor]).
  destruct (keep_roots_sound _ _ _ _ _ _ _ Hkeep Hmeet) as [<- Hargs]. rewrite Nat.eqb_refl. clear Hkeep Hmeet.
  revert found Hfound. induction Hargs as [|s t ss ts Hst _ IHargs]; intros found Hfound; simpl in *; [eauto|].
  destruct (IH s (or_introl eq_refl) t found Hst Hfound) as (pairs & -> & Hpairs). auto.
Qed.
