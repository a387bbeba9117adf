//! The hand-written part of the kernel: what it hands over, and that it takes large input.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::Instant;

use ceta_kernel::build::{self, list, list_of};
use ceta_kernel::generated::check::{Evidence, GroundsNode};
use ceta_kernel::generated::evidence::*;
use ceta_kernel::generated::lists;
use ceta_kernel::generated::specification::{self as spec, EntryNode, Family, OrderNode, TermNode};
use ceta_kernel::{AnswerWitness, Confirmed, Context, Oracle, Refusal, Witness, confirm};
use ceta_orders::{KboEntry, KboParameters, OrderParameters};
use ceta_proofs::{Claim, Limits};
use ceta_terms::{Equation, Head, Signature, Symbol, Term, TermBuffer};

/// One step with the first axiom, below this many unary symbols on the left side.
fn step(cx: &Context, depth: usize) -> Result<Conversion<'_>, Refusal> {
    let which = cx.alloc(UseNode(0, false, list(cx, [])?))?;
    let mut steps = cx.alloc(StepsNode::AtRoot(which, &StepsNode::Stop))?;
    for _ in 0..depth {
        steps = cx.alloc(StepsNode::InArguments(list(cx, [steps])?, &StepsNode::Stop))?;
    }
    cx.alloc(ConversionNode(steps, &StepsNode::Stop))
}

/// Each lemma in one step at the root, and the goal in one at this depth.
struct OneStep {
    lemmas: Vec<Equation>,
    depth: usize,
}

impl Witness for OneStep {
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>, Refusal> {
        let lemma = |statement| cx.alloc(LemmaNode(build::equation(cx, statement)?, step(cx, 0)?));
        let lemmas = list_of(cx, &self.lemmas, lemma)?;
        Ok((0, cx.alloc(GroundsNode::OfProof(lemmas, list(cx, [])?, step(cx, self.depth)?, None))?))
    }
}

impl Oracle for OneStep {
    fn join<'a>(&self, _: &'a Context, _: u64, _: spec::Term<'a>, _: spec::Term<'a>) -> Result<Join<'a>, Refusal> {
        Err(Refusal::NoEvidence)
    }
}

impl AnswerWitness for OneStep {
    fn answer<'a>(&self, cx: &'a Context) -> Result<Answer<'a>, Refusal> {
        cx.alloc(AnswerNode::Yes(step(cx, self.depth)?))
    }
}

fn at_depth(depth: usize) -> OneStep {
    OneStep { lemmas: Vec::new(), depth }
}

fn equation(signature: &mut Signature, text: &str) -> Equation {
    signature.parse_equation(text).unwrap()
}

/// That `goal` follows from `a = b`.
fn follows(signature: &mut Signature, goal: Equation) -> Claim {
    Claim::Follows { equations: vec![equation(signature, "a = b")], goal }
}

fn tower(signature: &mut Signature, depth: usize, constant: &str) -> Term {
    let (f, constant) = (signature.symbol("f", 1), signature.symbol(constant, 0));
    TermBuffer::build(|buffer| {
        let open: Vec<_> = (0..depth).map(|_| buffer.open(f)).collect();
        buffer.push(Term::constant(constant).view());
        open.into_iter().rev().for_each(|root| buffer.close(root));
    })
}

#[test]
fn terms_may_be_as_deep_as_the_limit_on_their_size() {
    let (mut signature, depth) = (Signature::new(), Limits::default().term_size);
    let goal = Equation::new(tower(&mut signature, depth, "a"), tower(&mut signature, depth, "b"));
    let claim = follows(&mut signature, goal);
    assert_eq!(confirm(&claim, &signature, &at_depth(depth), Limits::default()).err(), None);
}

#[test]
fn no_item_of_a_long_list_is_skipped() {
    let mut signature = Signature::new();
    let (right, wrong) = (equation(&mut signature, "a = b"), equation(&mut signature, "c = b"));
    let claim = follows(&mut signature, right.clone());
    let count = 200_000;
    for place in [None, Some(0), Some(count / 2), Some(count - 1)] {
        let expected = place.map(|_| Refusal::Evidence);
        let lemmas = (0..count).map(|n| if place == Some(n) { wrong.clone() } else { right.clone() }).collect();
        assert_eq!(confirm(&claim, &signature, &OneStep { lemmas, depth: 0 }, Limits::default()).err(), expected);
    }
}

