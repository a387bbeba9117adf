(** Checking that terms are ground, and that they are over the signature of an order. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Native.
Import ListNotations.

Fixpoint is_ground (t : term) : bool :=
  match t with
  | Var _ => false
  | Fun _ args => forallb is_ground args
  end.

Lemma is_ground_sound (t : term) : is_ground t = true -> ground t.
Proof.
  induction t as [x|f args IH] using term_induction; [easy|]. simpl. rewrite forallb_forall, ground_arguments. auto.
Qed.

(** A signature that can be looked up. *)
Inductive scope : Type :=
  | AllSymbols
  | OnlyListed (symbol_entries : array (option entry)).

Definition in_scope (sc : scope) (f n : nat) : bool :=
  match sc with
  | AllSymbols => true
  | OnlyListed symbol_entries => need found <- get symbol_entries f; need e <- found; arity e =? n
  end.

Fixpoint is_over (sc : scope) (t : term) : bool :=
  match t with
  | Var _ => true
  | Fun f args => in_scope sc f (length args) && forallb (fun arg => is_over sc arg) args
  end.

Definition sides_over (sc : scope) (e : equation) : bool := is_over sc (fst e) && is_over sc (snd e).

Definition scope_of (o : order) : scope := OnlyListed (array_of (entries o)).

Definition symbols_of (sc : scope) : signature := fun f => in_scope sc (fst f) (snd f) = true.

Lemma scope_of_listed (o : order) (f : symbol) : symbols_of (scope_of o) f <-> listed o f.
Proof.
  unfold symbols_of, listed, entry_of. simpl. rewrite <- nth_default_eq. unfold nth_default.
  destruct (nth_error _ _) as [[e|]|]; [destruct (_ =? _)|..]; easy.
Qed.

Lemma is_over_sound (sc : scope) (t : term) : is_over sc t = true -> over (symbols_of sc) t.
Proof.
  induction t as [x|f args IH] using term_induction; [constructor|]. simpl.
  rewrite andb_true_iff, forallb_forall, over_arguments. intuition auto.
Qed.

Lemma sides_over_sound (sc : scope) (l r : term) :
  sides_over sc (l, r) = true -> over (symbols_of sc) l /\ over (symbols_of sc) r.
Proof. intros [Hl Hr]%andb_prop. auto using is_over_sound. Qed.
