(** The source of a peak of two multisteps, in the middle of the proof that the peak closes. The steps are called the
    sides [true] and [false].

    A subterm whose own peak is closed already has become a leaf, which names its two reducts. A symbol is either shared
    or owned by one side, and then no redex of the other side has it in its pattern. So the number of shared symbols
    bounds the overlap of the two steps, which is the measure of van Oostrom's proof. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Terms Confluence.Multistep Confluence.PairNames.
Import ListNotations.

Inductive summit : Type :=
  | ClosedPeak (name : nat)
  | SummitSymbol (holder : option bool) (f : nat) (args : list summit).

Lemma summit_induction (P : summit -> Prop) :
  (forall x, P (ClosedPeak x)) ->
  (forall holder f args, Forall P args -> P (SummitSymbol holder f args)) -> forall s, P s.
Proof.
  intros Hleaf Hsymbol. fix IH 1. intros [x|holder f args]; [apply Hleaf|]. apply Hsymbol.
  induction args as [|a args IHargs]; constructor; [apply IH|exact IHargs].
Qed.

Fixpoint shared (s : summit) : nat :=
  match s with
  | ClosedPeak _ => 0
  | SummitSymbol holder _ args => (if holder then 0 else 1) + list_sum (map shared args)
  end.

Definition may_use (side : bool) (holder : option bool) : Prop := holder = None \/ holder = Some side.

Fixpoint held_by (holder : option bool) (t : term) : summit :=
  match t with
  | Var x => ClosedPeak x
  | Fun f args => SummitSymbol holder f (map (held_by holder) args)
  end.

Lemma held_not_shared (side : bool) (t : term) : shared (held_by (Some side) t) = 0.
Proof.
  induction t as [x|f args IH] using term_induction; simpl; [reflexivity|].
  induction args as [|a args IHargs]; simpl in *; [reflexivity|]. now rewrite IH, IHargs by auto.
Qed.

(** The side may use the symbols of a pattern at the top of a summit, and [below] holds at its variables. *)
Inductive fits (side : bool) (below : nat -> summit -> Prop) : term -> summit -> Prop :=
  | fits_variable x s : below x s -> fits side below (Var x) s
  | fits_symbol holder f ps ss :
      may_use side holder -> Forall2 (fits side below) ps ss -> fits side below (Fun f ps) (SummitSymbol holder f ss).

Lemma Forall2_map_left {A B C : Type} (r : B -> C -> Prop) (g : A -> B) (xs : list A) : forall ys,
  Forall2 r (map g xs) ys <-> Forall2 (fun x => r (g x)) xs ys.
Proof. induction xs as [|x xs IH]; split; inversion 1; subst; constructor; try apply IH; assumption. Qed.

Lemma fits_subst (side : bool) (below : nat -> summit -> Prop) (sigma : substitution) (p : term) : forall s,
  fits side below (subst sigma p) s <-> fits side (fun x => fits side below (sigma x)) p s.
Proof.
  induction p as [x|f ps IH] using term_induction; intros s; [split; [now constructor|now inversion 1]|].
  split; inversion 1 as [|holder ? ? ss Hmay Hargs]; subst; constructor; try assumption;
    rewrite Forall2_map_left in *; apply (Forall2_weaken_in _ _ _ _ Hargs); intros p s Hp; now apply IH.
Qed.

Lemma fits_weaken (side : bool) (below below' : nat -> summit -> Prop) (p : term) : forall s,
  fits side below p s -> (forall x s, In x (variables p) -> below x s -> below' x s) -> fits side below' p s.
Proof.
  induction p as [x|f ps IH] using term_induction; intros s Hfits Hbelow;
    inversion Hfits as [|holder ? ? ss Hmay Hargs]; subst; constructor; auto.
  { apply Hbelow; [now left|assumption]. }
  apply (Forall2_weaken_in _ _ _ _ Hargs). eauto using variables_argument.
Qed.

Section Sides.
  Variable R : list equation.

  Definition names_closed_peak (x : nat) : Prop := multistep_meets R (denoted true x) (denoted false x).

  Definition all_closed (t : term) : Prop := forall x, In x (variables t) -> names_closed_peak x.

  Variable side : bool.

  (** The multistep of one side. *)
  Inductive descends : summit -> term -> Prop :=
    | descends_leaf x : names_closed_peak x -> descends (ClosedPeak x) (denoted side x)
    | descends_arguments holder f ss ts : Forall2 descends ss ts -> descends (SummitSymbol holder f ss) (Fun f ts)
    | descends_rule l r tau s :
        In (l, r) R -> fits side (fun x s => descends s (tau x)) l s -> descends s (subst tau r).

  (** The side keeps the pattern, whose variables name the results of the multisteps below it. *)
  Definition keeps : term -> summit -> Prop := fits side (fun x s => descends s (denoted side x)).

  Lemma keeps_held (holder : option bool) (p : term) :
    may_use side holder -> all_closed p -> keeps p (held_by holder p).
  Proof.
    intros Hmay. induction p as [x|f ps IH] using term_induction; intros Hclosed; constructor; [|assumption|].
    - apply descends_leaf, Hclosed. now left.
    - rewrite <- (map_id ps) at 1. apply Forall2_maps. intros p Hp. apply (IH p Hp).
      intros x Hx. eauto using variables_argument.
  Qed.

  Lemma descends_held (holder : option bool) (t : term) :
    all_closed t -> descends (held_by holder t) (subst (denoted side) t).
  Proof.
    induction t as [x|f ts IH] using term_induction; intros Hclosed; [apply descends_leaf, Hclosed; now left|].
    apply descends_arguments, Forall2_maps. intros t Ht. apply (IH t Ht). intros x Hx. eauto using variables_argument.
  Qed.

  (** A multistep in the pattern and those below it make up one. *)
  Lemma descends_through : forall p t, multistep R p t -> forall s, keeps p s -> descends s (subst (denoted side) t).
  Proof.
    refine (multistep_induction R _ _ _ _).
    - now inversion 1.
    - intros f ps ts IH s. inversion 1 as [|holder ? ? ss _ Hargs]; subst. apply descends_arguments.
      clear - IH Hargs. revert ss Hargs. induction IH; inversion 1; subst; constructor; auto.
    - intros l r sigma tau Hrule IH s Hfits%fits_subst. rewrite subst_subst.
      apply (descends_rule l r _ _ Hrule), (fits_weaken _ _ _ _ _ Hfits). auto.
  Qed.

  Lemma keeps_descends (p : term) (s : summit) : keeps p s -> descends s (subst (denoted side) p).
  Proof. apply descends_through, multistep_refl. Qed.
End Sides.
