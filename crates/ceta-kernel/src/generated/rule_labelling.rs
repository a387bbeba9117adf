// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type RuleDiagram<'a> = &'a RuleDiagramNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RuleDiagramNode<'a>(pub (u64, u64), pub term_walks::TermWalk<'a>, pub term_walks::TermWalk<'a>);

pub fn duplicating_rules<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    list::filter(cx, move |cx, rule| datatypes::negb(cx, shapes::is_linear(cx, datatypes::snd(cx, rule)?)?), r)
}

pub fn other_rules<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    list::filter(cx, move |cx, rule| shapes::is_linear(cx, datatypes::snd(cx, rule)?), r)
}

pub fn total_distance<'a>(
    cx: &'a runtime::Context,
    distance: impl Fn(&'a runtime::Context, specification::Term<'a>, specification::Term<'a>) -> runtime::Result<u64> + Copy,
    ss: datatypes::List<'a, specification::Term<'a>>,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || rule_labelling::total_distance(cx, distance, ss, ts));
    }
    match ss {
        &datatypes::ListNode::Nil => match ts {
            &datatypes::ListNode::Nil => Ok(0),
            &datatypes::ListNode::Cons(_, _) => Ok(2),
        },
        &datatypes::ListNode::Cons(s, ss0) => match ts {
            &datatypes::ListNode::Nil => Ok(2),
            &datatypes::ListNode::Cons(t, ts0) => {
                runtime::add(cx, distance(cx, s, t)?, rule_labelling::total_distance(cx, distance, ss0, ts0)?)
            }
        },
    }
}

pub fn step_distance<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    k: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || rule_labelling::step_distance(cx, rules, k, s, t));
    }
    {
        let below = match s {
            &specification::TermNode::Var(x) => match t {
                &specification::TermNode::Var(y) => match runtime::eqb(cx, x, y)? {
                    true => 0,
                    false => 2,
                },
                &specification::TermNode::Fun(_, _) => 2,
            },
            &specification::TermNode::Fun(f, ss) => match t {
                &specification::TermNode::Var(_) => 2,
                &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                    true => rule_labelling::total_distance(
                        cx,
                        move |cx, a, b| rule_labelling::step_distance(cx, rules, k, a, b),
                        ss,
                        ts,
                    )?,
                    false => 2,
                },
            },
        };
        match runtime::leb(cx, below, 1)? {
            true => Ok(below),
            false => match term_walks::has_label_up_to(cx, rules, k, s, t)? {
                true => Ok(1),
                false => Ok(2),
            },
        }
    }
}

pub fn stays_below<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    n: u64,
    s: specification::Term<'a>,
    rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    term_walks::walks_by(cx, move |cx, a, b| term_walks::has_label_below(cx, rules, n, a, b), s, rest)
}

pub fn is_descent<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    k: u64,
    m: u64,
    mut s: specification::Term<'a>,
    mut rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match rest {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(t, later) => match rule_labelling::stays_below(
                cx,
                rules,
                k,
                s,
                runtime::alloc(cx, datatypes::ListNode::Cons(t, &datatypes::ListNode::Nil))?,
            )? {
                true => {
                    (s, rest) = (t, later);
                    continue;
                }
                false => match runtime::leb(cx, rule_labelling::step_distance(cx, rules, m, s, t)?, 1)? {
                    true => rule_labelling::stays_below(cx, rules, parallel_overlaps::higher(cx, k, m)?, t, later),
                    false => rule_labelling::stays_below(cx, rules, parallel_overlaps::higher(cx, k, m)?, s, rest),
                },
            },
        };
    }
}

