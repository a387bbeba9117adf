//! Evidence that two terms have no common reduct, each with rules of its own.

mod automata;
mod models;

use ceta_confluence::{NonJoin, Separation, Side, usable_rules};
use ceta_kernel::generated::non_joinability::{NonJoinability, NonJoinabilityNode as Node};
use ceta_kernel::{Refusal, build};
use ceta_orders::Relation;
use ceta_termination::{ArgumentFilter, Demand, Filter, ReductionPair, TerminationOrder};
use ceta_terms::{Equation, Position, Renaming, Signature, Symbol, Term, TermRef};
use ceta_trs::{Reducts, Trs};
use rustc_hash::FxHashSet;

use crate::builder::Builder;
use crate::sequences::{bindings, position};
use crate::termination::{filter, order};
use crate::{Result, of_failure, refusal, with_stack};

type Systems<'r> = [&'r [Equation]; 2];

/// The fast checker has built the same terms within the same limits.
fn try_map<E>(pair: &Equation, image: impl Fn(TermRef<'_>) -> std::result::Result<Term, E>) -> Result<Equation> {
    let [lhs, rhs] = pair.sides().map(|side| image(side).map_err(|_| Refusal::NoEvidence));
    Ok(Equation::new(lhs?, rhs?))
}

impl<'a> Builder<'a, '_> {
    /// The signature has the symbols that filters have added.
    pub(crate) fn non_joinability(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        proof: &NonJoin,
        signature: &Signature,
    ) -> Result<NonJoinability<'a>> {
        let cx = self.cx;
        cx.alloc(with_stack(|| {
            Ok(match &proof.separation {
                Separation::NormalForms => Node::DifferentNormalForms,
                Separation::Caps => self.caps(pair, signature)?,
                Separation::FiniteReducts => {
                    let [left, right] = [0, 1].map(|side| self.all_reducts(systems[side], pair.sides()[side]));
                    Node::FinitelyManyReducts(left?, right?)
                }
                Separation::Order(parameters) => self.by_order(systems, pair, parameters, signature)?,
                Separation::Model(model) => Node::ByModel(models::finite_model(cx, model, signature)?),
                Separation::Automata(both) => {
                    Node::ByAutomata(automata::disjoint_automata(cx, systems, both, self.limits)?)
                }
                Separation::Instance(substitution, proof) => {
                    let instance = try_map(pair, |side| substitution.apply_within(side, self.limits.term_size))?;
                    let values = bindings(cx, substitution.iter().map(|(x, image)| (x, image.view())))?;
                    Node::ForInstance(values, self.non_joinability(systems, &instance, proof, signature)?)
                }
                Separation::Subterm(place, proof) => self.subterms(systems, pair, place, proof, signature)?,
                Separation::Filter(entries, proof) => self.filtered(systems, pair, entries, proof, signature)?,
                Separation::UsableRules(given, proof) => {
                    self.usable(systems, pair, given.as_ref(), proof, signature)?
                }
                _ => return Err(Refusal::NoEvidence),
            })
        })?)
    }

    /// The kernel's caps have holes for variables, so these become new constants first.
    fn caps(&self, pair: &Equation, signature: &Signature) -> Result<Node<'a>> {
        let (first, mut renaming, mut seen) =
            (signature.symbols().count() + 1, Renaming::default(), FxHashSet::default());
        let variables = pair.variables().filter(|&x| seen.insert(x));
        let constants =
            Vec::from_iter(variables.map(|x| (x, Term::constant(Symbol::new(first + renaming.variable(x).index())))));
        Ok(Node::ForInstance(bindings(self.cx, constants.iter().map(|(x, it)| (*x, it.view())))?, &Node::CapsClash))
    }

    fn all_reducts(&self, rules: &[Equation], term: TermRef<'_>) -> Result<crate::Terms<'a>> {
        let trs = Trs::new(rules, self.limits);
        let mut reducts = Reducts::new(&trs, term);
        reducts.search(u64::MAX, |_| Ok(false)).map_err(refusal)?;
        build::list_of(self.cx, 0..reducts.count(), |number| build::term(self.cx, reducts.term(number).view()))
    }

    fn by_order(
        &self,
        [left, right]: Systems<'_>,
        pair: &Equation,
        parameters: &TerminationOrder,
        signature: &Signature,
    ) -> Result<Node<'a>> {
        let with_greater = |systems, terms| order(self.cx, parameters, systems, terms, signature, self.limits);
        let checked = ReductionPair::new(parameters, Demand::Valid, signature, self.limits);
        if checked.and_then(|order| order.relate(pair.sides())).map_err(of_failure)? == Relation::Greater {
            return with_greater([left, right], pair.sides()).map(Node::ByOrder);
        }
        Ok(Node::Exchanged(self.cx.alloc(Node::ByOrder(with_greater([right, left], pair.directed(true))?))?))
    }

    fn subterms(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        place: &Position,
        proof: &NonJoin,
        signature: &Signature,
    ) -> Result<Node<'a>> {
        let [s, t] = pair.sides();
        let (left, right) = place.offset_in(s).zip(place.offset_in(t)).ok_or(Refusal::NoEvidence)?;
        let next = self.non_joinability(systems, &Equation::from_sides([s.at(left), t.at(right)]), proof, signature)?;
        Ok(Node::ForSubterms(position(self.cx, s, left)?, next))
    }

    fn filtered(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        entries: &[(Symbol, ArgumentFilter)],
        proof: &NonJoin,
        signature: &Signature,
    ) -> Result<Node<'a>> {
        let mut extended = signature.clone();
        let applied = Filter::new(entries, signature).map_err(|_| Refusal::NoEvidence)?.with_new_arities(&mut extended);
        let apply = |pair: &Equation| try_map(pair, |side| applied.apply(side, self.limits.term_size));
        let [left, right] = systems.map(|rules| rules.iter().map(apply).collect::<Result<Vec<_>>>());
        let next = self.non_joinability([&left?, &right?], &apply(pair)?, proof, &extended)?;
        let renamed = |symbol: Symbol, arity: usize| extended.named_symbol(signature.name(symbol), arity);
        Ok(Node::AfterFilter(filter(self.cx, entries, signature, renamed)?, next))
    }

    fn usable(
        &self,
        systems: Systems<'_>,
        pair: &Equation,
        given: Option<&(Side, Vec<Equation>)>,
        proof: &NonJoin,
        signature: &Signature,
    ) -> Result<Node<'a>> {
        let [left, right] = [(0, Side::Left), (1, Side::Right)].map(|(number, side)| match given {
            Some((given_side, usable)) if *given_side == side => Ok(usable.clone()),
            Some(_) => Ok(systems[number].to_vec()),
            None => usable_rules(systems[number], pair.sides()[number], self.limits).map_err(refusal),
        });
        let (cx, left, right) = (self.cx, left?, right?);
        // A side that keeps all its rules has nothing to show, and may have extra variables.
        let mut node = *self.non_joinability([&left, &right], pair, proof, signature)?;
        if right != systems[1] {
            let exchanged = cx.alloc(Node::Exchanged(cx.alloc(node)?))?;
            node = Node::Exchanged(cx.alloc(Node::WithUsableRules(self.rules(&right)?, exchanged))?);
        }
        if left != systems[0] {
            node = Node::WithUsableRules(self.rules(&left)?, cx.alloc(node)?);
        }
        Ok(node)
    }
}
