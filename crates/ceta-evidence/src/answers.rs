//! Witnesses for the answers to further questions.

use ceta_kernel::generated::evidence::{self as kernel, AnswerNode};
use ceta_kernel::{AnswerWitness, Context, Refusal};
use ceta_proofs::{Answer, Certified, Criterion, Decision, Limits};
use ceta_terms::Equation;

use crate::Result;
use crate::conversions::{Facts, of_answer};
use crate::separation::separation;

/// The lemmas that the kernel has kept from a certificate, as far as answers have to refer to them.
#[derive(Debug)]
pub struct Answers {
    pub(crate) facts: Facts,
    pub(crate) limits: Limits,
}

/// The witness for one answer.
#[derive(Debug)]
pub struct Reply<'q> {
    answers: &'q Answers,
    equation: &'q Equation,
    certified: &'q Certified,
    /// The criterion of a YES.
    yes: Option<Criterion>,
}

impl Answers {
    /// The witness for the [decision](Certified::decision) on an equation, by the same certificate. There is none if
    /// the question is undecided.
    pub fn witness<'q>(
        &'q self,
        certified: &'q Certified,
        equation: &'q Equation,
        decision: &Decision,
    ) -> Option<Reply<'q>> {
        let yes = match decision.answer {
            Answer::Follows => Some(decision.criterion),
            Answer::DoesNotFollow => None,
            Answer::Undecided(_) => return None,
        };
        Some(Reply { answers: self, equation, certified, yes })
    }
}

impl AnswerWitness for Reply<'_> {
    fn answer<'a>(&self, cx: &'a Context) -> Result<kernel::Answer<'a>> {
        let Reply { answers: Answers { facts, limits }, equation, certified, yes } = *self;
        cx.alloc(match yes {
            Some(criterion) => AnswerNode::Yes(of_answer(cx, facts, certified, (equation, criterion), *limits)?),
            None => {
                let system = certified.system().ok_or(Refusal::NoEvidence)?;
                AnswerNode::No(separation(cx, system, certified.ground_complete(), equation, *limits)?)
            }
        })
    }
}
