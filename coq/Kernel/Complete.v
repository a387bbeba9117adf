(** Checking that a system is ground complete, and that it has the conversions of some axioms. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.CriticalPairs Theory.GroundCompleteness Theory.OrderedRewriting.
From Ceta Require Import Theory.Projection Theory.Rewriting Theory.Terms Kernel.Ac Kernel.Algebra Kernel.Assumptions.
From Ceta Require Import Kernel.Evidence Kernel.Index Kernel.Join Kernel.Lemmas Kernel.Lists Kernel.Matching.
From Ceta Require Import Kernel.Native Kernel.NormalForms Kernel.Order Kernel.Overlaps Kernel.PrimeOverlaps.
From Ceta Require Import Kernel.Rules Kernel.Signature.
Import ListNotations.

(** A system in which convertible ground terms of the scope have the same normal form. *)
Record separator : Type := { separator_rules : rewriter; left_sides : index variant; separator_scope : scope }.

Definition items_of (result : system) : list equation := rules result ++ equations result.

Definition rules_of (k : comparator) (why : completeness) : list rule :=
  map (fun '(n, d) => rule_of k (least_constant why) n (sides d)) (numbered 0 (directions why)).

Definition rules_are_items (rw : rewriter) (items : list equation) (why : completeness) : bool :=
  let item_array := array_of items in
  each (fun d => is_direction item_array d) (directions why) &&
  same_length items (rule_numbers why) &&
  each (fun '(e, ns) => has_rules rw e ns) (combine items (rule_numbers why)).

Definition is_terminating (k : comparator) (result : system) : bool :=
  let sc := scope_of (system_order result) in
  each (fun e => sides_over sc e) (items_of result) &&
  each (fun e => is_greater k [] (fst e) (snd e)) (rules result).

Definition has_right_tables (rw : rewriter) (o : order) (a : option carrier) : bool :=
  match a with Some a => tables_are_right rw o a | None => true end.

(** The criteria for pairs hold over any signature. An algebra speaks only of that of the order. *)
Definition scope_for (o : order) (a : option carrier) : scope :=
  match a with Some _ => scope_of o | None => AllSymbols end.

Definition is_confluent (o : oracle) (jr : joiner) (inners : index variant) (rs : list rule) (a : option carrier)
  (items : list equation) (why : completeness) : bool :=
  match why_confluent why with
  | ByCriticalPairs => all_prime_overlaps_join o jr rs || all_overlaps_join o (fuel why) jr inners rs
  | ByAlgebra => need a <- a; each (fun e => satisfies a e) items
  end.

Definition is_ground_joinable (jr : joiner) (a : option carrier) (e : equation) (why : option join) : bool :=
  match why with
  | Some j => joins jr [] j (fst e) (snd e)
  | None => need a <- a; satisfies a e
  end.

Definition is_covered (jr : joiner) (a : option carrier) (sc : scope) (items axioms : list equation) (why : cover)
  : bool :=
  match why with
  | Derived d => need _ <- derive items axioms d; true
  | OnGroundTerms js =>
      same_length axioms js &&
      each (fun '(e, j) => sides_over sc e && is_ground_joinable jr a e j) (combine axioms js)
  end.

Definition separator_of (o : oracle) (axioms : list equation) (result : system) (why : completeness)
  : option separator :=
  do k <- comparator_of (fuel why) (least_constant why) (system_order result);
  let items := items_of result in
  let rs := rules_of k why in
  let rw := {| ordering := k; least := least_constant why; rule_array := array_of rs |} in
  let jr := {| joiner_rules := rw; sorted_symbols := array_of (ac why); known_as := system_number why |} in
  let inners := inner_variants k rs in
  let a := option_map (fun a => carrier_of a) (normal_forms why) in
  let sc := scope_for (system_order result) a in
  if is_terminating k result &&
     rules_are_items rw items why &&
     each (fun laws => has_laws rw laws) (ac why) &&
     has_right_tables rw (system_order result) a &&
     is_confluent o jr inners rs a items why &&
     is_covered jr a sc items axioms (why_covered why)
  then Some {| separator_rules := rw; left_sides := inners; separator_scope := sc |}
  else None.

(** * Soundness *)

Definition domain (sep : separator) : term -> Prop := ground_over (symbols_of (separator_scope sep)).

(** What [Separation] needs, for some order [gt] and items [E]. *)
Record sound_separator (gt : relation term) (E axioms : list equation) (sep : separator) : Prop := {
  separator_rewrites : sound_rewriter gt E (separator_rules sep);
  separator_normal : forall t, is_normal (separator_rules sep) (left_sides sep) t = true -> normal (rewrites gt E) t;
  separator_unique : unique_normal_forms gt E (domain sep);
  separator_covers : forall s t, domain sep s -> domain sep t -> convertible axioms s t -> convertible E s t
}.

Section Soundness.
  Variable result : system.
  Variable why : completeness.
  Variable k : comparator.

  Let ord := system_order result.
  Let c := least_constant why.
  Let gt := extended ord c.
  Let items := items_of result.
  Let rs := rules_of k why.
  Let rw := {| ordering := k; least := c; rule_array := array_of rs |}.
  Let jr := {| joiner_rules := rw; sorted_symbols := array_of (ac why); known_as := system_number why |}.
  Let a := option_map (fun a => carrier_of a) (normal_forms why).
  Let F := symbols_of (scope_for ord a).

  Hypothesis Hk : comparator_of (fuel why) c ord = Some k.
  Hypothesis Hitems : rules_are_items rw items why = true.

  Let Hvalid : valid_order ord c := comparator_of_sound _ _ _ _ Hk.
  Let Hcompares : compares gt k c := comparator_compares _ _ _ _ Hk.

  Lemma rules_are_sound (r : rule) : In r rs -> sound_rule gt items r.
  Proof.
    intros ([n d] & <- & Hd%numbered_in)%in_map_iff. apply (rule_of_sound Hcompares), is_direction_sound.
    apply andb_prop in Hitems as [[Hdirections _]%andb_prop _]. exact (each_sound _ _ Hdirections d Hd).
  Qed.

  Lemma rewriter_is_sound : sound_rewriter gt items rw.
  Proof. split; [exact Hcompares|]. intros n r Hr%get_in. now apply rules_are_sound. Qed.

  Lemma rules_are_complete (s t : term) : contracts gt items s t -> instance (sides_of rs) s t.
  Proof.
    intros (Hs & Ht & Hst & Hgt). pose proof Hitems as [[_ Hlength]%andb_prop Hall]%andb_prop.
    assert (exists l r n sigma, has_rule rw l r n = true /\ grounding sigma /\ s = subst sigma l /\ t = subst sigma r)
      as (l & r & n & sigma & Hhas & Hsigma & -> & ->).
    { destruct Hst as [Hst|Hst]; apply ground_instance_grounding in Hst as (l & r & sigma & Hin & Hsigma & -> & ->);
        try assumption; apply (each_pair_sound _ _ _ Hlength Hall) in Hin as (ns & [Hlr Hrl]%andb_prop).
      - now exists l, r, (fst ns), sigma.
      - now exists r, l, (snd ns), sigma. }
    destruct (has_rule_sound rewriter_is_sound sigma l r n Hhas Hsigma Hgt)
      as (m & the_rule & tau & Hin%get_in & -> & ->).
    now apply instance_subst, instance_subst, instance_intro, (in_map (fun r => (lhs r, rhs r))).
  Qed.

  Hypothesis Hlaws : each (fun laws => has_laws rw laws) (ac why) = true.

  Lemma joiner_is_sound : sound_joiner gt items jr.
  Proof.
    split; [exact rewriter_is_sound|]. intros n laws Hin%get_in%(each_sound _ _ Hlaws).
    exact (has_laws_sound rewriter_is_sound laws Hin).
  Qed.

  Hypothesis Htables : has_right_tables rw ord a = true.

  Lemma listed_in_scope (f : symbol) : listed ord f -> F f.
  Proof. unfold F. destruct a; [apply scope_of_listed|easy]. Qed.

  Lemma algebra_scope (finite : algebra) (t : term) :
    normal_forms why = Some finite -> ground_over F t -> ground_over (listed ord) t.
  Proof.
    unfold F, a. intros -> [Hground Hover]. split; [assumption|]. revert Hover. apply over_weaken, scope_of_listed.
  Qed.

  Lemma is_confluent_sound (o : oracle) :
    is_confluent o jr (inner_variants k rs) rs a items why = true -> unique_normal_forms gt items (ground_over F).
  Proof.
    unfold is_confluent. destruct (why_confluent why).
    - intros Hoverlaps s t [Hs _] [Ht _]. apply confluent_unique_normal_forms; [apply Hvalid| |assumption..].
      apply (extended_critical_pair_lemma gt items (sides_of rs)); try apply Hvalid.
      + intros l r (the_rule & [= <- <-] & Hin)%in_map_iff. now apply (rhs_sound gt), rules_are_sound.
      + exact rules_are_complete.
      + intros l1 r1 l2 r2 (inner & [= <- <-] & Hinner)%in_map_iff (outer & [= <- <-] & Houter)%in_map_iff.
        apply orb_prop in Hoverlaps as [Hprime|Hall].
        * now apply (all_prime_overlaps_join_sound joiner_is_sound o rs rules_are_sound rules_are_complete Hprime).
        * exact (all_overlaps_join_sound joiner_is_sound o _ rs Hall inner outer Hinner Houter).
    - pose proof algebra_scope as Hscope. pose proof Htables as Hright. unfold a in Hright |- * at 1.
      destruct (normal_forms why) as [finite|]; [|easy].
      intros Hmodel s t Hs%(Hscope finite) Ht%(Hscope finite); try easy.
      apply (model_unique_normal_forms finite rewriter_is_sound ord Hright); try assumption.
      intros l r Hin. exact (satisfies_sound finite l r (each_sound _ _ Hmodel _ Hin)).
  Qed.

  Lemma is_ground_joinable_sound (l r : term) (j : option join) (sigma : substitution) :
    is_ground_joinable jr a (l, r) j = true -> over F l -> over F r -> (forall x, ground_over F (sigma x)) ->
    joinable (rewrites gt items) (subst sigma l) (subst sigma r).
  Proof.
    intros Hchecked Hl Hr Hsigma. assert (Hgrounding : grounding sigma) by (intros x; apply Hsigma).
    destruct j as [j|]; [now apply (joins_sound joiner_is_sound j _ _ _ Hchecked), meets_none|].
    pose proof algebra_scope as Hscope. pose proof Htables as Hright. unfold a in Hchecked, Hright.
    destruct (normal_forms why) as [finite|]; [|easy].
    assert (Hinstance : forall t, over F t -> ground_over (listed ord) (subst sigma t)).
    { intros t Ht. now apply (Hscope finite), ground_over_subst. }
    apply (true_in_algebra_joinable finite rewriter_is_sound ord Hright); auto using satisfies_sound.
  Qed.

  Lemma is_covered_sound (axioms : list equation) (s t : term) :
    is_covered jr a (scope_for ord a) items axioms (why_covered why) = true ->
    ground_over F s -> ground_over F t -> convertible axioms s t -> convertible items s t.
  Proof.
    destruct (why_covered why) as [d|js]; simpl.
    - destruct (derive items axioms d) eqn:Hderived; [|easy]. apply derive_sound in Hderived as [_ Hentails].
      intros _ _ _. now apply entails_convertible.
    - intros [Hlength Hall]%andb_prop. pose proof (each_pair_sound _ _ _ Hlength Hall) as Haxioms.
      apply (ground_instances_suffice F (fun f => in_scope (scope_for ord a) (fst f) (snd f)) (fun f => iff_refl _) c).
      + apply listed_in_scope, Hvalid.
      + now intros l r (j & [Hover%sides_over_sound _]%andb_prop)%Haxioms.
      + intros l r sigma (j & [[Hl Hr]%sides_over_sound Hjoins]%andb_prop)%Haxioms Hsigma.
        now apply (joinable_convertible gt), (is_ground_joinable_sound l r j).
  Qed.

  Lemma is_ground_complete :
    is_terminating k result = true -> unique_normal_forms gt items (ground_over F) -> ground_complete result.
  Proof.
    intros [Hsignature Hdecrease]%andb_prop Hunique.
    assert (Hover : equations_over (listed ord) items).
    { intros l r [Hl Hr]%(each_sound _ _ Hsignature)%sides_over_sound.
      split; (eapply over_weaken; [apply scope_of_listed|eassumption]). }
    assert (Hrules : forall l r sigma, In (l, r) (rules result) -> grounding sigma ->
                                       gt (subst sigma l) (subst sigma r)).
    { intros l r sigma Hin%(each_sound _ _ Hdecrease) Hsigma.
      exact (is_greater_sound _ _ _ Hcompares [] sigma l r (meets_none _ _ Hsigma) Hin). }
    apply (ground_complete_intro result gt c (fun f => in_scope (scope_of ord) (fst f) (snd f)));
      try apply Hvalid; try assumption; [apply scope_of_listed|].
    intros s t [Hgs Hs] [Hgt Ht]. apply Hunique; split; eauto using over_weaken, listed_in_scope.
  Qed.
End Soundness.

Theorem separator_of_sound (o : oracle) (axioms : list equation) (result : system) (why : completeness)
  (sep : separator) :
  separator_of o axioms result why = Some sep ->
  ground_complete result /\
  (forall d, why_covered why = Derived d -> entails (items_of result) axioms) /\
  exists gt, sound_separator gt (items_of result) axioms sep.
Proof.
  unfold separator_of. destruct (comparator_of _ _ _) as [k|] eqn:Hk; [|easy].
  destruct (_ && _) eqn:Hchecks; [|easy]. intros [= <-].
  apply andb_prop in Hchecks
    as [[[[[Hterminating Hitems]%andb_prop Hlaws]%andb_prop Htables]%andb_prop Hconfluent]%andb_prop Hcovered].
  pose proof (is_confluent_sound _ _ _ Hk Hitems Hlaws Htables o Hconfluent) as Hunique.
  split; [now apply (is_ground_complete result why k)|]. split.
  - intros d Hd. rewrite Hd in Hcovered. simpl in Hcovered. destruct (derive _ _ d) eqn:Hderived; [|easy].
    now apply derive_sound in Hderived.
  - pose proof (rewriter_is_sound _ _ _ Hk Hitems) as Hrw. eexists. split.
    + exact Hrw.
    + exact (is_normal_sound (proj1 Hrw) _ _ (rules_are_complete _ _ _ Hk Hitems)).
    + exact Hunique.
    + intros s t. exact (is_covered_sound _ _ _ Hk Hitems Hlaws Htables axioms s t Hcovered).
Qed.
