(** The definitions that the generated Rust replaces by native ones, besides [bool], [nat] and their operations. *)

From Coq Require Import List.
From Ceta Require Import Specification Kernel.Evidence.

(** A list with access by number in constant time. *)
Inductive array (A : Type) : Type := Array (cells : list A).
Arguments Array {A}.

Definition array_of {A : Type} (items : list A) : array A := Array items.

Definition get {A : Type} (a : array A) (n : nat) : option A :=
  match a with Array cells => nth_error cells n end.

(** [forallb], on all threads. What the test of one item allocates is freed before the next. *)
Definition each {A : Type} (test : A -> bool) (items : list A) : bool := forallb test items.

(** Evidence on demand, so that critical pairs need not be stored. A proof may have several systems, so each has a
    number. *)
Inductive oracle : Type := Oracle (joins : nat -> term -> term -> join).

Definition ask (o : oracle) (system : nat) (s t : term) : join :=
  match o with Oracle joins => joins system s t end.
