//! That the generated Rust agrees with Coq's own evaluation, on accepted and on damaged evidence.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use anyhow::{Context, Result, ensure};
use ceta_generator::coq::Build;
use fastrand::Rng;
use rayon::prelude::*;

use super::damage::{DAMAGES, Damage, damaged};
use super::mirror::CONSTRUCTORS;
use super::sample::{self, REPLAY, VERDICTS};
use super::tree::{Head, Names, Tree};

pub const IMPORTS: &str = "\
From Coq Require Import List.
From Ceta Require Import Specification Kernel.Check Kernel.Evidence Kernel.Native.
From Ceta Require Kernel.Matching.
Import ListNotations.
";

/// Samples with more nodes, or with greater numbers, would keep Coq busy for long.
const NODES: usize = 6000;
const GREATEST_NUMBER: u64 = 1000;

/// A sample, damaged or not, with what the Rust and Coq both say to it.
type Outcome = (Option<Damage>, Vec<bool>);

pub fn check(build: &Build) -> Result<String> {
    let samples = samples()?;
    let occurring: BTreeSet<Head> = samples.values().flat_map(Tree::subtrees).map(|(_, tree)| tree.head).collect();
    let missing: Vec<&&str> =
        CONSTRUCTORS.iter().filter(|name| !occurring.contains(&Head::Constructor(name))).collect();
    ensure!(missing.is_empty(), "no sample has the constructors {missing:?}");

    let compare = |(name, tree): (&String, &Tree)| compare(build, name, tree).with_context(|| format!("case {name}"));
    let outcomes: Vec<Outcome> = samples.par_iter().map(compare).collect::<Result<Vec<_>>>()?.concat();
    for damage in DAMAGES {
        let verdicts = || outcomes.iter().filter(|(kind, _)| *kind == Some(damage)).map(|(_, verdicts)| verdicts);
        for verdict in [true, false] {
            ensure!(verdicts().any(|all| all[0] == verdict), "no claim gets {verdict} after {damage:?}");
            ensure!(verdicts().any(|all| all[1..].contains(&verdict)), "no answer gets {verdict} after {damage:?}");
        }
    }
    let refused = outcomes.iter().filter(|(_, verdicts)| !verdicts[0]).count();
    let answers: Vec<bool> = outcomes.iter().flat_map(|(_, verdicts)| &verdicts[1..]).copied().collect();
    Ok(format!(
        "Rust and Coq agree on {} certificates and {} damaged copies, {refused} refused, and on {} answers, {} refused",
        samples.len(),
        outcomes.len() - samples.len(),
        answers.len(),
        answers.iter().filter(|&&confirmed| !confirmed).count()
    ))
}

/// The small accepted cases of the corpus that the kernel covers, by their names.
fn samples() -> Result<BTreeMap<String, Tree>> {
    let mut samples = BTreeMap::new();
    for row in fs::read_to_string(crate::root().join("tests/corpus/expected.tsv"))?.lines() {
        let Some((name, _)) = row.split_once(".xml\tCERTIFIED") else { continue };
        let sample = sample::record(&super::read_case(name)?).with_context(|| format!("case {name}"))?;
        samples.extend(sample.filter(is_small).map(|tree| (name.to_owned(), tree)));
    }
    Ok(samples)
}

fn is_small(sample: &Tree) -> bool {
    let nodes = sample.subtrees();
    nodes.len() <= NODES && nodes.iter().all(|(_, node)| !matches!(node.head, Head::Number(n) if n > GREATEST_NUMBER))
}

fn compare(build: &Build, name: &str, original: &Tree) -> Result<Vec<Outcome>> {
    let copies = damaged(original, &mut Rng::with_seed(0)).into_iter().map(|(damage, tree)| (Some(damage), tree));
    let (damages, trees): (Vec<Option<Damage>>, Vec<Tree>) =
        [(None, original.clone())].into_iter().chain(copies).unzip();
    let file = format!("agreement_{}.v", name.replace(['/', '-'], "_"));
    fs::write(build.folder.join(&file), coq_file(original, &trees))?;
    let by_coq = evaluations(&build.run("coqc", &["-noglob", "-Q", ".", "Ceta", &file])?);
    ensure!(by_coq.len() == trees.len(), "Coq gives {} results for {} samples", by_coq.len(), trees.len());
    for (number, (tree, expected)) in trees.iter().zip(&by_coq).enumerate() {
        let by_rust = sample::verdicts(tree)?;
        ensure!(by_rust == *expected, "evaluation {number} in {file}: Coq says {expected:?}, and Rust {by_rust:?}");
    }
    ensure!(!by_coq[0].contains(&false), "the undamaged sample gets {:?}", by_coq[0]);
    Ok(damages.into_iter().zip(by_coq).collect())
}

/// The larger parts of the original get names, so that Coq reads only what a copy changes.
fn coq_file(original: &Tree, samples: &[Tree]) -> String {
    let (mut text, mut names) = (format!("{IMPORTS}{REPLAY}{VERDICTS}"), Names::new());
    for (_, part) in original.subtrees() {
        let term = part.coq(&names);
        if term.len() > 40 {
            let name = format!("part{}", names.len());
            text += &format!("Definition {name} : {} := {term}.\n", part.sort);
            names.insert(part, name);
        }
    }
    text.extend(samples.iter().map(|sample| format!("Eval vm_compute in verdicts {}.\n", sample.coq(&names))));
    text
}

/// Coq prints each result as `= [true; false] : list bool`.
fn evaluations(output: &str) -> Vec<Vec<bool>> {
    let values =
        |result: &str| result.split(|c: char| !c.is_alphabetic()).filter_map(|word| word.parse().ok()).collect();
    output.split("= ").skip(1).map(values).collect()
}
