// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type ParallelDiagram<'a> = &'a ParallelDiagramNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ParallelDiagramNode<'a>(
    pub (u64, u64),
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub term_walks::TermWalk<'a>,
    pub term_walks::TermWalk<'a>,
    pub term_walks::TermWalk<'a>,
);

pub type LabelledDiagrams<'a> =
    (datatypes::List<'a, u64>, datatypes::List<'a, parallel_labelling::ParallelDiagram<'a>>);

pub fn converts_by<'a>(
    cx: &'a runtime::Context,
    inner: term_walks::RuleIndex<'a>,
    outer: term_walks::RuleIndex<'a>,
    n: u64,
    w: term_walks::TermWalk<'a>,
) -> runtime::Result<bool> {
    term_walks::walks_by(
        cx,
        move |cx, s, t| match term_walks::has_label_below(cx, outer, n, s, t)? {
            true => Ok(true),
            false => term_walks::has_label_below(cx, inner, n, t, s),
        },
        datatypes::fst(cx, w)?,
        datatypes::snd(cx, w)?,
    )
}

pub fn is_parallel_diagram<'a>(
    cx: &'a runtime::Context,
    inner: term_walks::RuleIndex<'a>,
    outer: term_walks::RuleIndex<'a>,
    d: parallel_labelling::ParallelDiagram<'a>,
) -> runtime::Result<bool> {
    match match d {
        &parallel_labelling::ParallelDiagramNode(diagram_labels, _, _, _, _) => diagram_labels,
    } {
        (k, m) => match match match match parallel_labelling::converts_by(
            cx,
            inner,
            outer,
            k,
            match d {
                &parallel_labelling::ParallelDiagramNode(_, _, first_walk, _, _) => first_walk,
            },
        )? {
            true => term_walks::differ_by(
                cx,
                move |cx, s, t| term_walks::has_label_up_to(cx, outer, m, s, t),
                term_walks::end_of(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, _, first_walk, _, _) => first_walk,
                    },
                )?,
                datatypes::fst(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, _, _, second_walk, _) => second_walk,
                    },
                )?,
            )?,
            false => false,
        } {
            true => parallel_labelling::converts_by(
                cx,
                inner,
                outer,
                parallel_overlaps::higher(cx, 1, parallel_overlaps::higher(cx, k, m)?)?,
                match d {
                    &parallel_labelling::ParallelDiagramNode(_, _, _, second_walk, _) => second_walk,
                },
            )?,
            false => false,
        } {
            true => term_walks::differ_by(
                cx,
                move |cx, s, t| match term_walks::is_move(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, diagram_moves, _, _, _) => diagram_moves,
                    },
                    s,
                    t,
                )? {
                    true => Ok(true),
                    false => term_walks::has_label_up_to(cx, inner, k, s, t),
                },
                datatypes::fst(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, _, _, _, third_walk) => third_walk,
                    },
                )?,
                term_walks::end_of(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, _, _, second_walk, _) => second_walk,
                    },
                )?,
            )?,
            false => false,
        } {
            true => parallel_labelling::converts_by(
                cx,
                inner,
                outer,
                m,
                match d {
                    &parallel_labelling::ParallelDiagramNode(_, _, _, _, third_walk) => third_walk,
                },
            ),
            false => Ok(false),
        },
    }
}

pub fn with_moves<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
    moves: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<specification::Term<'a>> {
    pair_cover::as_term(
        cx,
        (
            t,
            runtime::alloc(
                cx,
                specification::TermNode::Fun(
                    0,
                    list::map(cx, move |cx, an_argument| pair_cover::as_term(cx, an_argument), moves)?,
                ),
            )?,
        ),
    )
}

pub fn diagram_entry<'a>(
    cx: &'a runtime::Context,
    d: parallel_labelling::ParallelDiagram<'a>,
) -> runtime::Result<(specification::Equation<'a>, (u64, u64))> {
    Ok((
        (
            datatypes::fst(
                cx,
                match d {
                    &parallel_labelling::ParallelDiagramNode(_, _, first_walk, _, _) => first_walk,
                },
            )?,
            parallel_labelling::with_moves(
                cx,
                term_walks::end_of(
                    cx,
                    match d {
                        &parallel_labelling::ParallelDiagramNode(_, _, _, _, third_walk) => third_walk,
                    },
                )?,
                match d {
                    &parallel_labelling::ParallelDiagramNode(_, diagram_moves, _, _, _) => diagram_moves,
                },
            )?,
        ),
        match d {
            &parallel_labelling::ParallelDiagramNode(diagram_labels, _, _, _, _) => diagram_labels,
        },
    ))
}

pub fn only_moves<'a>(
    cx: &'a runtime::Context,
    moves: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    term_walks::differ_by(cx, move |cx, a, b| term_walks::is_move(cx, moves, a, b), s, t)
}

