(** From peaks in the arguments of a term to a peak of the term. *)

From Coq Require Import List.
From Ceta Require Import Specification Theory.Contexts.
Import ListNotations.

(** Peaks in the arguments are closed one by one. *)
Lemma Forall2_peaks {A B C : Type} (left : A -> B -> Prop) (right : A -> C -> Prop) (closed : B -> C -> Prop)
  (ss : list A) (ts : list B) :
  Forall2 left ss ts -> forall us, Forall2 right ss us ->
  (forall s t u, In s ss -> left s t -> right s u -> closed t u) -> Forall2 closed ts us.
Proof. induction 1; inversion 1; simpl; constructor; eauto. Qed.

Lemma Forall2_between {A B C : Type} (left : A -> B -> Prop) (right : C -> B -> Prop) (ts : list A) (us : list C) :
  Forall2 (fun t u => exists v, left t v /\ right u v) ts us -> exists vs, Forall2 left ts vs /\ Forall2 right us vs.
Proof. induction 1 as [|t u ts us (v & Ht & Hu) _ (vs & Hts & Hus)]; [exists []|exists (v :: vs)]; auto. Qed.

Lemma subst_context_argument (sigma : substitution) (c : context) (f : nat) (before after : list term) :
  subst_context sigma (c ++ [Frame f (rev before) after]) =
  subst_context sigma c ++ [Frame f (rev (map (subst sigma) before)) (map (subst sigma) after)].
Proof. unfold subst_context. now rewrite map_app, <- map_rev. Qed.

Lemma plug_not_variable (c : context) (x : nat) : forall f args, Var x <> plug c (Fun f args).
Proof. induction c as [|[g before after] c IH]; simpl; [discriminate|auto]. Qed.
