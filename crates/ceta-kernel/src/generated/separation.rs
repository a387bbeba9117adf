// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn normal_form<'a>(
    cx: &'a runtime::Context,
    sep: complete::Separator<'a>,
    p: evidence::Reduction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    match rules::reduce(
        cx,
        match sep {
            &complete::SeparatorNode(separator_rules, _, _) => separator_rules,
        },
        &datatypes::ListNode::Nil,
        p,
        s,
    )? {
        Some(t) => match match match match signature::is_ground(cx, s)? {
            true => signature::is_over(
                cx,
                match sep {
                    &complete::SeparatorNode(_, _, separator_scope) => separator_scope,
                },
                s,
            )?,
            false => false,
        } {
            true => signature::is_over(
                cx,
                match sep {
                    &complete::SeparatorNode(_, _, separator_scope) => separator_scope,
                },
                t,
            )?,
            false => false,
        } {
            true => normal_forms::is_normal(
                cx,
                match sep {
                    &complete::SeparatorNode(separator_rules, _, _) => separator_rules,
                },
                match sep {
                    &complete::SeparatorNode(_, left_sides, _) => left_sides,
                },
                t,
            )?,
            false => false,
        } {
            true => Ok(Some(t)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn separates<'a>(
    cx: &'a runtime::Context,
    sep: complete::Separator<'a>,
    why: evidence::Separation<'a>,
    goal: specification::Equation<'a>,
) -> runtime::Result<bool> {
    {
        let m = matching::table_of(
            cx,
            match why {
                &evidence::SeparationNode(ground_instance, _, _) => ground_instance,
            },
        )?;
        match separation::normal_form(
            cx,
            sep,
            match why {
                &evidence::SeparationNode(_, left_steps, _) => left_steps,
            },
            matching::apply(cx, m, datatypes::fst(cx, goal)?)?,
        )? {
            Some(s) => match separation::normal_form(
                cx,
                sep,
                match why {
                    &evidence::SeparationNode(_, _, right_steps) => right_steps,
                },
                matching::apply(cx, m, datatypes::snd(cx, goal)?)?,
            )? {
                Some(t) => datatypes::negb(cx, matching::equal(cx, s, t)?),
                None => Ok(false),
            },
            None => Ok(false),
        }
    }
}
