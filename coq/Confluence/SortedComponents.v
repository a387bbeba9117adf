(** The check that rules are well sorted, and that confluent components have the rules for all sorts. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Kernel.Native.
From Ceta Require Import Kernel.Sequences Kernel.Shapes Kernel.Table Confluence.Persistence Confluence.SortedLayers.
Import ListNotations.

(** The sort of a symbol, and those of its arguments. *)
Definition declaration : Type := nat * list nat.

(** Sorts with all those below them. Their rules and those of the component simulate each other. A number past the last
    component stands for no rules. *)
Record region : Type := {
  region_sorts : list nat;
  region_component : nat;
  by_component : list sequence;
  by_system : list sequence
}.

Record sort_assignment : Type := {
  (** By the names of the symbols. Later ones have the sort 0. *)
  declarations : list declaration;
  (** For each rule, variables with their sorts. *)
  variable_sorts : list (list (nat * nat));
  regions : list region
}.

Definition declared (D : array declaration) (f : nat) : declaration :=
  match get D f with Some found => found | None => (0, []) end.

Definition sort_in (sorts : table nat) (x : nat) : nat := match lookup sorts x with Some sort => sort | None => 0 end.

Fixpoint is_of_sort (D : array declaration) (sorts : table nat) (t : term) (sort : nat) : bool :=
  match t with
  | Var x => sort_in sorts x =? sort
  | Fun f args =>
      (fst (declared D f) =? sort) && forallb2 (fun arg own => is_of_sort D sorts arg own) args (snd (declared D f))
  end.

Definition root_sort (D : array declaration) (t : term) : nat :=
  match t with Var _ => 0 | Fun f _ => fst (declared D f) end.

Definition is_sorted_rule (D : array declaration) (rule : equation) (pairs : list (nat * nat)) : bool :=
  let sorts := fold_left (fun sorts p => update sorts (fst p) (snd p)) pairs Empty in
  let sort := root_sort D (fst rule) in
  negb (is_variable (fst rule)) && is_of_sort D sorts (fst rule) sort && is_of_sort D sorts (snd rule) sort.

Definition rules_of_region (components : list (list equation)) (part : region) : list equation :=
  match get (array_of components) (region_component part) with Some C => C | None => [] end.

Definition is_region (R C : list equation) (ds : list declaration) (part : region) : bool :=
  let D := array_of ds in
  let sorts := set_of (region_sorts part) in
  forallb (fun d => negb (is_member sorts (fst d)) || forallb (fun sort => is_member sorts sort) (snd d)) ds &&
  simulates C (filter (fun rule => is_member sorts (root_sort D (fst rule))) R) (by_component part) &&
  simulates R C (by_system part).

Definition is_decomposition (R : list equation) (components : list (list equation)) (why : sort_assignment) : bool :=
  let ds := declarations why in
  let D := array_of ds in
  has_no_extra_variables R && forallb2 (fun rule pairs => is_sorted_rule D rule pairs) R (variable_sorts why) &&
  is_subset (0 :: map (fun d => fst d) ds) (flat_map (fun part => region_sorts part) (regions why)) &&
  forallb (fun part => is_region R (rules_of_region components part) ds part) (regions why).

Section Soundness.
  Variable ds : list declaration.

  Let result (f : nat) : nat := fst (declared (array_of ds) f).
  Let argument (f i : nat) : nat := nth i (snd (declared (array_of ds) f)) (result f).

  Lemma declared_in (f : nat) : In (declared (array_of ds) f) ((0, []) :: ds).
  Proof. unfold declared. destruct (get _ f) eqn:Hf; [right; exact (get_in _ _ _ Hf)|now left]. Qed.

  Lemma is_of_sort_sound (sorts : table nat) (t : term) : forall sort,
    is_of_sort (array_of ds) sorts t sort = true -> has_sort result argument (sort_in sorts) sort t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros sort; simpl.
    - intros Hx%Nat.eqb_eq. apply layered_alien; eauto.
    - intros [<-%Nat.eqb_eq Hargs%forallb2_sound]%andb_prop. apply (layered_native result). intros i t Ht.
      apply IH; [exact (numbered_in _ _ _ _ Ht)|]. unfold argument. revert Ht.
      change (snd (declared _ f)) with ([] ++ snd (declared (array_of ds) f)). change 0 with (length (@nil nat)).
      generalize (@nil nat). clear IH. induction Hargs as [|u own us rest Hu _ IH]; intros before; [intros []|].
      intros [[= <- <-]|Ht]; [now rewrite nth_middle|]. specialize (IH (before ++ [own])).
      rewrite last_length, <- app_assoc in IH. auto.
  Qed.

  Lemma is_region_sound (R C : list equation) (part : region) :
    is_region R C ds part = true -> serves result argument R C (fun sort => In sort (region_sorts part)).
  Proof.
    intros [[Hclosed Hrules]%andb_prop Honly]%andb_prop. split; [| |exact (simulates_sound _ _ _ Honly)].
    - intros f i Hf. unfold argument.
      destruct (nth_in_or_default i (snd (declared (array_of ds) f)) (result f)) as [Hin| ->]; [|assumption].
      destruct (declared_in f) as [Hnone|Hd]; [rewrite <- Hnone in Hin at 2; destruct Hin|].
      apply (proj1 (forallb_forall _ _) Hclosed) in Hd. apply is_member_iff in Hf. unfold result in Hf.
      rewrite Hf in Hd.
      apply is_member_iff. exact (proj1 (forallb_forall _ _) Hd _ Hin).
    - intros f args r Hrule Hf%is_member_iff. apply (simulates_sound _ _ _ Hrules), rt_step, at_root, instance_intro.
      apply filter_In. auto.
  Qed.
End Soundness.

Lemma no_rules_confluent : confluent (step []).
Proof.
  apply strongly_confluent. intros s t u Hstep. exfalso. induction Hstep as [s t (l & r & sigma & [] & _)|]. assumption.
Qed.

Theorem is_decomposition_sound (R : list equation) (components : list (list equation)) (why : sort_assignment) :
  is_decomposition R components why = true -> (forall C, In C components -> confluent (step C)) -> confluent (step R).
Proof.
  intros [[[Hvariables%has_no_extra_variables_sound Hsorted]%andb_prop Hall]%andb_prop Hregions]%andb_prop.
  rewrite is_subset_iff in Hall.
  intros Hcomponents. set (D := array_of (declarations why)).
  apply (persistence (fun f => fst (declared D f)) (fun f i => nth i (snd (declared D f)) (fst (declared D f))) R);
    [|assumption|].
  - intros l r (pairs & Hrule)%(forallb2_in _ _ _ _ Hsorted).
    apply andb_prop in Hrule as [[Hproper Hl%is_of_sort_sound]%andb_prop Hr%is_of_sort_sound].
    destruct l as [x|f args]; [discriminate|]. exists f, args. eexists. split; [reflexivity|]. exact (conj Hl Hr).
  - intros f.
    pose proof (Hall _ (in_map fst _ _ (declared_in (declarations why) f))) as (part & Hpart & Hf)%in_flat_map.
    exists (rules_of_region components part), (fun sort => In sort (region_sorts part)).
    split; [assumption|]. split; [exact (is_region_sound _ _ _ _ (proj1 (forallb_forall _ _) Hregions _ Hpart))|].
    unfold rules_of_region. destruct (get _ _) eqn:HC; eauto using get_in, no_rules_confluent.
Qed.
