(** Assumptions of the form "the term for [x] is greater than the term for [y]", which a case split collects. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms.
Import ListNotations.

(** The operations below keep the list transitively closed, but soundness does not depend on that. *)
Definition assumptions : Type := list (nat * nat).

Definition meets (gt : relation term) (A : assumptions) (sigma : substitution) : Prop :=
  grounding sigma /\ forall x y, In (x, y) A -> gt (sigma x) (sigma y).

Fixpoint assumes (A : assumptions) (x y : nat) : bool :=
  match A with
  | [] => false
  | (high, low) :: rest => if (high =? x) && (low =? y) then true else assumes rest x y
  end.

Lemma assumes_sound (A : assumptions) (x y : nat) : assumes A x y = true -> In (x, y) A.
Proof.
  induction A as [|[high low] A IH]; simpl; [discriminate|].
  destruct (Nat.eqb_spec high x) as [->|], (Nat.eqb_spec low y) as [->|]; auto.
Qed.

Definition higher (A : assumptions) (x : nat) : list nat := map (fun p => fst p) (filter (fun p => snd p =? x) A).

Definition lower (A : assumptions) (x : nat) : list nat := map (fun p => snd p) (filter (fun p => fst p =? x) A).

(** Assumes each of [highs] above each of [lows]. *)
Definition link (A : assumptions) (highs lows : list nat) : assumptions :=
  fold_right (fun p A => if assumes A (fst p) (snd p) then A else p :: A) A (list_prod highs lows).

Definition with_greater (A : assumptions) (x y : nat) : assumptions := link A (x :: higher A x) (y :: lower A y).

(** For terms in which [x] has replaced [y]: it takes over all that is known of [y]. *)
Definition with_equal (A : assumptions) (x y : nat) : assumptions :=
  link (link A (x :: higher A x) (lower A y)) (higher A y) (x :: lower A x).

Section Soundness.
  Variable gt : relation term.
  Hypothesis Horder : reduction_order gt.
  Variable sigma : substitution.

  Lemma meets_none : grounding sigma -> meets gt [] sigma.
  Proof. now split. Qed.

  Lemma higher_sound (A : assumptions) (x z : nat) : meets gt A sigma -> In z (higher A x) -> gt (sigma z) (sigma x).
  Proof. intros [_ HA] ([high low] & <- & [Hin <-%Nat.eqb_eq]%filter_In)%in_map_iff. auto. Qed.

  Lemma lower_sound (A : assumptions) (x z : nat) : meets gt A sigma -> In z (lower A x) -> gt (sigma x) (sigma z).
  Proof. intros [_ HA] ([high low] & <- & [Hin <-%Nat.eqb_eq]%filter_In)%in_map_iff. auto. Qed.

  Lemma meets_link (A : assumptions) (highs lows : list nat) :
    meets gt A sigma -> (forall x y, In x highs -> In y lows -> gt (sigma x) (sigma y)) ->
    meets gt (link A highs lows) sigma.
  Proof.
    intros [Hground HA] Hnew. split; [assumption|]. intros x y Hin.
    enough (In (x, y) A \/ In (x, y) (list_prod highs lows)) as [Hold|[Hx Hy]%in_prod_iff] by auto.
    unfold link in Hin. induction (list_prod highs lows) as [|p pairs IH]; simpl in *; [now left|].
    destruct (assumes _ _ _); simpl in Hin; tauto.
  Qed.

  Lemma meets_with_greater (A : assumptions) (x y : nat) :
    meets gt A sigma -> gt (sigma x) (sigma y) -> meets gt (with_greater A x y) sigma.
  Proof.
    intros HA Hxy. apply meets_link; [assumption|]. pose proof (order_transitive gt Horder) as Htrans.
    intros a b [<-|Ha%(higher_sound _ _ _ HA)] [<-|Hb%(lower_sound _ _ _ HA)]; eauto.
  Qed.

  Lemma meets_with_equal (A : assumptions) (x y : nat) :
    meets gt A sigma -> sigma x = sigma y -> meets gt (with_equal A x y) sigma.
  Proof.
    intros HA Hxy. pose proof (order_transitive gt Horder) as Htrans. repeat apply meets_link; [assumption| |].
    - intros a b [<-|Ha%(higher_sound _ _ _ HA)] Hb%(lower_sound _ _ _ HA); rewrite <- Hxy in Hb; eauto.
    - intros a b Ha%(higher_sound _ _ _ HA) [<-|Hb%(lower_sound _ _ _ HA)]; rewrite <- Hxy in Ha; eauto.
  Qed.
End Soundness.
