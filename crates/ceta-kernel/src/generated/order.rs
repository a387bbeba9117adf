// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn comparator_of<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    c: u64,
    o: specification::Order<'a>,
) -> runtime::Result<Option<order_comparator::Comparator<'a>>> {
    match specification::entry_of(cx, o, (c, 0))? {
        Some(least) => match order_parameters::check_parameters(cx, o, least)? {
            true => Ok(Some(runtime::alloc(
                cx,
                order_comparator::ComparatorNode(
                    match o {
                        &specification::OrderNode(order_family, _) => order_family,
                    },
                    runtime::array_of(
                        cx,
                        match o {
                            &specification::OrderNode(_, entries) => entries,
                        },
                    )?,
                    c,
                    match least {
                        &specification::EntryNode(_, _, weight, _) => weight,
                    },
                    fuel,
                ),
            )?)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn compare<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<order_comparator::Verdict> {
    match match k {
        &order_comparator::ComparatorNode(comparator_family, _, _, _, _) => comparator_family,
    } {
        specification::Family::Lpo => order_lpo::compare_lpo(
            cx,
            k,
            a,
            match k {
                &order_comparator::ComparatorNode(_, _, _, _, comparator_fuel) => comparator_fuel,
            },
            s,
            t,
        ),
        specification::Family::Kbo(_) => order_kbo::compare_kbo(cx, k, a, s, t),
    }
}
