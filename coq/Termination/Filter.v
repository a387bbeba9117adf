(** Argument filters, which drop, repeat and permute the arguments of symbols. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Native.
From Ceta Require Import Termination.SymbolTable.
Import ListNotations.

(** What becomes of an application. Arguments are counted from 0. *)
Inductive filter_entry : Type :=
  | Collapse (argument : nat)
  | Keep (name : nat) (arguments : list nat).

(** It is made by [tabulate] from a [list (symbol * filter_entry)]. A symbol without an entry stays as it is. *)
Definition argument_filter : Type := symbol_table filter_entry.

(** An argument that is not there is some constant, so that every filter is valid. *)
Definition pick (args : array term) (i : nat) : term :=
  match get args i with Some t => t | None => Fun 0 [] end.

Definition filter_root (pi : argument_filter) (f : nat) (args : list term) : term :=
  match find_symbol pi f (length args) with
  | None => Fun f args
  | Some (Collapse i) => pick (array_of args) i
  | Some (Keep g kept) => let cells := array_of args in Fun g (map (fun i => pick cells i) kept)
  end.

Fixpoint apply_filter (pi : argument_filter) (t : term) : term :=
  match t with
  | Var x => Var x
  | Fun f args => filter_root pi f (map (fun a => apply_filter pi a) args)
  end.

Definition filter_rules (pi : argument_filter) (R : list equation) : list equation :=
  map (fun rule => (apply_filter pi (fst rule), apply_filter pi (snd rule))) R.

Lemma pick_subst (sigma : substitution) (args : list term) (i : nat) :
  pick (array_of (map (subst sigma) args)) i = subst sigma (pick (array_of args) i).
Proof. unfold pick. simpl. rewrite nth_error_map. now destruct (nth_error args i). Qed.

Lemma pick_replace (r : relation term) (before after : list term) (s t : term) (i : nat) :
  (forall u, r u u) -> r s t -> r (pick (array_of (before ++ s :: after)) i) (pick (array_of (before ++ t :: after)) i).
Proof.
  intros Hrefl Hst. revert i. induction before as [|u before IH]; intros [|i]; [exact Hst|apply Hrefl..|apply IH].
Qed.

Section Filter.
  Variable pi : argument_filter.

  Lemma filter_subst (sigma : substitution) (t : term) :
    apply_filter pi (subst sigma t) = subst (fun x => apply_filter pi (sigma x)) (apply_filter pi t).
  Proof.
    induction t as [x|f args IH] using term_induction; [reflexivity|]. simpl.
    rewrite map_map, (map_ext_in _ _ _ IH), <- (map_map (apply_filter pi)). unfold filter_root. rewrite map_length.
    destruct (find_symbol pi f _) as [[i|g kept]|]; [apply pick_subst| |reflexivity].
    simpl. f_equal. rewrite (map_map _ _ kept). apply map_ext, pick_subst.
  Qed.

  Definition filtered (r : relation term) : relation term := fun s t => r (apply_filter pi s) (apply_filter pi t).

  Lemma filtered_stable (r : relation term) : stable r -> stable (filtered r).
  Proof. intros Hstable sigma s t Hst. unfold filtered. rewrite !filter_subst. now apply Hstable. Qed.

  Lemma filtered_precongruence (r : relation term) : precongruence r -> precongruence (filtered r).
  Proof.
    intros Hr. pose proof Hr as [Hrefl Htrans Hmonotone]. unfold filtered. split; [auto|eauto|].
    intros f before s t after Hst. simpl. unfold filter_root. rewrite !map_app, !app_length. simpl.
    destruct (find_symbol pi f _) as [[i|g kept]|]; [now apply pick_replace| |now apply Hmonotone].
    apply precongruence_map; [assumption|]. intros i _. now apply pick_replace.
  Qed.

  Lemma filter_reduces (R : list equation) (s t : term) :
    reduces (step R) s t -> reduces (step (filter_rules pi R)) (apply_filter pi s) (apply_filter pi t).
  Proof.
    apply (reduces_rules R (filtered _)); [apply filtered_precongruence, reduces_precongruence|].
    intros l r sigma Hrule. unfold filtered. rewrite !filter_subst. apply rt_step, step_rule, in_map_iff.
    now exists (l, r).
  Qed.
End Filter.
