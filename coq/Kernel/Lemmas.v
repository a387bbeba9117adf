(** Equational proofs: lemmas, each with a conversion. A run of ordered completion arrives in this form too. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Steps.
Import ListNotations.

(** Equations by number, of which the first [proved] may be used. *)
Record facts : Type := { all_facts : array equation; proved : nat }.

Definition use_fact (known : facts) (u : use) (s : term) : option term :=
  if fact u <? proved known then
    do (l, r) <- get (all_facts known) (fact u);
    let '(from, to) := if right_to_left u then (r, l) else (l, r) in
    do m <- match_term from s (table_of (extra u));
    Some (apply m to)
  else None.

Definition converts (known : facts) (c : conversion) (goal : equation) : bool :=
  need s <- follow (fun u t => use_fact known u t) (from_left c) (fst goal);
  need t <- follow (fun u t => use_fact known u t) (from_right c) (snd goal);
  equal s t.

(** The axioms and the lemmas, if each lemma follows from what stands before it. *)
Definition prove_lemmas (axioms : list equation) (ls : list lemma) : option facts :=
  let statements := axioms ++ map (fun l => statement l) ls in
  let cells := array_of statements in
  if each (fun '(n, l) => converts {| all_facts := cells; proved := n |} (proof l) (statement l))
          (numbered (length axioms) ls)
  then Some {| all_facts := cells; proved := length statements |}
  else None.

(** The facts of a derivation, if it leads to all goals. *)
Definition derive (axioms goals : list equation) (d : derivation) : option facts :=
  do known <- prove_lemmas axioms (lemmas d);
  if same_length goals (conversions d) &&
     each (fun '(goal, c) => converts known c goal) (combine goals (conversions d))
  then Some known
  else None.
