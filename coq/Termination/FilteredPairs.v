(** A reduction pair on filtered terms. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Rewriting Orders.Graded Kernel.Lists Kernel.Native.
From Ceta Require Import Termination.Filter Termination.ReductionPairs Termination.SymbolTable.
Import ListNotations.

Definition kept_arguments (entry : filter_entry) : list nat :=
  match entry with Collapse i => [i] | Keep _ kept => kept end.

Fixpoint has_all_below (n : nat) (kept : list nat) : bool :=
  match n with
  | 0 => true
  | S i => existsb (fun j => i =? j) kept && has_all_below i kept
  end.

(** A decrease inside a dropped argument would be lost. *)
Definition drops_nothing (entries : list (symbol * filter_entry)) : bool :=
  forallb (fun entry => has_all_below (snd (fst entry)) (kept_arguments (snd entry))) entries.

Lemma has_all_below_sound (kept : list nat) (n i : nat) : has_all_below n kept = true -> i < n -> In i kept.
Proof.
  induction n as [|n IH]; [easy|]. simpl. intros [(j & Hj & <-%Nat.eqb_eq)%existsb_exists Hrest]%andb_prop.
  intros [Hi| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; auto.
Qed.

Lemma pick_middle (before after : list term) (t : term) : pick (array_of (before ++ t :: after)) (length before) = t.
Proof. now induction before. Qed.

Section Filtered.
  Context {o : graded term} (Hpair : reduction_pair o).

  Lemma filtered_pair (pi : argument_filter) : reduction_pair (fun strict => filtered pi (o strict)).
  Proof.
    split; [| | |apply filtered_precongruence, (pair_precongruence Hpair)|]; unfold filtered.
    - intros t. apply Hpair.
    - intros first second s t u. apply Hpair.
    - intros s t. apply Hpair.
    - now apply (terminating_image _ _ (apply_filter pi) (pair_terminating o Hpair)).
  Qed.

  Hypothesis Hmonotone : monotone (o true).

  Lemma one_argument_decreases (f i : nat) (g h : nat -> term) (kept : list nat) :
    (forall j, o false (g j) (h j)) -> In i kept -> o true (g i) (h i) ->
    o true (Fun f (map g kept)) (Fun f (map h kept)).
  Proof.
    intros Hweak (before & after & ->)%in_split Hi. rewrite !map_app. simpl.
    apply (pair_trans o Hpair true false _ _ _ (Hmonotone f _ _ _ _ Hi)).
    apply (precongruence_arguments _ _ _ _ (pair_precongruence Hpair)).
    assert (Hlists : forall js, Forall2 (o false) (map g js) (map h js)) by (induction js; constructor; auto).
    apply Forall2_app; auto using (pair_refl o Hpair).
  Qed.

  Lemma filtered_monotone (entries : list (symbol * filter_entry)) :
    drops_nothing entries = true -> monotone (filtered (tabulate entries) (o true)).
  Proof.
    unfold drops_nothing, filtered. rewrite forallb_forall. intros Hall f before s t after Hst. simpl.
    rewrite !map_app. simpl. generalize (map (fun a => apply_filter (tabulate entries) a) before). clear before.
    intros before. unfold filter_root. rewrite !app_length. simpl.
    destruct (find_symbol _ f _) as [entry|] eqn:Hf; [|now apply Hmonotone].
    apply find_symbol_in, Hall, has_all_below_sound with (i := length before) in Hf;
      [|apply Nat.lt_add_pos_r, Nat.lt_0_succ].
    destruct entry as [i|g kept]; [destruct Hf as [->|[]]; now rewrite !pick_middle|].
    apply one_argument_decreases with (length before); [|assumption|now rewrite !pick_middle].
    intros j. apply pick_replace; [apply (pair_refl o Hpair)|now apply pair_weaken].
  Qed.
End Filtered.
