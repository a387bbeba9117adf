(** Checking the laws by which the nests of a binary symbol are sorted, and taking such nests apart. *)

From Coq Require Import Arith Bool List Permutation Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Rules.
Import ListNotations.

Definition is_root_step (rw : rewriter) (A : assumptions) (n : nat) (s t : term) : bool :=
  is_rule_instance rw n s t && is_greater (ordering rw) A s t.

Definition permutations_of_three : list (nat * nat * nat) :=
  [(0, 1, 2); (0, 2, 1); (1, 0, 2); (1, 2, 0); (2, 0, 1); (2, 1, 0)].

Definition pair_nest (f x y : nat) : term := Fun f [Var x; Var y].

Definition right_nest (f x y z : nat) : term := Fun f [Var x; pair_nest f y z].

Definition has_laws (rw : rewriter) (laws : ac_laws) : bool :=
  let f := ac_symbol laws in
  let left_nest := Fun f [pair_nest f 0 1; Var 2] in
  existsb (fun '(u, v, w) => is_root_step rw [] (associativity laws) left_nest (right_nest f u v w))
          permutations_of_three &&
  is_root_step rw [(0, 1)] (commutativity laws) (pair_nest f 0 1) (pair_nest f 1 0) &&
  is_root_step rw [(0, 1)] (left_commutativity laws) (right_nest f 0 1 2) (right_nest f 1 0 2).

Fixpoint operands_onto (f : nat) (t : term) (rest : list term) : list term :=
  match t with
  | Fun g [a; b] => if g =? f then operands_onto f a (operands_onto f b rest) else t :: rest
  | _ => t :: rest
  end.

(** The item at a place, and the others. *)
Fixpoint take_out (place : nat) (items : list term) : option (term * list term) :=
  match items, place with
  | [], _ => None
  | first :: rest, 0 => Some (first, rest)
  | first :: rest, S place => do (taken, others) <- take_out place rest; Some (taken, first :: others)
  end.

Section Partners.
  Variable joins_pair : join -> term -> term -> bool.

  (** Whether the two lists pair off into terms that join. *)
  Fixpoint pair_off (partners : list (nat * join)) (ss ts : list term) : bool :=
    match partners, ss with
    | [], [] => match ts with [] => true | _ :: _ => false end
    | (place, j) :: partners, s :: ss =>
        need (t, others) <- take_out place ts;
        joins_pair j s t && pair_off partners ss others
    | _, _ => false
    end.
End Partners.
