(** The kernel's entry points, and the theorem that they are sound. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Rewriting Kernel.Complete Kernel.Evidence Kernel.Lemmas Kernel.Lists.
From Ceta Require Import Kernel.Matching Kernel.Native Kernel.Separation.
Import ListNotations.

(** What a confirmed claim leaves for further questions about its axioms. *)
Record knowledge : Type := { consequences : facts; complete_system : option separator }.

Definition decide (known : knowledge) (question : equation) (a : answer) : bool :=
  match a with
  | Yes why => converts (consequences known) why question
  | No why => need sep <- complete_system known; separates sep why question
  end.

Definition if_decided (known : knowledge) (question : equation) (a : answer) : option knowledge :=
  if decide known question a then Some known else None.

Definition is_derived (why : cover) : bool :=
  match why with Derived _ => true | OnGroundTerms _ => false end.

Definition certify (o : oracle) (c : claim) (e : evidence) : option knowledge :=
  match c, e with
  | OrderedCompletion E0 result, OfCompletion from_axioms why =>
      do known <- derive E0 (items_of result) from_axioms;
      do sep <- separator_of o E0 result why;
      if is_derived (why_covered why) then Some {| consequences := known; complete_system := Some sep |} else None
  | Follows E0 goal, OfProof ls _ why =>
      do known <- prove_lemmas E0 ls;
      if_decided {| consequences := known; complete_system := None |} goal (Yes why)
  | InstanceFollows E0 (s, t), OfProof ls pairs why =>
      do known <- prove_lemmas E0 ls;
      let m := table_of pairs in
      if_decided {| consequences := known; complete_system := None |} (apply m s, apply m t) (Yes why)
  | DoesNotFollow E0 goal, OfDisproof ls model why_complete why =>
      do known <- prove_lemmas E0 ls;
      do sep <- separator_of o E0 model why_complete;
      if_decided {| consequences := known; complete_system := Some sep |} goal (No why)
  | _, _ => None
  end.

Definition check (o : oracle) (c : claim) (e : evidence) : bool := need _ <- certify o c e; true.

(** * Soundness *)

Definition answered (E0 : list equation) (question : equation) (a : answer) : claim :=
  match a with Yes _ => Follows E0 question | No _ => DoesNotFollow E0 question end.

Definition is_about (E0 : list equation) (known : knowledge) : Prop :=
  facts_follow E0 (consequences known) /\
  forall sep, complete_system known = Some sep -> exists gt E, sound_separator gt E E0 sep.

Lemma decide_about (E0 : list equation) (known : knowledge) (question : equation) (a : answer) :
  is_about E0 known -> decide known question a = true -> holds (answered E0 question a).
Proof.
  intros [Hfacts Hsystem]. destruct question as [s t], a as [why|why]; simpl; [now apply converts_sound|].
  destruct (complete_system known) as [sep|]; [|easy]. destruct (Hsystem sep eq_refl) as (gt & E & Hsep).
  apply (separates_sound Hsep).
Qed.

Lemma if_decided_sound (E0 : list equation) (given known : knowledge) (question : equation) (a : answer) :
  if_decided given question a = Some known -> is_about E0 given -> holds (answered E0 question a) /\ is_about E0 known.
Proof. unfold if_decided. destruct (decide _ _ _) eqn:Hdecided; [|easy]. intros [= <-]. eauto using decide_about. Qed.

Lemma certify_sound (o : oracle) (c : claim) (e : evidence) (known : knowledge) :
  certify o c e = Some known -> holds c /\ is_about (axioms_of c) known.
Proof.
  destruct c as [E0 result|E0 [s t]|E0 [s t]|E0 [s t]], e as [d why|ls pairs why|ls model why_complete why];
    try discriminate; simpl certify.
  - destruct (derive _ _ d) as [found|] eqn:Hderived; [|easy]. apply derive_sound in Hderived as [Hfacts Hitems].
    destruct (separator_of _ _ _ _) as [sep|] eqn:Hsep; [|easy].
    apply separator_of_sound in Hsep as (Hcomplete & Haxioms & gt & Hsep).
    destruct (why_covered why) as [back|]; [|easy]. intros [= <-]. split; split; try assumption.
    + intros s t. split; apply entails_convertible; eauto.
    + intros ? [= <-]. eauto.
  - destruct (prove_lemmas _ _) as [found|] eqn:Hfacts; [|easy]. apply prove_lemmas_sound in Hfacts.
    intros Hdecided. now apply (if_decided_sound E0 _ _ _ _ Hdecided).
  - destruct (prove_lemmas _ _) as [found|] eqn:Hfacts; [|easy]. apply prove_lemmas_sound in Hfacts.
    destruct (separator_of _ _ _ _) as [sep|] eqn:Hsep; [|easy].
    apply separator_of_sound in Hsep as (_ & _ & gt & Hsep).
    intros Hdecided. apply (if_decided_sound E0 _ _ _ _ Hdecided). split; [assumption|]. intros ? [= <-]. eauto.
  - destruct (prove_lemmas _ _) as [found|] eqn:Hfacts; [|easy]. apply prove_lemmas_sound in Hfacts.
    intros [Hfollows Hknown]%(if_decided_sound E0); [|easy]. split; [eexists; exact Hfollows|assumption].
Qed.

(** If the kernel says yes, the claim holds. *)
Theorem check_sound (o : oracle) (c : claim) (e : evidence) : check o c e = true -> holds c.
Proof. unfold check. destruct (certify o c e) as [known|] eqn:Hknown; [|easy]. now apply certify_sound in Hknown. Qed.

(** So does each answer that it confirms afterwards, to a question about the same axioms. *)
Theorem decide_sound (o : oracle) (c : claim) (e : evidence) (known : knowledge) (question : equation) (a : answer) :
  certify o c e = Some known -> decide known question a = true ->
  holds (match a with Yes _ => Follows (axioms_of c) question | No _ => DoesNotFollow (axioms_of c) question end).
Proof. intros [_ Hknown]%certify_sound. exact (decide_about _ known question a Hknown). Qed.
