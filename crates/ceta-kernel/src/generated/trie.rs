// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Trie<'a> = &'a TrieNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TrieNode<'a> {
    Missing,
    Fork(datatypes::List<'a, words::Word<'a>>, datatypes::List<'a, (u64, trie::Trie<'a>)>),
}

pub fn ends<'a>(
    cx: &'a runtime::Context,
    node: trie::Trie<'a>,
) -> runtime::Result<datatypes::List<'a, words::Word<'a>>> {
    match node {
        &trie::TrieNode::Missing => Ok(&datatypes::ListNode::Nil),
        &trie::TrieNode::Fork(found, _) => Ok(found),
    }
}

pub fn children<'a>(
    cx: &'a runtime::Context,
    node: trie::Trie<'a>,
) -> runtime::Result<datatypes::List<'a, (u64, trie::Trie<'a>)>> {
    match node {
        &trie::TrieNode::Missing => Ok(&datatypes::ListNode::Nil),
        &trie::TrieNode::Fork(_, all) => Ok(all),
    }
}

pub fn child_among<'a>(
    cx: &'a runtime::Context,
    mut all: datatypes::List<'a, (u64, trie::Trie<'a>)>,
    f: u64,
) -> runtime::Result<trie::Trie<'a>> {
    loop {
        return match all {
            &datatypes::ListNode::Nil => Ok(&trie::TrieNode::Missing),
            &datatypes::ListNode::Cons(p, rest) => match p {
                (g, node) => match runtime::eqb(cx, f, g)? {
                    true => Ok(node),
                    false => {
                        (all) = (rest);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn child<'a>(cx: &'a runtime::Context, node: trie::Trie<'a>, f: u64) -> runtime::Result<trie::Trie<'a>> {
    trie::child_among(cx, trie::children(cx, node)?, f)
}

pub fn with_child<'a>(
    cx: &'a runtime::Context,
    all: datatypes::List<'a, (u64, trie::Trie<'a>)>,
    f: u64,
    new: trie::Trie<'a>,
) -> runtime::Result<datatypes::List<'a, (u64, trie::Trie<'a>)>> {
    if cx.must_pause() {
        return cx.resume(move || trie::with_child(cx, all, f, new));
    }
    match all {
        &datatypes::ListNode::Nil => runtime::alloc(cx, datatypes::ListNode::Cons((f, new), &datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(p, rest) => match p {
            (g, node) => match runtime::eqb(cx, f, g)? {
                true => runtime::alloc(cx, datatypes::ListNode::Cons((f, new), rest)),
                false => runtime::alloc(cx, datatypes::ListNode::Cons((g, node), trie::with_child(cx, rest, f, new)?)),
            },
        },
    }
}

pub fn with_rule<'a>(
    cx: &'a runtime::Context,
    node: trie::Trie<'a>,
    u: words::Word<'a>,
    v: words::Word<'a>,
) -> runtime::Result<trie::Trie<'a>> {
    if cx.must_pause() {
        return cx.resume(move || trie::with_rule(cx, node, u, v));
    }
    match u {
        &datatypes::ListNode::Nil => runtime::alloc(
            cx,
            trie::TrieNode::Fork(
                runtime::alloc(cx, datatypes::ListNode::Cons(v, trie::ends(cx, node)?))?,
                trie::children(cx, node)?,
            ),
        ),
        &datatypes::ListNode::Cons(f, u0) => runtime::alloc(
            cx,
            trie::TrieNode::Fork(
                trie::ends(cx, node)?,
                trie::with_child(
                    cx,
                    trie::children(cx, node)?,
                    f,
                    trie::with_rule(cx, trie::child(cx, node, f)?, u0, v)?,
                )?,
            ),
        ),
    }
}

pub fn trie_of<'a>(
    cx: &'a runtime::Context,
    rules: datatypes::List<'a, (words::Word<'a>, words::Word<'a>)>,
) -> runtime::Result<trie::Trie<'a>> {
    list::fold_right(
        cx,
        move |cx, rule, node| trie::with_rule(cx, node, datatypes::fst(cx, rule)?, datatypes::snd(cx, rule)?),
        &trie::TrieNode::Missing,
        rules,
    )
}
