//! Witnesses for the answers to further questions.

use ceta_completion::GroundComplete;
use ceta_kernel::generated::evidence::{self as kernel, AnswerNode};
use ceta_kernel::{AnswerWitness, Context};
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
    grounds: Grounds<'q>,
}

#[derive(Debug)]
enum Grounds<'q> {
    Yes(&'q Certified, Criterion),
    No(&'q GroundComplete),
}

impl Answers {
    /// The witness for the [decision](Certified::decision) on an equation, by the same certificate.
    ///
    /// There is none if the question is undecided, or if a NO rests on a standard completion, which the kernel does
    /// not cover.
    pub fn witness<'q>(
        &'q self,
        certified: &'q Certified,
        equation: &'q Equation,
        decision: &Decision,
    ) -> Option<Reply<'q>> {
        let grounds = match decision.answer {
            Answer::Follows => Grounds::Yes(certified, decision.criterion),
            Answer::DoesNotFollow => Grounds::No(certified.ground_complete()?),
            Answer::Undecided(_) => return None,
        };
        Some(Reply { answers: self, equation, grounds })
    }
}

impl AnswerWitness for Reply<'_> {
    fn answer<'a>(&self, cx: &'a Context) -> Result<kernel::Answer<'a>> {
        let Answers { facts, limits } = self.answers;
        cx.alloc(match self.grounds {
            Grounds::Yes(certified, criterion) => {
                AnswerNode::Yes(of_answer(cx, facts, certified, (self.equation, criterion), *limits)?)
            }
            Grounds::No(complete) => AnswerNode::No(separation(cx, complete, self.equation, *limits)?),
        })
    }
}
