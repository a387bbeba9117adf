//! A saturation as a ground complete system in which no goal holds.

use ceta_orders::OrderParameters;
use ceta_problems::{Entailment, Problem};
use ceta_search::{Flaw, Saturated, Unfit};
use ceta_terms::{Equation, Signature, Symbol, TermRef};
use rustc_hash::FxHashSet;

use crate::definitions::Definition;
use crate::error::Imported;
use crate::facts::Literal;
use crate::outline::Section;
use crate::replay::{Replay, Shape};
use crate::step::{Source, Step};
use crate::{Import, ImportError, ImportErrorKind, Options};

/// How many of the added equations an account lists.
const LISTED: usize = 5;
/// How many characters of the order it shows.
const ORDER_LENGTH: usize = 400;
/// The work of each search, for each step that the limits allow. By default it then takes about a second.
const WORK_PER_STEP: usize = 3;

/// The clauses of a saturation, each with the step that states it.
#[derive(Default)]
struct Clauses<'a> {
    equations: Vec<(Equation, &'a Step)>,
    inequalities: Vec<(Equation, &'a Step)>,
}

/// Checks the steps, and collects those of the saturated set. E lists their ancestors too.
fn clauses<'a>(replay: &mut Replay<'_>, steps: &'a [Step]) -> Imported<Clauses<'a>> {
    replay.is_saturation = true;
    let stated = replay.run(steps)?;
    let is_marked = steps.iter().any(|step| step.is_final && !matches!(step.source, Source::Introduced));
    let mut clauses = Clauses::default();
    for (step, stated) in steps.iter().zip(stated).filter(|(step, _)| step.is_final || !is_marked) {
        if stated.is_contradiction() {
            return Err(step.error(replay.text, ImportErrorKind::Saturation.because("is a contradiction")));
        }
        for id in stated.facts.into_iter().filter(|_| stated.shape == Shape::Unit) {
            let Literal { sides, is_positive } = &replay.facts[id].literal;
            let sides =
                replay.symbols.renamings.unfold_sides(sides).map_err(|large| step.error(replay.text, large.into()))?;
            let list = if *is_positive { &mut clauses.equations } else { &mut clauses.inequalities };
            list.push((sides.canonical(), step));
        }
    }
    Ok(clauses)
}

/// The axioms that define a symbol which the clauses do not have. Provers unfold such axioms, and then drop them.
fn eliminated_definitions<'a>(axioms: &[Equation], clauses: impl Iterator<Item = &'a Equation>) -> Vec<Equation> {
    let kept: FxHashSet<Symbol> = clauses.flat_map(Equation::symbols).collect();
    let is_definition = |axiom: &Equation| Definition::readings(axiom).any(|it| !kept.contains(&it.symbol));
    if !axioms.iter().any(is_definition) {
        return Vec::new();
    }
    // Unfolding one definition can make another of an axiom, as `h(x) = x` does of `f(h(x)) = x`.
    let is_eliminated = |side: TermRef<'_>| side.root().is_some_and(|symbol| !kept.contains(&symbol));
    axioms.iter().filter(|axiom| axiom.sides().into_iter().any(is_eliminated)).cloned().collect()
}

pub(crate) fn import(
    mut replay: Replay<'_>,
    steps: &[Step],
    section: &Section,
    (problem, entailment): (&Problem, &Entailment),
    options: &Options,
) -> Imported<Import> {
    let clauses = clauses(&mut replay, steps)?;
    let [mut equations, inequalities] = [&clauses.equations, &clauses.inequalities]
        .map(|list| list.iter().map(|(sides, _)| sides.clone()).collect::<Vec<_>>());
    let restored = eliminated_definitions(&entailment.axioms, equations.iter().chain(&inequalities));
    equations.extend(restored.iter().cloned());
    let goals = if options.leaves_goals_out { &[] } else { &entailment.goals[..] };
    let saturated = Saturated {
        equations: &equations,
        inequalities: &inequalities,
        axioms: &entailment.axioms,
        has_skolems: replay.symbols.has_skolems(),
        work: options.limits.steps.saturating_mul(WORK_PER_STEP),
        goals,
    };
    let signature = &*replay.signature;
    let model = saturated.model(signature, &options.search).map_err(|unfit| {
        Refusal { text: replay.text, section, clauses: &clauses, problem, entailment, signature }.error(unfit)
    })?;
    let mut account = if model.added.is_empty() {
        "saturation: its equations are ground complete as they stand".to_owned()
    } else {
        format!(
            "saturation: its equations were completed, which added {}",
            listing(&model.added, &model.certificate.signature)
        )
    };
    account += &format!("\norder: {}", describe_order(&model.order, &model.certificate.signature));
    if !model.is_derived {
        account += "\nno short run leads from the axioms to them, so the certificate is an approximation";
    }
    if !restored.is_empty() {
        account += &format!(
            "\nrestored from the problem, as definitions that the prover has dropped: {}",
            listing(&restored, signature)
        );
    }
    Ok(Import { certificate: model.certificate, account })
}

