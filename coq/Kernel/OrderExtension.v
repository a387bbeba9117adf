(** An order's parameters, extended to all symbols. The kernel's proofs then need not track a signature. *)

From Coq Require Import Arith Cantor Lia List Relations.
From Ceta Require Import Specification Theory.Terms Theory.ReductionOrder.
Import ListNotations.

(** Unlisted symbols lie above the listed ones in an LPO and below them in a KBO. That keeps the least constant of an
    LPO lowest, and the weightless symbol of a KBO highest. *)
Definition extended_above (o : order) (f g : symbol) : Prop :=
  match entry_of o f, entry_of o g with
  | Some of_f, Some of_g => precedence of_f > precedence of_g
  | None, Some _ => order_family o = Lpo
  | Some _, None => order_family o <> Lpo
  | None, None => Cantor.to_nat f > Cantor.to_nat g
  end.

(** Unlisted symbols are heavier than the constant [c]. *)
Definition extended_weight (o : order) (c : nat) : symbol -> nat := parameter weight (S (parameter weight 0 o (c, 0))) o.

Definition extended (o : order) (c : nat) : relation term :=
  match order_family o with
  | Lpo => lpo (extended_above o)
  | Kbo w0 => kbo (extended_above o) w0 (extended_weight o c) (parameter coefficients [] o)
  end.

Record valid_order (o : order) (c : nat) : Prop := {
  valid_reduction : reduction_order (extended o c);
  valid_total : total_on ground (extended o c);
  valid_least : is_least (extended o c) c;
  valid_constant : listed o (c, 0);
  valid_agrees : forall s t, over (listed o) s -> over (listed o) t -> (greater o s t <-> extended o c s t)
}.
