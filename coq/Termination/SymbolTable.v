(** Parameters of symbols, as evidence lists them. *)

From Coq Require Import Arith List.
From Ceta Require Import Specification Kernel.Table.
Import ListNotations.

(** A name has at most one entry, which is for one arity. *)
Definition symbol_table (A : Type) : Type := table (nat * A).

(** Of two entries for one name, the first counts. *)
Definition tabulate {A : Type} (entries : list (symbol * A)) : symbol_table A :=
  fold_right (fun entry rest => let '(f, n, value) := entry in update rest f (n, value)) Empty entries.

Definition find_symbol {A : Type} (entries : symbol_table A) (f arity : nat) : option A :=
  match lookup entries f with
  | Some (n, value) => if n =? arity then Some value else None
  | None => None
  end.

Lemma find_symbol_in {A : Type} (entries : list (symbol * A)) (f n : nat) (value : A) :
  find_symbol (tabulate entries) f n = Some value -> In (f, n, value) entries.
Proof.
  unfold find_symbol. induction entries as [|[[g m] other] entries IH]; [easy|]. simpl. rewrite lookup_update.
  destruct (Nat.eqb_spec f g) as [->|_]; [|auto]. destruct (Nat.eqb_spec m n) as [->|_]; [|easy]. intros [= ->].
  now left.
Qed.
