(** The evidence for equational proofs and ordered completion. That for other forms stands beside their checks. None
    of it is trusted: the theorems hold for every value. *)

From Coq Require Import List.
From Ceta Require Import Specification.

(** Terms for some variables. *)
Definition bindings : Type := list (nat * term).

(** A sequence of steps from a term that the kernel has at hand. An [A] says which step is taken. The steps below one
    argument stand together, so that no position is walked twice. *)
Inductive steps (A : Type) : Type :=
  | Stop
  | AtRoot (which : A) (next : steps A)
  (** Steps in the first argument, in the second, and so on. The list may end before the arguments do. *)
  | InArguments (each_argument : list (steps A)) (next : steps A).
Arguments Stop {A}.
Arguments AtRoot {A}.
Arguments InArguments {A}.

(** * Equational proofs *)

(** A step with a fact. The facts are the axioms and then the lemmas, numbered from 0. Matching finds the terms for the
    variables of the side that is replaced. Any other variable stays as it is, unless [extra] has a term for it. *)
Record use : Type := { fact : nat; right_to_left : bool; extra : bindings }.

(** Steps from both sides of an equation that end in the same term. *)
Record conversion : Type := { from_left : steps use; from_right : steps use }.

(** Its proof may use the axioms and earlier lemmas. *)
Record lemma : Type := { statement : equation; proof : conversion }.

(** That one list of equations follows from another: lemmas, and then a conversion for each equation of the list. *)
Record derivation : Type := { lemmas : list lemma; conversions : list conversion }.

(** * Ground joinability *)

(** A rule of the kernel is one direction of an item, with any names for its variables. The items of a system are its
    rules and then its equations. Items and rules are numbered from 0. *)
Record direction : Type := { sides : equation; item : nat; mirrored : bool }.

(** Ordered rewriting, by the numbers of rules. Extra variables become the least constant. *)
Definition reduction : Type := steps nat.

(** Why two terms are joinable in every ground instance that meets the assumptions on their variables. *)
Inductive join : Type :=
  | Equal
  (** They are an instance of this rule, or of its mirror image. *)
  | Instance (rule_number : nat) (swapped : bool)
  | Rewrite (left_side right_side : reduction) (next : join)
  (** They have the same root, and this joins each pair of arguments. *)
  | Arguments (pairs : list join)
  (** They are nests of the symbol of these [ac_laws]. For each operand on the left in turn: its partner's place among
      those that remain on the right, and why the two join. *)
  | Operands (laws_number : nat) (partners : list (nat * join))
  (** Under [x > y], under [y > x], and with [x] put for [y]. *)
  | Split (x y : nat) (if_greater if_less if_equal : join)
  (** They are an instance of this pair, which joins without assumptions. *)
  | Generalize (general : equation) (next : join).

(** A binary symbol [f] with the rules that sort its nests: [f(f(x,y),z) -> f(u,f(v,w))] for some permutation
    [u,v,w] of [x,y,z]; [f(x,y) -> f(y,x)] and [f(x,f(y,z)) -> f(y,f(x,z))], which must decrease for [x > y]. *)
Record ac_laws : Type := { ac_symbol : nat; associativity : nat; commutativity : nat; left_commutativity : nat }.

(** * Ground complete systems *)

(** A finite algebra of ground terms. Table number [f] has a cell for each tuple of arguments of [f], in lexicographic
    order: the number of an element, and the steps from the application to that element. *)
Record algebra : Type := { elements : list term; tables : list (list (nat * reduction)) }.

Inductive confluence : Type :=
  (** The oracle joins each extended critical pair. *)
  | ByCriticalPairs
  (** The items hold in the algebra. *)
  | ByAlgebra.

(** Why the system has the conversions of the axioms. *)
Inductive cover : Type :=
  (** The axioms follow from the items. *)
  | Derived (from_items : derivation)
  (** Each axiom is ground joinable or, where the list has [None], holds in the algebra. *)
  | OnGroundTerms (each_axiom : list (option join)).

Record completeness : Type := {
  (** The depth at which recursions that are not structural give up. *)
  fuel : nat;
  least_constant : nat;
  directions : list direction;
  (** For each item, from left to right and from right to left: a rule of which that direction is an instance, or
      [None] if it never decreases. *)
  rule_numbers : list (option nat * option nat);
  ac : list ac_laws;
  normal_forms : option algebra;
  why_confluent : confluence;
  why_covered : cover;
  (** The number by which the oracle knows the system. *)
  system_number : nat
}.

(** * Answers *)

(** A ground instance of an equation, and steps from its sides to different normal forms. *)
Record separation : Type := { ground_instance : bindings; left_steps : reduction; right_steps : reduction }.

(** The answer to a further question about the axioms of a claim. It can use the lemmas, or the rules, of the evidence
    for that claim. *)
Inductive answer : Type :=
  | Yes (why_yes : conversion)
  | No (why_no : separation).
