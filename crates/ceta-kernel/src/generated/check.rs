// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Grounds<'a> = &'a GroundsNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GroundsNode<'a> {
    OfCompletion(evidence::Derivation<'a>, evidence::Completeness<'a>),
    OfCompleteRules(evidence::Derivation<'a>, evidence::Derivation<'a>, rule_removal::TerminationProof<'a>, u64),
    OfProof(
        datatypes::List<'a, evidence::Lemma<'a>>,
        evidence::Bindings<'a>,
        evidence::Conversion<'a>,
        Option<disproof::ConfluentModel<'a>>,
    ),
    OfDisproof(datatypes::List<'a, evidence::Lemma<'a>>, disproof::Disproof<'a>),
    OfTrsConfluence(criteria::Criterion<'a>),
    OfTrsNonConfluence(non_confluence::NonConfluence<'a>),
    OfConfluence(
        datatypes::List<'a, conditional_confluence::Simplification<'a>>,
        conditional_confluence::ConditionalCriterion<'a>,
    ),
    OfNonConfluence(
        datatypes::List<'a, conditional_confluence::Simplification<'a>>,
        conditional_confluence::ConditionalRefutation<'a>,
    ),
    OfSolution(evidence::Bindings<'a>, datatypes::List<'a, derivations::ConditionalSequence<'a>>),
    OfInfeasibility(infeasibility::Infeasibility<'a>),
}

pub type Evidence<'a> = (u64, check::Grounds<'a>);

pub type Knowledge<'a> = &'a KnowledgeNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KnowledgeNode<'a>(pub lemmas::Facts<'a>, pub Option<disproof::Decider<'a>>);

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
            Some(d) => disproof::tells_apart(cx, d, why, question),
            None => Ok(false),
        },
    }
}

pub fn is_derived<'a>(cx: &'a runtime::Context, why: evidence::Cover<'a>) -> runtime::Result<bool> {
    match why {
        &evidence::CoverNode::Derived(_) => Ok(true),
        &evidence::CoverNode::OnGroundTerms(_) => Ok(false),
    }
}

