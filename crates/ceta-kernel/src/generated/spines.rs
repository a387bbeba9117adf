// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    First,
    Last,
}

pub fn at_end<'a>(
    cx: &'a runtime::Context,
    along: spines::Side,
    names_of: impl Fn(&'a runtime::Context, specification::Term<'a>) -> runtime::Result<datatypes::List<'a, u64>> + Copy,
    mut args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    loop {
        return match args {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(t, rest) => match rest {
                &datatypes::ListNode::Nil => match along {
                    spines::Side::First => names_of(cx, t),
                    spines::Side::Last => names_of(cx, t),
                },
                &datatypes::ListNode::Cons(_, _) => match along {
                    spines::Side::First => names_of(cx, t),
                    spines::Side::Last => {
                        (args) = (rest);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn spine_names<'a>(
    cx: &'a runtime::Context,
    along: spines::Side,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || spines::spine_names(cx, along, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(&datatypes::ListNode::Nil),
        &specification::TermNode::Fun(f, args) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(
                f,
                spines::at_end(cx, along, move |cx, arg| spines::spine_names(cx, along, arg), args)?,
            ),
        ),
    }
}

pub type Spine<'a> = &'a SpineNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpineNode<'a>(pub &'a [u64], pub u64, pub u64);

pub fn spine_of<'a>(
    cx: &'a runtime::Context,
    along: spines::Side,
    t: specification::Term<'a>,
) -> runtime::Result<spines::Spine<'a>> {
    {
        let all = spines::spine_names(cx, along, t)?;
        runtime::alloc(cx, spines::SpineNode(runtime::array_of(cx, all)?, 0, datatypes::length(cx, all)?))
    }
}

pub fn name_at<'a>(cx: &'a runtime::Context, sp: spines::Spine<'a>, depth: u64) -> runtime::Result<Option<u64>> {
    runtime::get(
        cx,
        match sp {
            &spines::SpineNode(names, _, _) => names,
        },
        runtime::add(
            cx,
            match sp {
                &spines::SpineNode(_, start, _) => start,
            },
            depth,
        )?,
    )
}

pub type Spines<'a> = (spines::Spine<'a>, spines::Spine<'a>);

pub fn spines_of<'a>(cx: &'a runtime::Context, t: specification::Term<'a>) -> runtime::Result<spines::Spines<'a>> {
    Ok((spines::spine_of(cx, spines::Side::First, t)?, spines::spine_of(cx, spines::Side::Last, t)?))
}

pub fn spine_below<'a>(
    cx: &'a runtime::Context,
    along: spines::Side,
    parent: spines::Spine<'a>,
    beyond: datatypes::List<'a, specification::Term<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<spines::Spine<'a>> {
    match beyond {
        &datatypes::ListNode::Nil => runtime::alloc(
            cx,
            spines::SpineNode(
                match parent {
                    &spines::SpineNode(names, _, _) => names,
                },
                runtime::add(
                    cx,
                    match parent {
                        &spines::SpineNode(_, start, _) => start,
                    },
                    1,
                )?,
                runtime::sub(
                    cx,
                    match parent {
                        &spines::SpineNode(_, _, remaining) => remaining,
                    },
                    1,
                )?,
            ),
        ),
        &datatypes::ListNode::Cons(_, _) => spines::spine_of(cx, along, t),
    }
}

pub fn spines_below<'a>(
    cx: &'a runtime::Context,
    parent: spines::Spines<'a>,
    level: contexts::Frame<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<spines::Spines<'a>> {
    Ok((
        spines::spine_below(
            cx,
            spines::Side::First,
            datatypes::fst(cx, parent)?,
            match level {
                &contexts::FrameNode(_, before_hole, _) => before_hole,
            },
            t,
        )?,
        spines::spine_below(
            cx,
            spines::Side::Last,
            datatypes::snd(cx, parent)?,
            match level {
                &contexts::FrameNode(_, _, after_hole) => after_hole,
            },
            t,
        )?,
    ))
}

pub fn spine_clash<'a>(cx: &'a runtime::Context, a: spines::Spine<'a>, b: spines::Spine<'a>) -> runtime::Result<bool> {
    {
        let depth = runtime::sub(
            cx,
            match runtime::ltb(
                cx,
                match a {
                    &spines::SpineNode(_, _, remaining) => remaining,
                },
                match b {
                    &spines::SpineNode(_, _, remaining) => remaining,
                },
            )? {
                true => match a {
                    &spines::SpineNode(_, _, remaining) => remaining,
                },
                false => match b {
                    &spines::SpineNode(_, _, remaining) => remaining,
                },
            },
            1,
        )?;
        match spines::name_at(cx, a, depth)? {
            Some(f) => match spines::name_at(cx, b, depth)? {
                Some(g) => datatypes::negb(cx, runtime::eqb(cx, f, g)?),
                None => Ok(false),
            },
            None => Ok(false),
        }
    }
}

pub fn clash<'a>(cx: &'a runtime::Context, a: spines::Spines<'a>, b: spines::Spines<'a>) -> runtime::Result<bool> {
    match spines::spine_clash(cx, datatypes::fst(cx, a)?, datatypes::fst(cx, b)?)? {
        true => Ok(true),
        false => spines::spine_clash(cx, datatypes::snd(cx, a)?, datatypes::snd(cx, b)?),
    }
}
