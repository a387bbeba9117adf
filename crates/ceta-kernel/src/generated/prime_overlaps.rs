// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn longest_word<'a>(cx: &'a runtime::Context) -> runtime::Result<u64> {
    runtime::mul(cx, 32, 32)
}

pub fn word_of<'a>(
    cx: &'a runtime::Context,
    bound: u64,
    t: specification::Term<'a>,
) -> runtime::Result<Option<(words::Word<'a>, u64)>> {
    if cx.must_pause() {
        return cx.resume(move || prime_overlaps::word_of(cx, bound, t));
    }
    match t {
        &specification::TermNode::Var(x) => Ok(Some((&datatypes::ListNode::Nil, x))),
        &specification::TermNode::Fun(f, args) => match args {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(below, l) => match l {
                &datatypes::ListNode::Nil => match u64::checked_sub(bound, 1) {
                    None => Ok(None),
                    Some(bound0) => match prime_overlaps::word_of(cx, bound0, below)? {
                        Some(p) => match p {
                            (w, x) => Ok(Some((runtime::alloc(cx, datatypes::ListNode::Cons(f, w))?, x))),
                        },
                        None => Ok(None),
                    },
                },
                &datatypes::ListNode::Cons(_, _) => Ok(None),
            },
        },
    }
}

pub fn word_rule<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    r: rules::Rule<'a>,
) -> runtime::Result<Option<(words::Word<'a>, words::Word<'a>)>> {
    match prime_overlaps::word_of(
        cx,
        prime_overlaps::longest_word(cx)?,
        match r {
            &rules::RuleNode(_, lhs, _, _, _) => lhs,
        },
    )? {
        Some(p) => match p {
            (u, x) => match prime_overlaps::word_of(
                cx,
                prime_overlaps::longest_word(cx)?,
                match r {
                    &rules::RuleNode(_, _, rhs, _, _) => rhs,
                },
            )? {
                Some(p0) => match p0 {
                    (v, y) => match match runtime::eqb(cx, x, y)? {
                        true => rules::is_greater(
                            cx,
                            k,
                            &datatypes::ListNode::Nil,
                            match r {
                                &rules::RuleNode(_, lhs, _, _, _) => lhs,
                            },
                            match r {
                                &rules::RuleNode(_, _, rhs, _, _) => rhs,
                            },
                        )?,
                        false => false,
                    } {
                        true => Ok(Some((u, v))),
                        false => Ok(None),
                    },
                },
                None => Ok(None),
            },
        },
        None => Ok(None),
    }
}

pub fn word_rules<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    rs: datatypes::List<'a, rules::Rule<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, (words::Word<'a>, words::Word<'a>)>>> {
    if cx.must_pause() {
        return cx.resume(move || prime_overlaps::word_rules(cx, k, rs));
    }
    match rs {
        &datatypes::ListNode::Nil => Ok(Some(&datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(r, rs0) => match prime_overlaps::word_rule(cx, k, r)? {
            Some(first) => match prime_overlaps::word_rules(cx, k, rs0)? {
                Some(rest) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons(first, rest))?)),
                None => Ok(None),
            },
            None => Ok(None),
        },
    }
}

pub fn pair_joins<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    jr: join::Joiner<'a>,
    outer: words::Word<'a>,
    before: words::Word<'a>,
    behind: words::Word<'a>,
    inner: words::Word<'a>,
) -> runtime::Result<bool> {
    {
        let s = words::tower(
            cx,
            outer,
            words::tower(
                cx,
                list::rev_append(cx, behind, &datatypes::ListNode::Nil)?,
                runtime::alloc(cx, specification::TermNode::Var(0))?,
            )?,
        )?;
        {
            let t = words::tower(
                cx,
                before,
                words::tower(cx, inner, runtime::alloc(cx, specification::TermNode::Var(0))?)?,
            )?;
            match matching::equal(cx, s, t)? {
                true => Ok(true),
                false => join::joins(
                    cx,
                    jr,
                    &datatypes::ListNode::Nil,
                    runtime::ask(
                        cx,
                        o,
                        match jr {
                            &join::JoinerNode(_, _, known_as) => known_as,
                        },
                        s,
                        t,
                    )?,
                    s,
                    t,
                ),
            }
        }
    }
}

pub fn is_redex<'a>(cx: &'a runtime::Context, node: trie::Trie<'a>) -> runtime::Result<bool> {
    match trie::ends(cx, node)? {
        &datatypes::ListNode::Nil => Ok(false),
        &datatypes::ListNode::Cons(_, _) => Ok(true),
    }
}

pub fn with_rival<'a>(
    cx: &'a runtime::Context,
    node: trie::Trie<'a>,
    rivals: datatypes::List<'a, trie::Trie<'a>>,
) -> runtime::Result<datatypes::List<'a, trie::Trie<'a>>> {
    match node {
        &trie::TrieNode::Missing => Ok(rivals),
        &trie::TrieNode::Fork(_, _) => runtime::alloc(cx, datatypes::ListNode::Cons(node, rivals)),
    }
}

