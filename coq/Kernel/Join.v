(** Checking that two terms are ground joinable. *)

From Coq Require Import Arith Bool List Permutation Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Rewriting Theory.Sorting Theory.Terms Kernel.Ac.
From Ceta Require Import Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Rules.
Import ListNotations.

Record joiner : Type := { joiner_rules : rewriter; sorted_symbols : array ac_laws; known_as : nat }.

Section Arguments.
  Variable joins_pair : join -> term -> term -> bool.

  Fixpoint join_each (js : list join) (ss ts : list term) : bool :=
    match js, ss, ts with
    | [], [], [] => true
    | j :: js, s :: ss, t :: ts => joins_pair j s t && join_each js ss ts
    | _, _, _ => false
    end.

  Lemma join_each_sound (related : relation term) (js : list join) :
    Forall (fun j => forall s t, joins_pair j s t = true -> related s t) js ->
    forall ss ts, join_each js ss ts = true -> Forall2 related ss ts.
  Proof.
    induction 1 as [|j js Hfirst _ IH]; intros [|s ss] [|t ts]; simpl; try easy. intros [Hst Hrest]%andb_prop. auto.
  Qed.
End Arguments.

Definition identify (x y : nat) (t : term) : term := subst (fun z => Var (if z =? y then x else z)) t.

Fixpoint joins (jr : joiner) (A : assumptions) (j : join) (s t : term) {struct j} : bool :=
  match j with
  | Equal => equal s t
  | Instance n swapped =>
      if swapped then is_rule_instance (joiner_rules jr) n t s else is_rule_instance (joiner_rules jr) n s t
  | Rewrite p q next =>
      need u <- reduce (joiner_rules jr) A p s;
      need v <- reduce (joiner_rules jr) A q t;
      joins jr A next u v
  | Arguments js =>
      match s, t with
      | Fun f ss, Fun g ts => (f =? g) && join_each (fun j a b => joins jr A j a b) js ss ts
      | _, _ => false
      end
  | Operands n partners =>
      need laws <- get (sorted_symbols jr) n;
      let f := ac_symbol laws in
      pair_off (fun j a b => joins jr A j a b) partners (operands_onto f s []) (operands_onto f t [])
  | Split x y if_greater if_less if_equal =>
      joins jr (with_greater A x y) if_greater s t &&
      joins jr (with_greater A y x) if_less s t &&
      joins jr (with_equal A x y) if_equal (identify x y s) (identify x y t)
  | Generalize (l, r) next => is_instance l r s t && joins jr [] next l r
  end.

Definition sound_joiner (gt : relation term) (E : list equation) (jr : joiner) : Prop :=
  sound_rewriter gt E (joiner_rules jr) /\
  forall n laws, get (sorted_symbols jr) n = Some laws -> sorts (ac_symbol laws) gt E.

Section Soundness.
  Context {gt : relation term} {E : list equation} {jr : joiner} (Hjr : sound_joiner gt E jr).

  Let Hrw : sound_rewriter gt E (joiner_rules jr) := proj1 Hjr.
  Let Horder := compares_order _ _ _ (proj1 Hrw).
  Let Htotal := compares_total _ _ _ (proj1 Hrw).

  Definition joinable_under (A : assumptions) (s t : term) : Prop :=
    forall sigma, meets gt A sigma -> joinable (rewrites gt E) (subst sigma s) (subst sigma t).

  Lemma instances_joinable (A : assumptions) (sigma : substitution) (ss ts : list term) :
    meets gt A sigma -> Forall2 (joinable_under A) ss ts ->
    Forall2 (joinable (rewrites gt E)) (map (subst sigma) ss) (map (subst sigma) ts).
  Proof. intros Hmeets. induction 1; simpl; auto. Qed.

  (** The order is total, so the three cases cover all ground instances (Martin and Nipkow). *)
  Lemma joinable_by_cases (A : assumptions) (x y : nat) (s t : term) :
    joinable_under (with_greater A x y) s t -> joinable_under (with_greater A y x) s t ->
    joinable_under (with_equal A x y) (identify x y s) (identify x y t) -> joinable_under A s t.
  Proof.
    intros Hgreater Hless Hequal sigma Hmeets.
    destruct (Htotal _ _ (proj1 Hmeets x) (proj1 Hmeets y)) as [Hxy|[Hxy|Hxy]]; auto using meets_with_greater.
    assert (Hsame : forall u, subst sigma (identify x y u) = subst sigma u).
    { intros u. unfold identify. rewrite subst_subst. apply subst_ext. intros z. simpl.
      now destruct (Nat.eqb_spec z y) as [->|]. }
    rewrite <- (Hsame s), <- (Hsame t). auto using meets_with_equal.
  Qed.

  Theorem joins_sound : forall j A s t, joins jr A j s t = true -> joinable_under A s t.
  Proof.
    fix IH 1. intros [|n swapped|p q next|js|n partners|x y if_greater if_less if_equal|[l r] next] A s t; simpl.
    - intros <-%equal_iff sigma _. apply joinable_refl.
    - intros Hinstance sigma [Hsigma _]. apply instance_joinable; try assumption.
      destruct swapped; [apply either_way_sym|]; now apply (is_rule_instance_sound Hrw n).
    - destruct (reduce _ A p s) as [u|] eqn:Hsu; [|easy]. destruct (reduce _ A q t) as [v|] eqn:Htv; [|easy].
      apply (reduce_sound Hrw) in Hsu, Htv. intros Huv%IH sigma Hmeets.
      exact (joinable_reducts _ _ _ _ _ (Hsu sigma Hmeets) (Htv sigma Hmeets) (Huv sigma Hmeets)).
    - destruct s as [x|f ss], t as [y|g ts]; try discriminate. intros [<-%Nat.eqb_eq Hargs]%andb_prop sigma Hmeets.
      apply joinable_arguments, (instances_joinable A _ _ _ Hmeets). revert Hargs. apply join_each_sound.
      induction js as [|j js IHjs]; constructor; [apply IH|assumption].
    - destruct (get _ n) as [laws|] eqn:Hlaws; [|easy]. apply (proj2 Hjr) in Hlaws.
      intros (us & Hperm & Hjoin)%(pair_off_sound _ (joinable_under A)).
      + intros sigma Hmeets. pose proof (proj1 Hmeets) as Hsigma.
        apply (Permutation_map (subst sigma)) in Hperm. apply (instances_joinable A _ _ _ Hmeets) in Hjoin.
        refine (nests_join _ _ _ Horder Htotal Hlaws _ _ _ _ _ _ _ _ _ Hperm Hjoin);
          auto using ground_subst, nest_subst, operands_nest.
      + clear -IH. induction partners as [|[place j] partners IHpartners]; constructor; [apply IH|assumption].
    - intros [[Hgreater%IH Hless%IH]%andb_prop Hequal%IH]%andb_prop. now apply (joinable_by_cases A x y).
    - intros [(tau & -> & ->)%is_instance_sound Hjoin%IH]%andb_prop sigma [Hsigma _]. rewrite !subst_subst.
      apply Hjoin, meets_none. intros z. now apply ground_subst.
  Qed.
End Soundness.