/// A long one is left to the certificate.
fn describe_order(order: &OrderParameters, signature: &Signature) -> String {
    let text = ceta_report::describe_order(order, signature);
    match text.char_indices().nth(ORDER_LENGTH) {
        Some((end, _)) => format!("{} …", &text[..end]),
        None => text,
    }
}

/// The number of some equations, and the first of them.
fn listing(equations: &[Equation], signature: &Signature) -> String {
    let shown =
        equations.iter().take(LISTED).map(|it| format!("\n  {}", Literal::positive(it.clone()).describe(signature)));
    let more = (equations.len() > LISTED).then(|| "\n  …".to_owned());
    format!("{}{}", ceta_report::count(equations.len(), "equation"), shown.chain(more).collect::<String>())
}

/// What it takes to say why a saturation gives no model, and where.
struct Refusal<'a> {
    text: &'a str,
    section: &'a Section,
    clauses: &'a Clauses<'a>,
    problem: &'a Problem,
    entailment: &'a Entailment,
    signature: &'a Signature,
}

impl Refusal<'_> {
    fn error(&self, Unfit { flaw, stray, .. }: Unfit) -> ImportError {
        let describe = |sides: &Equation| Literal::positive(sides.clone()).describe(self.signature);
        let mut offset = self.section.heading;
        let mut message = match flaw {
            Flaw::InvalidOrder(cause) => {
                return ImportErrorKind::Order.at(self.text, offset, format!("the given order is not valid: {cause}"));
            }
            Flaw::Limit(limit) => return ImportErrorKind::Limit(limit).at(self.text, offset, limit.to_string()),
            Flaw::Incomplete(pair) => format!(
                "no order was found under which the clauses are ground complete, also with a few more equations\n\
                 under the best one, this critical pair could not be shown ground joinable: {pair}\n\
                 --order, --precedence and --weights state the prover's order, and --max-steps lets the search go further"
            ),
            Flaw::Uncovered(index) => {
                let name = self.problem.notes.axioms.get(index).map(|label| format!(" {}", label.name));
                let axiom = describe(&self.entailment.axioms[index]);
                format!("the axiom{} could not be shown to follow from the clauses: {axiom}", name.unwrap_or_default())
            }
            Flaw::Contradictory(index) => {
                let (sides, step) = &self.clauses.inequalities[index];
                offset = step.offset;
                format!("{} contradicts the other clauses: {} follows from them", step.title(), describe(sides))
            }
            Flaw::Unrelated(index) => {
                let (sides, step) = &self.clauses.inequalities[index];
                offset = step.offset;
                let clause = Literal::negative(sides.clone()).describe(self.signature);
                format!("{} does not follow from the goal of the problem: {clause}", step.title())
            }
            Flaw::Stray => "the clauses are not ground complete as they stand".to_owned(),
            Flaw::Collapsing => "the clauses make all terms equal".to_owned(),
            Flaw::GoalFollows => "a goal of the problem follows from the clauses".to_owned(),
            _ => "the clauses could not be shown to keep the sides of every instance of the goals apart".to_owned(),
        };
        if let Some((sides, step)) = stray.and_then(|index| self.clauses.equations.get(index)) {
            message = format!(
                "{} could not be shown to follow from the axioms: {}\n{message}",
                step.title(),
                describe(sides)
            );
            offset = step.offset;
        }
        ImportErrorKind::Saturation.at(self.text, offset, message)
    }
}
