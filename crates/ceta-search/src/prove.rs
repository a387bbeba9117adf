//! Whether an instance of a goal follows from equations.

use ceta_proofs::{Certificate, Claim, Disproof, EquationalProof, Lemma, Proof, equality_encoding};
use ceta_prover::{Problem, Prover};
use ceta_terms::{Equation, Signature, Symbol, Term, TermRef, match_terms};
use rustc_hash::FxHashMap;

use crate::attempt::{Attempt, Ending, LongRun, Theory};
use crate::complete::checked;
use crate::completions::add_completions;
use crate::conditional::{Conditional, clauses};
use crate::engine::Heuristic;
use crate::export::{Refutation, refutation};
use crate::generalize::{Generalizations, mirror_definitions};
use crate::guess::{Guesses, spare_symbols};
use crate::model::{MAX_SIZE, Model, Models};
use crate::portfolio::{Portfolio, SLICE, Turn};
use crate::refutations::Refutations;
use crate::restarts::Restarts;
use crate::strings::{StringRun, are_strings};
use crate::{Family, NoAnswer, Options};

/// The most subterms of a goal that get a name.
const MAX_ABBREVIATIONS: usize = 200;

/// Fresh names for `eq`, `true` and `false`.
pub(crate) fn encoding_symbols(signature: &mut Signature) -> [Symbol; 3] {
    [("eq", 2), ("true", 0), ("false", 0)].map(|(stem, arity)| signature.fresh_symbol(stem, arity))
}

pub(crate) fn element_symbols(signature: &mut Signature) -> Vec<Symbol> {
    (0..MAX_SIZE).map(|element| signature.fresh_symbol(&format!("e{element}"), 0)).collect()
}

/// Gives `eq`, `true` and `false` their meaning in a model.
pub(crate) fn define_encoding(model: &mut Model, [eq, truth, falsity]: [Symbol; 3]) -> Option<()> {
    model.define(eq, 2, |_, arguments| usize::from(arguments[0] == arguments[1]))?;
    model.define(truth, 0, |_, _| 1)?;
    model.define(falsity, 0, |_, _| 0)
}

/// A constant for each ground subterm of the goals. Pairs that mention those subterms then look small and are chosen
/// early, which directs the search at the goals (Smallbone, "Twee: an equational theorem prover").
fn abbreviations(goals: &[Equation], signature: &mut Signature) -> (Vec<Equation>, FxHashMap<Symbol, Term>) {
    let mut names: FxHashMap<TermRef<'_>, Term> = FxHashMap::default();
    let (mut equations, mut definitions) = (Vec::new(), FxHashMap::default());
    for (_, term) in goals.iter().flat_map(Equation::sides).flat_map(|side| side.subterms().rev()) {
        let Some(symbol) = term.root().filter(|_| (2..=MAX_ABBREVIATIONS).contains(&term.size()) && term.is_ground())
        else {
            continue;
        };
        if !names.contains_key(&term) && names.len() < MAX_ABBREVIATIONS {
            let name = signature.fresh_symbol(&format!("part{}", names.len()), 0);
            equations.push(Equation::new(
                Term::apply(symbol, term.args().map(|argument| names.get(&argument).map_or(argument, Term::view))),
                Term::constant(name),
            ));
            names.insert(term, Term::constant(name));
            definitions.insert(name, term.to_term());
        }
    }
    (equations, definitions)
}

/// Finds a proof of an instance of one of the goals, or a ground complete system that shows that there is none.
///
/// The proof claims that the instance follows. The disproof is of the goal itself if there is one and it is ground,
/// and otherwise of the goals' [`equality_encoding`].
pub fn prove(
    axioms: &[Equation],
    goals: &[Equation],
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    search(axioms, goals, None, signature, options)
}

/// Like [`prove`], and faster if the equations encode Horn clauses.
///
/// A clause `s = t ⇒ u = v` is expected as `ifeq(s,t,u,v) = v`, beside the axiom `ifeq(x,x,y,z) = y`, and a predicate
/// as `p(…) = truth`. With other equations an answer is still right, but may not be found.
pub fn prove_horn(
    axioms: &[Equation],
    goals: &[Equation],
    truth: Option<Symbol>,
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    search(axioms, goals, Some(Horn { conditional: Conditional::find(axioms), truth }), signature, options)
}

/// The symbols with which equations encode Horn clauses.
#[derive(Clone, Copy)]
struct Horn {
    conditional: Option<Conditional>,
    truth: Option<Symbol>,
}

