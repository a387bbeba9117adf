//! Why a goal follows, or why it does not.

use ceta_problems::{Entailment, Problem};
use ceta_proofs::{Certificate, Certified, Claim};
use ceta_terms::{Equation, Printable, Shown, Signature};

use super::{TOO_LONG, Text};
use crate::countermodel::{Countermodel, CountermodelText};
use crate::proof::{Derivation, Omission, ProofText};

/// The terms of a proof may take about this many bytes, in memory or as text.
const ROOM: usize = 64 << 20;
/// A term that is larger than this is cut short for people.
const MAX_SHOWN_SIZE: usize = 1_000;

/// The proof or the countermodel that answers whether a goal follows.
#[derive(Debug)]
pub(crate) struct GoalExplanation<'a> {
    pub(crate) problem: &'a Problem,
    pub(crate) entailment: &'a Entailment,
    pub(crate) signature: &'a Signature,
    pub(crate) content: Content<'a>,
    certified: &'a Certified,
}

#[derive(Debug)]
pub(crate) enum Content<'a> {
    Proof(Derivation),
    Countermodel(Countermodel<'a>),
    TooLong,
}

impl<'a> GoalExplanation<'a> {
    /// There is one if the certificate has conversions or an ordered system, as that of a search does.
    pub(super) fn new(
        problem: &'a Problem,
        entailment: &'a Entailment,
        certificate: &'a Certificate,
        certified: &'a Certified,
    ) -> Option<Self> {
        let signature = &certificate.signature;
        let content = match certificate.claim {
            Claim::Follows { .. } | Claim::InstanceFollows { .. } => {
                match Derivation::new(entailment, certificate, room(entailment, signature)) {
                    Ok(derivation) => Content::Proof(derivation),
                    Err(Omission::TooLong) => Content::TooLong,
                    Err(Omission::Form) => return None,
                }
            }
            Claim::OrderedCompletion { .. } if !entailment.goals.is_empty() => return None,
            _ => Content::Countermodel(Countermodel::new(problem, entailment, certificate)?),
        };
        Some(GoalExplanation { problem, entailment, signature, content, certified })
    }

    /// The normal forms of both sides in the certificate's system, unless they are past a limit.
    pub(crate) fn normal_forms(&self, equation: &Equation) -> Option<Equation> {
        self.certified.decision(equation).ok()??.normal_forms.ok()
    }

    pub(crate) fn text(&self) -> Text {
        match &self.content {
            Content::Proof(derivation) => Text::Proof(ProofText::new(derivation, self).into()),
            Content::Countermodel(model) => Text::Countermodel(CountermodelText::new(model, self).into()),
            Content::TooLong => Text::ProofOmitted(TOO_LONG),
        }
    }
}

/// How many symbols the terms of a proof may have in all.
fn room(entailment: &Entailment, signature: &Signature) -> usize {
    let symbols = signature.symbols().map(|symbol| signature.name(symbol).to_string());
    let variables = entailment.universal_conjecture.iter().flat_map(Equation::variables);
    let longest_name = symbols.chain(variables.map(|x| signature.variable_name(x))).map(|name| name.len()).max();
    ROOM / longest_name.unwrap_or(0).max(16)
}

/// A term or a pair in full, unless nobody could read it.
pub(crate) fn shown<'a>(signature: &'a Signature, item: impl Into<Printable<'a>>) -> Shown<'a> {
    let item = item.into();
    let size = match item {
        Printable::Term(term) => term.size(),
        Printable::Pair([lhs, rhs], _) => lhs.size().max(rhs.size()),
        _ => 1,
    };
    if size <= MAX_SHOWN_SIZE { signature.show(item) } else { signature.brief(item) }
}
