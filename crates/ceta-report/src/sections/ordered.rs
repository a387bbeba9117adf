//! The section for an ordered completion: its order, its result, its run and its critical pairs.

use ceta_completion::{State, Step};
use ceta_orders::{Assumptions, Comparison, GroundOrder};
use ceta_proofs::{LimitError, Limits, OrderedSystem, Run};
use ceta_rewriting::{Effort, Joined, Joiner, OverlapIndex, Overlapper, RewriteSystem};
use ceta_terms::{Equation, Position, Renaming, Signature, Term};

use super::model::{Cell, MAX_PAIRS, MAX_ROWS, Section, Table, cell};
use crate::describe_order;

/// After this many pairs that do not join, the rest are not worth their time.
const MAX_OPEN_PAIRS: usize = 5;

pub(super) fn section(
    equations: &[Equation],
    system: &OrderedSystem,
    run: Option<&Run>,
    signature: &Signature,
    limits: Limits,
) -> Section {
    let mut section =
        Section::new(if run.is_some() { "Ordered completion" } else { "A ground complete system that may prove more" });
    section.facts.push(("Order", describe_order(&system.order, signature)));
    section.lists = vec![
        Table::of_pairs("Input", equations, "=", signature),
        Table::of_pairs("Resulting rules", &system.rules, "→", signature),
        Table::of_pairs("Resulting equations", &system.equations, "=", signature),
    ];
    section.tables.extend(run.map(|run| steps(equations, run, &Comparison::new(&system.order, signature), signature)));
    if section.tables.iter().flat_map(|table| &table.rows).all(|row| !row.fails) {
        let is_listed = |order: &GroundOrder| {
            system.rules.iter().chain(&system.equations).flat_map(Equation::symbols).all(|symbol| order.lists(symbol))
        };
        let order = GroundOrder::new(&system.order, signature).ok().filter(is_listed);
        section.tables.extend(order.and_then(|order| critical_pairs(system, order, signature, limits).ok()));
    }
    section
}

/// The offset of the step from one term to another, and what makes it.
fn justify(
    state: &mut State<'_>,
    source: &Term,
    target: &Term,
    decreasing: bool,
    signature: &Signature,
) -> (Option<usize>, String) {
    match state.find_step(source.view(), target.view(), decreasing) {
        Ok(Some(rewrite)) => {
            let sign = if rewrite.item.kind == ceta_completion::Kind::Rule { "→" } else { "=" };
            (
                Some(rewrite.offset),
                signature
                    .brief(ceta_terms::Printable::Pair(rewrite.item.sides.directed(rewrite.flipped), sign))
                    .to_string(),
            )
        }
        _ => (None, "nothing".to_owned()),
    }
}

fn steps(equations: &[Equation], run: &Run, order: &Comparison, signature: &Signature) -> Table {
    let mut table = Table::new("The run", &["step", "from", "to", "using"]);
    let mut state = State::new(equations, order);
    let pair = |s: &Term, left: Option<usize>, sign: &str, t: &Term, right: Option<usize>| {
        Cell::default().term(s.view(), left, signature).text(sign).term(t.view(), right, signature)
    };
    for (step, number) in run.steps.iter().zip(1..) {
        // A deduce step is justified by the state before it, the others by what is left when their item is out.
        let peak = if let Step::Deduce(s, t, u) = step {
            [t, u].map(|side| justify(&mut state, s, side, false, signature))
        } else {
            Default::default()
        };
        let fails = state.apply(step).is_err();
        if number > MAX_ROWS + 1 && !fails {
            continue;
        }
        let mut by = |source: &Term, target: &Term| justify(&mut state, source, target, true, signature);
        let (from, to, using) = match step {
            Step::Deduce(s, t, u) => {
                let [(left, first), (right, second)] = peak;
                (
                    Cell::default().term(s.view(), left.max(right), signature),
                    pair(t, left, " = ", u, right),
                    format!("{first}\n{second}"),
                )
            }
            Step::OrientLeft(s, t) => (pair(s, None, " = ", t, None), pair(s, None, " → ", t, None), String::new()),
            Step::OrientRight(s, t) => (pair(s, None, " = ", t, None), pair(t, None, " → ", s, None), String::new()),
            Step::Delete(s) => (pair(s, None, " = ", s, None), Cell::default(), String::new()),
            Step::SimplifyLeft(s, t, u) | Step::Collapse(t, s, u) => {
                let ((at, rule), sign) = (by(s, u), if matches!(step, Step::Collapse(..)) { " → " } else { " = " });
                (pair(s, at, sign, t, None), pair(u, at, " = ", t, None), rule)
            }
            Step::SimplifyRight(s, t, u) | Step::Compose(s, t, u) => {
                let ((at, rule), sign) = (by(t, u), if matches!(step, Step::Compose(..)) { " → " } else { " = " });
                (pair(s, None, sign, t, at), pair(s, None, sign, u, at), rule)
            }
        };
        table.push(number, vec![cell(step.name()), from, to, cell(using)], fails);
        if fails {
            table.note = format!("The check stops at step {number} of {}.", run.steps.len());
            break;
        }
    }
    table
}

