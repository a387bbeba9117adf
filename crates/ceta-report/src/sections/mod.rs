//! The parts of a certificate as sections of facts and tables, for a web page or a terminal.

mod conditional;
mod confluence;
mod findings;
mod model;
mod ordered;
mod orders;
mod outline;
mod parts;
mod refutation;
mod separation;
mod termination;

use std::cell::RefCell;

use ceta_proofs::{Certificate, Claim, Disproof, EquationalProof, Lemma, Limits, Origin, Part, Proof, check_observed};
use ceta_terms::Signature;

use self::confluence::Argument;
pub(crate) use self::findings::of_findings;
pub(crate) use self::model::{Row, Section, Table};
pub(crate) use self::outline::Outline;

/// How much the sections have to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    /// The line of argument, without runs and critical pairs.
    Outline,
    /// Everything. `is_found` says that a search made the certificate.
    Page { is_found: bool },
}

/// The sections for the parts that a check gets to, and whether it has accepted them all.
pub(crate) fn of_certificate(certificate: &Certificate, limits: Limits, detail: Detail) -> (Vec<Section>, bool) {
    let sections = Vec::from_iter(opening(certificate, detail));
    let collected = RefCell::new((sections, Argument::new(limits, detail)));
    let observer = |part: Part<'_>, signature: &Signature| {
        let (sections, argument) = &mut *collected.borrow_mut();
        match (part, detail) {
            (Part::Confluence(evidence), _) => argument.add(sections, evidence, signature),
            (Part::Ordered(..) | Part::Completion(..) | Part::Lemmas(..), Detail::Outline) => {}
            // A search names variables arbitrarily, but the names in a user's certificate help to find a step.
            (Part::Ordered(..), Detail::Page { is_found: true }) => {
                sections.extend(parts::section(part, &signature.with_short_variables(), limits));
            }
            _ => sections.extend(parts::section(part, signature, limits)),
        }
    };
    let is_accepted = check_observed(certificate, limits, &observer).is_ok();
    let (mut sections, _) = collected.into_inner();
    // These come between the parts that the checker announces.
    let branches = match &certificate.proof {
        Proof::NonConfluence(proof) => conditional::fork(proof, &certificate.signature),
        Proof::Disproof(Disproof::Confluence(system)) => Some(refutation::sides(system, &certificate.signature)),
        Proof::Feasibility(solution) => {
            Some(conditional::solution(&certificate.claim, solution, &certificate.signature))
        }
        _ => None,
    };
    if let Some(section) = branches {
        let place = sections.iter().position(|section| section.title.starts_with(separation::TITLE));
        sections.insert(place.unwrap_or(sections.len()), section);
    }
    (sections, is_accepted)
}

/// The section for what the claim is about, where the checker announces no part that has it.
fn opening(certificate: &Certificate, detail: Detail) -> Option<Section> {
    let signature = &certificate.signature;
    match (&certificate.claim, &certificate.proof) {
        _ if detail == Detail::Outline => None,
        (Claim::Follows { equations, .. }, Proof::Equational(EquationalProof::Tree(tree))) => {
            Some(parts::tree(equations, tree, signature))
        }
        (Claim::Follows { equations, goal }, Proof::Equational(EquationalProof::Conversion(conversion))) => {
            let lemma = Lemma { equation: goal.clone(), conversion: conversion.clone(), origin: Origin(None) };
            Some(parts::conversions(equations, &[lemma], signature))
        }
        (claim, proof) => conditional::system(claim, proof, signature),
    }
}
