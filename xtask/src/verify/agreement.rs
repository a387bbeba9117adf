//! That the generated Rust agrees with Coq's own evaluation, on accepted and on damaged evidence.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use anyhow::{Context, Result, ensure};
use ceta_generator::coq::Build;
use fastrand::Rng;
use rayon::prelude::*;

use super::constructors::CONSTRUCTORS;
use super::damage::{DAMAGES, Damage, Damager};
use super::sample::{self, REPLAY, VERDICTS};
use super::tree::{Head, Names, Tree};

/// The files that define claims and evidence.
const IMPORTS: &str = "\
From Coq Require Import List.
From Ceta Require Import Conditional.ConditionalConfluence Conditional.Derivations Conditional.Infeasibility.
From Ceta Require Import Confluence.Closedness Confluence.Criteria Confluence.NonConfluence.
From Ceta Require Import Confluence.ParallelLabelling Confluence.PeakSystem Confluence.RuleLabelling.
From Ceta Require Import Confluence.SortedComponents.
From Ceta Require Import NonJoinability.AutomataSeparation NonJoinability.ModelSeparation.
From Ceta Require Import NonJoinability.ModularArithmetic NonJoinability.NonJoinability.
From Ceta Require Import Termination.Descents Termination.Filter Termination.RuleRemoval Termination.TermOrders.
From Ceta Require Import Kernel.Disproof Kernel.Sequences Specification Kernel.Check Kernel.Evidence Kernel.Native.
From Ceta Require Kernel.Matching.
Import ListNotations.
Set Default Timeout 600.
";

/// Coq takes a second to load the development, so the cases share a few files.
const FILES: usize = 4;

/// Samples with more nodes, or with greater numbers, would keep Coq busy for long.
const NODES: usize = 6000;
const GREATEST_NUMBER: u64 = 1000;

/// A sample, damaged or not, with what the Rust and Coq both say to it.
type Outcome = (Option<Damage>, Vec<bool>);

/// The sample of a case of the corpus, and then its damaged copies.
struct Case<'s> {
    name: &'s str,
    copies: Vec<(Option<Damage>, Tree)>,
}

pub fn check(build: &Build) -> Result<String> {
    let samples = samples()?;
    let occurring: BTreeSet<Head> = samples.values().flat_map(Tree::subtrees).map(|(_, tree)| tree.head).collect();
    let missing: Vec<&&str> =
        CONSTRUCTORS.iter().filter(|name| !occurring.contains(&Head::Constructor(name))).collect();
    ensure!(missing.is_empty(), "no sample has the constructors {missing:?}");

    let mut smallest_first: Vec<(&String, &Tree)> = samples.iter().collect();
    smallest_first.sort_by_cached_key(|(_, tree)| tree.subtrees().len());
    let (mut damager, mut files) = (Damager::new(Rng::with_seed(0)), [const { Vec::new() }; FILES]);
    for (number, (name, tree)) in smallest_first.into_iter().enumerate() {
        let copies = damager.copies(tree).into_iter().map(|(damage, copy)| (Some(damage), copy));
        files[number % FILES].push(Case { name, copies: [(None, tree.clone())].into_iter().chain(copies).collect() });
    }
    let compared = files.par_iter().enumerate().map(|(number, cases)| compare(build, number, cases));
    let outcomes: Vec<Outcome> = compared.collect::<Result<Vec<_>>>()?.concat();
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

fn compare(build: &Build, number: usize, cases: &[Case<'_>]) -> Result<Vec<Outcome>> {
    let file = format!("agreement_{number}.v");
    fs::write(build.folder.join(&file), coq_file(cases))?;
    let by_coq = evaluations(&build.run("coqc", &["-noglob", "-Q", ".", "Ceta", &file])?);
    let copies = Vec::from_iter(cases.iter().flat_map(|case| case.copies.iter().map(|copy| (case.name, copy))));
    ensure!(by_coq.len() == copies.len(), "Coq gives {} results for {} samples", by_coq.len(), copies.len());
    for (number, (&(name, (damage, tree)), expected)) in copies.iter().zip(&by_coq).enumerate() {
        let place = || format!("case {name}, evaluation {number} in {file}");
        let by_rust = sample::verdicts(tree).with_context(place)?;
        ensure!(by_rust == *expected, "{}: Coq says {expected:?}, and Rust {by_rust:?}", place());
        ensure!(damage.is_some() || !expected.contains(&false), "{}: the undamaged sample gets {expected:?}", place());
    }
    Ok(copies.iter().map(|(_, (damage, _))| *damage).zip(by_coq).collect())
}

/// The larger parts of a sample get names, so that Coq reads only what a copy changes.
fn coq_file(cases: &[Case<'_>]) -> String {
    let (mut text, mut names) = (format!("{IMPORTS}{REPLAY}{VERDICTS}"), Names::new());
    for Case { copies, .. } in cases {
        let [(_, original), _, ..] = &copies[..] else { continue };
        for (_, part) in original.subtrees() {
            let term = part.coq(&names);
            if term.len() > 80 {
                let name = format!("part{}", names.len());
                text += &format!("Definition {name} : {} := {term}.\n", part.sort);
                names.insert(part, name);
            }
        }
    }
    let samples = cases.iter().flat_map(|case| &case.copies);
    text.extend(samples.map(|(_, sample)| format!("Eval vm_compute in verdicts {}.\n", sample.coq(&names))));
    text
}

/// Coq prints each result as `= [true; false] : list bool`.
fn evaluations(output: &str) -> Vec<Vec<bool>> {
    let values =
        |result: &str| result.split(|c: char| !c.is_alphabetic()).filter_map(|word| word.parse().ok()).collect();
    output.split("= ").skip(1).map(values).collect()
}
