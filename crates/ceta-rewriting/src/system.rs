//! Rules and equations, indexed for rewriting.

use ceta_orders::{Assumptions, GroundOrder};
use ceta_terms::{Equation, Head, Symbol, Term, TermRef};

use crate::ac::AcLaws;
use crate::{Index, LimitError};

/// The number of a [`Rule`] in its system.
pub type RuleId = usize;

/// One direction of a rule or an equation, with its variables numbered by first occurrence.
#[derive(Clone, Debug)]
pub struct Rule {
    pub(crate) equation: Equation,
    /// The right side with extra variables set to the least constant, if it has any.
    least_rhs: Option<Term>,
    pub(crate) variables: usize,
    /// Whether the left side is greater than the reduct in every instance, so that a step needs no comparison.
    pub(crate) oriented: bool,
    item: usize,
    flipped: bool,
}

impl Rule {
    /// The two sides.
    #[inline]
    pub fn equation(&self) -> &Equation {
        &self.equation
    }

    /// The number under which the rule or equation was inserted.
    #[inline]
    pub fn item(&self) -> usize {
        self.item
    }

    /// Whether this is the direction from right to left.
    pub fn is_flipped(&self) -> bool {
        self.flipped
    }

    /// Whether every instance decreases, whatever the variables stand for.
    #[inline]
    pub fn always_decreases(&self) -> bool {
        self.oriented && !self.has_extra_variables()
    }

    #[inline]
    pub(crate) fn has_extra_variables(&self) -> bool {
        self.least_rhs.is_some()
    }

    /// What a step puts in. No other choice of the extra variables gives a smaller ground term, so a ground term to
    /// which this choice does not apply is a normal form.
    #[inline]
    pub(crate) fn reduct(&self) -> TermRef<'_> {
        self.least_rhs.as_ref().unwrap_or(&self.equation.rhs).view()
    }
}

/// The relation that rewrites with the decreasing instances of a set of equations, or with terminating rules.
#[derive(Clone, Debug)]
pub struct RewriteSystem {
    order: Option<GroundOrder>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) oriented: Index<1>,
    pub(crate) unoriented: Index<1>,
    /// Both directions of each equation that is not simply a rule.
    pub(crate) equations: Index<2>,
    pub(crate) ac: AcLaws,
}

impl RewriteSystem {
    /// An empty system for ordered rewriting.
    pub fn ordered(order: GroundOrder) -> RewriteSystem {
        RewriteSystem::empty(Some(order))
    }

    /// Rewriting with rules from left to right. Fails with the index of a rule whose left side is a variable or lacks
    /// one of the right side. If the rules do not terminate, rewriting ends in a [`LimitError`].
    pub fn of_rules(rules: &[Equation]) -> Result<RewriteSystem, usize> {
        let mut system = RewriteSystem::empty(None);
        for (item, rule) in rules.iter().enumerate() {
            if rule.lhs.view().as_var().is_some() || rule.extra_variable().is_some() {
                return Err(item);
            }
            let equation = rule.canonical();
            system.add(Rule {
                variables: equation.variable_bound(),
                equation,
                least_rhs: None,
                oriented: true,
                item,
                flipped: false,
            });
        }
        Ok(system)
    }

    fn empty(order: Option<GroundOrder>) -> RewriteSystem {
        RewriteSystem {
            order,
            rules: Vec::new(),
            oriented: Index::default(),
            unoriented: Index::default(),
            equations: Index::default(),
            ac: AcLaws::default(),
        }
    }

    /// The order of an [ordered](RewriteSystem::ordered) system.
    #[inline]
    pub fn order(&self) -> Option<&GroundOrder> {
        self.order.as_ref()
    }

    /// Every rule that was ever added, by its [`RuleId`].
    #[inline]
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The symbols whose nests are sorted, with the rules for associativity, commutativity and left commutativity.
    #[doc(hidden)]
    pub fn sorting_rules(&self) -> impl Iterator<Item = (Symbol, [RuleId; 3])> + '_ {
        self.ac.sorting_rules()
    }

    /// Whether terms are equal modulo AC of the symbols with [sorting rules](RewriteSystem::sorting_rules).
    #[doc(hidden)]
    pub fn sort_alike(&self, s: TermRef<'_>, t: TermRef<'_>) -> bool {
        s == t || self.ac.equal(s, t)
    }

    /// Adds each direction of an equation that can decrease a ground term, and returns their numbers. A system
    /// without an order has no such direction.
    pub fn insert(&mut self, item: usize, equation: &Equation) -> Result<std::ops::Range<RuleId>, LimitError> {
        let first = self.rules.len();
        let forward = self.direction(item, equation.canonical(), false)?;
        let backward = match &forward {
            Some(rule) if rule.always_decreases() => None,
            _ => self.direction(item, equation.flipped().canonical(), true)?,
        };
        // A symmetric equation such as commutativity is its own mirror image.
        let backward = backward.filter(|rule| forward.as_ref().is_none_or(|forward| forward.equation != rule.equation));
        forward.into_iter().chain(backward).for_each(|rule| self.add(rule));
        Ok(first..self.rules.len())
    }

    /// Whether a variant of an equation or of its mirror image is in use, other than as a plain rule.
    pub fn has_equation(&self, equation: &Equation) -> bool {
        !self.equations.is_empty() && self.equations.variants(equation.sides()).next().is_some()
    }

    fn direction(&self, item: usize, equation: Equation, flipped: bool) -> Result<Option<Rule>, LimitError> {
        let Some(order) = &self.order else { return Ok(None) };
        let bound = equation.lhs.view().variables().map(|x| x.index() + 1).max().unwrap_or(0);
        let variables = equation.variable_bound();
        let least =
            |x: ceta_terms::Var| if x.index() < bound { Head::Var(x) } else { Head::Symbol(order.least_constant()) };
        let least_rhs = (variables > bound).then(|| equation.rhs.view().map_variables(least));
        let mut rule = Rule { equation, least_rhs, variables, oriented: false, item, flipped };
        let (lhs, reduct) = (rule.equation.lhs.view(), rule.reduct());
        let oriented = order.relate_instances(lhs, reduct, &Assumptions::NONE)? == ceta_orders::Relation::Greater;
        // If even the least reduct is never smaller, no instance of this direction is a step.
        if !oriented && order.relate_instances(reduct, lhs, &Assumptions::NONE)?.is_weak_decrease() {
            return Ok(None);
        }
        rule.oriented = oriented;
        Ok(Some(rule))
    }

    fn add(&mut self, rule: Rule) {
        self.rules.push(rule);
        self.restore(self.rules.len() - 1);
    }

    /// Stops rewriting with a rule that is in use.
    pub fn suspend(&mut self, id: RuleId) {
        let rule = &self.rules[id];
        let index = if rule.oriented { &mut self.oriented } else { &mut self.unoriented };
        index.remove([rule.equation.lhs.view()], id);
        if !rule.always_decreases() {
            self.equations.remove(rule.equation.directed(false), id);
            self.equations.remove(rule.equation.directed(true), id);
        }
        self.ac.remove(id);
    }

    /// Resumes rewriting with a [suspended](RewriteSystem::suspend) rule.
    pub fn restore(&mut self, id: RuleId) {
        let rule = &self.rules[id];
        let index = if rule.oriented { &mut self.oriented } else { &mut self.unoriented };
        index.insert([rule.equation.lhs.view()], id);
        if !rule.always_decreases() {
            self.equations.insert(rule.equation.directed(false), id);
            self.equations.insert(rule.equation.directed(true), id);
        }
        if let Some(order) = &self.order {
            self.ac.add(id, &rule.equation, order);
        }
    }
}
