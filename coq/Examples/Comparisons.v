(** Soundness allows a comparator to know nothing. These cases show what it does know, and what it refuses. *)

From Coq Require Import List.
From Ceta Require Import Specification Kernel.Assumptions Kernel.Order.
Import ListNotations.

Definition a : term := Fun 0 [].
Definition b : term := Fun 1 [].
Definition f (s t : term) : term := Fun 2 [s; t].
Definition g (s t : term) : term := Fun 3 [s; t].
Definition i (t : term) : term := Fun 4 [t].
Definition x : term := Var 0.
Definition y : term := Var 1.
Definition z : term := Var 2.
Definition u : term := Var 3.

Definition symbol_with (arity precedence weight : nat) (coefficients : list nat) : option entry :=
  Some (Build_entry arity precedence weight coefficients).

(** [a < b < f < g < i], where [i] weighs nothing and the first argument of [g] counts twice. *)
Definition symbols : list (option entry) :=
  [symbol_with 0 0 2 []; symbol_with 0 1 2 []; symbol_with 2 2 0 []; symbol_with 2 3 0 [2; 1]; symbol_with 1 4 0 []].

Definition answers (kind : family) (case : assumptions * term * term * verdict) : Prop :=
  let '(A, s, t, expected) := case in
  option_map (fun k => compare k A s t) (comparator_of 20 0 (Build_order kind symbols)) = Some expected.

Definition common_cases : list (assumptions * term * term * verdict) :=
  [ ([], f (f x y) z, f x (f y z), Greater);
    ([], f x (f y z), f (f x y) z, Unknown);
    ([], i (f x y), f (i y) (i x), Greater);
    ([], i (i x), x, Greater);
    ([], f x y, f x a, AtLeast);
    ([], f x b, f a a, Greater);
    ([], x, b, Unknown);
    ([], f x y, f y x, Unknown);
    ([(0, 1)], f x y, f y x, Greater);
    ([(0, 1)], f y x, f x y, Unknown);
    ([(0, 1)], f x (f y z), f y (f x z), Greater);
    (* Paying for [z] with [x] would leave nothing for [u]. *)
    ([(0, 2); (1, 2); (0, 3)], f y x, f z u, Greater) ].

Example lpo_cases :
  Forall (answers Lpo) (([], i x, f x x, Greater) :: ([(0, 1); (0, 2)], f x a, f y z, Greater) :: common_cases).
Proof. repeat constructor. Qed.

Example kbo_cases :
  Forall (answers (Kbo 1))
    ([ ([], i x, f x x, Unknown);
       ([], g x a, f x x, Greater);
       ([], g a x, f x x, Unknown);
       ([(0, 1); (0, 2)], f x a, f y z, Unknown);
       ([(0, 1); (0, 2)], g x a, f y z, Greater);
       (* The [x] of the first arguments, which are alike, pays for that of the second. *)
       ([], f x (f b (f a a)), f a (f a x), Greater) ] ++ common_cases).
Proof. repeat constructor. Qed.

Example invalid_parameters :
  Forall (fun '(kind, c, more) => comparator_of 20 c (Build_order kind (symbols ++ more)) = None)
    [ (Lpo, 1, []); (Kbo 1, 1, []); (Lpo, 2, []); (Lpo, 5, []);
      (Kbo 0, 0, []); (Kbo 3, 0, []);
      (Lpo, 0, [symbol_with 1 2 1 []]);
      (Kbo 1, 0, [symbol_with 1 5 1 []]) ].
Proof. repeat constructor. Qed.
