//! The sections for a proof or disproof of confluence, from the evidence that its check shows.

use std::collections::HashSet;

use ceta_confluence::{Chain, Checker, Criterion, Direction, Evidence, JoinProof, Labels, Refutation, SortedSymbol};
use ceta_orders::Assumptions;
use ceta_rewriting::{Limits, Rewriter};
use ceta_terms::{Equation, Signature};
use ceta_trs::{Peak, Trs};

use super::model::{Cell, MAX_PAIRS, Section, Table, cell, rule_lines};
use super::{Detail, refutation, separation, termination};
use crate::count;

/// Turns evidence into sections, as it comes.
pub(super) struct Argument {
    limits: Limits,
    detail: Detail,
    /// The rules of each criterion or refutation so far, with the place of its section. An outline has no
    /// critical pairs, so it keeps none.
    systems: Vec<(Vec<Equation>, usize)>,
}

impl Argument {
    pub(super) fn new(limits: Limits, detail: Detail) -> Argument {
        Argument { limits, detail, systems: Vec::new() }
    }

    pub(super) fn add(&mut self, sections: &mut Vec<Section>, evidence: Evidence<'_>, signature: &Signature) {
        let (rules, mut section, has_normal_forms) = match evidence {
            Evidence::Criterion(rules, it) => {
                (rules, criterion(rules, it, signature), matches!(it, Criterion::KnuthBendix(..)))
            }
            Evidence::Refutation(rules, it) => {
                (rules, refutation::section(rules, it, signature), matches!(it, Refutation::NormalForms(_)))
            }
            Evidence::Termination(strict, weak, proof) => {
                return sections.push(termination::section(strict, weak, proof, signature));
            }
            Evidence::Separation(systems, pair, it) => {
                return sections.push(separation::section(systems, pair, it, signature));
            }
            Evidence::Closed(rules, peak, chain) => return self.add_peak(sections, rules, peak, chain, signature),
            _ => return,
        };
        section.lists.insert(0, Table::of_rules("Rules", rules, signature));
        if self.detail == Detail::Outline {
            return sections.push(section);
        }
        if has_normal_forms {
            let must_join = matches!(evidence, Evidence::Criterion(..));
            section.tables.extend(self.normal_forms(rules, must_join, signature));
        }
        self.systems.push((rules.to_vec(), sections.len()));
        sections.push(section);
    }

    fn add_peak(
        &self,
        sections: &mut [Section],
        rules: &[Equation],
        peak: &Peak,
        chain: Option<&Chain>,
        signature: &Signature,
    ) {
        let place = self.systems.iter().rev().find(|(system, _)| system == rules);
        let Some(tables) = place.map(|&(_, place)| &mut sections[place].tables) else { return };
        if tables.is_empty() {
            tables.push(Table::new("Critical pairs that are not trivial", &["peak", "pair", "rules", "closed by"]));
        }
        let table = &mut tables[0];
        if table.rows.len() < MAX_PAIRS || chain.is_none() {
            let closed = chain.map_or_else(|| cell("nothing"), |chain| describe_chain(chain, signature));
            table.push(table.rows.len() + 1, peak_cells(rules, peak, closed, signature), chain.is_none());
        } else {
            table.note = format!("Only the first {MAX_PAIRS} are shown.");
        }
    }

    /// The critical pairs with their normal forms, up to the first that has two or is past a limit.
    fn normal_forms(&self, rules: &[Equation], must_join: bool, signature: &Signature) -> Option<Table> {
        let system = Checker::new(signature, self.limits).rewrite_system(rules).ok()?;
        let mut table = Table::new("Critical pairs that are not trivial", &["peak", "pair", "rules", "normal forms"]);
        let (peaks, mut rewriter) = (Trs::new(rules, self.limits).critical_peaks().ok()?, Rewriter::new(self.limits));
        for (peak, number) in peaks.iter().zip(1..) {
            let Ok([s, t]) = rewriter.normal_forms(&system, peak.pair.sides(), &Assumptions::NONE) else { break };
            let (differ, [s, t]) = (s != t, [s, t].map(|term| signature.brief(term).to_string()));
            if number <= MAX_PAIRS || differ {
                let normal_forms = cell(if differ { format!("{s}\n{t}") } else { s });
                table.push(number, peak_cells(rules, peak, normal_forms, signature), differ && must_join);
            }
            if differ {
                break;
            }
        }
        if table.rows.len() < peaks.len() {
            table.note = format!("{} of {} are shown.", table.rows.len(), peaks.len());
        }
        Some(table)
    }
}

fn peak_cells(rules: &[Equation], peak: &Peak, last: Cell, signature: &Signature) -> Vec<Cell> {
    let redex = peak.inner.first().and_then(|(position, _)| position.offset_in(peak.source.view()));
    let source = Cell::default().term(peak.source.view(), redex, signature);
    let parents = peak.inner.iter().map(|&(_, rule)| rule).chain([peak.outer]);
    vec![source, cell(signature.brief(&peak.pair)), rule_lines(parents.map(|rule| &rules[rule]), signature), last]
}

fn describe_chain(chain: &Chain, signature: &Signature) -> Cell {
    chain.links.iter().fold(cell(signature.brief(&chain.start)), |cell, (direction, term)| {
        let arrow = match direction {
            Direction::Forward => "\n→ ",
            Direction::Backward => "\n← ",
            Direction::Mixed => "\n↔ ",
        };
        cell.text(arrow).text(signature.brief(term))
    })
}

