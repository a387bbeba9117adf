// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type ResolvedPeak<'a> = &'a ResolvedPeakNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ResolvedPeakNode<'a>(
    pub specification::Term<'a>,
    pub specification::Equation<'a>,
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub u64,
    pub Option<specification::Term<'a>>,
    pub term_walks::TermWalk<'a>,
);

pub fn is_valley<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    mut s: specification::Term<'a>,
    mut rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match rest {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(t, later) => {
                match term_walks::differ_by(cx, move |cx, a, b| pair_cover::is_listed(cx, rules, a, b), s, t)? {
                    true => {
                        (s, rest) = (t, later);
                        continue;
                    }
                    false => term_walks::walks_by(cx, move |cx, a, b| pair_cover::is_listed(cx, rules, b, a), s, rest),
                }
            }
        };
    }
}

pub fn is_resolved<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    pair_system: term_walks::RuleIndex<'a>,
    p: peak_system::ResolvedPeak<'a>,
) -> runtime::Result<bool> {
    match match p {
        &peak_system::ResolvedPeakNode(_, resolved_pair, _, _, _, _) => resolved_pair,
    } {
        (s, t) => {
            let w = match p {
                &peak_system::ResolvedPeakNode(_, _, _, _, _, resolving_walk) => resolving_walk,
            };
            match match term_walks::differ_by(
                cx,
                move |cx, a, b| {
                    term_walks::has_label_up_to(
                        cx,
                        rules,
                        match p {
                            &peak_system::ResolvedPeakNode(_, _, _, resolved_label, _, _) => resolved_label,
                        },
                        a,
                        b,
                    )
                },
                s,
                datatypes::fst(cx, w)?,
            )? {
                true => parallel_labelling::only_moves(
                    cx,
                    match p {
                        &peak_system::ResolvedPeakNode(_, _, resolved_moves, _, _, _) => resolved_moves,
                    },
                    t,
                    term_walks::end_of(cx, w)?,
                )?,
                false => false,
            } {
                true => match match p {
                    &peak_system::ResolvedPeakNode(_, _, _, _, before_moves, _) => before_moves,
                } {
                    Some(v) => match match match pair_cover::is_listed(
                        cx,
                        pair_system,
                        match p {
                            &peak_system::ResolvedPeakNode(resolved_source, _, _, _, _, _) => resolved_source,
                        },
                        v,
                    )? {
                        true => parallel_labelling::only_moves(
                            cx,
                            match p {
                                &peak_system::ResolvedPeakNode(_, _, resolved_moves, _, _, _) => resolved_moves,
                            },
                            v,
                            s,
                        )?,
                        false => false,
                    } {
                        true => pair_cover::is_listed(
                            cx,
                            pair_system,
                            match p {
                                &peak_system::ResolvedPeakNode(resolved_source, _, _, _, _, _) => resolved_source,
                            },
                            t,
                        )?,
                        false => false,
                    } {
                        true => peak_system::is_valley(cx, rules, datatypes::fst(cx, w)?, datatypes::snd(cx, w)?),
                        false => Ok(false),
                    },
                    None => parallel_labelling::converts_by(cx, rules, rules, 1, w),
                },
                false => Ok(false),
            }
        }
    }
}

pub fn resolved_entry<'a>(
    cx: &'a runtime::Context,
    p: peak_system::ResolvedPeak<'a>,
) -> runtime::Result<(specification::Equation<'a>, u64)> {
    Ok((
        (
            pair_cover::as_term(
                cx,
                (
                    match p {
                        &peak_system::ResolvedPeakNode(resolved_source, _, _, _, _, _) => resolved_source,
                    },
                    datatypes::fst(
                        cx,
                        match p {
                            &peak_system::ResolvedPeakNode(_, resolved_pair, _, _, _, _) => resolved_pair,
                        },
                    )?,
                ),
            )?,
            parallel_labelling::with_moves(
                cx,
                datatypes::snd(
                    cx,
                    match p {
                        &peak_system::ResolvedPeakNode(_, resolved_pair, _, _, _, _) => resolved_pair,
                    },
                )?,
                match p {
                    &peak_system::ResolvedPeakNode(_, _, resolved_moves, _, _, _) => resolved_moves,
                },
            )?,
        ),
        match p {
            &peak_system::ResolvedPeakNode(_, _, _, resolved_label, _, _) => resolved_label,
        },
    ))
}

pub fn confluent_by_peak_system<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: datatypes::List<'a, specification::Equation<'a>>,
    q: datatypes::List<'a, specification::Equation<'a>>,
    why: (datatypes::List<'a, u64>, datatypes::List<'a, peak_system::ResolvedPeak<'a>>),
) -> runtime::Result<bool> {
    {
        let l = term_walks::with_labels(cx, r, datatypes::fst(cx, why)?)?;
        {
            let rules = pair_cover::pair_index(cx, l)?;
            {
                let pair_system =
                    pair_cover::pair_index(cx, term_walks::with_labels(cx, q, &datatypes::ListNode::Nil)?)?;
                {
                    let inners = parallel_overlaps::sides_of(cx, l)?;
                    {
                        let entries = pair_cover::pair_index(
                            cx,
                            list::map(
                                cx,
                                move |cx, an_argument| peak_system::resolved_entry(cx, an_argument),
                                datatypes::snd(cx, why)?,
                            )?,
                        )?;
                        match match parallel_labelling::lowest_are(cx, l, c)? {
                            true => runtime::each(
                                cx,
                                move |cx, p| peak_system::is_resolved(cx, rules, pair_system, p),
                                datatypes::snd(cx, why)?,
                            )?,
                            false => false,
                        } {
                            true => runtime::each(
                                cx,
                                move |cx, pat| match pat {
                                    (rule, m) => list::forallb(
                                        cx,
                                        move |cx, peak| match parallel_labelling::is_trivial_peak(cx, peak)? {
                                            true => Ok(true),
                                            false => term_walks::has_label_up_to(
                                                cx,
                                                entries,
                                                m,
                                                pair_cover::as_term(
                                                    cx,
                                                    (
                                                        match peak {
                                                            &parallel_overlaps::ParallelPeakNode(
                                                                peak_source,
                                                                _,
                                                                _,
                                                                _,
                                                                _,
                                                            ) => peak_source,
                                                        },
                                                        match peak {
                                                            &parallel_overlaps::ParallelPeakNode(
                                                                _,
                                                                inner_reduct,
                                                                _,
                                                                _,
                                                                _,
                                                            ) => inner_reduct,
                                                        },
                                                    ),
                                                )?,
                                                parallel_labelling::with_moves(
                                                    cx,
                                                    match peak {
                                                        &parallel_overlaps::ParallelPeakNode(
                                                            _,
                                                            _,
                                                            outer_reduct,
                                                            _,
                                                            _,
                                                        ) => outer_reduct,
                                                    },
                                                    match peak {
                                                        &parallel_overlaps::ParallelPeakNode(
                                                            _,
                                                            _,
                                                            _,
                                                            peak_moves,
                                                            _,
                                                        ) => peak_moves,
                                                    },
                                                )?,
                                            ),
                                        },
                                        parallel_overlaps::parallel_peaks_into(cx, fuel, inners, rule)?,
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
}
