(** Proofs that two terms have no common reduct, each with rules of its own. Their variables are not instantiated. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Evidence.
From Ceta Require Import Kernel.Irreducible Kernel.Lists Kernel.Matching Reachability.Caps Termination.Filter.
From Ceta Require Import Termination.SymbolTable Termination.TermOrders NonJoinability.AutomataSeparation.
From Ceta Require Import NonJoinability.FiniteReducts NonJoinability.ModelSeparation NonJoinability.Usable.
Import ListNotations.

(** The subterm of [t] at a position of its cap [c]. Arguments are counted from 0. *)
Fixpoint stable_subterm (position : list nat) (c t : term) : option term :=
  match position, c, t with
  | [], _, _ => Some t
  | i :: below, Fun _ cs, Fun _ ts => do d <- nth_error cs i; do u <- nth_error ts i; stable_subterm below d u
  | _ :: _, _, _ => None
  end.

Lemma Forall2_nth_error {A B : Type} (r : A -> B -> Prop) (xs : list A) (ys : list B) :
  Forall2 r xs ys -> forall i x, nth_error xs i = Some x -> exists y, nth_error ys i = Some y /\ r x y.
Proof. induction 1; intros [|i] ?; simpl; try easy; eauto. intros [= <-]. eauto. Qed.

(** No step is above the position, so the subterm there is rewritten on its own. *)
Lemma stable_subterm_reduces (R : list equation) (position : list nat) : forall s s' u,
  stable_subterm position (cap R s) s = Some s' -> reduces (step R) s u ->
  exists u', stable_subterm position u u = Some u' /\ reduces (step R) s' u'.
Proof.
  induction position as [|i below IH]; intros s s' u; [intros [= <-]; simpl; eauto|].
  destruct s as [x|f ss]; [easy|]. intros Hsubterm Hu. cbn [cap] in Hsubterm.
  pose proof (caps_bound R Var ss) as Hcaps. rewrite (map_ext _ _ subst_var), map_id in Hcaps.
  destruct (cap_root_cases R f _ _ _ Hcaps Hu) as [Hcap|(Hcap & us & -> & Hus)];
    change (fun arg => cap R arg) with (cap R) in Hsubterm; rewrite Hcap in Hsubterm; [easy|].
  simpl in *. rewrite nth_error_map in Hsubterm. destruct (nth_error ss i) as [a|] eqn:Ha; [|easy].
  destruct (Forall2_nth_error _ _ _ Hus i a Ha) as (b & Hb & Hab). rewrite Hb. exact (IH a s' b Hsubterm Hab).
Qed.

Inductive non_joinability : Type :=
  | DifferentNormalForms
  | CapsClash
  | FinitelyManyReducts (of_left of_right : list term)
  (** The left term is the greater one. *)
  | ByOrder (separating_order : term_order)
  | ByModel (separating_model : finite_model)
  | ByAutomata (separating_automata : disjoint_automata)
  | ForInstance (instance_values : bindings) (next : non_joinability)
  | ForSubterms (position : list nat) (next : non_joinability)
  | AfterFilter (filter_entries : list (symbol * filter_entry)) (next : non_joinability)
  (** These rules do for the left term. *)
  | WithUsableRules (usable : list equation) (next : non_joinability)
  | Exchanged (next : non_joinability).

Fixpoint are_apart (fuel : nat) (why : non_joinability) (A B : list equation) (s t : term) {struct why} : bool :=
  match why with
  | DifferentNormalForms => is_irreducible (left_index A) s && is_irreducible (left_index B) t && negb (equal s t)
  | CapsClash => negb (caps_merge A B s t)
  | FinitelyManyReducts of_left of_right => separates_by_reducts of_left of_right A B s t
  | ByOrder order => separates_by_order fuel order A B s t
  | ByModel model => separates_by_model model A B s t
  | ByAutomata automata => separates_by_automata automata A B s t
  | ForInstance values next => let m := table_of values in are_apart fuel next A B (apply m s) (apply m t)
  | ForSubterms position next =>
      need u <- stable_subterm position (cap A s) s;
      need v <- stable_subterm position (cap B t) t;
      are_apart fuel next A B u v
  | AfterFilter entries next =>
      let pi := tabulate entries in
      are_apart fuel next (filter_rules pi A) (filter_rules pi B) (apply_filter pi s) (apply_filter pi t)
  | WithUsableRules U next => are_usable fuel A U s && are_apart fuel next U B s t
  | Exchanged next => are_apart fuel next B A t s
  end.

Theorem are_apart_sound (fuel : nat) (why : non_joinability) : forall A B s t,
  are_apart fuel why A B s t = true -> ~ meets A B s t.
Proof.
  induction why as [| |lefts rights|order|model|automata|values next IH|position next IH|entries next IH|U next IH
                   |next IH]; intros A B s t; cbn [are_apart].
  - intros [[Hs%is_irreducible_sound Ht%is_irreducible_sound]%andb_prop Hdiffer]%andb_prop (u & Hsu & Htu).
    apply (normal_reduces _ _ _ Hs) in Hsu. apply (normal_reduces _ _ _ Ht) in Htu.
    rewrite (proj2 (equal_iff s t)) in Hdiffer; [easy|congruence].
  - intros Hclash Hmeet. rewrite (caps_merge_complete A B Var) in Hclash; [easy|now rewrite !subst_var].
  - apply separates_by_reducts_sound.
  - intros Horder (u & Hs & Ht). eapply separates_by_order_sound; eauto.
  - intros Hmodel (u & Hs & Ht). eapply separates_by_model_sound; eauto.
  - intros Hautomata (u & Hs & Ht). eapply separates_by_automata_sound; eauto.
  - intros Hnext%IH (u & Hs & Ht). apply Hnext. eexists. split; apply reduces_subst; eassumption.
  - destruct (stable_subterm _ _ s) as [s'|] eqn:Hs'; [|easy].
    destruct (stable_subterm _ _ t) as [t'|] eqn:Ht'; [|easy].
    intros Hnext%IH (u & Hs & Ht). destruct (stable_subterm_reduces _ _ _ _ _ Hs' Hs) as (v & Hv & Hsv).
    destruct (stable_subterm_reduces _ _ _ _ _ Ht' Ht) as (w & Hw & Htw). apply Hnext. exists v. split; congruence.
  - intros Hnext%IH (u & Hs & Ht). apply Hnext. eexists. split; apply filter_reduces; eassumption.
  - intros [Husable Hnext%IH]%andb_prop (u & Hs & Ht). apply Hnext. exists u. eauto using are_usable_sound.
  - intros Hnext%IH (u & Hs & Ht). apply Hnext. now exists u.
Qed.
