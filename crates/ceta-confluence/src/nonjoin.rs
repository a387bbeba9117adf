//! Proofs that two terms have no common reduct, each with rules of its own. Their variables are not instantiated.

use ceta_automata::{Automaton, Closure, Runs};
use ceta_orders::Relation;
use ceta_rewriting::{Budget, Failure, LimitError, Origin, Reason};
use ceta_termination::{ArgumentFilter, Demand, Filter, ReductionPair, TerminationOrder};
use ceta_terms::{Equation, Head, Position, Substitution, Symbol, Term, TooLarge, Var, may_unify};
use ceta_trs::{Reducts, Shape, Tcap, Trs};
use rustc_hash::FxHashMap;

use crate::{Checker, Evidence, FiniteModel, usable_rules};

/// A proof that two terms have no common reduct.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NonJoin {
    /// The argument.
    pub separation: Separation,
    /// Where it was read from.
    pub origin: Origin,
}

/// One of the two terms, with its rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The first.
    Left,
    /// The second.
    Right,
}

/// An argument that two terms have no common reduct.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separation {
    /// They are different normal forms.
    NormalForms,
    /// Their caps clash, with the variables as constants.
    Caps,
    /// Each has finitely many reducts, and none of the other's.
    FiniteReducts,
    /// These instances have none.
    Instance(Substitution, Box<NonJoin>),
    /// No step can happen above this position, and the subterms there have none.
    Subterm(Position, Box<NonJoin>),
    /// They have none once this filter is applied to them and to the rules.
    Filter(Vec<(Symbol, ArgumentFilter)>, Box<NonJoin>),
    /// They have none with the rules that can apply to their reducts. Those of one side may be given.
    UsableRules(Option<(Side, Vec<Equation>)>, Box<NonJoin>),
    /// One is greater, its rules do not decrease, and the other's rules do not increase.
    Order(TerminationOrder),
    /// They have different values in a model of the rules.
    Model(FiniteModel),
    /// Two automata with no common term accept them, and are closed under their rules.
    Automata(Box<[(Automaton, Closure); 2]>),
}

impl From<Separation> for NonJoin {
    fn from(separation: Separation) -> NonJoin {
        NonJoin { separation, origin: Origin(None) }
    }
}

impl Separation {
    /// Its name in the literature.
    pub fn name(&self) -> &'static str {
        match self {
            Separation::NormalForms => "different normal forms",
            Separation::Caps => "caps that clash",
            Separation::FiniteReducts => "finitely many reducts",
            Separation::Instance(..) => "an instance",
            Separation::Subterm(..) => "a pair of subterms",
            Separation::Filter(..) => "an argument filter",
            Separation::UsableRules(..) => "usable rules",
            Separation::Order(_) => "an order",
            Separation::Model(_) => "a finite model",
            Separation::Automata(_) => "tree automata",
        }
    }

    /// The proof for other terms or rules that it rests on.
    pub fn premise(&self) -> Option<&NonJoin> {
        match self {
            Separation::Instance(_, proof)
            | Separation::Subterm(_, proof)
            | Separation::Filter(_, proof)
            | Separation::UsableRules(_, proof) => Some(proof),
            _ => None,
        }
    }
}

impl NonJoin {
    /// The same proof for the two terms in the other order.
    pub fn mirrored(&self) -> NonJoin {
        let mirrored = |proof: &NonJoin| Box::new(proof.mirrored());
        let separation = match &self.separation {
            Separation::Instance(substitution, proof) => Separation::Instance(substitution.clone(), mirrored(proof)),
            Separation::Subterm(position, proof) => Separation::Subterm(position.clone(), mirrored(proof)),
            Separation::Filter(filter, proof) => Separation::Filter(filter.clone(), mirrored(proof)),
            Separation::UsableRules(given, proof) => {
                let other = |side: Side| if side == Side::Left { Side::Right } else { Side::Left };
                Separation::UsableRules(given.clone().map(|(side, rules)| (other(side), rules)), mirrored(proof))
            }
            Separation::Automata(both) => Separation::Automata(Box::new([both[1].clone(), both[0].clone()])),
            symmetric => symmetric.clone(),
        };
        NonJoin { separation, origin: self.origin }
    }
}

type Systems<'a> = [&'a [Equation]; 2];

fn fault(message: String) -> Failure {
    Reason::NonJoinability.because(message)
}

fn try_map(pair: &Equation, image: impl Fn(&Term) -> Result<Term, TooLarge>) -> Result<Equation, TooLarge> {
    Ok(Equation::new(image(&pair.lhs)?, image(&pair.rhs)?))
}

