(** Extracts the kernel as JSON, one file for each Coq file. [cargo write-kernel] prints that as Rust. *)

From Coq Require Import Extraction.
From Ceta Require Import Kernel.Evidence Kernel.Check.
(* Last, so that no other file hides its names. *)
From Ceta Require Import Specification.

(** What [ceta-kernel] relies on, in terms of the specification and of the two functions that it calls. *)
Theorem confirmed_claim o c e known : certify o c e = Some known -> holds c.
Proof. intros Hknown. apply (check_sound o c e). unfold check. now rewrite Hknown. Qed.

Theorem confirmed_answer o c e known question a :
  certify o c e = Some known -> decide known question a = true ->
  holds (match a with Yes _ => Follows (axioms_of c) question | No _ => DoesNotFollow (axioms_of c) question end).
Proof. exact (decide_sound o c e known question a). Qed.

Extraction Language JSON.

(** The functions and types keep the shape in which they are written. *)
Unset Extraction Optimize.
Set Extraction KeepSingleton.

Separate Extraction certify decide.
