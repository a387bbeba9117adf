(** Each pair of terms has a variable as its name. A proof can then fold subterms into variables without keeping track
    of a substitution, or of which variables are still fresh. *)

From Coq Require Import Arith Cantor Lia List.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

Local Opaque to_nat of_nat.

Fixpoint pack (ns : list nat) : nat :=
  match ns with [] => 0 | n :: rest => to_nat (n, pack rest) end.

Fixpoint unpack (count packed : nat) : list nat :=
  match count with 0 => [] | S count => let (n, rest) := of_nat packed in n :: unpack count rest end.

Lemma unpack_pack (ns : list nat) : unpack (length ns) (pack ns) = ns.
Proof. induction ns as [|n ns IH]; simpl; [reflexivity|]. now rewrite cancel_of_to, IH. Qed.

Fixpoint term_number (t : term) : nat :=
  match t with
  | Var x => to_nat (0, x)
  | Fun f args => to_nat (S f, to_nat (length args, pack (map term_number args)))
  end.

Fixpoint numbered_term (depth number : nat) : term :=
  match depth, of_nat number with
  | S depth, (S f, rest) =>
      let (count, packed) := of_nat rest in
      Fun f (map (numbered_term depth) (unpack count packed))
  | _, (_, x) => Var x
  end.

Lemma numbered_term_number (t : term) : forall depth, size t <= depth -> numbered_term depth (term_number t) = t.
Proof.
  induction t as [x|f args IH] using term_induction; intros [|depth] Hdepth; try (simpl in Hdepth; lia);
    simpl; rewrite !cancel_of_to; [reflexivity|].
  rewrite <- (map_length term_number), unpack_pack, map_map. f_equal. rewrite <- (map_id args) at 2.
  apply map_ext_in. intros t Ht. apply (IH t Ht). apply (size_argument f) in Ht. lia.
Qed.

Definition pair_name (t u : term) : nat :=
  to_nat (to_nat (size t, term_number t), to_nat (size u, term_number u)).

(** The first ([true]) or the second ([false]) term of the pair with this name. *)
Definition denoted (side : bool) : substitution := fun x =>
  let (first, second) := of_nat x in
  let (depth, number) := of_nat (if side then first else second) in numbered_term depth number.

Lemma denoted_pair (side : bool) (t u : term) : denoted side (pair_name t u) = if side then t else u.
Proof. unfold denoted, pair_name. destruct side; rewrite !cancel_of_to; now apply numbered_term_number. Qed.

Lemma denoted_twice (side : bool) (t : term) : denoted side (pair_name t t) = t.
Proof. rewrite denoted_pair. now destruct side. Qed.

Global Opaque denoted pair_name.
