(** Unification. Only completeness matters: every unifier is an instance of the result, and "none" is true. So when the
    fuel runs out, the bindings so far are still a right answer. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Theory.Terms Kernel.Lists Kernel.Table.
Import ListNotations.

(** The bindings [u] are in triangular form: their terms may contain bound variables. *)
Fixpoint resolve_root (fuel : nat) (u : table term) (t : term) : term :=
  match fuel, t with
  | S fuel, Var x => match lookup u x with Some bound => resolve_root fuel u bound | None => t end
  | _, _ => t
  end.

Fixpoint resolve (fuel : nat) (u : table term) (t : term) : term :=
  match fuel with
  | 0 => t
  | S fuel =>
      match t with
      | Var x => match lookup u x with Some bound => resolve fuel u bound | None => t end
      | Fun f args => Fun f (map (fun arg => resolve fuel u arg) args)
      end
  end.

Fixpoint occurs (fuel : nat) (u : table term) (x : nat) (t : term) : bool :=
  match fuel with
  | 0 => false
  | S fuel =>
      match t with
      | Var y => (x =? y) || need bound <- lookup u y; occurs fuel u x bound
      | Fun _ args => existsb (fun arg => occurs fuel u x arg) args
      end
  end.

Definition bind (fuel : nat) (u : table term) (x : nat) (t : term) : option (table term) :=
  match t with
  | Var y => Some (if x =? y then u else update u x t)
  | Fun _ args => if existsb (fun arg => occurs fuel u x arg) args then None else Some (update u x t)
  end.

Fixpoint unify (fuel : nat) (s t : term) (u : table term) : option (table term) :=
  match fuel with
  | 0 => Some u
  | S fuel =>
      let s := resolve_root fuel u s in
      let t := resolve_root fuel u t in
      match s, t with
      | Var x, _ => bind fuel u x t
      | Fun _ _, Var y => bind fuel u y s
      | Fun f ss, Fun g ts => if f =? g then fold2 (fun a b u => unify fuel a b u) ss ts u else None
      end
  end.

Section Completeness.
  Variable theta : substitution.

  Definition solves (u : table term) : Prop := forall x t, lookup u x = Some t -> theta x = subst theta t.

  Lemma solves_update (u : table term) (x : nat) (t : term) :
    solves u -> theta x = subst theta t -> solves (update u x t).
  Proof. intros Hu Hx y bound. rewrite lookup_update. destruct (Nat.eqb_spec y x); [congruence|apply Hu]. Qed.

  Lemma resolve_root_keeps (u : table term) (fuel : nat) :
    solves u -> forall t, subst theta (resolve_root fuel u t) = subst theta t.
  Proof.
    intros Hu. induction fuel as [|fuel IH]; intros [x|f args]; simpl; try reflexivity.
    destruct (lookup u x) as [bound|] eqn:Hx; [now rewrite IH, (Hu x bound Hx)|reflexivity].
  Qed.

  Lemma resolve_keeps (u : table term) (fuel : nat) :
    solves u -> forall t, subst theta (resolve fuel u t) = subst theta t.
  Proof.
    intros Hu. induction fuel as [|fuel IH]; intros [x|f args]; simpl; try reflexivity.
    - destruct (lookup u x) as [bound|] eqn:Hx; [now rewrite IH, (Hu x bound Hx)|reflexivity].
    - rewrite map_map. f_equal. now apply map_ext.
  Qed.

  Lemma occurs_size (u : table term) (x fuel : nat) :
    solves u -> forall t, occurs fuel u x t = true -> size (theta x) <= size (subst theta t).
  Proof.
    intros Hu. induction fuel as [|fuel IH]; intros [y|f args]; simpl occurs; try easy.
    - destruct (Nat.eqb_spec x y) as [->|]; [easy|]. destruct (lookup u y) as [bound|] eqn:Hy; [|easy].
      simpl. rewrite (Hu y bound Hy). apply IH.
    - intros (arg & Harg%(in_map (subst theta))%(size_argument f) & Hoccurs%IH)%existsb_exists. simpl in *. lia.
  Qed.

  Lemma bind_complete (fuel : nat) (u : table term) (x : nat) (t : term) :
    solves u -> theta x = subst theta t -> exists u', bind fuel u x t = Some u' /\ solves u'.
  Proof.
    intros Hu Hx. destruct t as [y|f args]; unfold bind; [destruct (x =? y); eauto using solves_update|].
    destruct (existsb _ args) eqn:Hcycle; [exfalso|eauto using solves_update].
    apply existsb_exists in Hcycle as (arg & Harg%(in_map (subst theta))%(size_argument f) & Hoccurs).
    apply (occurs_size _ _ _ Hu) in Hoccurs. rewrite Hx in Hoccurs. simpl in *. lia.
  Qed.

  Theorem unify_complete (fuel : nat) : forall s t u,
    solves u -> subst theta s = subst theta t -> exists u', unify fuel s t u = Some u' /\ solves u'.
  Proof.
    induction fuel as [|fuel IH]; intros s t u Hu Hst; simpl; [eauto|].
    rewrite <- (resolve_root_keeps u fuel Hu s), <- (resolve_root_keeps u fuel Hu t) in Hst.
    destruct (resolve_root fuel u s) as [x|f ss]; [now apply bind_complete|].
    destruct (resolve_root fuel u t) as [y|g ts]; [now apply bind_complete|].
    injection Hst as <- Hargs. rewrite Nat.eqb_refl. revert ts u Hu Hargs.
    induction ss as [|a ss IHss]; intros [|b ts] u Hu [=]; simpl; [eauto|].
    destruct (IH a b u Hu) as (u1 & -> & Hu1); auto.
  Qed.
End Completeness.
