//! The state (E, R) of a run, and the steps that change it.
//!
//! Every step adds a consequence of the state, and removes only what follows from the rest. So all states have the
//! same conversion relation (Lemma 2 of the paper), whatever the order is.

use ceta_orders::{Comparison, Overflow};
use ceta_rewriting::{Index, Walk};
use ceta_terms::{Equation, Term, TermRef, step_offsets};

use crate::{ResultMismatch, Step, StepError, StepFault};

/// Which half of the state an item is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// E, used in both directions.
    Equation,
    /// R, used from left to right.
    Rule,
}

/// An equation or a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// Which of the two.
    pub kind: Kind,
    /// The sides, with the variable names under which they were put in.
    pub sides: Equation,
}

/// How one term rewrites to another.
#[derive(Clone, Copy, Debug)]
pub struct Rewrite<'a> {
    /// The offset of the redex and of its reduct.
    pub offset: usize,
    /// The rule or equation that applies there.
    pub item: &'a Item,
    /// Whether it applies from right to left.
    pub flipped: bool,
}

/// The equations and rules of a run so far.
#[derive(Clone, Debug)]
pub struct State<'a> {
    order: &'a Comparison,
    /// In the order of their arrival, with gaps for those that have left.
    items: Vec<Option<Item>>,
    /// Each direction of each item, as twice its number, plus one if flipped.
    directions: Index<2>,
    walk: Walk,
    steps: usize,
}

/// The state after `run`, starting from `equations` and no rules.
pub fn replay<'a>(equations: &[Equation], run: &[Step], order: &'a Comparison) -> Result<State<'a>, StepError> {
    let _span = tracing::info_span!("replay", steps = run.len()).entered();
    let mut state = State::new(equations, order);
    run.iter().try_for_each(|step| state.apply(step))?;
    Ok(state)
}

impl<'a> State<'a> {
    /// The state with these equations and no rules.
    pub fn new(equations: &[Equation], order: &'a Comparison) -> State<'a> {
        let mut state =
            State { order, items: Vec::new(), directions: Index::default(), walk: Walk::default(), steps: 0 };
        // Of several variants the newest is taken, and of the input the first.
        for equation in equations.iter().rev() {
            state.put(Kind::Equation, &equation.lhs, &equation.rhs);
        }
        state
    }

    /// The equations and rules, oldest first.
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().flatten()
    }

    /// Whether a variant of the pair is among the equations, or among the rules.
    pub fn contains(&self, kind: Kind, sides: [TermRef<'_>; 2]) -> bool {
        self.variants(kind, sides).next().is_some()
    }

    /// Checks and performs a step. After an error the state is of no further use.
    pub fn apply(&mut self, step: &Step) -> Result<(), StepError> {
        self.steps += 1;
        self.perform(step).map_err(|fault| StepError { number: self.steps, step: step.clone(), fault })
    }

    fn perform(&mut self, step: &Step) -> Result<(), Box<StepFault>> {
        use Kind::{Equation, Rule};
        match step {
            Step::Deduce(s, t, u) => {
                self.require_step(s, t, false)?;
                self.require_step(s, u, false)?;
                self.put(Equation, t, u);
            }
            Step::OrientLeft(s, t) => {
                self.take(Equation, s, t)?;
                self.require_greater(s, t)?;
                self.put(Rule, s, t);
            }
            Step::OrientRight(s, t) => {
                self.take(Equation, s, t)?;
                self.require_greater(t, s)?;
                self.put(Rule, t, s);
            }
            Step::Delete(s) => self.take(Equation, s, s)?,
            Step::SimplifyLeft(s, t, u) => {
                self.take(Equation, s, t)?;
                self.require_step(s, u, true)?;
                self.put(Equation, u, t);
            }
            Step::SimplifyRight(s, t, u) => {
                self.take(Equation, s, t)?;
                self.require_step(t, u, true)?;
                self.put(Equation, s, u);
            }
            Step::Compose(s, t, u) => {
                self.take(Rule, s, t)?;
                self.require_step(t, u, true)?;
                self.put(Rule, s, u);
            }
            Step::Collapse(s, t, u) => {
                self.take(Rule, t, s)?;
                self.require_step(t, u, true)?;
                self.put(Equation, u, s);
            }
        }
        Ok(())
    }

    /// A step from `source` to `target` with a rule, or an equation in either direction; if `decreasing`, one whose
    /// redex is greater than its reduct. Both sides are matched at once, so extra variables can take any value.
    pub fn find_step(
        &mut self,
        source: TermRef<'_>,
        target: TermRef<'_>,
        decreasing: bool,
    ) -> Result<Option<Rewrite<'_>>, Overflow> {
        for offset in step_offsets(source, target).rev() {
            let (redex, reduct) = (source.at(offset), target.at(offset));
            if let Some(direction) =
                self.directions.find_generalization([redex, reduct], &mut self.walk, |direction, _| Some(direction))
                && (!decreasing || self.order.greater(redex, reduct)?)
            {
                return Ok(self.items[direction / 2].as_ref().map(|item| Rewrite {
                    offset,
                    item,
                    flipped: direction % 2 == 1,
                }));
            }
        }
        Ok(None)
    }