/// What a proof of local confluence says of the critical pairs.
pub(super) fn describe_joins(joins: &JoinProof) -> String {
    match joins {
        JoinProof::NormalForms => "have equal normal forms".to_owned(),
        JoinProof::BreadthFirst(depth) => format!("have a common reduct within {depth} steps"),
        _ => "are instances of pairs that the certificate joins step by step".to_owned(),
    }
}

fn steps(number: u64) -> String {
    count(usize::try_from(number).unwrap_or(usize::MAX), "step")
}

/// What the criterion asks of the rules.
fn demand(criterion: &Criterion) -> String {
    let closed = |step: &str, depth: &Option<u64>| {
        let at_root = match depth {
            Some(0) => String::new(),
            Some(depth) => format!(", or at the root to a term within {} of it", steps(*depth)),
            None => format!(", or at the root to a term within one {step} of it"),
        };
        format!(
            "the rules are left-linear, and one {step} takes the inner reduct of each overlap to the outer one{at_root}"
        )
    };
    match criterion {
        Criterion::Orthogonal => "the rules are left-linear, and both sides of each critical pair are the same".into(),
        Criterion::KnuthBendix(joins, _) => {
            format!("the rules terminate, and their critical pairs {}", describe_joins(joins))
        }
        Criterion::StronglyClosed(depth) => format!(
            "the rules are linear, and each side of a critical pair goes in at most one step to a term that the other \
             reaches within {}",
            steps(*depth)
        ),
        Criterion::ParallelClosed(depth) => closed("parallel step", depth),
        Criterion::DevelopmentClosed(depth) => closed("multistep", depth),
        Criterion::ClosingSystem(..) => {
            "the rules are left-linear, and a terminating subsystem closes each critical pair".into()
        }
        Criterion::RedundantRules { .. } => {
            "each added rule is a sequence of old steps, each dropped one follows, and the new system is confluent"
                .into()
        }
        Criterion::RuleLabelling(.., None) => {
            "the rules are linear, and each critical pair has a decreasing diagram for these labels".into()
        }
        Criterion::RuleLabelling(..) => "the rules are left-linear, those that duplicate terminate relative to the \
             others, and each critical pair has a decreasing diagram for these labels"
            .into(),
        Criterion::ParallelLabelling(_) => "the rules are left-linear, those with label 0 are confluent, and each \
             other parallel critical pair has a decreasing diagram"
            .into(),
        Criterion::PeakSystem(_) => "the rules are left-linear, their parallel critical pairs join, and the steps of \
             the peaks that a confluent subsystem does not close terminate relative to all rules"
            .into(),
        Criterion::Decomposition(..) => "the rules are well sorted, and those for each sort are confluent".into(),
        other => other.name().into(),
    }
}

fn criterion(rules: &[Equation], criterion: &Criterion, signature: &Signature) -> Section {
    let mut section = Section::new(&format!("Confluent, by {}", criterion.name()));
    section.facts.push(("Because", demand(criterion)));
    let listed = |title: &str, rules: &[Equation]| Table::of_rules(title, rules, signature);
    section.lists = match criterion {
        Criterion::ClosingSystem(subsystem, ..) => vec![listed("Subsystem", subsystem)],
        Criterion::RedundantRules { system, .. } => changes(rules, system, signature),
        Criterion::RuleLabelling(labels, ..) => vec![labelled("Labels", labels, rules, signature)],
        Criterion::ParallelLabelling(parts) => {
            let second = parts.second.iter().map(|(labels, _)| labelled("Second labels", labels, rules, signature));
            [labelled("Labels", &parts.first.0, rules, signature)].into_iter().chain(second).collect()
        }
        Criterion::PeakSystem(parts) => {
            vec![listed("Subsystem", &parts.subsystem), listed("Steps of peaks", &parts.peak_steps)]
        }
        Criterion::Decomposition(symbols, _) => vec![sorts(symbols, signature)],
        _ => Vec::new(),
    };
    section
}

fn labelled(title: &str, labels: &Labels, rules: &[Equation], signature: &Signature) -> Table {
    let entries = labels.of(rules).into_iter().zip(rules);
    Table::list(title, entries.map(|(label, rule)| format!("{label}: {}", signature.brief(rule.as_rule()))))
}

/// The rules that are added and those that are dropped, where there are any.
pub(super) fn changes(old: &[Equation], new: &[Equation], signature: &Signature) -> Vec<Table> {
    let only_in = |title: &str, rules: &[Equation], others: &[Equation]| {
        let others: HashSet<&Equation> = others.iter().collect();
        let rules: Vec<Equation> = rules.iter().filter(|rule| !others.contains(rule)).cloned().collect();
        (!rules.is_empty()).then(|| Table::of_rules(title, &rules, signature))
    };
    only_in("Added", new, old).into_iter().chain(only_in("Dropped", old, new)).collect()
}

pub(super) fn sorts(symbols: &[SortedSymbol], signature: &Signature) -> Table {
    let declaration = |SortedSymbol { symbol, arguments, result }: &SortedSymbol| {
        let arrow = if arguments.is_empty() { "" } else { " -> " };
        crate::for_terminal(&format!("{}: {}{arrow}{result}", signature.show(*symbol), arguments.join(" * ")))
    };
    Table::list("Sorts", symbols.iter().map(declaration))
}
