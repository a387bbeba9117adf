(** Lemmas 4 and 5 of the paper: with a total precedence, LPO and KBO are total on ground terms, and one of those is
    the least. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Orders.Kbo Orders.Lexicographic Orders.Lpo Orders.Subterm.
Import ListNotations.

Theorem lemma_4 (F : signature) (above : relation symbol) :
  total_precedence F above -> total_on (ground_over F) (lpo above).
Proof. apply lpo_total. Qed.

Theorem lemma_5
    (F : signature) (above : relation symbol) (w0 : nat) (w : symbol -> nat) (factors : symbol -> list nat) :
  total_precedence F above -> total_on (ground_over F) (kbo above w0 w factors).
Proof. apply kbo_total. Qed.

Definition has_least_constant (F : signature) (gt : relation term) : Prop :=
  exists c, F (c, 0) /\ forall t, ground_over F t -> at_least gt t (Fun c []).

(** The signature may be infinite, so the precedence has to be well-founded. *)
Theorem lpo_has_least_constant (F : signature) (above : relation symbol) :
  well_founded_precedence above -> total_precedence F above -> (exists t, ground_over F t) ->
  has_least_constant F (lpo above).
Proof.
  intros Hprecedence Htotal. apply least_constant_exists; auto using lpo_subterm, lpo_well_founded, lemma_4.
Qed.

Theorem kbo_has_least_constant
    (F : signature) (above : relation symbol) (w0 : nat) (w : symbol -> nat) (factors : symbol -> list nat) :
  admissible above w0 w factors ->
  well_founded_precedence above -> total_precedence F above -> (exists t, ground_over F t) ->
  has_least_constant F (kbo above w0 w factors).
Proof.
  intros Hadmissible Hprecedence Htotal. apply least_constant_exists; auto using kbo_subterm, kbo_well_founded, lemma_5.
Qed.