pub fn is_trivial_peak<'a>(
    cx: &'a runtime::Context,
    peak: parallel_overlaps::ParallelPeak<'a>,
) -> runtime::Result<bool> {
    parallel_labelling::only_moves(
        cx,
        match peak {
            &parallel_overlaps::ParallelPeakNode(_, _, _, peak_moves, _) => peak_moves,
        },
        match peak {
            &parallel_overlaps::ParallelPeakNode(_, _, outer_reduct, _, _) => outer_reduct,
        },
        match peak {
            &parallel_overlaps::ParallelPeakNode(_, inner_reduct, _, _, _) => inner_reduct,
        },
    )
}

pub fn has_diagram<'a>(
    cx: &'a runtime::Context,
    entries: index::Index<'a, (specification::Equation<'a>, (u64, u64))>,
    m: u64,
    peak: parallel_overlaps::ParallelPeak<'a>,
) -> runtime::Result<bool> {
    list::existsb(
        cx,
        move |cx, pat| match pat {
            (inner, outer) => match runtime::leb(
                cx,
                inner,
                match peak {
                    &parallel_overlaps::ParallelPeakNode(_, _, _, _, inner_label) => inner_label,
                },
            )? {
                true => runtime::leb(cx, outer, m),
                false => Ok(false),
            },
        },
        pair_cover::generalizations(
            cx,
            entries,
            match peak {
                &parallel_overlaps::ParallelPeakNode(_, inner_reduct, _, _, _) => inner_reduct,
            },
            parallel_labelling::with_moves(
                cx,
                match peak {
                    &parallel_overlaps::ParallelPeakNode(_, _, outer_reduct, _, _) => outer_reduct,
                },
                match peak {
                    &parallel_overlaps::ParallelPeakNode(_, _, _, peak_moves, _) => peak_moves,
                },
            )?,
        )?,
    )
}

pub fn has_parallel_diagrams<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    l: labelled::Labelling<'a>,
    m: labelled::Labelling<'a>,
    diagrams: datatypes::List<'a, parallel_labelling::ParallelDiagram<'a>>,
) -> runtime::Result<bool> {
    {
        let inner = pair_cover::pair_index(cx, l)?;
        {
            let outer = pair_cover::pair_index(cx, m)?;
            {
                let inners = parallel_overlaps::sides_of(cx, l)?;
                {
                    let entries = pair_cover::pair_index(
                        cx,
                        list::map(
                            cx,
                            move |cx, an_argument| parallel_labelling::diagram_entry(cx, an_argument),
                            diagrams,
                        )?,
                    )?;
                    match runtime::each(
                        cx,
                        move |cx, d| parallel_labelling::is_parallel_diagram(cx, inner, outer, d),
                        diagrams,
                    )? {
                        true => runtime::each(
                            cx,
                            move |cx, pat| match pat {
                                (rule, m0) => list::forallb(
                                    cx,
                                    move |cx, peak| match parallel_labelling::is_trivial_peak(cx, peak)? {
                                        true => Ok(true),
                                        false => parallel_labelling::has_diagram(cx, entries, m0, peak),
                                    },
                                    parallel_overlaps::parallel_peaks_into(cx, fuel, inners, rule)?,
                                ),
                            },
                            m,
                        ),
                        false => Ok(false),
                    }
                }
            }
        }
    }
}

pub fn lowest_are<'a>(
    cx: &'a runtime::Context,
    l: labelled::Labelling<'a>,
    c: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    {
        let subsystem = pair_cover::pair_index(cx, term_walks::with_labels(cx, c, &datatypes::ListNode::Nil)?)?;
        match term_walks::are_lowest(cx, l, c)? {
            true => list::forallb(
                cx,
                move |cx, pat| match pat {
                    (y, label) => match y {
                        (l0, r) => match runtime::ltb(cx, 0, label)? {
                            true => Ok(true),
                            false => pair_cover::is_listed(cx, subsystem, l0, r),
                        },
                    },
                },
                l,
            ),
            false => Ok(false),
        }
    }
}

pub fn confluent_by_parallel_labelling<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: datatypes::List<'a, specification::Equation<'a>>,
    first: parallel_labelling::LabelledDiagrams<'a>,
    second: parallel_labelling::LabelledDiagrams<'a>,
) -> runtime::Result<bool> {
    {
        let l = term_walks::with_labels(cx, r, datatypes::fst(cx, first)?)?;
        {
            let m = term_walks::with_labels(cx, r, datatypes::fst(cx, second)?)?;
            match match match parallel_labelling::lowest_are(cx, l, c)? {
                true => parallel_labelling::lowest_are(cx, m, c)?,
                false => false,
            } {
                true => parallel_labelling::has_parallel_diagrams(cx, fuel, l, m, datatypes::snd(cx, first)?)?,
                false => false,
            } {
                true => parallel_labelling::has_parallel_diagrams(cx, fuel, m, l, datatypes::snd(cx, second)?),
                false => Ok(false),
            }
        }
    }
}