#[test]
fn a_confirmed_claim_answers_questions_on_any_thread() {
    fn is_shareable<T: Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static>(_: &T) {}
    let mut signature = Signature::new();
    let [goal, right, wrong] = ["a = b", "f(a) = f(b)", "f(a) = f(c)"].map(|text| equation(&mut signature, text));
    let claim = follows(&mut signature, goal);
    let confirmed: Confirmed = confirm(&claim, &signature, &at_depth(0), Limits::default()).unwrap();
    is_shareable(&confirmed);
    let answers = std::thread::spawn(move || [right, wrong].map(|question| confirmed.decide(&question, &at_depth(1))));
    assert_eq!(answers.join().unwrap(), [Ok(true), Err(Refusal::Evidence)]);
}

#[test]
fn a_refusal_names_its_cause() {
    let mut signature = Signature::new();
    let other = Claim::Completion { equations: Vec::new(), rules: Vec::new() };
    assert_eq!(confirm(&other, &signature, &at_depth(0), Limits::default()).err(), Some(Refusal::Evidence));

    let goal = equation(&mut signature, "a = b");
    let (claim, mut limits) = (follows(&mut signature, goal), Limits::default());
    limits.deadline = Some(Instant::now());
    assert_eq!(confirm(&claim, &signature, &at_depth(0), limits).err(), Some(Refusal::Deadline));

    let count = build::with_context(|cx| lists::numbered(cx, u64::MAX, list(cx, [true, true])?).map(drop));
    assert_eq!(count, Err(Refusal::Overflow));
}

#[test]
fn a_term_keeps_its_shape() {
    fn agrees(ours: ceta_terms::TermRef<'_>, theirs: spec::Term<'_>) -> bool {
        match (ours.head(), *theirs) {
            (Head::Var(x), TermNode::Var(y)) => x.index() as u64 == y,
            (Head::Symbol(f), TermNode::Fun(g, arguments)) => {
                f.index() as u64 == g
                    && ours.args().count() == arguments.iter().count()
                    && ours.args().zip(arguments.iter()).all(|(ours, theirs)| agrees(ours, theirs))
            }
            _ => false,
        }
    }
    let pair = equation(&mut Signature::new(), "f(g(x,a),y,h(g(b,h(z)))) = g(x,f(a,b,h(x)))");
    build::with_context(|cx| {
        let (lhs, rhs) = build::equation(cx, &pair).unwrap();
        assert!(agrees(pair.lhs.view(), lhs) && agrees(pair.rhs.view(), rhs));
    });
}

/// The arity, precedence, weight and coefficients of each symbol.
type Entries = Vec<Option<(u64, u64, u64, Vec<u64>)>>;

fn handed_over(order: &OrderParameters, signature: &Signature) -> Result<(Family, Entries), Refusal> {
    build::with_context(|cx| {
        let &OrderNode(family, entries) = build::order(cx, order, signature)?;
        let fields = |entry: spec::Entry<'_>| {
            let &EntryNode(arity, precedence, weight, coefficients) = entry;
            (arity, precedence, weight, coefficients.iter().collect())
        };
        Ok((family, entries.iter().map(|entry| entry.map(fields)).collect()))
    })
}

#[test]
fn an_order_is_listed_by_symbol_and_gets_a_constant_if_it_has_none() {
    let mut signature = Signature::new();
    let (a, f) = (signature.symbol("a", 0), signature.symbol("f", 2));
    let lpo = OrderParameters::Lpo(vec![(f, 7), (a, 3), (f, 1)]);
    let entries = vec![None, Some((0, 2, 0, vec![])), Some((2, 3, 0, vec![]))];
    assert_eq!(handed_over(&lpo, &signature), Ok((Family::Lpo, entries)));

    let entry = KboEntry { symbol: f, precedence: 0, weight: 5, coefficients: Some(vec![3, 4]) };
    let kbo = OrderParameters::Kbo(KboParameters { variable_weight: 9, entries: vec![entry] });
    let entries = vec![Some((0, 0, 9, vec![])), None, Some((2, 1, 5, vec![3, 4]))];
    assert_eq!(handed_over(&kbo, &signature), Ok((Family::Kbo(9), entries)));

    let g = signature.symbol("g", 1);
    let highest = OrderParameters::Lpo(vec![(f, u64::MAX), (g, u64::MAX - 1)]);
    let entries = vec![Some((0, 0, 0, vec![])), None, Some((2, 2, 0, vec![])), Some((1, 1, 0, vec![]))];
    assert_eq!(handed_over(&highest, &signature), Ok((Family::Lpo, entries)));

    let foreign = OrderParameters::Lpo(vec![(Symbol::new(4), 0)]);
    assert_eq!(handed_over(&foreign, &signature), Err(Refusal::Unsupported));
}
