(** The kernel's order: checking its parameters, and comparing terms under assumptions. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Terms Theory.ReductionOrder.
From Ceta Require Import Kernel.Native Kernel.Assumptions Kernel.OrderParameters Kernel.OrderLpo Kernel.OrderKbo.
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

Definition compare (k : comparator) (A : assumptions) (s t : term) : verdict :=
  match comparator_family k with
  | Lpo => compare_lpo k A (comparator_fuel k) s t
  | Kbo _ => compare_kbo k A s t
  end.
