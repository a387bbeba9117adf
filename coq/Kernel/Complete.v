(** Checking that a system is ground complete, and that it has the conversions of some axioms. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Ac Kernel.Algebra Kernel.Evidence Kernel.Index Kernel.Join Kernel.Lemmas Kernel.Lists.
From Ceta Require Import Kernel.Matching Kernel.Native Kernel.NormalForms Kernel.Order Kernel.Overlaps Kernel.Rules.
From Ceta Require Import Kernel.Signature.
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

Definition holds_in (a : option carrier) (e : equation) : bool := need a <- a; satisfies a e.

Definition is_ground_joinable (jr : joiner) (a : option carrier) (e : equation) (why : option join) : bool :=
  match why with
  | Some j => joins jr [] j (fst e) (snd e)
  | None => holds_in a e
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
  let jr := {| joiner_rules := rw; sorted_symbols := array_of (ac why) |} in
  let inners := inner_variants k rs in
  let a := option_map (fun a => carrier_of a) (normal_forms why) in
  (* The criteria for pairs hold over any signature. An algebra speaks of the order's only. *)
  let sc := match a with None => AllSymbols | Some _ => scope_of (system_order result) end in
  if is_terminating k result &&
     rules_are_items rw items why &&
     each (fun laws => has_laws rw laws) (ac why) &&
     match a with None => true | Some a => tables_are_right rw (system_order result) a end &&
     match why_confluent why with
     | ByCriticalPairs => all_overlaps_join o (fuel why) jr inners rs
     | ByAlgebra => each (fun e => holds_in a e) items && need _ <- a; true
     end &&
     is_covered jr a sc items axioms (why_covered why)
  then Some {| separator_rules := rw; left_sides := inners; separator_scope := sc |}
  else None.

(** The normal form of a ground term of the scope. *)
Definition normal_form (sep : separator) (p : reduction) (s : term) : option term :=
  do t <- reduce (separator_rules sep) [] p s;
  if is_ground s && is_over (separator_scope sep) s &&
     is_over (separator_scope sep) t && is_normal (separator_rules sep) (left_sides sep) t
  then Some t
  else None.

Definition separates (sep : separator) (why : separation) (goal : equation) : bool :=
  let m := table_of (ground_instance why) in
  need s <- normal_form sep (left_steps why) (apply m (fst goal));
  need t <- normal_form sep (right_steps why) (apply m (snd goal));
  negb (equal s t).