pub fn after_proof<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    e0: datatypes::List<'a, specification::Equation<'a>>,
    goal: specification::Equation<'a>,
    ls: datatypes::List<'a, evidence::Lemma<'a>>,
    why: evidence::Conversion<'a>,
    model: Option<disproof::ConfluentModel<'a>>,
) -> runtime::Result<Option<check::Knowledge<'a>>> {
    match lemmas::prove_lemmas(cx, e0, ls)? {
        Some(known) => match match lemmas::converts(cx, known, why, goal)? {
            true => match model {
                Some(m) => disproof::is_confluent_model(cx, o, fuel, e0, m)?,
                None => true,
            },
            false => false,
        } {
            true => Ok(Some(runtime::alloc(
                cx,
                check::KnowledgeNode(
                    known,
                    datatypes::option_map(
                        cx,
                        move |cx, m| {
                            disproof::plain_rules(
                                cx,
                                match m {
                                    &disproof::ConfluentModelNode(model_rules, _, _) => model_rules,
                                },
                            )
                        },
                        model,
                    )?,
                ),
            )?)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn is_true_of_rules<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    c: specification::Claim<'a>,
    g: check::Grounds<'a>,
) -> runtime::Result<bool> {
    match c {
        &specification::ClaimNode::OrderedCompletion(_, _) => Ok(false),
        &specification::ClaimNode::Follows(_, _) => Ok(false),
        &specification::ClaimNode::DoesNotFollow(_, _) => Ok(false),
        &specification::ClaimNode::InstanceFollows(_, _) => Ok(false),
        &specification::ClaimNode::Completion(_, _) => Ok(false),
        &specification::ClaimNode::TrsConfluent(r) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(why) => criteria::proves_confluence(cx, o, fuel, why, r),
            &check::GroundsNode::OfTrsNonConfluence(_) => Ok(false),
            &check::GroundsNode::OfConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfNonConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfSolution(_, _) => Ok(false),
            &check::GroundsNode::OfInfeasibility(_) => Ok(false),
        },
        &specification::ClaimNode::TrsNotConfluent(r) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(_) => Ok(false),
            &check::GroundsNode::OfTrsNonConfluence(why) => non_confluence::is_not_confluent(cx, fuel, why, r),
            &check::GroundsNode::OfConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfNonConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfSolution(_, _) => Ok(false),
            &check::GroundsNode::OfInfeasibility(_) => Ok(false),
        },
        &specification::ClaimNode::Confluent(r) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(_) => Ok(false),
            &check::GroundsNode::OfTrsNonConfluence(_) => Ok(false),
            &check::GroundsNode::OfConfluence(changes, why) => {
                match conditional_confluence::simplify(cx, o, fuel, changes, r)? {
                    Some(last) => conditional_confluence::proves_conditional_confluence(cx, o, fuel, why, last),
                    None => Ok(false),
                }
            }
            &check::GroundsNode::OfNonConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfSolution(_, _) => Ok(false),
            &check::GroundsNode::OfInfeasibility(_) => Ok(false),
        },
        &specification::ClaimNode::NotConfluent(r) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(_) => Ok(false),
            &check::GroundsNode::OfTrsNonConfluence(_) => Ok(false),
            &check::GroundsNode::OfConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfNonConfluence(changes, why) => {
                match conditional_confluence::simplify(cx, o, fuel, changes, r)? {
                    Some(last) => conditional_confluence::refutes_conditional_confluence(cx, fuel, why, last),
                    None => Ok(false),
                }
            }
            &check::GroundsNode::OfSolution(_, _) => Ok(false),
            &check::GroundsNode::OfInfeasibility(_) => Ok(false),
        },
        &specification::ClaimNode::Feasible(r, query) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(_) => Ok(false),
            &check::GroundsNode::OfTrsNonConfluence(_) => Ok(false),
            &check::GroundsNode::OfConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfNonConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfSolution(values, ps) => derivations::solves_query(cx, fuel, r, query, values, ps),
            &check::GroundsNode::OfInfeasibility(_) => Ok(false),
        },
        &specification::ClaimNode::Infeasible(r, query) => match g {
            &check::GroundsNode::OfCompletion(_, _) => Ok(false),
            &check::GroundsNode::OfCompleteRules(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfProof(_, _, _, _) => Ok(false),
            &check::GroundsNode::OfDisproof(_, _) => Ok(false),
            &check::GroundsNode::OfTrsConfluence(_) => Ok(false),
            &check::GroundsNode::OfTrsNonConfluence(_) => Ok(false),
            &check::GroundsNode::OfConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfNonConfluence(_, _) => Ok(false),
            &check::GroundsNode::OfSolution(_, _) => Ok(false),
            &check::GroundsNode::OfInfeasibility(why) => infeasibility::is_infeasible(cx, o, fuel, why, r, query),
        },
    }
}

pub fn after_rules<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    c: specification::Claim<'a>,
    g: check::Grounds<'a>,
) -> runtime::Result<Option<check::Knowledge<'a>>> {
    match check::is_true_of_rules(cx, o, fuel, c, g)? {
        true => Ok(Some(runtime::alloc(
            cx,
            check::KnowledgeNode(
                runtime::alloc(cx, lemmas::FactsNode(runtime::array_of(cx, &datatypes::ListNode::Nil)?, 0))?,
                None,
            ),
        )?)),
        false => Ok(None),
    }
}