fn search(
    axioms: &[Equation],
    goals: &[Equation],
    horn: Option<Horn>,
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    let _span = tracing::info_span!("prove").entered();
    let conditional = horn.and_then(|horn| horn.conditional);
    let mut signature = signature.clone();
    let is_direct = matches!(goals, [goal] if goal.variables().next().is_none());
    let symbols @ [eq, truth, falsity] = encoding_symbols(&mut signature);
    let (encoding, encoded_goal) = equality_encoding(symbols, signature.variable("X"), goals);
    let (equations, goal, mut bottom) = if is_direct {
        (axioms.to_vec(), goals[0].clone(), Vec::new())
    } else {
        ([encoding, axioms.to_vec()].concat(), encoded_goal, vec![truth, falsity])
    };
    bottom.extend(crate::complete::spare_constant(
        goal.symbols().chain(axioms.iter().flat_map(Equation::symbols)),
        &mut signature,
        options,
    ));
    let (abbreviations, definitions) = abbreviations(goals, &mut signature);
    let (mirrors, elements) = (mirror_definitions(axioms, &mut signature), element_symbols(&mut signature));
    let spare = spare_symbols(&mut signature);
    let signature = &signature;

    let disproved = |disproof: Disproof| {
        checked(
            Claim::DoesNotFollow { equations: equations.clone(), goal: goal.clone() },
            Proof::Disproof(disproof),
            signature,
            options,
        )
    };
    let proved = |goal: Equation, lemmas: Vec<Lemma>| {
        if goals.iter().all(|general| match_terms(general.sides(), goal.sides()).is_none()) {
            return Turn::Exhausted;
        }
        let claim = Claim::Follows { equations: axioms.to_vec(), goal };
        checked(claim, Proof::Equational(EquationalProof::Lemmas(lemmas)), signature, options)
    };
    let judge = |ending: Ending<'_, '_>| match ending {
        Ending::Completed(completion) => disproved(Disproof::OrderedCompletion(completion)),
        Ending::Approximated(system) => disproved(Disproof::ApproximateOrderedCompletion(system)),
        Ending::Refuted(..) if goals.is_empty() => Turn::Hopeless,
        Ending::Refuted(engine, status) => refutation(engine, status, goals, (!is_direct).then_some(eq), &definitions)
            .map_or(Turn::Exhausted, |Refutation { goal, lemmas }| proved(goal, lemmas)),
    };
    let judge_proof = |proof: ceta_prover::Proof| proved(proof.goal, proof.lemmas);
    let disproofs_only =
        |ending: Ending<'_, '_>| if matches!(ending, Ending::Refuted(..)) { Turn::Useless } else { judge(ending) };
    let extension = |model: &mut Model| {
        conditional.map_or(Some(()), |ifeq| ifeq.define(model, goals))?;
        if is_direct { Some(()) } else { define_encoding(model, symbols) }
    };

    let theory = Theory::new(equations.clone(), vec![goal.clone()], bottom, signature, options);
    theory.orders.check_choice()?;
    let problem = Problem::new(axioms, goals);
    let prover = problem.as_ref().map(Prover::new);
    let mut portfolio = Portfolio::new(options);
    let models = || {
        Models::new(clauses(axioms, goals, conditional), &elements, signature, &extension, &judge)
            .with_truth(horn.and_then(|horn| horn.truth))
    };
    // Tables explain a disproof better than a system that is full of conditions, so small ones get a head start.
    if horn.is_some() && options.may_approximate() {
        portfolio.add(16, models());
        if let Some(Ok(certificate)) = portfolio.run_for(SLICE) {
            return Ok(certificate);
        }
    }
    // The prover knows nothing of conditions, of the user's order, or of very large terms.
    let prover_leads =
        conditional.is_none() && options.order.is_open() && problem.as_ref().is_some_and(Problem::is_whole);
    let (runs_weight, prover_weight): (usize, usize) = if prover_leads { (1, 48) } else { (8, 12) };
    add_runs(&mut portfolio, runs_weight, &theory, abbreviations, conditional, &judge);
    if let Some(prover) = &prover {
        let threads = options.threads.max(1);
        for _ in 0..threads {
            portfolio.add(prover_weight.div_ceil(threads), Refutations { prover, judge: &judge_proof, options });
        }
    }
    add_completions(&mut portfolio, 8, &theory, &judge);
    // As strings, the axioms may complete long before they do as terms.
    let shortlex = || theory.orders.stated().unwrap_or_else(|| theory.orders.first_guess(Family::Kbo));
    if let Some(run) = are_strings(&theory).then(|| StringRun::new(&theory, shortlex(), &judge)).flatten() {
        portfolio.add(32, run);
    }
    if options.may_approximate() {
        if horn.is_none() {
            portfolio.add(5, models());
        }
        portfolio.add(1, Generalizations::new(theory.clone(), &judge));
        // Short completions get far only with few axioms.
        portfolio.add((26 / axioms.len().max(1)).max(1), Guesses::new(theory.clone(), &spare, &judge));
        if !mirrors.is_empty() {
            portfolio.add(2, Restarts::new(theory.with_additions(mirrors), &disproofs_only, 0));
        }
    }
    portfolio.run()
}

/// Adds long runs that can end in a proof or in a ground complete system, with five times `weight` among them.
fn add_runs<'a>(
    portfolio: &mut Portfolio<'a, Certificate>,
    weight: usize,
    theory: &Theory<'a>,
    abbreviations: Vec<Equation>,
    selection: Option<Conditional>,
    judge: crate::attempt::Judge<'a, Certificate>,
) {
    let mut add = |weight: usize, theory: &Theory<'a>, family: Family, heuristic: Heuristic| {
        let attempt = Attempt::new(theory, &theory.orders.first_guess(family), Heuristic { selection, ..heuristic });
        portfolio.add(weight, LongRun { attempt, judge })
    };
    add(2 * weight, theory, Family::Kbo, Heuristic::SHALLOW);
    add(weight, theory, Family::Lpo, Heuristic::SHALLOW);
    if selection.is_some() {
        add(2 * weight, &theory.with_additions(abbreviations), Family::Kbo, Heuristic::SPECIFIC);
    } else if !abbreviations.is_empty() {
        add(2 * weight, &theory.with_additions(abbreviations), Family::Kbo, Heuristic::SHALLOW);
    }
}
