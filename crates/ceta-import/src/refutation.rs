//! A refutation as a proof of an instance of a goal.

use ceta_problems::Entailment;
use ceta_proofs::{Certificate, Claim, EquationalProof, Proof};

use crate::error::Imported;
use crate::lemmas::Exporter;
use crate::outline::Section;
use crate::replay::Replay;
use crate::step::{Source, Step};
use crate::{Import, ImportErrorKind, Options};

pub(crate) fn import(
    mut replay: Replay<'_>,
    steps: &[Step],
    section: &Section,
    entailment: &Entailment,
    options: &Options,
) -> Imported<Import> {
    let stated = replay.run(steps)?;
    let Replay { text, signature, mut facts, symbols, splits, .. } = replay;
    let Some((last, _)) = steps.iter().zip(&stated).find(|(_, stated)| stated.is_contradiction()) else {
        return Err(ImportErrorKind::Step.at(text, section.body.end, "the refutation ends without a contradiction"));
    };
    let Some(contradiction) = splits.discharge(&mut facts) else {
        let fault = ImportErrorKind::NotCovered.because("rests on a distinction of cases, which is not rebuilt");
        return Err(last.error(text, fault));
    };
    let (term_size, room) = (options.limits.term_size, options.size);
    let mut exporter = Exporter { facts: &facts, meanings: &symbols.meanings, term_size, room };
    let (lemmas, goal) = exporter.lemmas(contradiction).map_err(|fault| last.error(text, fault))?;
    let certificate = Certificate {
        signature: signature.clone(),
        claim: Claim::Follows { equations: entailment.axioms.clone(), goal },
        proof: Proof::Equational(EquationalProof::Lemmas(lemmas)),
    };
    let count = |step: &Step| match &step.source {
        Source::Inferred(_) => 1,
        Source::Chain(_, links) => links.len(),
        _ => 0,
    };
    let account = format!(
        "refutation: every step is rebuilt from its parents ({} in all)",
        steps.iter().map(count).sum::<usize>()
    );
    Ok(Import { certificate, account })
}
