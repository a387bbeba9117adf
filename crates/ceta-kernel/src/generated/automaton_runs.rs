// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Runner<'a> = &'a RunnerNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RunnerNode<'a>(
    pub multi_map::Multimap<'a, u64>,
    pub multi_map::Multimap<'a, (datatypes::List<'a, u64>, datatypes::List<'a, u64>)>,
    pub datatypes::List<'a, u64>,
    pub multi_map::Multimap<'a, u64>,
    pub bool,
);

pub fn targets_by_source<'a>(
    cx: &'a runtime::Context,
    delta: datatypes::List<'a, tree_automata::Transition<'a>>,
) -> runtime::Result<multi_map::Multimap<'a, u64>> {
    multi_map::multimap_of(
        cx,
        list::flat_map(
            cx,
            move |cx, pat| match pat {
                (y, qs) => match y {
                    (f, ps) => {
                        list::map(cx, move |cx, q| Ok((runtime::alloc(cx, datatypes::ListNode::Cons(f, ps))?, q)), qs)
                    }
                },
            },
            delta,
        )?,
    )
}

pub fn has_single_targets<'a>(
    cx: &'a runtime::Context,
    sources: multi_map::Multimap<'a, u64>,
    delta: datatypes::List<'a, tree_automata::Transition<'a>>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, pat| match pat {
            (y, _) => match y {
                (f, ps) => match multi_map::values_at(cx, multi_map::under(cx, sources, f)?, ps)? {
                    &datatypes::ListNode::Nil => Ok(true),
                    &datatypes::ListNode::Cons(_, l) => match l {
                        &datatypes::ListNode::Nil => Ok(true),
                        &datatypes::ListNode::Cons(_, _) => Ok(false),
                    },
                },
            },
        },
        delta,
    )
}

pub fn runner_of<'a>(
    cx: &'a runtime::Context,
    delta: datatypes::List<'a, tree_automata::Transition<'a>>,
    inclusions: datatypes::List<'a, (u64, u64)>,
) -> runtime::Result<automaton_runs::Runner<'a>> {
    {
        let sources = automaton_runs::targets_by_source(cx, delta)?;
        runtime::alloc(
            cx,
            automaton_runs::RunnerNode(
                sources,
                multi_map::grouped(
                    cx,
                    list::map(
                        cx,
                        move |cx, pat| match pat {
                            (y, qs) => match y {
                                (f, ps) => Ok((f, (ps, qs))),
                            },
                        },
                        delta,
                    )?,
                )?,
                multi_map::distinct_numbers(
                    cx,
                    list::flat_map(
                        cx,
                        move |cx, pat| match pat {
                            (y, qs) => match y {
                                (_, _) => Ok(qs),
                            },
                        },
                        delta,
                    )?,
                )?,
                multi_map::grouped(cx, inclusions)?,
                automaton_runs::has_single_targets(cx, sources, delta)?,
            ),
        )
    }
}

pub fn targets_from<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    f: u64,
    sets: datatypes::List<'a, datatypes::List<'a, u64>>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    multi_map::distinct_numbers(
        cx,
        multi_map::values_among(
            cx,
            multi_map::under(
                cx,
                match a {
                    &automaton_runs::RunnerNode(by_source, _, _, _, _) => by_source,
                },
                f,
            )?,
            sets,
        )?,
    )
}

pub type StateBindings<'a> = datatypes::List<'a, (u64, u64)>;

pub fn states_of<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    bound: automaton_runs::StateBindings<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || automaton_runs::states_of(cx, a, bound, t));
    }
    match t {
        &specification::TermNode::Var(x) => {
            match list::find(cx, move |cx, binding| runtime::eqb(cx, datatypes::fst(cx, binding)?, x), bound)? {
                Some(p0) => match p0 {
                    (_, p) => runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            p,
                            multi_map::group(
                                cx,
                                match a {
                                    &automaton_runs::RunnerNode(_, _, _, implied_states, _) => implied_states,
                                },
                                p,
                            )?,
                        ),
                    ),
                },
                None => Ok(&datatypes::ListNode::Nil),
            }
        }
        &specification::TermNode::Fun(f, args) => automaton_runs::targets_from(
            cx,
            a,
            f,
            list::map(cx, move |cx, arg| automaton_runs::states_of(cx, a, bound, arg), args)?,
        ),
    }
}

pub fn are_compatible<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    first: automaton_runs::StateBindings<'a>,
    second: automaton_runs::StateBindings<'a>,
) -> runtime::Result<bool> {
    match datatypes::negb(
        cx,
        match a {
            &automaton_runs::RunnerNode(_, _, _, _, is_deterministic) => is_deterministic,
        },
    )? {
        true => Ok(true),
        false => list::forallb(
            cx,
            move |cx, pat| match pat {
                (x, p) => list::forallb(
                    cx,
                    move |cx, pat0| match pat0 {
                        (y, q) => match datatypes::negb(cx, runtime::eqb(cx, x, y)?)? {
                            true => Ok(true),
                            false => runtime::eqb(cx, p, q),
                        },
                    },
                    second,
                ),
            },
            first,
        ),
    }
}