pub fn certify<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    c: specification::Claim<'a>,
    e: check::Evidence<'a>,
) -> runtime::Result<Option<check::Knowledge<'a>>> {
    match e {
        (fuel, g) => match c {
            &specification::ClaimNode::OrderedCompletion(e0, result) => match g {
                &check::GroundsNode::OfCompletion(from_axioms, why) => {
                    match lemmas::derive(cx, e0, complete::items_of(cx, result)?, from_axioms)? {
                        Some(known) => match complete::separator_of(cx, o, e0, result, why)? {
                            Some(sep) => match check::is_derived(
                                cx,
                                match why {
                                    &evidence::CompletenessNode(_, _, _, _, _, _, _, why_covered, _) => why_covered,
                                },
                            )? {
                                true => Ok(Some(runtime::alloc(
                                    cx,
                                    check::KnowledgeNode(
                                        known,
                                        Some(runtime::alloc(cx, disproof::DeciderNode::OrderedRules(sep))?),
                                    ),
                                )?)),
                                false => Ok(None),
                            },
                            None => Ok(None),
                        },
                        None => Ok(None),
                    }
                }
                &check::GroundsNode::OfCompleteRules(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfProof(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfDisproof(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsNonConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfNonConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfSolution(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfInfeasibility(_) => check::after_rules(cx, o, fuel, c, g),
            },
            &specification::ClaimNode::Follows(e0, goal) => match g {
                &check::GroundsNode::OfCompletion(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfCompleteRules(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfProof(ls, _, why, model) => {
                    check::after_proof(cx, o, fuel, e0, goal, ls, why, model)
                }
                &check::GroundsNode::OfDisproof(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsNonConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfNonConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfSolution(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfInfeasibility(_) => check::after_rules(cx, o, fuel, c, g),
            },
            &specification::ClaimNode::DoesNotFollow(e0, goal) => match g {
                &check::GroundsNode::OfCompletion(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfCompleteRules(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfProof(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfDisproof(ls, why_not) => match lemmas::prove_lemmas(cx, e0, ls)? {
                    Some(known) => match disproof::disprove(cx, o, fuel, e0, goal, why_not)? {
                        Some(d) => Ok(Some(runtime::alloc(cx, check::KnowledgeNode(known, Some(d)))?)),
                        None => Ok(None),
                    },
                    None => Ok(None),
                },
                &check::GroundsNode::OfTrsConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsNonConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfNonConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfSolution(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfInfeasibility(_) => check::after_rules(cx, o, fuel, c, g),
            },
            &specification::ClaimNode::InstanceFollows(e0, goal) => match g {
                &check::GroundsNode::OfCompletion(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfCompleteRules(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfProof(ls, pairs, why, model) => {
                    let m = matching::table_of(cx, pairs)?;
                    check::after_proof(
                        cx,
                        o,
                        fuel,
                        e0,
                        (
                            matching::apply(cx, m, datatypes::fst(cx, goal)?)?,
                            matching::apply(cx, m, datatypes::snd(cx, goal)?)?,
                        ),
                        ls,
                        why,
                        model,
                    )
                }
                &check::GroundsNode::OfDisproof(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsNonConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfNonConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfSolution(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfInfeasibility(_) => check::after_rules(cx, o, fuel, c, g),
            },
            &specification::ClaimNode::Completion(e0, r) => match g {
                &check::GroundsNode::OfCompletion(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfCompleteRules(from_axioms, from_rules, why_terminating, system) => {
                    match lemmas::derive(cx, e0, r, from_axioms)? {
                        Some(known) => match lemmas::derive(cx, r, e0, from_rules)? {
                            Some(_) => match match rule_removal::proves_termination(
                                cx,
                                fuel,
                                why_terminating,
                                r,
                                &datatypes::ListNode::Nil,
                            )? {
                                true => knuth_bendix::is_locally_confluent(cx, o, fuel, system, r)?,
                                false => false,
                            } {
                                true => Ok(Some(runtime::alloc(
                                    cx,
                                    check::KnowledgeNode(known, Some(disproof::plain_rules(cx, r)?)),
                                )?)),
                                false => Ok(None),
                            },
                            None => Ok(None),
                        },
                        None => Ok(None),
                    }
                }
                &check::GroundsNode::OfProof(_, _, _, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfDisproof(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfTrsNonConfluence(_) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfNonConfluence(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfSolution(_, _) => check::after_rules(cx, o, fuel, c, g),
                &check::GroundsNode::OfInfeasibility(_) => check::after_rules(cx, o, fuel, c, g),
            },
            &specification::ClaimNode::TrsConfluent(_) => check::after_rules(cx, o, fuel, c, g),
            &specification::ClaimNode::TrsNotConfluent(_) => check::after_rules(cx, o, fuel, c, g),
            &specification::ClaimNode::Confluent(_) => check::after_rules(cx, o, fuel, c, g),
            &specification::ClaimNode::NotConfluent(_) => check::after_rules(cx, o, fuel, c, g),
            &specification::ClaimNode::Feasible(_, _) => check::after_rules(cx, o, fuel, c, g),
            &specification::ClaimNode::Infeasible(_, _) => check::after_rules(cx, o, fuel, c, g),
        },
    }
}
