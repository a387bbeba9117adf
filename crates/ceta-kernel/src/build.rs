//! The workspace's data as the kernel's. This is no part of the stable interface.
//!
//! A variable or a symbol becomes its index. Nothing here recurses.

use ceta_orders::OrderParameters;
use ceta_proofs::{Claim, ConditionalRule, OrderedSystem};
use ceta_terms::{Equation, Head, Signature, Symbol, TermRef};
use smallvec::SmallVec;

use crate::Refusal;
use crate::generated::datatypes::{List, ListNode};
use crate::generated::specification::{self as spec, ClaimNode, EntryNode, Family, OrderNode, SystemNode, TermNode};
use crate::runtime::{Budget, Context, Result};

impl<'a, T: Copy> ListNode<'a, T> {
    /// The items, from the first.
    pub fn iter(&'a self) -> impl Iterator<Item = T> + Clone {
        let mut rest = self;
        std::iter::from_fn(move || {
            let &ListNode::Cons(item, next) = rest else { return None };
            rest = next;
            Some(item)
        })
    }
}

/// Lends a context without a deadline, in which to call the generated functions directly.
pub fn with_context<T>(work: impl FnOnce(&Context) -> T) -> T {
    work(&Context::new(Budget::until(None)))
}

/// The list of the items, in their order.
pub fn list<'a, T: Copy>(
    cx: &'a Context,
    items: impl IntoIterator<Item = T, IntoIter: DoubleEndedIterator>,
) -> Result<List<'a, T>> {
    list_of(cx, items, Ok)
}

/// The list of the images of the items, in their order. The images are made from the last to the first.
pub fn list_of<'a, S, T: Copy>(
    cx: &'a Context,
    items: impl IntoIterator<Item = S, IntoIter: DoubleEndedIterator>,
    mut image: impl FnMut(S) -> Result<T>,
) -> Result<List<'a, T>> {
    items.into_iter().try_rfold(&ListNode::Nil, |rest, item| cx.alloc(ListNode::Cons(image(item)?, rest)))
}

/// A term.
pub fn term<'a>(cx: &'a Context, term: TermRef<'_>) -> Result<spec::Term<'a>> {
    // The subterms that wait for their parents, with their offsets. The leftmost is on top.
    let mut waiting: SmallVec<[(usize, spec::Term<'a>); 16]> = SmallVec::new();
    for (offset, cell) in term.cells().iter().enumerate().rev() {
        let count = waiting.iter().rev().take_while(|&&(start, _)| start < offset + cell.size()).count();
        let arguments = list(cx, waiting.drain(waiting.len() - count..).rev().map(|(_, argument)| argument))?;
        let node = match cell.head() {
            Head::Var(variable) => TermNode::Var(variable.index() as u64),
            Head::Symbol(symbol) => TermNode::Fun(symbol.index() as u64, arguments),
        };
        waiting.push((offset, cx.alloc(node)?));
    }
    waiting.pop().map(|(_, root)| root).ok_or(Refusal::Unsupported)
}

/// An equation or a rule.
pub fn equation<'a>(cx: &'a Context, equation: &Equation) -> Result<spec::Equation<'a>> {
    Ok((term(cx, equation.lhs.view())?, term(cx, equation.rhs.view())?))
}

/// Equations or rules.
pub fn equations<'a>(cx: &'a Context, equations: &[Equation]) -> Result<List<'a, spec::Equation<'a>>> {
    list_of(cx, equations, |each| equation(cx, each))
}

/// Rules with their conditions.
pub fn conditional_rules<'a>(
    cx: &'a Context,
    rules: &[ConditionalRule],
) -> Result<List<'a, spec::ConditionalRule<'a>>> {
    list_of(cx, rules, |each| Ok((equation(cx, &each.rule)?, equations(cx, &each.conditions)?)))
}

/// A symbol with its precedence, its weight and its coefficients.
type Listed<'p> = (Symbol, u64, u64, &'p [u64]);

