(** Relative termination, by rounds that remove rules. *)

From Coq Require Import Bool List.
From Ceta Require Import Specification Theory.Reduction Kernel.Lists Kernel.Native.
From Ceta Require Import Termination.Descents Termination.ReductionPairs Termination.Reversal Termination.TermOrders.
Import ListNotations.

Inductive termination_step : Type :=
  (** For each strict and each weak rule, whether it goes, and why it decreases. *)
  | RemoveRules (parameters : pair_parameters) (of_strict of_weak : list (bool * descent))
  | ReverseStrings.

Definition termination_proof : Type := list termination_step.

Definition all_decrease (fuel : nat) (tables : pair_tables) (R : list equation) (fates : list (bool * descent))
  : bool :=
  same_length R fates &&
  each (fun item => let '(l, r, (goes, why)) := item in decreases fuel tables goes why l r) (combine R fates).

Fixpoint staying (R : list equation) (fates : list (bool * descent)) : list equation :=
  match R, fates with
  | rule :: R, (goes, _) :: fates => if goes then staying R fates else rule :: staying R fates
  | _, _ => []
  end.

Fixpoint proves_termination (fuel : nat) (why : termination_proof) (strict weak : list equation) : bool :=
  match why with
  | [] => match strict with [] => true | _ :: _ => false end
  | RemoveRules parameters of_strict of_weak :: why =>
      let tables := tabulate_pair parameters in
      if is_valid_pair parameters && is_monotone_pair parameters &&
         all_decrease fuel tables strict of_strict && all_decrease fuel tables weak of_weak
      then proves_termination fuel why (staying strict of_strict) (staying weak of_weak)
      else false
  | ReverseStrings :: why =>
      need strict <- reverse_rules strict; need weak <- reverse_rules weak; proves_termination fuel why strict weak
  end.

Lemma all_decrease_sound (fuel : nat) (parameters : pair_parameters) (R : list equation) :
  is_valid_pair parameters = true -> forall fates, all_decrease fuel (tabulate_pair parameters) R fates = true ->
  thins_out (pair_of (tabulate_pair parameters)) R (staying R fates).
Proof.
  intros Hvalid. induction R as [|[l r] R IH]; intros [|[goes why] fates]; try easy.
  intros [Hlength [Hfirst%(decreases_sound Hvalid) Hrest]%andb_prop]%andb_prop s t [[= <- <-]|Hrule].
  - destruct goes; simpl; auto.
  - apply (IH fates) in Hrule; [|now apply andb_true_intro]. destruct goes; simpl; tauto.
Qed.

Theorem proves_termination_sound (fuel : nat) (why : termination_proof) : forall strict weak,
  proves_termination fuel why strict weak = true -> terminating_relative strict weak.
Proof.
  induction why as [|[parameters of_strict of_weak|] why IH]; intros strict weak; simpl.
  - destruct strict; [|easy]. intros _. apply no_strict_rules.
  - destruct (_ && _) eqn:Htests; [|easy]. rewrite !andb_true_iff in Htests.
    destruct Htests as [[[Hvalid Hmonotone] Hstrict] Hweak]. intros Hrest%IH. revert Hrest.
    apply (rule_removal (valid_pair Hvalid) (monotone_pair Hvalid Hmonotone)); now apply all_decrease_sound with fuel.
  - destruct (reverse_rules strict) as [strict'|] eqn:Hstrict; [|discriminate].
    destruct (reverse_rules weak) as [weak'|] eqn:Hweak; [|discriminate]. intros Hrest%IH. revert Hrest.
    apply string_reversal; now apply reverse_rules_sound.
Qed.
