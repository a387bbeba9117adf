//! What a ground complete system says about other equations.

use ceta_orders::Assumptions;
use ceta_rewriting::{Joiner, LimitError, RewriteSystem, Rewriter, unless_too_costly};
use ceta_terms::{Equation, Head, Symbol, Var};

use crate::confluence::{QUICK, THOROUGH};
use crate::counterexample::Pool;
use crate::finite::Algebra;
use crate::{Evidence, GroundComplete};

/// The answer to a word problem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// The normal forms of the two sides.
    pub normal_forms: Equation,
    /// Whether the equation follows, if the normal forms settle that.
    pub holds: Option<bool>,
}

impl GroundComplete {
    /// Decides by normal forms whether an equation follows from the rules and equations.
    ///
    /// Equal normal forms always mean yes. Different ones mean no for ground terms over the signature, because
    /// replacing all else in a conversion by the least constant leaves a conversion between such terms; and for all
    /// terms if the system is [confluent](Evidence::Confluent).
    pub fn decide(&self, equation: &Equation) -> Result<Decision, LimitError> {
        let normal_forms = self.normal_forms(equation)?;
        let is_ground_over_signature = equation.variables().next().is_none() && self.foreign_symbol(equation).is_none();
        let holds = if normal_forms.lhs == normal_forms.rhs {
            Some(true)
        } else if is_ground_over_signature || matches!(self.evidence(), Evidence::Confluent(_)) {
            Some(false)
        } else {
            None
        };
        Ok(Decision { holds, normal_forms })
    }

    fn normal_forms(&self, equation: &Equation) -> Result<Equation, LimitError> {
        let mut rewriter = Rewriter::new(self.limits());
        let mut normalize = |system: &RewriteSystem| {
            rewriter.normal_forms(system, equation.sides(), &Assumptions::NONE).map(Equation::from_sides)
        };
        match normalize(self.system()) {
            // Rewriting takes every term to be at least the least constant. One with foreign symbols may be below it, and
            // then go round in a circle.
            Err(LimitError::Steps(_) | LimitError::TermSize(_)) if self.foreign_symbol(equation).is_some() => {
                normalize(&self.extended_to(equation)?)
            }
            normal_forms => normal_forms,
        }
    }

    /// The same rules and equations, under an order that is also total on the symbols of `equation`.
    #[doc(hidden)]
    pub fn extended_to(&self, equation: &Equation) -> Result<RewriteSystem, LimitError> {
        let subterms = equation.sides().into_iter().flat_map(|side| side.subterms());
        let symbols: Vec<(Symbol, usize)> =
            subterms.filter_map(|(_, term)| Some((term.root()?, term.args().count()))).collect();
        let mut system = RewriteSystem::ordered(self.order().extended(&symbols));
        for rule in self.system().rules() {
            if !system.has_equation(rule.equation()) {
                system.insert(rule.item(), rule.equation())?;
            }
        }
        Ok(system)
    }

    /// Whether the sides join once their variables are new constants, and the order is total on all their symbols.
    ///
    /// Then the equation follows: no rule or equation has those constants, so the variables can be put back.
    pub fn joins_as_constants(&self, equation: &Equation) -> Result<bool, LimitError> {
        let ground = self.with_new_constants(equation);
        Ok(Joiner::new(self.limits()).join(&self.extended_to(&ground)?, ground.sides(), THOROUGH)?.is_some())
    }

    /// The equation with a constant for each variable, which neither it nor the order has.
    #[doc(hidden)]
    pub fn with_new_constants(&self, equation: &Equation) -> Equation {
        let in_use = self.order().symbols().iter().map(|&(symbol, _)| symbol).chain(equation.symbols());
        let first_unused = in_use.map(Symbol::index).max().unwrap_or(0) + 1;
        let constant = |x: Var| Head::Symbol(Symbol::new(first_unused + x.index()));
        equation.canonical().map(|side| side.map_variables(constant))
    }

    /// The first of the equations that cannot be shown to hold in all its ground instances over the signature.
    pub fn first_uncovered<'a>(&self, equations: &'a [Equation]) -> Result<Option<&'a Equation>, LimitError> {
        let mut cover = Cover { complete: self, joiner: Joiner::new(self.limits()), algebra: None, pool: None };
        for equation in equations {
            if !cover.covers(equation)? {
                return Ok(Some(equation));
            }
        }
        Ok(None)
    }
}

/// The test for one equation after another. The costly parts are built when they are first needed.
struct Cover<'a> {
    complete: &'a GroundComplete,
    joiner: Joiner,
    /// Once it has been looked for: the algebra of the ground normal forms, if they are few.
    algebra: Option<Option<Algebra>>,
    pool: Option<Pool<'a>>,
}

impl Cover<'_> {
    fn covers(&mut self, equation: &Equation) -> Result<bool, LimitError> {
        let (system, order, limits) = (self.complete.system(), self.complete.order(), self.complete.limits());
        if self.complete.foreign_symbol(equation).is_some() {
            return Ok(false);
        }
        if unless_too_costly(self.joiner.join(system, equation.sides(), QUICK))?.flatten().is_some() {
            return Ok(true);
        }
        if self.algebra.is_none() {
            self.algebra = Some(Algebra::of_complete(self.complete)?);
        }
        if let Some(Some(algebra)) = &self.algebra
            && algebra.can_evaluate(equation)
        {
            return Ok(algebra.refute(equation).is_none());
        }
        let pool = self.pool.get_or_insert_with(|| Pool::new(system, order, limits));
        if unless_too_costly(pool.refute(equation.sides()))?.flatten().is_some() {
            return Ok(false);
        }
        Ok(self.joiner.join(system, equation.sides(), THOROUGH)?.is_some())
    }
}
