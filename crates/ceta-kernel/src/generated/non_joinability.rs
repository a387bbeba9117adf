// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn stable_subterm<'a>(
    cx: &'a runtime::Context,
    mut position: datatypes::List<'a, u64>,
    mut c: specification::Term<'a>,
    mut t: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    loop {
        return match position {
            &datatypes::ListNode::Nil => Ok(Some(t)),
            &datatypes::ListNode::Cons(i, below) => match c {
                &specification::TermNode::Var(_) => Ok(None),
                &specification::TermNode::Fun(_, cs) => match t {
                    &specification::TermNode::Var(_) => Ok(None),
                    &specification::TermNode::Fun(_, ts) => match list::nth_error(cx, cs, i)? {
                        Some(d) => match list::nth_error(cx, ts, i)? {
                            Some(u) => {
                                (position, c, t) = (below, d, u);
                                continue;
                            }
                            None => Ok(None),
                        },
                        None => Ok(None),
                    },
                },
            },
        };
    }
}

pub type NonJoinability<'a> = &'a NonJoinabilityNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NonJoinabilityNode<'a> {
    DifferentNormalForms,
    CapsClash,
    FinitelyManyReducts(datatypes::List<'a, specification::Term<'a>>, datatypes::List<'a, specification::Term<'a>>),
    ByOrder(term_orders::TermOrder<'a>),
    ByModel(model_separation::FiniteModel<'a>),
    ByAutomata(automata_separation::DisjointAutomata<'a>),
    ForInstance(evidence::Bindings<'a>, non_joinability::NonJoinability<'a>),
    ForSubterms(datatypes::List<'a, u64>, non_joinability::NonJoinability<'a>),
    AfterFilter(
        datatypes::List<'a, (specification::Symbol, filter::FilterEntry<'a>)>,
        non_joinability::NonJoinability<'a>,
    ),
    WithUsableRules(datatypes::List<'a, specification::Equation<'a>>, non_joinability::NonJoinability<'a>),
    Exchanged(non_joinability::NonJoinability<'a>),
}

pub fn are_apart<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    mut why: non_joinability::NonJoinability<'a>,
    mut a: datatypes::List<'a, specification::Equation<'a>>,
    mut b: datatypes::List<'a, specification::Equation<'a>>,
    mut s: specification::Term<'a>,
    mut t: specification::Term<'a>,
) -> runtime::Result<bool> {
    loop {
        return match why {
            &non_joinability::NonJoinabilityNode::DifferentNormalForms => {
                match match irreducible::is_irreducible(cx, irreducible::left_index(cx, a)?, s)? {
                    true => irreducible::is_irreducible(cx, irreducible::left_index(cx, b)?, t)?,
                    false => false,
                } {
                    true => datatypes::negb(cx, matching::equal(cx, s, t)?),
                    false => Ok(false),
                }
            }
            &non_joinability::NonJoinabilityNode::CapsClash => datatypes::negb(cx, caps::caps_merge(cx, a, b, s, t)?),
            &non_joinability::NonJoinabilityNode::FinitelyManyReducts(of_left, of_right) => {
                finite_reducts::separates_by_reducts(cx, of_left, of_right, a, b, s, t)
            }
            &non_joinability::NonJoinabilityNode::ByOrder(order) => {
                term_orders::separates_by_order(cx, fuel, order, a, b, s, t)
            }
            &non_joinability::NonJoinabilityNode::ByModel(model) => {
                model_separation::separates_by_model(cx, model, a, b, s, t)
            }
            &non_joinability::NonJoinabilityNode::ByAutomata(automata) => {
                automata_separation::separates_by_automata(cx, automata, a, b, s, t)
            }
            &non_joinability::NonJoinabilityNode::ForInstance(values, next) => {
                let m = matching::table_of(cx, values)?;
                {
                    (why, s, t) = (next, matching::apply(cx, m, s)?, matching::apply(cx, m, t)?);
                    continue;
                }
            }
            &non_joinability::NonJoinabilityNode::ForSubterms(position, next) => {
                match non_joinability::stable_subterm(cx, position, caps::cap(cx, a, s)?, s)? {
                    Some(u) => match non_joinability::stable_subterm(cx, position, caps::cap(cx, b, t)?, t)? {
                        Some(v) => {
                            (why, s, t) = (next, u, v);
                            continue;
                        }
                        None => Ok(false),
                    },
                    None => Ok(false),
                }
            }
            &non_joinability::NonJoinabilityNode::AfterFilter(entries, next) => {
                let pi = symbol_table::tabulate(cx, entries)?;
                {
                    (why, a, b, s, t) = (
                        next,
                        filter::filter_rules(cx, pi, a)?,
                        filter::filter_rules(cx, pi, b)?,
                        filter::apply_filter(cx, pi, s)?,
                        filter::apply_filter(cx, pi, t)?,
                    );
                    continue;
                }
            }
            &non_joinability::NonJoinabilityNode::WithUsableRules(u, next) => {
                match usable::are_usable(cx, fuel, a, u, s)? {
                    true => {
                        (why, a) = (next, u);
                        continue;
                    }
                    false => Ok(false),
                }
            }
            &non_joinability::NonJoinabilityNode::Exchanged(next) => {
                (why, a, b, s, t) = (next, b, a, t, s);
                continue;
            }
        };
    }
}
