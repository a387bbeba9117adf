(** Checking that two terms are ground joinable. *)

From Coq Require Import Arith Bool List Permutation Relations.
From Ceta Require Import Specification Theory.Terms.
From Ceta Require Import Kernel.Ac Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native.
From Ceta Require Import Kernel.Rules.
Import ListNotations.

Record joiner : Type := { joiner_rules : rewriter; sorted_symbols : array ac_laws }.

Section Arguments.
  Variable joins_pair : join -> term -> term -> bool.

  Fixpoint join_each (js : list join) (ss ts : list term) : bool :=
    match js, ss, ts with
    | [], [], [] => true
    | j :: js, s :: ss, t :: ts => joins_pair j s t && join_each js ss ts
    | _, _, _ => false
    end.
End Arguments.

Definition identify (x y : nat) (t : term) : term := subst (fun z => Var (if z =? y then x else z)) t.

Fixpoint joins (jr : joiner) (A : assumptions) (j : join) (s t : term) {struct j} : bool :=
  match j with
  | Equal => equal s t
  | Instance n swapped =>
      if swapped then is_rule_instance (joiner_rules jr) n t s else is_rule_instance (joiner_rules jr) n s t
  | Rewrite p q next =>
      need u <- reduce (joiner_rules jr) A p s;
      need v <- reduce (joiner_rules jr) A q t;
      joins jr A next u v
  | Arguments js =>
      match s, t with
      | Fun f ss, Fun g ts => (f =? g) && join_each (fun j a b => joins jr A j a b) js ss ts
      | _, _ => false
      end
  | Operands n partners =>
      need laws <- get (sorted_symbols jr) n;
      let f := ac_symbol laws in
      pair_off (fun j a b => joins jr A j a b) partners (operands_onto f s []) (operands_onto f t [])
  | Split x y if_greater if_less if_equal =>
      joins jr (with_greater A x y) if_greater s t &&
      joins jr (with_greater A y x) if_less s t &&
      joins jr (with_equal A x y) if_equal (identify x y s) (identify x y t)
  | Generalize (l, r) next => is_instance l r s t && joins jr [] next l r
  end.