/// An order. Of two entries for one symbol, the first counts. If no constant is listed, [`Symbol::FRESH`] is added
/// below all symbols, with the weight of a variable.
pub fn order<'a>(cx: &'a Context, parameters: &OrderParameters, signature: &Signature) -> Result<spec::Order<'a>> {
    let (family, w0, listed): (Family, u64, Vec<Listed<'_>>) = match parameters {
        OrderParameters::Lpo(precedence) => {
            (Family::Lpo, 0, precedence.iter().map(|&(symbol, number)| (symbol, number, 0, &[][..])).collect())
        }
        OrderParameters::Kbo(kbo) => {
            let entries = kbo.entries.iter().map(|entry| {
                (entry.symbol, entry.precedence, entry.weight, entry.coefficients.as_deref().unwrap_or_default())
            });
            (Family::Kbo(kbo.variable_weight), kbo.variable_weight, entries.collect())
        }
        _ => return Err(Refusal::Unsupported),
    };
    let last = listed.iter().map(|(symbol, ..)| symbol.index()).max().unwrap_or(0);
    if last > signature.symbols().count() {
        return Err(Refusal::Unsupported);
    }
    let needs_constant = listed.iter().all(|&(symbol, ..)| signature.arity(symbol) > 0);
    let mut entries: Vec<Option<spec::Entry<'a>>> = vec![None; last + 1];
    if needs_constant {
        entries[Symbol::FRESH.index()] = Some(cx.alloc(EntryNode(0, 0, w0, &ListNode::Nil))?);
    }
    let mut numbers: Vec<u64> = listed.iter().map(|&(_, number, ..)| number).collect();
    numbers.sort_unstable();
    for &(symbol, number, weight, coefficients) in listed.iter().rev() {
        // Ranks compare as the numbers do, and leave 0 free.
        let rank = 1 + numbers.partition_point(|&lower| lower < number) as u64;
        let entry = EntryNode(signature.arity(symbol) as u64, rank, weight, list(cx, coefficients.iter().copied())?);
        entries[symbol.index()] = Some(cx.alloc(entry)?);
    }
    cx.alloc(OrderNode(family, list(cx, entries)?))
}

/// Rules and equations with their order.
pub fn system<'a>(cx: &'a Context, system: &OrderedSystem, signature: &Signature) -> Result<spec::System<'a>> {
    let order = order(cx, &system.order, signature)?;
    cx.alloc(SystemNode(equations(cx, &system.rules)?, equations(cx, &system.equations)?, order))
}

/// A claim, if the specification has its kind.
pub fn claim<'a>(cx: &'a Context, claim: &Claim, signature: &Signature) -> Result<spec::Claim<'a>> {
    cx.alloc(match claim {
        Claim::OrderedCompletion { equations: axioms, system: result } => {
            ClaimNode::OrderedCompletion(equations(cx, axioms)?, system(cx, result, signature)?)
        }
        Claim::Follows { equations: axioms, goal } => ClaimNode::Follows(equations(cx, axioms)?, equation(cx, goal)?),
        Claim::DoesNotFollow { equations: axioms, goal } => {
            ClaimNode::DoesNotFollow(equations(cx, axioms)?, equation(cx, goal)?)
        }
        Claim::InstanceFollows { equations: axioms, goal } => {
            ClaimNode::InstanceFollows(equations(cx, axioms)?, equation(cx, goal)?)
        }
        Claim::Completion { equations: axioms, rules } => {
            ClaimNode::Completion(equations(cx, axioms)?, equations(cx, rules)?)
        }
        Claim::TrsConfluent { rules } => ClaimNode::TrsConfluent(equations(cx, rules)?),
        Claim::TrsNotConfluent { rules } => ClaimNode::TrsNotConfluent(equations(cx, rules)?),
        Claim::Confluent { rules } => ClaimNode::Confluent(conditional_rules(cx, rules)?),
        Claim::NotConfluent { rules } => ClaimNode::NotConfluent(conditional_rules(cx, rules)?),
        Claim::Feasible { rules, query } => ClaimNode::Feasible(conditional_rules(cx, rules)?, equations(cx, query)?),
        Claim::Infeasible { rules, query } => {
            ClaimNode::Infeasible(conditional_rules(cx, rules)?, equations(cx, query)?)
        }
        _ => return Err(Refusal::Unsupported),
    })
}