pub fn joint_bindings<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    mut arguments: datatypes::List<'a, multi_map::Multimap<'a, automaton_runs::StateBindings<'a>>>,
    mut ps: datatypes::List<'a, u64>,
    mut found: datatypes::List<'a, automaton_runs::StateBindings<'a>>,
) -> runtime::Result<datatypes::List<'a, automaton_runs::StateBindings<'a>>> {
    loop {
        return match arguments {
            &datatypes::ListNode::Nil => Ok(found),
            &datatypes::ListNode::Cons(argument, arguments0) => match ps {
                &datatypes::ListNode::Nil => Ok(found),
                &datatypes::ListNode::Cons(p, ps0) => {
                    (arguments, ps, found) = (
                        arguments0,
                        ps0,
                        list::flat_map(
                            cx,
                            move |cx, new| {
                                list::map(
                                    cx,
                                    move |cx, old| datatypes::app(cx, new, old),
                                    list::filter(
                                        cx,
                                        move |cx, old| automaton_runs::are_compatible(cx, a, new, old),
                                        found,
                                    )?,
                                )
                            },
                            multi_map::group(cx, argument, p)?,
                        )?,
                    );
                    continue;
                }
            },
        };
    }
}

pub fn are_all_reached<'a>(
    cx: &'a runtime::Context,
    mut arguments: datatypes::List<'a, multi_map::Multimap<'a, automaton_runs::StateBindings<'a>>>,
    mut ps: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    loop {
        return match arguments {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(argument, arguments0) => match ps {
                &datatypes::ListNode::Nil => Ok(true),
                &datatypes::ListNode::Cons(p, ps0) => match multi_map::group(cx, argument, p)? {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(_, _) => {
                        (arguments, ps) = (arguments0, ps0);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn run_key<'a>(
    cx: &'a runtime::Context,
    run: (u64, automaton_runs::StateBindings<'a>),
) -> runtime::Result<datatypes::List<'a, u64>> {
    runtime::alloc(
        cx,
        datatypes::ListNode::Cons(
            datatypes::fst(cx, run)?,
            list::fold_right(
                cx,
                move |cx, binding, key| {
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            datatypes::fst(cx, binding)?,
                            runtime::alloc(cx, datatypes::ListNode::Cons(datatypes::snd(cx, binding)?, key))?,
                        ),
                    )
                },
                &datatypes::ListNode::Nil,
                datatypes::snd(cx, run)?,
            )?,
        ),
    )
}

pub fn runs_of<'a>(
    cx: &'a runtime::Context,
    a: automaton_runs::Runner<'a>,
    needed: table::Table<'a, bool>,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, (u64, automaton_runs::StateBindings<'a>)>> {
    if cx.must_pause() {
        return cx.resume(move || automaton_runs::runs_of(cx, a, needed, t));
    }
    match t {
        &specification::TermNode::Var(x) => list::map(
            cx,
            move |cx, p| {
                Ok((
                    p,
                    match shapes::is_member(cx, needed, x)? {
                        true => runtime::alloc(cx, datatypes::ListNode::Cons((x, p), &datatypes::ListNode::Nil))?,
                        false => &datatypes::ListNode::Nil,
                    },
                ))
            },
            match a {
                &automaton_runs::RunnerNode(_, _, all_targets, _, _) => all_targets,
            },
        ),
        &specification::TermNode::Fun(f, args) => {
            let arguments = list::map(
                cx,
                move |cx, arg| multi_map::grouped(cx, automaton_runs::runs_of(cx, a, needed, arg)?),
                args,
            )?;
            multi_map::without_repeats(
                cx,
                move |cx, an_argument| automaton_runs::run_key(cx, an_argument),
                list::flat_map(
                    cx,
                    move |cx, pat| match pat {
                        (ps, qs) => match automaton_runs::are_all_reached(cx, arguments, ps)? {
                            true => list::list_prod(
                                cx,
                                qs,
                                automaton_runs::joint_bindings(
                                    cx,
                                    a,
                                    arguments,
                                    ps,
                                    runtime::alloc(
                                        cx,
                                        datatypes::ListNode::Cons(&datatypes::ListNode::Nil, &datatypes::ListNode::Nil),
                                    )?,
                                )?,
                            ),
                            false => Ok(&datatypes::ListNode::Nil),
                        },
                    },
                    multi_map::group(
                        cx,
                        match a {
                            &automaton_runs::RunnerNode(_, by_symbol, _, _, _) => by_symbol,
                        },
                        f,
                    )?,
                )?,
            )
        }
    }
}
