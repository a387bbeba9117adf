(** Disproofs of confluence. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Kernel.Lists Kernel.Native Kernel.Sequences.
From Ceta Require Import Confluence.Subsystem NonJoinability.NonJoinability.
Import ListNotations.

(** Steps from two terms to ones that have no common reduct. *)
Record divergence : Type := { left_branch : sequence; right_branch : sequence; ends_apart : non_joinability }.

Definition diverges (fuel : nat) (R : list equation) (why : divergence) (s t : term) : bool :=
  let cells := array_of R in
  need u <- reduct cells (left_branch why) s;
  need v <- reduct cells (right_branch why) t;
  are_apart fuel (ends_apart why) R R u v.

(** Convertible terms would join (Church and Rosser). *)
Lemma diverges_sound (fuel : nat) (R : list equation) (why : divergence) (s t : term) :
  diverges fuel R why s t = true -> confluent (step R) -> ~ convertible R s t.
Proof.
  unfold diverges. destruct (reduct _ _ s) as [u|] eqn:Hs; [|easy]. destruct (reduct _ _ t) as [v|] eqn:Ht; [|easy].
  apply reduct_sound, reduces_converts in Hs, Ht. intros Hapart%are_apart_sound Hconfluent Hst.
  apply Hapart, (church_rosser R u v Hconfluent). eauto using convertible_sym, convertible_trans.
Qed.

Inductive non_confluence : Type :=
  | Fork (fork_start : term) (branches : divergence)
  (** Each system has a sequence for each rule of the other. *)
  | WithSameReducts (other : list equation) (of_other of_own : list sequence) (next : non_confluence)
  | InClosedPart (part : list equation) (of_part of_whole : list sequence) (next : non_confluence).

Fixpoint is_not_confluent (fuel : nat) (why : non_confluence) (R : list equation) {struct why} : bool :=
  match why with
  | Fork s branches => diverges fuel R branches s s
  | WithSameReducts other of_other of_own next =>
      simulates R other of_other && simulates other R of_own && is_not_confluent fuel next other
  | InClosedPart part of_part of_whole next => is_closed_part R part of_part of_whole && is_not_confluent fuel next part
  end.

Theorem is_not_confluent_sound (fuel : nat) (why : non_confluence) : forall R,
  is_not_confluent fuel why R = true -> ~ confluent (step R).
Proof.
  induction why as [s branches|other of_other of_own next IH|part of_part of_whole next IH]; intros R; simpl.
  - intros Hfork Hconfluent. apply (diverges_sound _ _ _ _ _ Hfork Hconfluent), rst_refl.
  - intros [[Hother Hown]%andb_prop Hnext%IH]%andb_prop Hconfluent. apply Hnext. revert Hconfluent.
    apply confluent_same_reducts. split; eapply simulates_sound; eassumption.
  - intros [Hpart Hnext%IH]%andb_prop Hconfluent. eauto using is_closed_part_sound.
Qed.
