(** The top layer of a term that need not be well sorted. It ends at the aliens: the variables, and the subterms that
    stand where another sort belongs. A well-sorted rule applies within a layer. *)

From Coq Require Import Arith List.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists.
Import ListNotations.

Lemma numbered_items {A : Type} (xs : list A) : forall first, map snd (numbered first xs) = xs.
Proof. induction xs; simpl; congruence. Qed.

Lemma numbered_images {A B : Type} (g : nat * A -> B) (xs : list A) : forall first,
  numbered first (map g (numbered first xs)) = map (fun p => (fst p, g p)) (numbered first xs).
Proof. induction xs; simpl; congruence. Qed.

Lemma numbered_mapped {A B : Type} (g : A -> B) (xs : list A) : forall first,
  numbered first (map g xs) = map (fun p => (fst p, g (snd p))) (numbered first xs).
Proof. induction xs; simpl; congruence. Qed.

Lemma numbered_around {A : Type} (before after : list A) (x : A) : forall first,
  numbered first (before ++ x :: after) =
  numbered first before ++ (length before + first, x) :: numbered (S (length before + first)) after.
Proof. induction before as [|y before IH]; intros first; simpl; [reflexivity|]. now rewrite IH, Nat.add_succ_r. Qed.

Lemma has_number {A : Type} (xs : list A) (x : A) : In x xs -> exists i, In (i, x) (numbered 0 xs).
Proof. intros (i & Hi)%In_nth_error. exists i. now apply (in_numbered xs 0). Qed.

Definition map_from (g : nat -> term -> term) : nat -> list term -> list term :=
  fix from i ts := match ts with [] => [] | t :: rest => g i t :: from (S i) rest end.

