//! The sections for what a search reports beside its verdict.

use super::model::{Section, Table, cell};
use crate::{PairStatus, PartialText, Report};

pub(crate) fn of_findings(report: &Report) -> Vec<Section> {
    let pairs = (!report.pairs.is_empty()).then(|| pairs(&report.pairs));
    report.partial.iter().map(partial).chain(pairs).collect()
}

fn partial(partial: &PartialText) -> Section {
    let mut section = Section::new("Found so far: not complete and not certified");
    section.facts.push(("Order", partial.order.clone()));
    section.facts.extend((partial.omitted > 0).then(|| ("Not shown", format!("{} more", partial.omitted))));
    section.facts.extend(partial.family.as_ref().map(|family| ("Divergence", family.to_string())));
    section.lists = vec![Table::list("Rules", &partial.rules), Table::list("Equations", &partial.equations)];
    section
}

fn pairs(pairs: &[PairStatus]) -> Section {
    let mut table = Table::new("Pairs", &["pair", "origin", "status"]);
    for (PairStatus { pair, origin, status }, number) in pairs.iter().zip(1..) {
        table.push(number, vec![cell(pair), cell(origin), cell(status)], false);
    }
    let mut section = Section::new("Conditional critical pairs");
    section.tables.push(table);
    section
}