impl Checker<'_> {
    /// Checks that the sides of a pair, each with its rules, have no common reduct. If the proof ends in an order,
    /// returns the greater side.
    pub fn non_joinability(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        proof: &NonJoin,
    ) -> Result<Option<Side>, Failure> {
        self.limits.check_deadline()?;
        self.observe(Evidence::Separation(systems, pair, &proof.separation));
        let unordered = |checked: Result<(), Failure>| checked.map(|()| None);
        let checked = match &proof.separation {
            Separation::NormalForms => unordered(self.normal_forms(systems, pair)),
            Separation::Caps => unordered(self.caps(systems, pair)),
            Separation::FiniteReducts => unordered(self.finite_reducts(systems, pair)),
            Separation::Automata(automata) => unordered(self.automata(systems, pair, automata)),
            Separation::Order(order) => self.strict_decrease(systems, pair, order).map(Some),
            Separation::Model(model) => self.different_values(systems, pair, model),
            // A common reduct would have an instance.
            Separation::Instance(substitution, proof) => {
                let instance = try_map(pair, |side| substitution.apply_within(side.view(), self.limits.term_size))?;
                self.holding([std::slice::from_ref(&instance)])?.non_joinability(systems, &instance, proof)
            }
            Separation::Subterm(position, proof) => self.subterms(systems, pair, position, proof),
            Separation::Filter(filter, proof) => self.filtered(systems, pair, filter, proof),
            Separation::UsableRules(given, proof) => self.with_usable_rules(systems, pair, given.as_ref(), proof),
        };
        checked.map_err(|failure| {
            let [s, t] = pair.sides().map(|side| self.signature.brief(side));
            failure
                .within(format!("the proof by {} that {s} and {t} do not join", proof.separation.name()))
                .at(proof.origin)
        })
    }

    /// The checker for a premise. What is kept for it counts as steps, since premises nest and a filter can copy terms.
    fn holding<const N: usize>(&self, kept: [&[Equation]; N]) -> Result<Checker<'_>, LimitError> {
        let (mut budget, mut checker) = (Budget::new(self.limits), *self);
        budget.spend(kept.into_iter().flatten().map(Equation::size).sum())?;
        checker.limits.steps -= budget.spent();
        Ok(checker)
    }

    fn normal_forms(&self, systems: Systems<'_>, pair: &Equation) -> Result<(), Failure> {
        for (rules, term) in systems.into_iter().zip(pair.sides()) {
            if let Some((_, rule)) = Trs::new(rules, self.limits).first_redex(term) {
                let (term, rule) = (self.signature.brief(term), self.show(&rules[rule]));
                return Err(fault(format!("{term} is no normal form, since {rule} applies")));
            }
        }
        Reason::NonJoinability.unless(pair.lhs != pair.rhs, || "the terms are equal".to_owned())
    }

    /// Each reduct is an instance of the cap.
    fn caps(&self, systems: Systems<'_>, pair: &Equation) -> Result<(), Failure> {
        let (mut signature, mut constants) = (self.signature.clone(), FxHashMap::<Var, Symbol>::default());
        let mut constant =
            |x: Var| *constants.entry(x).or_insert_with(|| signature.fresh_symbol(&self.signature.variable_name(x), 0));
        let ground = pair.map(|side| side.map_variables(|x| Head::Symbol(constant(x))));
        let [s, t] = [0, 1].map(|side| Tcap::new(systems[side], self.limits).of(ground.sides()[side]));
        let [s, t] = [s?, t?];
        Reason::NonJoinability.unless(!may_unify(s.view(), t.view()), || {
            let hole = signature.variable("_");
            let [s, t] = [s, t].map(|cap| cap.view().map_variables(|_| Head::Var(hole)));
            format!("the caps {} and {} do not clash", signature.brief(&s), signature.brief(&t))
        })
    }

    fn finite_reducts(&self, systems: Systems<'_>, pair: &Equation) -> Result<(), Failure> {
        systems
            .iter()
            .try_for_each(|rules| Shape::require(Shape::WELL_FORMED, rules, self.signature, Reason::NonJoinability))?;
        let systems = systems.map(|rules| Trs::new(rules, self.limits));
        let mut sides = [0, 1].map(|side| Reducts::new(&systems[side], pair.sides()[side]));
        let Some([common, _]) = Reducts::meet(&mut sides, u64::MAX)? else { return Ok(()) };
        Err(fault(format!("both terms reach {}", self.signature.brief(sides[0].term(common)))))
    }

    /// No rule applies above a position of the cap, so a common reduct would have one of the subterms there.
    fn subterms(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        position: &Position,
        proof: &NonJoin,
    ) -> Result<Option<Side>, Failure> {
        let subterm = |side: usize| -> Result<Term, Failure> {
            let term = pair.sides()[side];
            let in_cap = position.offset_in(Tcap::new(systems[side], self.limits).of(term)?.view());
            let offset = in_cap.and(position.offset_in(term));
            let offset =
                offset.ok_or_else(|| fault(format!("the cap of {} has no {position}", self.signature.brief(term))))?;
            Ok(term.at(offset).to_term())
        };
        let subterms = [Equation::new(subterm(0)?, subterm(1)?)];
        self.holding([&subterms])?.non_joinability(systems, &subterms[0], proof)
    }

    /// A filter turns each step into any number of steps with the filtered rule, even if that is not well formed.
    fn filtered(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        entries: &[(Symbol, ArgumentFilter)],
        proof: &NonJoin,
    ) -> Result<Option<Side>, Failure> {
        let mut signature = self.signature.clone();
        let filter = Filter::new(entries, self.signature)?.with_new_arities(&mut signature);
        let mut budget = Budget::new(self.limits);
        let mut apply = |pair: &Equation| -> Result<Equation, LimitError> {
            let image = try_map(pair, |side| filter.apply(side.view(), self.limits.term_size))?;
            budget.spend(image.size()).map(|()| image)
        };
        let [left, right] = systems.map(|rules| rules.iter().map(&mut apply).collect::<Result<Vec<_>, _>>());
        let (left, right, pair) = (left?, right?, apply(pair)?);
        let checker = Checker { signature: &signature, ..self.holding([&left, &right, std::slice::from_ref(&pair)])? };
        checker.non_joinability([&left, &right], &pair, proof)
    }

    fn with_usable_rules(
        &self,
        [left, right]: Systems<'_>,
        pair: &Equation,
        given: Option<&(Side, Vec<Equation>)>,
        proof: &NonJoin,
    ) -> Result<Option<Side>, Failure> {
        match given {
            Some((Side::Left, usable)) => {
                self.check_usable(left, &pair.lhs, usable)?;
                self.non_joinability([usable, right], pair, proof)
            }
            Some((Side::Right, usable)) => {
                self.check_usable(right, &pair.rhs, usable)?;
                self.non_joinability([left, usable], pair, proof)
            }
            None => {
                let left = usable_rules(left, pair.lhs.view(), self.limits)?;
                let right = usable_rules(right, pair.rhs.view(), self.limits)?;
                self.holding([&left, &right])?.non_joinability([&left, &right], pair, proof)
            }
        }
    }

    /// Aoto: a common reduct `u` would have `u ≥ s > t ≥ u`. Returns the greater side.
    fn strict_decrease(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        order: &TerminationOrder,
    ) -> Result<Side, Failure> {
        let order = ReductionPair::new(order, Demand::Valid, self.signature, self.limits)?;
        let (greater, rising, falling) = if order.relate(pair.directed(false))? == Relation::Greater {
            (Side::Left, systems[0], systems[1])
        } else if order.relate(pair.directed(true))? == Relation::Greater {
            (Side::Right, systems[1], systems[0])
        } else {
            return Err(fault("neither term is greater than the other".to_owned()));
        };
        for (rules, flipped, demand) in [
            (rising, true, "greater term, so it must not decrease"),
            (falling, false, "smaller term, so it must not increase"),
        ] {
            for rule in rules {
                Reason::NonJoinability.unless(order.relate(rule.directed(flipped))?.is_weak_decrease(), || {
                    format!("the rule {} is one for the {demand}, and the order does not show that", self.show(rule))
                })?;
            }
        }
        Ok(greater)
    }

    /// Genet: each automaton accepts all reducts of its term.
    fn automata(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        automata: &[(Automaton, Closure); 2],
    ) -> Result<(), Failure> {
        let runs = [Runs::new(&automata[0].0, self.limits)?, Runs::new(&automata[1].0, self.limits)?];
        for (side, name) in [(0, "first"), (1, "second")] {
            let term = pair.sides()[side];
            Reason::NonJoinability.unless(runs[side].accepts(term)?, || {
                let cause = if term.is_ground() { "" } else { ", which is not ground" };
                format!("the {name} automaton does not accept {}{cause}", self.signature.brief(term))
            })?;
            runs[side]
                .check_closure(systems[side], &automata[side].1, self.signature)
                .map_err(|failure| failure.within(format!("the {name} automaton")))?;
        }
        let Some(common) = runs[0].common(&runs[1], &mut Budget::new(self.limits))? else { return Ok(()) };
        let term = common.example.map_or("a term".to_owned(), |term| self.signature.brief(&term).to_string());
        let [p, q] = [0, 1].map(|side| automata[side].0.name(common.states[side]));
        Err(fault(format!("both automata accept {term}, in the states {p} and {q}")))
    }
}
