(** A discrimination tree. It finds each value whose key unifies with a query, once they are renamed apart.

    A path spells the symbols of a key in preorder, with a star for each variable. *)

From Coq Require Import Arith List.
From Ceta Require Import Specification Theory.Terms Kernel.Table.
Import ListNotations.

Inductive index (A : Type) : Type :=
  | Leaf
  (** Each query that gets here finds the [values]. An edge for a name comes with its arity. *)
  | Branch (values : list A) (star : index A) (edges : table (nat * index A)).
Arguments Leaf {A}.
Arguments Branch {A}.

(** Paths end here, so that a query costs little however long the keys are. *)
Definition path_length : nat := 48.

Definition branches {A : Type} (node : index A) : list A * index A * table (nat * index A) :=
  match node with
  | Leaf => ([], Leaf, Empty)
  | Branch values star edges => (values, star, edges)
  end.

Definition edge {A : Type} (edges : table (nat * index A)) (f n : nat) : nat * index A :=
  match lookup edges f with Some found => found | None => (n, Leaf) end.

(** [keys] are the subterms of the key that the path has not yet spelled. *)
Fixpoint insert_at {A : Type} (depth : nat) (node : index A) (keys : list term) (value : A) : index A :=
  let '(values, star, edges) := branches node in
  match depth, keys with
  | S depth, Var _ :: rest => Branch values (insert_at depth star rest value) edges
  | S depth, Fun f args :: rest =>
      let (n, child) := edge edges f (length args) in
      if n =? length args
      then Branch values star (update edges f (n, insert_at depth child (args ++ rest) value))
      else Branch (value :: values) star edges
  | _, _ => Branch (value :: values) star edges
  end.

Fixpoint collect {A : Type} (depth : nat) (node : index A) (queries : list term) (found : list A) : list A :=
  match node with
  | Leaf => found
  | Branch values star edges =>
      let found := values ++ found in
      match depth, queries with
      | S depth, query :: rest =>
          let found := collect depth star rest found in
          match query with
          (* A variable unifies with any application, and then with each of its arguments. *)
          | Var _ => fold_table (fun e found => collect depth (snd e) (repeat query (fst e) ++ rest) found) edges found
          | Fun f args =>
              match lookup edges f with
              | Some (_, child) => collect depth child (args ++ rest) found
              | None => found
              end
          end
      | _, _ => found
      end
  end.

Definition index_of {A : Type} (key : A -> term) (values : list A) : index A :=
  fold_right (fun value node => insert_at path_length node [key value] value) Leaf values.

Definition candidates {A : Type} (root : index A) (query : term) : list A := collect path_length root [query] [].
