(** The kernel's order: checking its parameters, and comparing terms under assumptions. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Kernel.Assumptions Kernel.Native.
From Ceta Require Import Kernel.OrderKbo Kernel.OrderLpo Kernel.OrderParameters.
From Ceta Require Export Kernel.OrderExtension Kernel.OrderComparator.
Import ListNotations.

(** A comparator, if the order is valid and [c] is its least constant. The fuel bounds the depth of an LPO's recursion,
    for which the sum of the depths of the two terms is enough. *)
Definition comparator_of (fuel c : nat) (o : order) : option comparator :=
  match entry_of o (c, 0) with
  | Some least =>
      if check_parameters o least
      then Some {| comparator_family := order_family o;
                   comparator_entries := array_of (entries o);
                   comparator_least := c;
                   comparator_least_weight := weight least;
                   comparator_fuel := fuel |}
      else None
  | None => None
  end.

Lemma comparator_of_checked (fuel c : nat) (o : order) (k : comparator) : comparator_of fuel c o = Some k ->
  prepares k o c /\ comparator_family k = order_family o /\
  exists least, entry_of o (c, 0) = Some least /\ check_parameters o least = true.
Proof.
  unfold comparator_of. destruct (entry_of o (c, 0)) as [least|] eqn:Hleast; [|discriminate].
  destruct (check_parameters o least) eqn:Hchecked; [|discriminate]. intros [= <-].
  repeat split; [|now exists least]. unfold parameter. now rewrite Hleast.
Qed.

Lemma comparator_of_sound (fuel c : nat) (o : order) (k : comparator) :
  comparator_of fuel c o = Some k -> valid_order o c.
Proof.
  intros (_ & _ & least & Hleast & Hchecked)%comparator_of_checked. now apply check_parameters_sound with least.
Qed.

Definition compare (k : comparator) (A : assumptions) (s t : term) : verdict :=
  match comparator_family k with
  | Lpo => compare_lpo k A (comparator_fuel k) s t
  | Kbo _ => compare_kbo k A s t
  end.

Lemma compare_sound (fuel c : nat) (o : order) (k : comparator) (A : assumptions) (sigma : substitution) (s t : term) :
  comparator_of fuel c o = Some k -> meets (extended o c) A sigma ->
  match compare k A s t with
  | Greater => extended o c (subst sigma s) (subst sigma t)
  | AtLeast => at_least (extended o c) (subst sigma s) (subst sigma t)
  | Unknown => True
  end.
Proof.
  intros Hk Hmeets. destruct (comparator_of_sound _ _ _ _ Hk) as [Horder _ Hleast _ _].
  apply comparator_of_checked in Hk as (Hprepares & Hsame & least & Hentry & Hchecked).
  unfold compare, extended in *. rewrite Hsame. destruct (order_family o) as [|w0] eqn:Hfamily.
  - now apply compare_lpo_sound with c.
  - apply compare_kbo_sound; try assumption. now apply checked_admissible with least.
Qed.
