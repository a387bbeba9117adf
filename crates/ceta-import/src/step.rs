//! The steps of an output, whichever prover has printed them.

use std::ops::Range;

use ceta_horn::Formula;
use ceta_terms::Term;

use crate::ImportError;
use crate::error::Fault;

#[derive(Debug)]
pub(crate) struct Step {
    pub(crate) name: String,
    /// The byte at which it starts.
    pub(crate) offset: usize,
    /// Its free variables are universal.
    pub(crate) formula: Formula,
    /// The bytes of the formula.
    pub(crate) span: Range<usize>,
    pub(crate) is_conjecture: bool,
    pub(crate) source: Source,
    /// Whether E marks it as a clause of the saturated set.
    pub(crate) is_final: bool,
}

#[derive(Debug)]
pub(crate) enum Source {
    /// It is said to come from the problem.
    Input,
    /// The prover has made it up, for new symbols.
    Introduced,
    /// It is Twee's encoding of the goals as equations.
    Encoding,
    /// The output does not say.
    Unstated,
    /// Inferences within inferences, each behind those that it uses. The last one gives the step.
    Inferred(Vec<Inference>),
    /// Twee's proof of an equation: a first term, and the steps from it.
    Chain(Term, Vec<Link>),
}

#[derive(Debug)]
pub(crate) struct Inference {
    /// With `_` between its words.
    pub(crate) rule: String,
    pub(crate) parents: Vec<Parent>,
}

#[derive(Debug)]
pub(crate) enum Parent {
    Step(String),
    /// An earlier inference of the same step, whose conclusion is not printed.
    Nested(usize),
}

#[derive(Debug)]
pub(crate) struct Link {
    /// The name of the step that it applies.
    pub(crate) by: String,
    pub(crate) offset: usize,
    pub(crate) result: Term,
}

impl Source {
    pub(crate) fn by_rule(rule: &str, parents: impl IntoIterator<Item = String>) -> Source {
        let parents = parents.into_iter().map(Parent::Step).collect();
        Source::Inferred(vec![Inference { rule: rule.to_owned(), parents }])
    }
}

impl Step {
    /// A step that asserts its formula.
    pub(crate) fn new(name: String, offset: usize, formula: Formula, span: Range<usize>, source: Source) -> Step {
        Step { name, offset, formula, span, is_conjecture: false, source, is_final: false }
    }

    /// The names of the steps that it cites, as often as it does.
    pub(crate) fn parents(&self) -> Vec<&str> {
        match &self.source {
            Source::Inferred(inferences) => {
                let parents = inferences.iter().flat_map(|inference| &inference.parents);
                parents.filter_map(|it| if let Parent::Step(name) = it { Some(name.as_str()) } else { None }).collect()
            }
            Source::Chain(_, links) => links.iter().map(|link| link.by.as_str()).collect(),
            _ => Vec::new(),
        }
    }

    /// Twee's names say what they are, as in `lemma 3`.
    pub(crate) fn title(&self) -> String {
        if self.name.contains(' ') { self.name.clone() } else { format!("step {}", self.name) }
    }

    pub(crate) fn error(&self, text: &str, fault: Fault) -> ImportError {
        self.error_at(text, self.offset, fault)
    }

    pub(crate) fn error_at(&self, text: &str, offset: usize, Fault { kind, message }: Fault) -> ImportError {
        kind.at(text, offset, format!("{} {message}", self.title()))
    }
}
