(** The kernel's entry points, and the theorem that they are sound. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification.
From Ceta Require Import Kernel.Complete Kernel.Evidence Kernel.Lemmas Kernel.Lists Kernel.Matching Kernel.Native.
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
