// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type ClosedAutomaton<'a> = &'a ClosedAutomatonNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClosedAutomatonNode<'a>(
    pub datatypes::List<'a, tree_automata::Transition<'a>>,
    pub datatypes::List<'a, u64>,
    pub datatypes::List<'a, (u64, u64)>,
    pub datatypes::List<'a, (u64, u64)>,
);

pub type DisjointAutomata<'a> = &'a DisjointAutomataNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisjointAutomataNode<'a>(
    pub automata_separation::ClosedAutomaton<'a>,
    pub automata_separation::ClosedAutomaton<'a>,
    pub datatypes::List<'a, (u64, u64)>,
);

pub fn runner_for<'a>(
    cx: &'a runtime::Context,
    c: automata_separation::ClosedAutomaton<'a>,
) -> runtime::Result<automaton_runs::Runner<'a>> {
    automaton_runs::runner_of(
        cx,
        match c {
            &automata_separation::ClosedAutomatonNode(automaton_transitions, _, _, _) => automaton_transitions,
        },
        match c {
            &automata_separation::ClosedAutomatonNode(_, _, state_inclusions, _) => state_inclusions,
        },
    )
}

pub fn inclusions_hold<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    delta: datatypes::List<'a, tree_automata::Transition<'a>>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, pat| match pat {
            (y, qs) => match y {
                (_, _) => {
                    let targets = shapes::set_of(cx, qs)?;
                    list::forallb(
                        cx,
                        move |cx, p| {
                            list::forallb(
                                cx,
                                move |cx, q| shapes::is_member(cx, targets, q),
                                multi_map::group(
                                    cx,
                                    match a {
                                        &automaton_runs::RunnerNode(_, _, _, implied_states, _) => implied_states,
                                    },
                                    p,
                                )?,
                            )
                        },
                        qs,
                    )
                }
            },
        },
        delta,
    )
}

pub fn has_replacement<'a>(
    cx: &'a runtime::Context,
    related: multi_map::Multimap<'a, bool>,
    q: u64,
    candidates: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    list::existsb(
        cx,
        move |cx, other| match runtime::eqb(cx, q, other)? {
            true => Ok(true),
            false => multi_map::has_pair(cx, related, q, other),
        },
        candidates,
    )
}

pub fn single_replacements<'a>(
    cx: &'a runtime::Context,
    successors: multi_map::Multimap<'a, u64>,
    ps: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, datatypes::List<'a, u64>>> {
    if cx.must_pause() {
        return cx.resume(move || automata_separation::single_replacements(cx, successors, ps));
    }
    match ps {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(p, rest) => datatypes::app(
            cx,
            list::map(
                cx,
                move |cx, other| runtime::alloc(cx, datatypes::ListNode::Cons(other, rest)),
                multi_map::group(cx, successors, p)?,
            )?,
            list::map(
                cx,
                move |cx, others| runtime::alloc(cx, datatypes::ListNode::Cons(p, others)),
                automata_separation::single_replacements(cx, successors, rest)?,
            )?,
        ),
    }
}

pub fn is_coherent<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    related: multi_map::Multimap<'a, bool>,
    c: automata_separation::ClosedAutomaton<'a>,
) -> runtime::Result<bool> {
    {
        let successors = multi_map::grouped(
            cx,
            match c {
                &automata_separation::ClosedAutomatonNode(_, _, _, state_replacements) => state_replacements,
            },
        )?;
        runtime::each(
            cx,
            move |cx, pat| match pat {
                (y, qs) => match y {
                    (f, ps) => list::forallb(
                        cx,
                        move |cx, others| {
                            let targets = multi_map::values_at(
                                cx,
                                multi_map::under(
                                    cx,
                                    match a {
                                        &automaton_runs::RunnerNode(by_source, _, _, _, _) => by_source,
                                    },
                                    f,
                                )?,
                                others,
                            )?;
                            list::forallb(
                                cx,
                                move |cx, q| automata_separation::has_replacement(cx, related, q, targets),
                                qs,
                            )
                        },
                        automata_separation::single_replacements(cx, successors, ps)?,
                    ),
                },
            },
            match c {
                &automata_separation::ClosedAutomatonNode(automaton_transitions, _, _, _) => automaton_transitions,
            },
        )
    }
}

pub fn repeated_among<'a>(
    cx: &'a runtime::Context,
    mut seen: table::Table<'a, bool>,
    mut xs: datatypes::List<'a, u64>,
    mut repeated: table::Table<'a, bool>,
) -> runtime::Result<table::Table<'a, bool>> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => Ok(repeated),
            &datatypes::ListNode::Cons(x, rest) => match shapes::is_member(cx, seen, x)? {
                true => {
                    (xs, repeated) = (rest, table::update(cx, repeated, x, true)?);
                    continue;
                }
                false => {
                    (seen, xs) = (table::update(cx, seen, x, true)?, rest);
                    continue;
                }
            },
        };
    }
}

pub fn is_compatible<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    related: multi_map::Multimap<'a, bool>,
    rule: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match rule {
        (l, r) => {
            let needed = automata_separation::repeated_among(
                cx,
                &table::TableNode::Empty,
                shapes::variables_onto(cx, l, shapes::variables_of(cx, r)?)?,
                &table::TableNode::Empty,
            )?;
            runtime::each(
                cx,
                move |cx, pat| match pat {
                    (q, bound) => automata_separation::has_replacement(
                        cx,
                        related,
                        q,
                        automaton_runs::states_of(cx, a, bound, r)?,
                    ),
                },
                automaton_runs::runs_of(cx, a, needed, l)?,
            )
        }
    }
}

