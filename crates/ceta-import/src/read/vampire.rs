//! Vampire's own notation: `7. f(X0) = a [superposition 2,5]`, and the definitions behind a saturation.

use std::ops::Range;

use ceta_horn::Formula;
use ceta_terms::Term;
use rustc_hash::FxHashSet;

use super::{Reader, is_comment, lines};
use crate::error::Imported;
use crate::step::{Source, Step};

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The steps of the SAT solver have an `s` before their number.
fn is_name(text: &str) -> bool {
    is_number(text.strip_prefix('s').unwrap_or(text))
}

pub(super) fn is_step(line: &str) -> bool {
    line.split_once(". ").is_some_and(|(name, _)| is_name(name))
}

pub(super) fn steps(reader: &mut Reader<'_>, body: Range<usize>) -> Imported<Vec<Step>> {
    let lines = lines(reader.text, body).filter(|(_, line)| !is_comment(line));
    let mut steps: Vec<Step> = lines.map(|(offset, line)| step(reader, offset, line)).collect::<Imported<_>>()?;
    // Not every version marks the conjecture, but each says what it negates.
    let negations =
        steps.iter().filter(|step| matches!(&step.source, Source::Inferred(it) if it[0].rule == "negated_conjecture"));
    let negated: FxHashSet<String> = negations.flat_map(Step::parents).map(str::to_owned).collect();
    for step in steps.iter_mut().filter(|step| matches!(step.source, Source::Input)) {
        step.is_conjecture |= negated.contains(&step.name);
    }
    Ok(steps)
}

fn step(reader: &mut Reader<'_>, offset: usize, line: &str) -> Imported<Step> {
    let Some((name, _)) = line.split_once(". ").filter(|_| is_step(line)) else {
        return Err(reader.expected(offset, "the number of a step"));
    };
    let Some((before, justification)) = line.strip_suffix(']').and_then(|line| line.rsplit_once('[')) else {
        return Err(reader.expected(offset + line.len(), "the rule of the step, as in `[superposition 2,5]`"));
    };
    let span = offset + name.len() + 2..offset + before.len();
    let formula = formula(reader, span.clone())?;
    let (rule, parents) = match justification.rsplit_once(' ') {
        Some((rule, list)) if list.split(',').all(is_name) => (rule, list.split(',').map(str::to_owned).collect()),
        _ => (justification, Vec::new()),
    };
    let source = match (rule.starts_with("input"), parents.is_empty()) {
        (true, _) => Source::Input,
        (false, true) => Source::Introduced,
        (false, false) => Source::by_rule(&rule.replace(' ', "_"), parents),
    };
    let is_conjecture = rule.starts_with("input(conjecture)");
    Ok(Step { is_conjecture, ..Step::new(name.to_owned(), offset, formula, span, source) })
}

/// The formula as TSTP has it. Here a proposition of a split is a bare number, and `C <- (1, ~2)` assumes two.
fn formula(reader: &mut Reader<'_>, span: Range<usize>) -> Imported<Formula> {
    let written = &reader.text[span.clone()];
    // The SAT solver's empty clause.
    if written.trim() == "#" {
        return Ok(Formula::Or(Vec::new()));
    }
    if let Some(disjuncts) = propositions(reader, written, '|') {
        return Ok(Formula::Or(disjuncts));
    }
    if let Some((number, rest)) = written.split_once(" <=> ")
        && let Some(name) = proposition(reader, number)
    {
        return Ok(Formula::Iff(Box::new(name), Box::new(plain_formula(reader, span.end - rest.len()..span.end)?)));
    }
    if let Some((clause, list)) = written.rsplit_once(" <- (")
        && let Some(assumed) = propositions(reader, list.trim_end().trim_end_matches(')'), ',')
    {
        let clause = plain_formula(reader, span.start..span.start + clause.len())?;
        return Ok(Formula::Or(vec![clause, Formula::Not(Box::new(Formula::And(assumed)))]));
    }
    plain_formula(reader, span)
}

fn plain_formula(reader: &mut Reader<'_>, span: Range<usize>) -> Imported<Formula> {
    // The sign behind the formula shows that a last predicate has ended.
    let with_sign = span.start..reader.text.ceil_char_boundary(span.end + 1);
    let mut binders = reader.text[span.clone()].split('[').skip(1).filter_map(|rest| rest.split_once(']'));
    let is_typed = binders.any(|(variables, _)| variables.contains(':'));
    let (formula, end) = reader.formula_from(with_sign, is_typed)?;
    if end < span.end { Err(reader.expected(end, "the end of the formula")) } else { Ok(formula) }
}

fn proposition(reader: &mut Reader<'_>, written: &str) -> Option<Formula> {
    let number = written.strip_prefix('~').unwrap_or(written);
    // No name of a problem has a blank.
    let name = is_number(number).then(|| reader.signature.symbol(&format!("split {number}"), 0))?;
    let atom = Formula::Holds(Term::constant(name));
    Some(if number == written { atom } else { Formula::Not(Box::new(atom)) })
}

fn propositions(reader: &mut Reader<'_>, list: &str, separator: char) -> Option<Vec<Formula>> {
    list.split(separator).map(|written| proposition(reader, written.trim())).collect()
}

/// The lines `define f(X0) := t`, as clauses. Definitions of predicates are passed over.
pub(super) fn definitions(reader: &mut Reader<'_>, body: Range<usize>) -> Imported<Vec<Step>> {
    let mut steps = Vec::new();
    for (offset, line) in lines(reader.text, body) {
        let Some(definition) = line.strip_prefix("define ").filter(|_| line.contains(" := ") && !line.contains('$'))
        else {
            continue;
        };
        let end = offset + line.len();
        let equation = reader.equation(end - definition.len()..end, &[" := "])?;
        let name = format!("the definition of {}", reader.signature.brief(&equation.lhs));
        let step = Step::new(name, offset, Formula::Equal(equation), offset..end, Source::Introduced);
        steps.push(Step { is_final: true, ..step });
    }
    Ok(steps)
}
