// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Knowledge<'a> = &'a KnowledgeNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KnowledgeNode<'a>(pub lemmas::Facts<'a>, pub Option<complete::Separator<'a>>);

pub fn decide<'a>(
    cx: &'a runtime::Context,
    known: check::Knowledge<'a>,
    question: specification::Equation<'a>,
    a: evidence::Answer<'a>,
) -> runtime::Result<bool> {
    match a {
        &evidence::AnswerNode::Yes(why) => lemmas::converts(
            cx,
            match known {
                &check::KnowledgeNode(consequences, _) => consequences,
            },
            why,
            question,
        ),
        &evidence::AnswerNode::No(why) => match match known {
            &check::KnowledgeNode(_, complete_system) => complete_system,
        } {
            Some(sep) => separation::separates(cx, sep, why, question),
            None => Ok(false),
        },
    }
}

pub fn if_decided<'a>(
    cx: &'a runtime::Context,
    known: check::Knowledge<'a>,
    question: specification::Equation<'a>,
    a: evidence::Answer<'a>,
) -> runtime::Result<Option<check::Knowledge<'a>>> {
    match check::decide(cx, known, question, a)? {
        true => Ok(Some(known)),
        false => Ok(None),
    }
}

pub fn is_derived<'a>(cx: &'a runtime::Context, why: evidence::Cover<'a>) -> runtime::Result<bool> {
    match why {
        &evidence::CoverNode::Derived(_) => Ok(true),
        &evidence::CoverNode::OnGroundTerms(_) => Ok(false),
    }
}

pub fn certify<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    c: specification::Claim<'a>,
    e: evidence::Evidence<'a>,
) -> runtime::Result<Option<check::Knowledge<'a>>> {
    match c {
        &specification::ClaimNode::OrderedCompletion(e0, result) => match e {
            &evidence::EvidenceNode::OfCompletion(from_axioms, why) => {
                match lemmas::derive(cx, e0, complete::items_of(cx, result)?, from_axioms)? {
                    Some(known) => match complete::separator_of(cx, o, e0, result, why)? {
                        Some(sep) => match check::is_derived(
                            cx,
                            match why {
                                &evidence::CompletenessNode(_, _, _, _, _, _, _, why_covered) => why_covered,
                            },
                        )? {
                            true => Ok(Some(runtime::alloc(cx, check::KnowledgeNode(known, Some(sep)))?)),
                            false => Ok(None),
                        },
                        None => Ok(None),
                    },
                    None => Ok(None),
                }
            }
            &evidence::EvidenceNode::OfProof(_, _, _) => Ok(None),
            &evidence::EvidenceNode::OfDisproof(_, _, _, _) => Ok(None),
        },
        &specification::ClaimNode::Follows(e0, goal) => match e {
            &evidence::EvidenceNode::OfCompletion(_, _) => Ok(None),
            &evidence::EvidenceNode::OfProof(ls, _, why) => match lemmas::prove_lemmas(cx, e0, ls)? {
                Some(known) => check::if_decided(
                    cx,
                    runtime::alloc(cx, check::KnowledgeNode(known, None))?,
                    goal,
                    runtime::alloc(cx, evidence::AnswerNode::Yes(why))?,
                ),
                None => Ok(None),
            },
            &evidence::EvidenceNode::OfDisproof(_, _, _, _) => Ok(None),
        },
        &specification::ClaimNode::DoesNotFollow(e0, goal) => match e {
            &evidence::EvidenceNode::OfCompletion(_, _) => Ok(None),
            &evidence::EvidenceNode::OfProof(_, _, _) => Ok(None),
            &evidence::EvidenceNode::OfDisproof(ls, model, why_complete, why) => {
                match lemmas::prove_lemmas(cx, e0, ls)? {
                    Some(known) => match complete::separator_of(cx, o, e0, model, why_complete)? {
                        Some(sep) => check::if_decided(
                            cx,
                            runtime::alloc(cx, check::KnowledgeNode(known, Some(sep)))?,
                            goal,
                            runtime::alloc(cx, evidence::AnswerNode::No(why))?,
                        ),
                        None => Ok(None),
                    },
                    None => Ok(None),
                }
            }
        },
        &specification::ClaimNode::InstanceFollows(e0, goal) => match goal {
            (s, t) => match e {
                &evidence::EvidenceNode::OfCompletion(_, _) => Ok(None),
                &evidence::EvidenceNode::OfProof(ls, pairs, why) => match lemmas::prove_lemmas(cx, e0, ls)? {
                    Some(known) => {
                        let m = matching::table_of(cx, pairs)?;
                        check::if_decided(
                            cx,
                            runtime::alloc(cx, check::KnowledgeNode(known, None))?,
                            (matching::apply(cx, m, s)?, matching::apply(cx, m, t)?),
                            runtime::alloc(cx, evidence::AnswerNode::Yes(why))?,
                        )
                    }
                    None => Ok(None),
                },
                &evidence::EvidenceNode::OfDisproof(_, _, _, _) => Ok(None),
            },
        },
    }
}