pub fn is_rule_diagram<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    d: rule_labelling::RuleDiagram<'a>,
) -> runtime::Result<bool> {
    match match d {
        &rule_labelling::RuleDiagramNode(valley_labels, _, _) => valley_labels,
    } {
        (k, m) => match match rule_labelling::is_descent(
            cx,
            rules,
            k,
            m,
            datatypes::fst(
                cx,
                match d {
                    &rule_labelling::RuleDiagramNode(_, from_inner, _) => from_inner,
                },
            )?,
            datatypes::snd(
                cx,
                match d {
                    &rule_labelling::RuleDiagramNode(_, from_inner, _) => from_inner,
                },
            )?,
        )? {
            true => rule_labelling::is_descent(
                cx,
                rules,
                m,
                k,
                datatypes::fst(
                    cx,
                    match d {
                        &rule_labelling::RuleDiagramNode(_, _, from_outer) => from_outer,
                    },
                )?,
                datatypes::snd(
                    cx,
                    match d {
                        &rule_labelling::RuleDiagramNode(_, _, from_outer) => from_outer,
                    },
                )?,
            )?,
            false => false,
        } {
            true => matching::equal(
                cx,
                term_walks::end_of(
                    cx,
                    match d {
                        &rule_labelling::RuleDiagramNode(_, from_inner, _) => from_inner,
                    },
                )?,
                term_walks::end_of(
                    cx,
                    match d {
                        &rule_labelling::RuleDiagramNode(_, _, from_outer) => from_outer,
                    },
                )?,
            ),
            false => Ok(false),
        },
    }
}

pub fn confluent_by_rule_labelling<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    why: (datatypes::List<'a, u64>, datatypes::List<'a, rule_labelling::RuleDiagram<'a>>),
) -> runtime::Result<bool> {
    {
        let l = term_walks::with_labels(cx, r, datatypes::fst(cx, why)?)?;
        {
            let rules = pair_cover::pair_index(cx, l)?;
            {
                let inners = pair_cover::tagged_sides(
                    cx,
                    list::map(
                        cx,
                        move |cx, pat| match pat {
                            (rule, label) => Ok((label, rule)),
                        },
                        l,
                    )?,
                )?;
                {
                    let entries = pair_cover::pair_index(
                        cx,
                        list::map(
                            cx,
                            move |cx, d| {
                                Ok((
                                    (
                                        datatypes::fst(
                                            cx,
                                            match d {
                                                &rule_labelling::RuleDiagramNode(_, from_inner, _) => from_inner,
                                            },
                                        )?,
                                        datatypes::fst(
                                            cx,
                                            match d {
                                                &rule_labelling::RuleDiagramNode(_, _, from_outer) => from_outer,
                                            },
                                        )?,
                                    ),
                                    match d {
                                        &rule_labelling::RuleDiagramNode(valley_labels, _, _) => valley_labels,
                                    },
                                ))
                            },
                            datatypes::snd(cx, why)?,
                        )?,
                    )?;
                    match match shapes::is_left_linear(cx, r)? {
                        true => runtime::each(
                            cx,
                            move |cx, d| rule_labelling::is_rule_diagram(cx, rules, d),
                            datatypes::snd(cx, why)?,
                        )?,
                        false => false,
                    } {
                        true => runtime::each(
                            cx,
                            move |cx, pat| match pat {
                                (outer, m) => list::forallb(
                                    cx,
                                    move |cx, pat0| match pat0 {
                                        (y, y0) => match y {
                                            (k, _) => match y0 {
                                                (s, t) => match matching::equal(cx, s, t)? {
                                                    true => Ok(true),
                                                    false => list::existsb(
                                                        cx,
                                                        move |cx, pat1| match pat1 {
                                                            (i, j) => match runtime::leb(cx, i, k)? {
                                                                true => runtime::leb(cx, j, m),
                                                                false => Ok(false),
                                                            },
                                                        },
                                                        pair_cover::generalizations(cx, entries, s, t)?,
                                                    ),
                                                },
                                            },
                                        },
                                    },
                                    pair_cover::critical_pairs_into(cx, fuel, inners, outer)?,
                                ),
                            },
                            l,
                        ),
                        false => Ok(false),
                    }
                }
            }
        }
    }
}
