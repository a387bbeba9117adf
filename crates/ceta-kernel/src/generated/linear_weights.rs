// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type LinearWeights<'a> = symbol_table::SymbolTable<'a, (u64, datatypes::List<'a, u64>)>;

pub fn linear_of<'a>(
    cx: &'a runtime::Context,
    i: linear_weights::LinearWeights<'a>,
    f: specification::Symbol,
) -> runtime::Result<(u64, datatypes::List<'a, u64>)> {
    match symbol_table::find_symbol(cx, i, datatypes::fst(cx, f)?, datatypes::snd(cx, f)?)? {
        Some(polynomial) => Ok(polynomial),
        None => Ok((1, &datatypes::ListNode::Nil)),
    }
}

pub type Tally<'a> = ((u64, table::Table<'a, u64>), datatypes::List<'a, u64>);

pub fn count_of<'a>(cx: &'a runtime::Context, counts: table::Table<'a, u64>, x: u64) -> runtime::Result<u64> {
    match table::lookup(cx, counts, x)? {
        Some(n) => Ok(n),
        None => Ok(0),
    }
}

pub fn tally_arguments<'a>(
    cx: &'a runtime::Context,
    add0: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        u64,
        linear_weights::Tally<'a>,
    ) -> runtime::Result<linear_weights::Tally<'a>>
    + Copy,
    mut args: datatypes::List<'a, specification::Term<'a>>,
    mut factors: datatypes::List<'a, u64>,
    times: u64,
    mut sum: linear_weights::Tally<'a>,
) -> runtime::Result<linear_weights::Tally<'a>> {
    loop {
        return match args {
            &datatypes::ListNode::Nil => Ok(sum),
            &datatypes::ListNode::Cons(a, args0) => {
                (args, factors, sum) = (
                    args0,
                    list::tl(cx, factors)?,
                    add0(cx, a, runtime::mul(cx, times, list::hd(cx, 1, factors)?)?, sum)?,
                );
                continue;
            }
        };
    }
}

pub fn tally_term<'a>(
    cx: &'a runtime::Context,
    i: linear_weights::LinearWeights<'a>,
    t: specification::Term<'a>,
    times: u64,
    sum: linear_weights::Tally<'a>,
) -> runtime::Result<linear_weights::Tally<'a>> {
    if cx.must_pause() {
        return cx.resume(move || linear_weights::tally_term(cx, i, t, times, sum));
    }
    match sum {
        (p, seen) => match p {
            (constant, counts) => match t {
                &specification::TermNode::Var(x) => Ok((
                    (
                        constant,
                        table::update(
                            cx,
                            counts,
                            x,
                            runtime::add(cx, linear_weights::count_of(cx, counts, x)?, times)?,
                        )?,
                    ),
                    runtime::alloc(cx, datatypes::ListNode::Cons(x, seen))?,
                )),
                &specification::TermNode::Fun(f, args) => {
                    match linear_weights::linear_of(cx, i, (f, datatypes::length(cx, args)?))? {
                        (own, factors) => linear_weights::tally_arguments(
                            cx,
                            move |cx, a, times0, sum0| linear_weights::tally_term(cx, i, a, times0, sum0),
                            args,
                            factors,
                            times,
                            ((runtime::add(cx, constant, runtime::mul(cx, times, own)?)?, counts), seen),
                        ),
                    }
                }
            },
        },
    }
}

pub fn compare_linear<'a>(
    cx: &'a runtime::Context,
    i: linear_weights::LinearWeights<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    match linear_weights::tally_term(cx, i, s, 1, ((0, &table::TableNode::Empty), &datatypes::ListNode::Nil))? {
        (p, _) => match p {
            (m, available) => match linear_weights::tally_term(
                cx,
                i,
                t,
                1,
                ((0, &table::TableNode::Empty), &datatypes::ListNode::Nil),
            )? {
                (p0, seen) => match p0 {
                    (n, needed) => match match runtime::leb(cx, n, m)? {
                        true => list::forallb(
                            cx,
                            move |cx, x| {
                                runtime::leb(
                                    cx,
                                    linear_weights::count_of(cx, needed, x)?,
                                    linear_weights::count_of(cx, available, x)?,
                                )
                            },
                            seen,
                        )?,
                        false => false,
                    } {
                        true => Ok(Some(runtime::ltb(cx, n, m)?)),
                        false => Ok(None),
                    },
                },
            },
        },
    }
}

pub fn positive_weights<'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (specification::Symbol, (u64, datatypes::List<'a, u64>))>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, entry| {
            list::forallb(
                cx,
                move |cx, factor| runtime::ltb(cx, 0, factor),
                datatypes::snd(cx, datatypes::snd(cx, entry)?)?,
            )
        },
        entries,
    )
}
