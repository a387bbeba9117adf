(** Checking the parameters of an order. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Kernel.Table.
Import ListNotations.

(** Whether the precedence numbers differ from each other and from those [seen]. *)
Fixpoint numbers_differ (cells : list (option entry)) (seen : table bool) : bool :=
  match cells with
  | [] => true
  | None :: rest => numbers_differ rest seen
  | Some e :: rest =>
      match lookup seen (precedence e) with
      | Some _ => false
      | None => numbers_differ rest (update seen (precedence e) true)
      end
  end.

Fixpoint highest_number (cells : list (option entry)) (so_far : nat) : nat :=
  match cells with
  | [] => so_far
  | None :: rest => highest_number rest so_far
  | Some e :: rest => highest_number rest (if so_far <? precedence e then precedence e else so_far)
  end.

(** What an LPO asks of each entry, given that of the least constant. *)
Definition fits_lpo (least e : entry) : bool := if arity e =? 0 then precedence least <=? precedence e else true.

(** What a KBO asks of each entry, given that of the least constant and the highest precedence number. *)
Definition fits_kbo (least : entry) (highest : nat) (e : entry) : bool :=
  forallb (fun factor : nat => 0 <? factor) (coefficients e) &&
  match arity e with
  | 0 => if weight least =? weight e then precedence least <=? precedence e else weight least <? weight e
  | 1 => if weight e =? 0 then highest <=? precedence e else true
  | _ => true
  end.

Definition all_entries (test : entry -> bool) (o : order) : bool :=
  forallb (fun cell : option entry => match cell with Some e => test e | None => true end) (entries o).

(** Whether the order is admissible and total, and no constant is below the one with the entry [least]. *)
Definition check_parameters (o : order) (least : entry) : bool :=
  numbers_differ (entries o) Empty &&
  match order_family o with
  | Lpo => all_entries (fits_lpo least) o
  | Kbo w0 =>
      let highest := highest_number (entries o) 0 in
      (0 <? w0) && (w0 <=? weight least) && all_entries (fits_kbo least highest) o
  end.