pub fn accepts_all_reducts<'a>(
    cx: &'a runtime::Context,
    c: automata_separation::ClosedAutomaton<'a>,
    r: datatypes::List<'a, specification::Equation<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let a = automata_separation::runner_for(cx, c)?;
        {
            let finals = shapes::set_of(
                cx,
                match c {
                    &automata_separation::ClosedAutomatonNode(_, final_states, _, _) => final_states,
                },
            )?;
            {
                let related = multi_map::pair_set(
                    cx,
                    match c {
                        &automata_separation::ClosedAutomatonNode(_, _, _, state_replacements) => state_replacements,
                    },
                )?;
                match match match match automata_separation::inclusions_hold(
                    cx,
                    a,
                    match c {
                        &automata_separation::ClosedAutomatonNode(automaton_transitions, _, _, _) => {
                            automaton_transitions
                        }
                    },
                )? {
                    true => list::existsb(
                        cx,
                        move |cx, q| shapes::is_member(cx, finals, q),
                        automaton_runs::states_of(cx, a, &datatypes::ListNode::Nil, t)?,
                    )?,
                    false => false,
                } {
                    true => list::forallb(
                        cx,
                        move |cx, pat| match pat {
                            (p, q) => match datatypes::negb(cx, shapes::is_member(cx, finals, p)?)? {
                                true => Ok(true),
                                false => shapes::is_member(cx, finals, q),
                            },
                        },
                        match c {
                            &automata_separation::ClosedAutomatonNode(_, _, _, state_replacements) => {
                                state_replacements
                            }
                        },
                    )?,
                    false => false,
                } {
                    true => automata_separation::is_coherent(cx, a, related, c)?,
                    false => false,
                } {
                    true => {
                        runtime::each(cx, move |cx, rule| automata_separation::is_compatible(cx, a, related, rule), r)
                    }
                    false => Ok(false),
                }
            }
        }
    }
}

pub fn product_stays_in<'a>(
    cx: &'a runtime::Context,
    first: datatypes::List<'a, tree_automata::Transition<'a>>,
    second: datatypes::List<'a, tree_automata::Transition<'a>>,
    pairs: datatypes::List<'a, (u64, u64)>,
) -> runtime::Result<bool> {
    {
        let partners = multi_map::grouped(cx, pairs)?;
        {
            let members = multi_map::pair_set(cx, pairs)?;
            {
                let by_first_argument = multi_map::multimap_of(
                    cx,
                    list::map(
                        cx,
                        move |cx, pat| match pat {
                            (y, targets) => match y {
                                (f, qs) => Ok((
                                    runtime::alloc(cx, datatypes::ListNode::Cons(f, list::firstn(cx, 1, qs)?))?,
                                    (qs, targets),
                                )),
                            },
                        },
                        second,
                    )?,
                )?;
                runtime::each(
                    cx,
                    move |cx, pat| match pat {
                        (y, first_targets) => match y {
                            (f, ps) => list::forallb(
                                cx,
                                move |cx, pat0| match pat0 {
                                    (qs, second_targets) => match datatypes::negb(
                                        cx,
                                        lists::forallb2(
                                            cx,
                                            move |cx, p, q| multi_map::has_pair(cx, members, p, q),
                                            ps,
                                            qs,
                                        )?,
                                    )? {
                                        true => Ok(true),
                                        false => list::forallb(
                                            cx,
                                            move |cx, p| {
                                                list::forallb(
                                                    cx,
                                                    move |cx, q| multi_map::has_pair(cx, members, p, q),
                                                    second_targets,
                                                )
                                            },
                                            first_targets,
                                        ),
                                    },
                                },
                                multi_map::values_among(
                                    cx,
                                    by_first_argument,
                                    runtime::alloc(
                                        cx,
                                        datatypes::ListNode::Cons(
                                            runtime::alloc(
                                                cx,
                                                datatypes::ListNode::Cons(f, &datatypes::ListNode::Nil),
                                            )?,
                                            list::map(
                                                cx,
                                                move |cx, p| multi_map::group(cx, partners, p),
                                                list::firstn(cx, 1, ps)?,
                                            )?,
                                        ),
                                    )?,
                                )?,
                            ),
                        },
                    },
                    first,
                )
            }
        }
    }
}

pub fn separates_by_automata<'a>(
    cx: &'a runtime::Context,
    why: automata_separation::DisjointAutomata<'a>,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match why {
        &automata_separation::DisjointAutomataNode(first, second, pairs) => {
            let first_finals = shapes::set_of(
                cx,
                match first {
                    &automata_separation::ClosedAutomatonNode(_, final_states, _, _) => final_states,
                },
            )?;
            {
                let second_finals = shapes::set_of(
                    cx,
                    match second {
                        &automata_separation::ClosedAutomatonNode(_, final_states, _, _) => final_states,
                    },
                )?;
                match match match automata_separation::accepts_all_reducts(cx, first, a, s)? {
                    true => automata_separation::accepts_all_reducts(cx, second, b, t)?,
                    false => false,
                } {
                    true => automata_separation::product_stays_in(
                        cx,
                        match first {
                            &automata_separation::ClosedAutomatonNode(automaton_transitions, _, _, _) => {
                                automaton_transitions
                            }
                        },
                        match second {
                            &automata_separation::ClosedAutomatonNode(automaton_transitions, _, _, _) => {
                                automaton_transitions
                            }
                        },
                        pairs,
                    )?,
                    false => false,
                } {
                    true => list::forallb(
                        cx,
                        move |cx, pat| match pat {
                            (p, q) => datatypes::negb(
                                cx,
                                match shapes::is_member(cx, first_finals, p)? {
                                    true => shapes::is_member(cx, second_finals, q)?,
                                    false => false,
                                },
                            ),
                        },
                        pairs,
                    ),
                    false => Ok(false),
                }
            }
        }
    }
}
