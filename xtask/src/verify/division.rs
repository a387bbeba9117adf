//! The paper's example, with the evidence that `ceta` makes for it, as a Coq file.

use anyhow::{Context, Result};

use super::sample::{self, REPLAY};

/// Its path in the development.
pub const FILE: &str = "Examples/Division.v";

pub fn text() -> Result<String> {
    let certificate = super::read_case("examples/paper")?;
    let sample = sample::record(&certificate)?.context("the kernel does not cover the paper's example")?;
    let [claim, evidence, replies] = [[0, 0], [0, 1], [1, 0]].map(|path| sample.at(&path).pretty(2));
    let signature = &certificate.signature;
    let legend = signature.symbols().map(|symbol| match signature.name(symbol) {
        ceta_terms::Name::Plain(name) => format!("{} is \"{name}\"", symbol.index()),
        other => format!("{} is {other:?}", symbol.index()),
    });
    let legend = legend.collect::<Vec<_>>().join(", ");
    Ok(format!(
        "\
(* Generated from the case examples/paper by `cargo xtask verify --write`. Do not edit. *)

(** The example of Sternagel and Winkler, division with remainder. [check] computes to [true] on it, so the claim holds.

    The symbols: {legend}. *)

From Coq Require Import List.
From Ceta Require Import Specification Kernel.Check Kernel.Evidence Kernel.Native.
From Ceta Require Kernel.Matching.
Import ListNotations.

Definition division : claim :=
  {claim}.

Definition division_evidence : evidence :=
  {evidence}.

Definition division_replies : list (nat * equation * join) :=
  {replies}.

{REPLAY}
Example division_checks : check (replay division_replies) division division_evidence = true.
Proof. vm_compute. reflexivity. Qed.

Theorem division_holds : holds division.
Proof. exact (check_sound _ _ _ division_checks). Qed.
"
    ))
}
