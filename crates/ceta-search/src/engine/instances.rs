//! Completion by ground instances in place of overlaps, much as in the enumeration of Todd and Coxeter.
//!
//! With an AC symbol, a ground equation has ever longer consequences with variables between its constants, and no
//! order of the variables shows them joinable. But if the theory has finitely many ground terms up to equality, ground
//! rules alone make their tables. The checker accepts such a system because the tables satisfy it.

use ceta_rewriting::LimitError;
use ceta_terms::{Equation, Substitution, Var};
use rustc_hash::FxHashSet;

use super::passive::Candidate;
use super::tables::{Tables, each_tuple, tuple_count};
use super::{FactId, Origin, Saturation, Status, first_step};

/// The checker's bounds on the entries of all tables, and on the symbols that are evaluated in them.
const MAX_ENTRIES: usize = 100_000;
const MAX_EVALUATED: usize = 200_000_000;
/// Most instances that fail follow from a few, so a round takes only this many of a fact for each element.
const INSTANCES_PER_ELEMENT: usize = 4;

pub(super) struct Enumeration {
    /// How many normal forms are put in for the variables.
    pub(super) size: usize,
    /// The instances of this round, each with its fact.
    instances: Vec<(FactId, Equation)>,
}

impl Saturation<'_> {
    /// Makes a new engine work by ground instances.
    pub(crate) fn enumerate(&mut self) {
        self.enumeration = Some(Enumeration { size: 1, instances: Vec::new() });
    }

    pub(crate) fn is_enumerating(&self) -> bool {
        self.enumeration.is_some()
    }

    fn evaluation_cost(&self, size: usize) -> usize {
        let cost = |equation: &Equation| tuple_count(size, equation.variable_bound()).saturating_mul(equation.size());
        self.active.iter().map(|&id| cost(&self.facts[id].equation)).fold(0, usize::saturating_add)
    }

    fn is_within_bounds(&self, size: usize) -> bool {
        let entries = self.order.symbols().iter().map(|&(_, arity)| tuple_count(size, arity));
        entries.fold(0, usize::saturating_add) <= MAX_ENTRIES && self.evaluation_cost(size) <= MAX_EVALUATED
    }

    /// With nothing left to do, queues instances whose sides have different values. If there is none, the next round
    /// has more elements, unless these are all.
    pub(super) fn add_instances(&mut self, size: usize) -> Result<Status, LimitError> {
        if !self.is_within_bounds(size) {
            return Ok(Status::Stuck);
        }
        let tables = Tables::new(&self.system, &self.order, self.joiner.rewriter(), size)?;
        self.effort += tables.work + self.evaluation_cost(tables.elements.len()) / 8;
        let mut instances = Vec::new();
        for &id in &self.active {
            let failures = self.failing_instances(&self.facts[id].equation, &tables)?;
            instances.extend(failures.into_iter().map(|instance| (id, instance)));
        }
        for (index, (_, instance)) in (0..).zip(&instances) {
            self.passive.push(instance.size(), Candidate::Instance(index));
        }
        let size = if !instances.is_empty() {
            size
        } else if tables.is_closed() {
            return Ok(Status::Saturated);
        } else if let Some(larger) = (size + 1..=size + 1 + size / 2).rfind(|&size| self.is_within_bounds(size)) {
            larger
        } else {
            return Ok(Status::Stuck);
        };
        self.enumeration = Some(Enumeration { size, instances });
        Ok(Status::Running)
    }

    /// Instances whose sides have different values, no two with the same values.
    fn failing_instances(&self, equation: &Equation, tables: &Tables) -> Result<Vec<Equation>, LimitError> {
        let (size, limits) = (tables.elements.len(), self.options.limits());
        let (mut failures, mut seen, mut stack, mut count) = (Vec::new(), FxHashSet::default(), Vec::new(), 0);
        each_tuple::<LimitError>(size, equation.variable_bound(), |assignment| {
            count += 1;
            if count % 65_536 == 0 {
                limits.check_deadline()?;
            }
            if failures.len() < INSTANCES_PER_ELEMENT * size
                && let Some(left) = tables.value(equation.lhs.view(), assignment, &mut stack)
                && let Some(right) = tables.value(equation.rhs.view(), assignment, &mut stack)
                && left != right
                && seen.insert((left.min(right), left.max(right)))
            {
                let terms = assignment.iter().map(|&element| tables.elements[element].clone());
                let substitution: Substitution = (0..).map(Var::new).zip(terms).collect();
                failures.push(equation.map(|side| substitution.apply(side)));
            }
            Ok(())
        })?;
        Ok(failures)
    }

    /// An instance as a peak, since a run has no step that instantiates: one side goes to the other with the fact, and
    /// also takes the first step to its value. There is none if the fact has left.
    pub(super) fn instance_peak(&mut self, index: u32) -> Result<Option<(Origin, Equation)>, LimitError> {
        let found = self.enumeration.as_ref().and_then(|enumeration| enumeration.instances.get(index as usize));
        let Some((id, instance)) = found.filter(|(id, _)| self.active.contains(id)) else { return Ok(None) };
        for [peak, other] in [instance.directed(false), instance.directed(true)] {
            self.effort += peak.size();
            if let Some((link, _)) = first_step(self.joiner.rewriter(), &self.system, &self.order, peak, peak.size())? {
                let origin = Origin::Overlap { peak: peak.to_term(), parents: [link.fact, *id] };
                return Ok(Some((origin, Equation::new(link.result, other.to_term()))));
            }
        }
        Ok(None)
    }
}
