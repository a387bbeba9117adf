//! Equational problems of the form "true and false are not convertible" that imply infeasibility.

use ceta_proofs::{
    ConditionalRule, Disproof, InfeasibilityProof, Infeasible, NonReachabilityProof, QueryReduction, SplitIf,
    Unraveling, Unreachable, equality_encoding,
};
use ceta_terms::{Equation, Name, Signature, Symbol, Term, Var};

use crate::model::Model;
use crate::prove::{element_symbols, encoding_symbols};
use crate::{Dialect, Options};

/// The fresh symbols of the encodings.
pub(super) struct Names {
    symbols: [Symbol; 3],
    pub(super) tuple: Name,
    pub(super) elements: Vec<Symbol>,
}

impl Names {
    pub(super) fn new(signature: &mut Signature) -> Names {
        let tuple = signature.fresh_symbol("tuple", 0);
        Names {
            symbols: encoding_symbols(signature),
            tuple: signature.name(tuple).clone(),
            elements: element_symbols(signature),
        }
    }

    pub(super) fn bottom(&self) -> Vec<Symbol> {
        self.symbols[1..].to_vec()
    }

    pub(super) fn goal(&self) -> Equation {
        Equation::new(Term::constant(self.symbols[1]), Term::constant(self.symbols[2]))
    }
}

pub(super) struct Encoding {
    /// The conditions of the query that it keeps.
    subset: Vec<Equation>,
    /// Without an unravelling, the rules lose their conditions and the query becomes `eq(s,t) = false`.
    split: Option<SplitIf>,
    pub(super) equations: Vec<Equation>,
    /// Whether it loses the least, so that if its goal follows, that of every other encoding does too.
    pub(super) is_strongest: bool,
}

/// The whole query, then each with one condition, then each with two.
fn subsets(conditions: &[Equation]) -> Vec<Vec<Equation>> {
    let count = conditions.len().min(5);
    let singles = (0..count).filter(|_| conditions.len() > 1).map(|first| vec![first]);
    let pairs = (0..count)
        .filter(|_| conditions.len() > 2)
        .flat_map(|first| (first + 1..count).map(move |second| vec![first, second]));
    let indices = [(0..conditions.len()).collect()].into_iter().chain(singles).chain(pairs);
    indices.map(|indices| indices.iter().map(|&index| conditions[index].clone()).collect()).collect()
}

/// The variables that an unravelling hands from the first rule to the second: all, or those of the left side and
/// those that both rules have.
fn context(rule: &ConditionalRule, keeps_all: bool) -> Vec<Term> {
    let occurs = |x: Var, side: usize| rule.pairs().any(|pair| pair.sides()[side].variables().any(|y| x == y));
    let mut variables: Vec<Var> = rule.pairs().flat_map(Equation::variables).collect();
    variables.sort_unstable();
    variables.dedup();
    variables
        .retain(|&x| keeps_all || rule.rule.lhs.view().variables().any(|y| x == y) || (occurs(x, 0) && occurs(x, 1)));
    variables.into_iter().map(Term::var).collect()
}

pub(super) fn all(
    rules: &[ConditionalRule],
    conditions: &[Equation],
    names: &Names,
    signature: &mut Signature,
    options: &Options,
) -> Vec<Encoding> {
    let mut encodings = Vec::new();
    let can_split = options.dialect == Dialect::Cpf3;
    for (number, subset) in subsets(conditions).into_iter().enumerate() {
        let tuple = signature.named_symbol(&names.tuple, subset.len());
        let [s, t] = [0, 1].map(|side| Term::apply(tuple, subset.iter().map(|condition| condition.sides()[side])));
        let pair = if let [single] = &subset[..] { single.clone() } else { Equation::new(s, t) };
        let (mut equations, _) = equality_encoding(names.symbols, signature.variable("x"), &[pair]);
        equations.extend(rules.iter().map(|rule| rule.rule.clone()));
        encodings.push(Encoding {
            subset: subset.clone(),
            split: None,
            equations,
            is_strongest: number == 0 && !can_split,
        });

        for keeps_all in [false, true].into_iter().filter(|&keeps_all| can_split && (number == 0 || !keeps_all)) {
            let lifted: Vec<ConditionalRule> = [ConditionalRule { rule: names.goal(), conditions: subset.clone() }]
                .into_iter()
                .chain(rules.iter().cloned())
                .collect();
            let mut entries = Vec::new();
            for (index, rule) in lifted.iter().enumerate().filter(|(_, rule)| !rule.conditions.is_empty()) {
                let context = context(rule, keeps_all);
                let symbol = signature.fresh_symbol(&format!("if{index}"), rule.conditions.len() + context.len());
                entries.push(Unraveling { rule: rule.clone(), name: signature.name(symbol).clone(), context });
            }
            let split = SplitIf { condition: names.goal(), entries };
            encodings.push(Encoding {
                subset: subset.clone(),
                equations: split.unravel(&lifted, signature),
                split: Some(split),
                is_strongest: keeps_all,
            });
        }
    }
    encodings
}

impl Encoding {
    /// The proof of infeasibility around a disproof of `true = false`.
    pub(super) fn proof(&self, disproof: Disproof, names: &Names) -> Option<InfeasibilityProof> {
        let mut reductions = vec![QueryReduction::Subset(self.subset.clone())];
        let unreachable = |conclusion: Unreachable| NonReachabilityProof { reductions: Vec::new(), conclusion };
        let conclusion = match (&self.split, disproof) {
            (Some(split), disproof) => {
                reductions.push(QueryReduction::GoalLifting(names.symbols[1], names.symbols[2]));
                Infeasible::SplitIf(split.clone(), unreachable(Unreachable::Disproof(disproof)))
            }
            (None, Disproof::OrderedCompletion(completion)) => {
                let proof = unreachable(Unreachable::Encoded { symbols: names.symbols, completion });
                if let [single] = &self.subset[..] {
                    Infeasible::Single(single.clone(), proof)
                } else {
                    Infeasible::Compound(names.tuple.clone(), proof)
                }
            }
            (None, _) => return None,
        };
        Some(InfeasibilityProof { reductions, conclusion })
    }

    /// Extends a model of the conditional rules, in which the query fails, to the unravelled system. Each new symbol
    /// gives the rule's right side if its first arguments meet the conditions, and the left side otherwise.
    pub(super) fn extend(&self, model: &mut Model, names: &Names, signature: &Signature) -> Option<()> {
        model.define(names.symbols[1], 0, |_, _| 1)?;
        model.define(names.symbols[2], 0, |_, _| 0)?;
        for Unraveling { rule, name, context } in &self.split.as_ref()?.entries {
            let (count, Name::Plain(name)) = (rule.conditions.len(), name) else { return None };
            model.define(
                signature.find_symbol(name, count + context.len())?,
                count + context.len(),
                |model, arguments| {
                    let value_of = |x: Var| {
                        context
                            .iter()
                            .position(|term| term.view().as_var() == Some(x))
                            .map_or(0, |index| arguments[count + index])
                    };
                    let holds = rule
                        .conditions
                        .iter()
                        .zip(arguments)
                        .all(|(condition, &argument)| model.evaluate(condition.rhs.view(), &value_of) == argument);
                    model.evaluate(rule.rule.sides()[usize::from(holds)], &value_of)
                },
            )?;
        }
        Some(())
    }
}