Section Layers.
  (** The sort of each symbol, and that of its argument with each number. *)
  Variable result : nat -> nat.
  Variable argument : nat -> nat -> nat.

  Definition native (sort : nat) (t : term) : bool := match t with Var _ => false | Fun f _ => result f =? sort end.

  (** In a place of this sort, all aliens of the term have the property. *)
  Inductive layered (P : nat -> term -> Prop) : nat -> term -> Prop :=
    | layered_alien sort t : native sort t = false -> P sort t -> layered P sort t
    | layered_native f args :
        (forall i t, In (i, t) (numbered 0 args) -> layered P (argument f i) t) -> layered P (result f) (Fun f args).

  Definition has_sort (of_variable : nat -> nat) : nat -> term -> Prop :=
    layered (fun sort t => exists x, t = Var x /\ of_variable x = sort).

  Definition well_sorted (R : list equation) : Prop :=
    forall l r, In (l, r) R -> exists f args of_variable,
      l = Fun f args /\ has_sort of_variable (result f) l /\ has_sort of_variable (result f) r.

  (** Replaces each alien. *)
  Fixpoint refill (w : nat * term -> term) (sort : nat) (t : term) : term :=
    match t with
    | Fun f args => if result f =? sort then Fun f (map_from (fun i => refill w (argument f i)) 0 args) else w (sort, t)
    | Var _ => w (sort, t)
    end.

  Lemma refill_alien (w : nat * term -> term) (sort : nat) (t : term) :
    native sort t = false -> refill w sort t = w (sort, t).
  Proof. destruct t; simpl; [reflexivity|now intros ->]. Qed.

  Lemma refill_native (w : nat * term -> term) (f : nat) (args : list term) :
    refill w (result f) (Fun f args) = Fun f (map (fun p => refill w (argument f (fst p)) (snd p)) (numbered 0 args)).
  Proof. simpl. rewrite Nat.eqb_refl. f_equal. generalize 0. induction args; simpl; congruence. Qed.

  Lemma refill_subst (w : nat * term -> term) (of_variable : nat ->
  nat) (sigma : substitution) (sort : nat) (l : term) :
    has_sort of_variable sort l ->
    refill w sort (subst sigma l) = subst (fun x => refill w (of_variable x) (sigma x)) l.
  Proof.
    induction 1 as [sort l _ (x & -> & <-)|f args _ IH]; [reflexivity|]. cbn [subst].
    rewrite refill_native, numbered_mapped. rewrite <- (numbered_items args 0) at 2. rewrite !map_map. f_equal.
    apply map_ext_in. intros [i t]. apply IH.
  Qed.

  Variable P : nat -> term -> Prop.

  Lemma layered_arguments (f : nat) (args : list term) :
    layered P (result f) (Fun f args) <-> Forall (fun p => layered P (argument f (fst p)) (snd p)) (numbered 0 args).
  Proof.
    rewrite Forall_forall. split; [|intros Hargs; apply layered_native; intros i t; apply (Hargs (i, t))].
    inversion 1 as [? ? Halien|]; [simpl in Halien; now rewrite Nat.eqb_refl in Halien|]. intros [i t]. auto.
  Qed.

  Lemma layered_subst (of_variable : nat -> nat) (sigma : substitution) (sort : nat) (l : term) :
    has_sort of_variable sort l ->
    layered P sort (subst sigma l) <-> forall x, In x (variables l) -> layered P (of_variable x) (sigma x).
  Proof.
    induction 1 as [sort l _ (x & -> & <-)|f args _ IH]; simpl; [intuition (subst; auto)|].
    rewrite layered_arguments, numbered_mapped, Forall_map, Forall_forall. split.
    - intros Hargs x (t & (i & Ht)%has_number & Hx)%in_flat_map. exact (proj1 (IH i t Ht) (Hargs _ Ht) x Hx).
    - intros Hvars [i t] Ht. apply (IH i t Ht). intros x Hx. apply Hvars, in_flat_map. eauto using numbered_in.
  Qed.

  Variable R : list equation.
  Hypothesis Hsorted : well_sorted R.

  (** A step is in an alien, or at the root of a well-sorted part, or in an argument of the layer. *)
  Lemma layer_step_induction (Q : nat -> term -> term -> Prop) :
    (forall sort s t, native sort s = false -> P sort s -> step R s t -> Q sort s t) ->
    (forall f args r of_variable sigma,
       In (Fun f args, r) R -> has_sort of_variable (result f) (Fun f args) -> has_sort of_variable (result f) r ->
       layered P (result f) (subst sigma (Fun f args)) -> Q (result f) (subst sigma (Fun f args)) (subst sigma r)) ->
    (forall f before s t after,
       layered P (result f) (Fun f (before ++ s :: after)) -> Q (argument f (length before + 0)) s t ->
       Q (result f) (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after))) ->
    forall sort s, layered P sort s -> forall t, step R s t -> Q sort s t.
  Proof.
    intros Halien Hroot Hargument. induction 1 as [|f args Hargs IH]; [auto|]. apply layered_native in Hargs.
    inversion 1 as [? ? (l & r & sigma & Hrule & Hredex & ->)|? before s u after Hstep]; subst.
    - destruct (Hsorted l r Hrule) as (g & ls & of_variable & -> & Hl & Hr). injection Hredex as -> ->.
      now apply (Hroot g ls r of_variable).
    - apply (Hargument _ _ _ _ _ Hargs), IH; [|assumption]. rewrite numbered_around. apply in_elt.
  Qed.

  Lemma layered_reduces (sort : nat) (s t : term) :
    no_extra_variables R -> (forall sort s t, P sort s -> step R s t -> layered P sort t) ->
    reduces (step R) s t -> layered P sort s -> layered P sort t.
  Proof.
    intros Hvariables Haliens. apply reduces_invariant. clear s t. intros s t Hstep Hs. revert sort s Hs t Hstep.
    apply layer_step_induction; [eauto| |].
    - intros f args r of_variable sigma Hrule Hl Hr. rewrite (layered_subst _ _ _ _ Hl), (layered_subst _ _ _ _ Hr).
      intros Hsigma x Hx. exact (Hsigma x (Hvariables _ _ Hrule x Hx)).
    - intros f before s t after. rewrite !layered_arguments, !numbered_around, !Forall_app, !Forall_cons_iff. tauto.
  Qed.
End Layers.