fn critical_pairs(
    result: &OrderedSystem,
    order: GroundOrder,
    signature: &Signature,
    limits: Limits,
) -> Result<Table, LimitError> {
    let mut table = Table::new("Extended critical pairs", &["peak", "pair", "parents", "joined by"]);
    let mut system = RewriteSystem::ordered(order);
    result
        .rules
        .iter()
        .chain(&result.equations)
        .enumerate()
        .try_for_each(|(item, sides)| system.insert(item, sides).map(drop))?;
    let (index, mut overlapper, mut joiner) =
        (OverlapIndex::new(&system), Overlapper::new(&limits), Joiner::new(limits));
    for overlap in (0..system.rules().len()).flat_map(|outer| index.overlaps(outer)) {
        let Some(pair) = overlapper.critical_pair(&system, overlap)?.map(Equation::from_sides) else { continue };
        if table.rows.len() == MAX_PAIRS || table.rows.iter().filter(|row| row.fails).count() == MAX_OPEN_PAIRS {
            table.note = format!("Only the first {} are shown.", table.rows.len());
            break;
        }
        let mut renaming = Renaming::default();
        let peak = renaming.term(overlapper.peak(&system, overlap)?.view());
        let pair = pair.map(|side| renaming.term(side));
        let joined = joiner.join(&system, pair.sides(), Effort::Search(2_000_000))?;
        let mut normal_forms = || -> Result<[String; 2], LimitError> {
            let normal_forms = joiner.rewriter().normal_forms(&system, pair.sides(), &Assumptions::NONE)?;
            Ok(normal_forms.map(|term| signature.brief(term).to_string()))
        };
        let how = match joined {
            Some(Joined::NormalForms) if pair.lhs == pair.rhs => "its sides being equal".to_owned(),
            Some(Joined::NormalForms) => format!("the normal form {}", normal_forms()?[0]),
            Some(Joined::Instance) => "instances of equations".to_owned(),
            Some(Joined::ModuloAc) => "equality modulo associativity and commutativity".to_owned(),
            Some(Joined::Cases) => "a case split on the order of the variables".to_owned(),
            Some(_) => "a search over all reducts".to_owned(),
            None => format!("not joined on its own; normal forms\n{}", normal_forms()?.join("\n")),
        };
        let [inner, outer] = [overlap.inner, overlap.outer].map(|id| &system.rules()[id]);
        let redex = Position::of_offset(outer.equation().lhs.view(), overlap.offset).offset_in(peak.view());
        let [inner, outer] = [inner, outer].map(|rule| {
            signature.brief(ceta_terms::Printable::Pair(
                rule.equation().sides(),
                if rule.item() < result.rules.len() { "→" } else { "=" },
            ))
        });
        let cells = vec![
            Cell::default().term(peak.view(), redex, signature),
            cell(signature.brief(&pair)),
            cell(format!("{inner}\n{outer}")),
            cell(how),
        ];
        table.push(table.rows.len() + 1, cells, joined.is_none());
    }
    Ok(table)
}
