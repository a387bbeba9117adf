(** The paper's extended critical pairs. Each overlap of two decreasing steps is an instance of one. *)

From Coq Require Import Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.OrderedRewriting Theory.ReductionOrder Theory.Renaming.
From Ceta Require Import Theory.Rewriting Theory.Terms Paper.Okb Paper.Unifiers.
Import ListNotations.

Definition symmetric_closure (E : list equation) : list equation := E ++ map (fun e => (snd e, fst e)) E.

Definition disjoint (e1 e2 : equation) : Prop :=
  forall x, In x (variables (fst e1) ++ variables (snd e1)) -> ~ In x (variables (fst e2) ++ variables (snd e2)).

Inductive extended_critical_pair (gt : relation term) (E : list equation) : relation term :=
  | extended_overlap e1 e2 l1 r1 c f args r2 mu :
      In e1 (symmetric_closure E) -> variant e1 (l1, r1) ->
      In e2 (symmetric_closure E) -> variant e2 (plug c (Fun f args), r2) ->
      disjoint (l1, r1) (plug c (Fun f args), r2) ->
      most_general mu [(l1, Fun f args)] ->
      ~ gt (subst mu r1) (subst mu l1) ->
      ~ gt (subst mu r2) (subst mu (plug c (Fun f args))) ->
      extended_critical_pair gt E (subst mu (plug c r1)) (subst mu r2).

Lemma instance_symmetric_closure (E : list equation) (s t : term) :
  instance (symmetric_closure E) s t <-> either_way E s t.
Proof.
  unfold symmetric_closure, either_way. rewrite instance_app. apply or_iff_compat_l. split.
  - intros (l & r & sigma & ([a b] & [= <- <-] & Hin)%in_map_iff & -> & ->). now exists a, b, sigma.
  - intros (l & r & sigma & Hin%(in_map (fun e => (snd e, fst e))) & -> & ->). now exists r, l, sigma.
Qed.

Lemma renamed_variant (parity : nat) (l r : term) : parity < 2 -> variant (l, r) (rename parity l, rename parity r).
Proof.
  intros Hparity. split; [apply instance_subst, instance_intro, in_eq|].
  exists (rename parity l), (rename parity r), (interleave Var Var). split; [apply in_eq|].
  destruct parity as [|[|]]; [| |lia]; now rewrite ?interleave_even, ?interleave_odd, !subst_var.
Qed.

Lemma renamed_apart (l1 r1 l2 r2 : term) : disjoint (rename 1 l1, rename 1 r1) (rename 0 l2, rename 0 r2).
Proof.
  intros x [(y & ->)%rename_variables|(y & ->)%rename_variables]%in_app_or
           [(z & Hz)%rename_variables|(z & Hz)%rename_variables]%in_app_or; lia.
Qed.

Theorem overlap_is_instance (gt : relation term) (E : list equation) (l1 r1 l2 r2 : term) (c : context) (f : nat)
  (args : list term) (sigma tau : substitution) :
  reduction_order gt -> In (l1, r1) (symmetric_closure E) -> In (l2, r2) (symmetric_closure E) ->
  l2 = plug c (Fun f args) -> subst sigma (Fun f args) = subst tau l1 ->
  gt (subst tau l1) (subst tau r1) -> gt (subst sigma l2) (subst sigma r2) ->
  exists s t rho, extended_critical_pair gt E s t /\
                  subst rho s = plug (subst_context sigma c) (subst tau r1) /\ subst rho t = subst sigma r2.
Proof.
  intros Horder Hinner Houter Hl2 Hunify Hgt_inner Hgt_outer. set (c' := subst_context (renaming 0) c).
  assert (Hrenamed : rename 0 l2 = plug c' (rename 0 (Fun f args))) by (rewrite Hl2; apply subst_plug).
  assert (Htheta : unifies (interleave sigma tau) [(rename 1 l1, rename 0 (Fun f args))]).
  { repeat constructor. cbn [fst snd]. now rewrite interleave_even, interleave_odd. }
  destruct (most_general_exists _ _ Htheta) as (mu & Hmu). destruct (proj2 Hmu _ Htheta) as (rho & Hrho).
  exists (subst mu (plug c' (rename 1 r1))), (subst mu (rename 0 r2)), rho. split.
  - apply (extended_overlap gt E (l1, r1) (l2, r2) (rename 1 l1) _ c' f (map (rename 0) args)); try assumption;
      change (Fun f (map (rename 0) args)) with (rename 0 (Fun f args)); rewrite <- ?Hrenamed;
      auto using renamed_variant, renamed_apart.
    all: intros Hgt%(order_stable gt Horder rho); rewrite <- !Hrho, ?interleave_even, ?interleave_odd in Hgt.
    all: apply (greater_not_at_most Horder _ _ Hgt); now right.
  - rewrite <- !Hrho, subst_plug, interleave_even, interleave_odd. unfold c'.
    now rewrite (subst_context_subst sigma _ _ _ (interleave_even sigma tau)).
Qed.
