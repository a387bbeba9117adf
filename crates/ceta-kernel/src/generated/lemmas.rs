// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Facts<'a> = &'a FactsNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FactsNode<'a>(pub &'a [specification::Equation<'a>], pub u64);

pub fn use_fact<'a>(
    cx: &'a runtime::Context,
    known: lemmas::Facts<'a>,
    u: evidence::Use<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    match runtime::ltb(
        cx,
        match u {
            &evidence::UseNode(fact, _, _) => fact,
        },
        match known {
            &lemmas::FactsNode(_, proved) => proved,
        },
    )? {
        true => match runtime::get(
            cx,
            match known {
                &lemmas::FactsNode(all_facts, _) => all_facts,
            },
            match u {
                &evidence::UseNode(fact, _, _) => fact,
            },
        )? {
            Some(e) => match e {
                (l, r) => match match match u {
                    &evidence::UseNode(_, right_to_left, _) => right_to_left,
                } {
                    true => (r, l),
                    false => (l, r),
                } {
                    (from, to) => match matching::match_term(
                        cx,
                        from,
                        s,
                        matching::table_of(
                            cx,
                            match u {
                                &evidence::UseNode(_, _, extra) => extra,
                            },
                        )?,
                    )? {
                        Some(m) => Ok(Some(matching::apply(cx, m, to)?)),
                        None => Ok(None),
                    },
                },
            },
            None => Ok(None),
        },
        false => Ok(None),
    }
}

pub fn converts<'a>(
    cx: &'a runtime::Context,
    known: lemmas::Facts<'a>,
    c: evidence::Conversion<'a>,
    goal: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match steps::follow(
        cx,
        move |cx, u, t| lemmas::use_fact(cx, known, u, t),
        match c {
            &evidence::ConversionNode(from_left, _) => from_left,
        },
        datatypes::fst(cx, goal)?,
    )? {
        Some(s) => match steps::follow(
            cx,
            move |cx, u, t| lemmas::use_fact(cx, known, u, t),
            match c {
                &evidence::ConversionNode(_, from_right) => from_right,
            },
            datatypes::snd(cx, goal)?,
        )? {
            Some(t) => matching::equal(cx, s, t),
            None => Ok(false),
        },
        None => Ok(false),
    }
}

pub fn prove_lemmas<'a>(
    cx: &'a runtime::Context,
    axioms: datatypes::List<'a, specification::Equation<'a>>,
    ls: datatypes::List<'a, evidence::Lemma<'a>>,
) -> runtime::Result<Option<lemmas::Facts<'a>>> {
    {
        let statements = datatypes::app(
            cx,
            axioms,
            list::map(
                cx,
                move |cx, l| match l {
                    &evidence::LemmaNode(statement, _) => Ok(statement),
                },
                ls,
            )?,
        )?;
        {
            let cells = runtime::array_of(cx, statements)?;
            match runtime::each(
                cx,
                move |cx, pat| match pat {
                    (n, l) => lemmas::converts(
                        cx,
                        runtime::alloc(cx, lemmas::FactsNode(cells, n))?,
                        match l {
                            &evidence::LemmaNode(_, proof) => proof,
                        },
                        match l {
                            &evidence::LemmaNode(statement, _) => statement,
                        },
                    ),
                },
                lists::numbered(cx, datatypes::length(cx, axioms)?, ls)?,
            )? {
                true => Ok(Some(runtime::alloc(cx, lemmas::FactsNode(cells, datatypes::length(cx, statements)?))?)),
                false => Ok(None),
            }
        }
    }
}

pub fn derive<'a>(
    cx: &'a runtime::Context,
    axioms: datatypes::List<'a, specification::Equation<'a>>,
    goals: datatypes::List<'a, specification::Equation<'a>>,
    d: evidence::Derivation<'a>,
) -> runtime::Result<Option<lemmas::Facts<'a>>> {
    match lemmas::prove_lemmas(
        cx,
        axioms,
        match d {
            &evidence::DerivationNode(lemmas, _) => lemmas,
        },
    )? {
        Some(known) => match match lists::same_length(
            cx,
            goals,
            match d {
                &evidence::DerivationNode(_, conversions) => conversions,
            },
        )? {
            true => runtime::each(
                cx,
                move |cx, pat| match pat {
                    (goal, c) => lemmas::converts(cx, known, c, goal),
                },
                list::combine(
                    cx,
                    goals,
                    match d {
                        &evidence::DerivationNode(_, conversions) => conversions,
                    },
                )?,
            )?,
            false => false,
        } {
            true => Ok(Some(known)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}