pub fn advance<'a>(
    cx: &'a runtime::Context,
    f: u64,
    rivals: datatypes::List<'a, trie::Trie<'a>>,
) -> runtime::Result<datatypes::List<'a, trie::Trie<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || prime_overlaps::advance(cx, f, rivals));
    }
    match rivals {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(rival, rest) => {
            prime_overlaps::with_rival(cx, trie::child(cx, rival, f)?, prime_overlaps::advance(cx, f, rest)?)
        }
    }
}

pub fn overhangs_join<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    jr: join::Joiner<'a>,
    outer: words::Word<'a>,
    before: words::Word<'a>,
    behind: words::Word<'a>,
    rivals: datatypes::List<'a, trie::Trie<'a>>,
    node: trie::Trie<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || prime_overlaps::overhangs_join(cx, o, jr, outer, before, behind, rivals, node));
    }
    match node {
        &trie::TrieNode::Missing => Ok(true),
        &trie::TrieNode::Fork(inners, branches) => {
            match list::existsb(cx, move |cx, an_argument| prime_overlaps::is_redex(cx, an_argument), rivals)? {
                true => Ok(true),
                false => match match datatypes::negb(cx, prime_overlaps::is_redex(cx, node)?)? {
                    true => true,
                    false => runtime::each(
                        cx,
                        move |cx, inner| prime_overlaps::pair_joins(cx, o, jr, outer, before, behind, inner),
                        inners,
                    )?,
                } {
                    true => list::forallb(
                        cx,
                        move |cx, pat| match pat {
                            (f, next) => prime_overlaps::overhangs_join(
                                cx,
                                o,
                                jr,
                                outer,
                                before,
                                runtime::alloc(cx, datatypes::ListNode::Cons(f, behind))?,
                                prime_overlaps::advance(cx, f, rivals)?,
                                next,
                            ),
                        },
                        branches,
                    ),
                    false => Ok(false),
                },
            }
        }
    }
}

pub fn node_of<'a>(
    cx: &'a runtime::Context,
    mut node: trie::Trie<'a>,
    mut w: words::Word<'a>,
) -> runtime::Result<Option<trie::Trie<'a>>> {
    loop {
        return match w {
            &datatypes::ListNode::Nil => Ok(Some(node)),
            &datatypes::ListNode::Cons(f, w0) => match node {
                &trie::TrieNode::Missing => Ok(Some(node)),
                &trie::TrieNode::Fork(_, _) => match prime_overlaps::is_redex(cx, node)? {
                    true => Ok(None),
                    false => {
                        (node, w) = (trie::child(cx, node, f)?, w0);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn suffixes_join<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    jr: join::Joiner<'a>,
    root: trie::Trie<'a>,
    outer: words::Word<'a>,
    mut passed: words::Word<'a>,
    mut rivals: datatypes::List<'a, trie::Trie<'a>>,
    mut suffix: words::Word<'a>,
) -> runtime::Result<bool> {
    loop {
        return match suffix {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(f, rest) => match prime_overlaps::node_of(cx, root, suffix)? {
                Some(node) => match prime_overlaps::overhangs_join(
                    cx,
                    o,
                    jr,
                    outer,
                    list::rev_append(cx, passed, &datatypes::ListNode::Nil)?,
                    &datatypes::ListNode::Nil,
                    rivals,
                    node,
                )? {
                    true => {
                        (passed, rivals, suffix) = (
                            runtime::alloc(cx, datatypes::ListNode::Cons(f, passed))?,
                            match passed {
                                &datatypes::ListNode::Nil => rivals,
                                &datatypes::ListNode::Cons(_, _) => prime_overlaps::with_rival(cx, node, rivals)?,
                            },
                            rest,
                        );
                        continue;
                    }
                    false => Ok(false),
                },
                None => Ok(false),
            },
        };
    }
}

pub fn all_prime_overlaps_join<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    jr: join::Joiner<'a>,
    rs: datatypes::List<'a, rules::Rule<'a>>,
) -> runtime::Result<bool> {
    match prime_overlaps::word_rules(
        cx,
        match match jr {
            &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
        } {
            &rules::RewriterNode(ordering, _, _) => ordering,
        },
        rs,
    )? {
        Some(w) => {
            let root = trie::trie_of(cx, w)?;
            runtime::each(
                cx,
                move |cx, pat| match pat {
                    (u, v) => prime_overlaps::suffixes_join(
                        cx,
                        o,
                        jr,
                        root,
                        v,
                        &datatypes::ListNode::Nil,
                        &datatypes::ListNode::Nil,
                        u,
                    ),
                },
                w,
            )
        }
        None => Ok(false),
    }
}
