(** Extracts the kernel as JSON, one file for each Coq file. [cargo write-kernel] prints that as Rust. *)

From Coq Require Import Extraction.
From Ceta Require Import Kernel.Check.

Extraction Language JSON.

(** The functions and types keep the shape in which they are written. *)
Unset Extraction Optimize.
Set Extraction KeepSingleton.

Separate Extraction certify decide.
