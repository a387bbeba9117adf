(** The cap of a term: the part at the top that no step can change, in any instance (tcap, of Giesl, Thiemann and
    Schneider-Kamp).

    A cap is a term whose variables are holes. Each hole is filled on its own, whatever its number. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists.
From Ceta Require Import Kernel.Table.
Import ListNotations.

Inductive fills : term -> term -> Prop :=
  | fills_hole x t : fills (Var x) t
  | fills_arguments f cs ts : Forall2 fills cs ts -> fills (Fun f cs) (Fun f ts).

(** * Whether a term can fill two caps, or fill one and be an instance of a pattern *)

Section Pairwise.
  Context {A B C : Type} (both : A -> B -> option C).

  Fixpoint map2 (xs : list A) (ys : list B) : option (list C) :=
    match xs, ys with
    | [], [] => Some []
    | x :: xs, y :: ys => do z <- both x y; do zs <- map2 xs ys; Some (z :: zs)
    | _, _ => None
    end.
End Pairwise.

Fixpoint merge (c d : term) : option term :=
  match c, d with
  | Var _, _ => Some d
  | Fun _ _, Var _ => Some c
  | Fun f cs, Fun g ds => if f =? g then do es <- map2 merge cs ds; Some (Fun f es) else None
  end.

Lemma merge_complete (c : term) : forall d t, fills c t -> fills d t -> exists e, merge c d = Some e /\ fills e t.
Proof.
  induction c as [x|f cs IH] using term_induction; intros d t Hc Hd; [now exists d|].
  destruct Hd as [y t|g ds ts Hds]; [now exists (Fun f cs)|]. inversion Hc as [|? ? ? Hcs]; subst. simpl.
  rewrite Nat.eqb_refl.
  enough (exists es, map2 merge cs ds = Some es /\ Forall2 fills es ts) as (es & -> & Hes) by eauto using fills.
  clear Hc. revert ds Hds. induction Hcs as [|c t cs ts Hc _ IHcs]; inversion 1 as [|d ? rest ? Hd Hrest]; subst;
    [now exists []|]. simpl in *.
  destruct (IH c (or_introl eq_refl) d t Hc Hd) as (e & -> & He).
  destruct (IHcs (fun c Hin => IH c (or_intror Hin)) rest Hrest) as (es & -> & Hes). eauto.
Qed.

(** [known] has a cap for the terms that stand for some variables of the pattern. *)
Fixpoint fit (pattern c : term) (known : table term) : option (table term) :=
  match pattern, c with
  | Var x, _ =>
      match lookup known x with
      | Some earlier => do merged <- merge earlier c; Some (update known x merged)
      | None => Some (update known x c)
      end
  | Fun _ _, Var _ => Some known
  | Fun f patterns, Fun g cs => if f =? g then fold2 fit patterns cs known else None
  end.

Definition fits (pattern c : term) : bool := need _ <- fit pattern c Empty; true.

Lemma fit_complete (sigma : substitution) (pattern : term) : forall c known,
  let describes known := forall x d, lookup known x = Some d -> fills d (sigma x) in
  fills c (subst sigma pattern) -> describes known ->
  exists known', fit pattern c known = Some known' /\ describes known'.
Proof.
  induction pattern as [x|f patterns IH] using term_induction; intros c known describes Hc Hknown; simpl in *.
  - assert (Hupdate : forall e, fills e (sigma x) -> describes (update known x e)).
    { intros e He y d. rewrite lookup_update. destruct (Nat.eqb_spec y x); [congruence|apply Hknown]. }
    destruct (lookup known x) as [earlier|] eqn:Hx; [|eauto].
    destruct (merge_complete earlier c _ (Hknown _ _ Hx) Hc) as (e & -> & He). eauto.
  - inversion Hc as [|? cs ? Hcs]; subst; [eauto|]. rewrite Nat.eqb_refl. clear Hc. revert cs known Hcs Hknown.
    induction patterns as [|p patterns IHrest]; inversion 1 as [|c ? rest ? Hfirst Hrest]; subst; simpl in *; [eauto|].
    intros Hknown. destruct (IH p (or_introl eq_refl) c known Hfirst Hknown) as (known' & -> & Hknown'). auto.
Qed.

Lemma fits_complete (sigma : substitution) (pattern c : term) : fills c (subst sigma pattern) -> fits pattern c = true.
Proof. intros Hc. unfold fits. now destruct (fit_complete sigma pattern c Empty Hc) as (known & -> & _). Qed.

(** * The cap *)

(** The cap of an application whose arguments are caps. *)
Definition cap_root (R : list equation) (c : term) : term :=
  if existsb (fun rule => fits (fst rule) c) R then Var 0 else c.

Fixpoint cap (R : list equation) (t : term) : term :=
  match t with
  | Var _ => t
  | Fun f args => cap_root R (Fun f (map (fun arg => cap R arg) args))
  end.

Lemma Forall2_reduces_trans (r : relation term) (ss ts : list term) :
  Forall2 (reduces r) ss ts -> forall us, Forall2 (reduces r) ts us -> Forall2 (reduces r) ss us.
Proof. induction 1; inversion 1; subst; eauto using reduces_trans. Qed.

Lemma Forall2_reduces_refl (r : relation term) (ts : list term) : Forall2 (reduces r) ts ts.
Proof. apply Forall2_same. intros t _. apply rt_refl. Qed.

(** A sequence from an application stays in the arguments, or has a first step at the root. *)
Lemma first_root_step (R : list equation) (f : nat) (ss : list term) (u : term) :
  reduces (step R) (Fun f ss) u ->
  exists ts, Forall2 (reduces (step R)) ss ts /\
             (u = Fun f ts \/ exists v, instance R (Fun f ts) v /\ reduces (step R) v u).
Proof.
  intros Hu%clos_rt_rtn1. induction Hu as [|t u Hstep _ (ts & Hts & [->|(v & Hroot & Hv)])].
  - exists ss. auto using Forall2_reduces_refl.
  - inversion Hstep as [? ? Hroot|? before a b after Hab]; subst.
    + exists ts. split; [assumption|right]. exists u. split; [assumption|apply rt_refl].
    + exists (before ++ b :: after). split; [|now left]. apply (Forall2_reduces_trans _ _ _ Hts), Forall2_app;
        [|constructor; [now apply rt_step|]]; apply Forall2_reduces_refl.
  - exists ts. split; [assumption|right]. exists v. split; [assumption|]. now apply (reduces_trans _ _ t), rt_step.
Qed.

(** Each reduct of [s] fills [c]. *)
Definition bounds (R : list equation) (c s : term) : Prop := forall u, reduces (step R) s u -> fills c u.

Lemma bounds_arguments (R : list equation) (cs ss : list term) :
  Forall2 (bounds R) cs ss -> forall ts, Forall2 (reduces (step R)) ss ts -> Forall2 fills cs ts.
Proof. induction 1; inversion 1; subst; auto. Qed.

(** If no left side fits, no step is at the root. *)
Lemma cap_root_cases (R : list equation) (f : nat) (cs ss : list term) (u : term) :
  Forall2 (bounds R) cs ss -> reduces (step R) (Fun f ss) u ->
  cap_root R (Fun f cs) = Var 0 \/
  cap_root R (Fun f cs) = Fun f cs /\ exists us, u = Fun f us /\ Forall2 (reduces (step R)) ss us.
Proof.
  intros Hcs (ts & Hts & Hu)%first_root_step. unfold cap_root. destruct (existsb _ _) eqn:Hfits; [now left|right].
  destruct Hu as [->|(v & (l & r & sigma & Hrule & Hredex & _) & _)]; [eauto|exfalso].
  apply not_true_iff_false in Hfits. apply Hfits, existsb_exists. exists (l, r). split; [assumption|].
  apply (fits_complete sigma). simpl. rewrite <- Hredex. eauto using fills, bounds_arguments.
Qed.

Lemma cap_root_bounds (R : list equation) (f : nat) (cs ss : list term) :
  Forall2 (bounds R) cs ss -> bounds R (cap_root R (Fun f cs)) (Fun f ss).
Proof.
  intros Hcs u [->|(-> & us & -> & Hus)]%(cap_root_cases R f cs); eauto using fills, bounds_arguments.
Qed.

Theorem cap_bounds (R : list equation) (sigma : substitution) (s : term) : bounds R (cap R s) (subst sigma s).
Proof.
  induction s as [x|f ss IH] using term_induction; [constructor|]. now apply cap_root_bounds, Forall2_maps.
Qed.

Lemma caps_bound (R : list equation) (sigma : substitution) (ss : list term) :
  Forall2 (bounds R) (map (cap R) ss) (map (subst sigma) ss).
Proof. apply Forall2_maps. intros s _. apply cap_bounds. Qed.

(** * Terms that meet, each with rules of its own *)

Definition meets (A B : list equation) (s t : term) : Prop := exists u, reduces (step A) s u /\ reduces (step B) t u.

Definition caps_merge (A B : list equation) (s t : term) : bool := need _ <- merge (cap A s) (cap B t); true.

Lemma caps_merge_complete (A B : list equation) (sigma : substitution) (s t : term) :
  meets A B (subst sigma s) (subst sigma t) -> caps_merge A B s t = true.
Proof.
  intros (u & Hs%cap_bounds & Ht%cap_bounds). unfold caps_merge.
  now destruct (merge_complete _ _ _ Hs Ht) as (e & -> & _).
Qed.