    /// Checks that the state is the claimed one, as sets and up to renaming.
    pub fn expect_result(&self, rules: &[Equation], equations: &[Equation]) -> Result<(), ResultMismatch> {
        let mut unclaimed: Vec<Option<&Item>> = self.items.iter().map(Option::as_ref).collect();
        let mut missing = Vec::new();
        for (kind, claimed) in [(Kind::Rule, rules), (Kind::Equation, equations)] {
            for sides in claimed {
                if self.variants(kind, sides.sides()).inspect(|&id| unclaimed[id] = None).count() == 0 {
                    missing.push(Item { kind, sides: sides.clone() });
                }
            }
        }
        let surplus: Vec<Item> = unclaimed.into_iter().flatten().cloned().collect();
        if missing.is_empty() && surplus.is_empty() { Ok(()) } else { Err(ResultMismatch { missing, surplus }) }
    }

    fn require_greater(&self, s: &Term, t: &Term) -> Result<(), Box<StepFault>> {
        if self.order.greater(s.view(), t.view())? {
            Ok(())
        } else {
            Err(Box::new(StepFault::NotGreater(Equation::new(s.clone(), t.clone()))))
        }
    }

    fn require_step(&mut self, source: &Term, target: &Term, decreasing: bool) -> Result<(), Box<StepFault>> {
        if self.find_step(source.view(), target.view(), decreasing)?.is_some() {
            Ok(())
        } else {
            Err(self.diagnose_step(source, target))
        }
    }

    /// The items of one kind that are variants of a pair, oldest first.
    fn variants(&self, kind: Kind, sides: [TermRef<'_>; 2]) -> impl DoubleEndedIterator<Item = usize> {
        let unflipped =
            self.directions.variants(sides).filter(|direction| direction % 2 == 0).map(|direction| direction / 2);
        unflipped.filter(move |&id| self.items[id].as_ref().is_some_and(|item| item.kind == kind))
    }

    fn put(&mut self, kind: Kind, lhs: &Term, rhs: &Term) {
        let sides = Equation::new(lhs.clone(), rhs.clone());
        // Identical items leave together, so one copy stands for them all. Variants with other names stay apart.
        let twin = self
            .variants(kind, sides.sides())
            .find(|&id| self.items[id].as_ref().is_some_and(|item| item.sides == sides));
        if let Some(twin) = twin {
            self.remove(twin);
        }
        let id = self.items.len();
        for flipped in kind.directions() {
            self.directions.insert(sides.directed(flipped), 2 * id + usize::from(flipped));
        }
        self.items.push(Some(Item { kind, sides }));
    }

    fn take(&mut self, kind: Kind, lhs: &Term, rhs: &Term) -> Result<(), Box<StepFault>> {
        let newest = self.variants(kind, [lhs.view(), rhs.view()]).next_back();
        self.remove(newest.ok_or_else(|| self.diagnose_missing(kind, lhs, rhs))?);
        Ok(())
    }

    fn remove(&mut self, id: usize) {
        let Some(Item { kind, sides }) = self.items[id].take() else { return };
        for flipped in kind.directions() {
            self.directions.remove(sides.directed(flipped), 2 * id + usize::from(flipped));
        }
    }
}

impl Kind {
    /// Whether each direction in which an item applies is flipped.
    pub(crate) fn directions(self) -> impl Iterator<Item = bool> {
        [false, true].into_iter().take(if self == Kind::Equation { 2 } else { 1 })
    }
}
