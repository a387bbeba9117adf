// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Decider<'a> = &'a DeciderNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DeciderNode<'a> {
    OrderedRules(complete::Separator<'a>),
    PlainRules(&'a [specification::Equation<'a>], index::Index<'a, specification::Equation<'a>>),
}

pub fn plain_rules<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<disproof::Decider<'a>> {
    runtime::alloc(cx, disproof::DeciderNode::PlainRules(runtime::array_of(cx, r)?, irreducible::left_index(cx, r)?))
}

pub fn tells_apart<'a>(
    cx: &'a runtime::Context,
    d: disproof::Decider<'a>,
    why: evidence::Separation<'a>,
    goal: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match d {
        &disproof::DeciderNode::OrderedRules(sep) => separation::separates(cx, sep, why, goal),
        &disproof::DeciderNode::PlainRules(cells, lefts) => match knuth_bendix::rewrite_by(
            cx,
            cells,
            match why {
                &evidence::SeparationNode(_, left_steps, _) => left_steps,
            },
            datatypes::fst(cx, goal)?,
        )? {
            Some(s) => match knuth_bendix::rewrite_by(
                cx,
                cells,
                match why {
                    &evidence::SeparationNode(_, _, right_steps) => right_steps,
                },
                datatypes::snd(cx, goal)?,
            )? {
                Some(t) => match match irreducible::is_irreducible(cx, lefts, s)? {
                    true => irreducible::is_irreducible(cx, lefts, t)?,
                    false => false,
                } {
                    true => datatypes::negb(cx, matching::equal(cx, s, t)?),
                    false => Ok(false),
                },
                None => Ok(false),
            },
            None => Ok(false),
        },
    }
}

pub type ConfluentModel<'a> = &'a ConfluentModelNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConfluentModelNode<'a>(
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub evidence::Derivation<'a>,
    pub criteria::Criterion<'a>,
);

pub fn is_confluent_model<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    e0: datatypes::List<'a, specification::Equation<'a>>,
    model: disproof::ConfluentModel<'a>,
) -> runtime::Result<bool> {
    match lemmas::derive(
        cx,
        match model {
            &disproof::ConfluentModelNode(model_rules, _, _) => model_rules,
        },
        e0,
        match model {
            &disproof::ConfluentModelNode(_, to_axioms, _) => to_axioms,
        },
    )? {
        Some(_) => criteria::proves_confluence(
            cx,
            o,
            fuel,
            match model {
                &disproof::ConfluentModelNode(_, _, model_criterion) => model_criterion,
            },
            match model {
                &disproof::ConfluentModelNode(model_rules, _, _) => model_rules,
            },
        ),
        None => Ok(false),
    }
}

pub type Disproof<'a> = &'a DisproofNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DisproofNode<'a> {
    ByGroundCompleteness(specification::System<'a>, evidence::Completeness<'a>, evidence::Separation<'a>),
    ByConfluence(disproof::ConfluentModel<'a>, non_confluence::Divergence<'a>),
}

pub fn disprove<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    e0: datatypes::List<'a, specification::Equation<'a>>,
    goal: specification::Equation<'a>,
    why: disproof::Disproof<'a>,
) -> runtime::Result<Option<disproof::Decider<'a>>> {
    match why {
        &disproof::DisproofNode::ByGroundCompleteness(model, why_complete, of_goal) => {
            match complete::separator_of(cx, o, e0, model, why_complete)? {
                Some(sep) => match separation::separates(cx, sep, of_goal, goal)? {
                    true => Ok(Some(runtime::alloc(cx, disproof::DeciderNode::OrderedRules(sep))?)),
                    false => Ok(None),
                },
                None => Ok(None),
            }
        }
        &disproof::DisproofNode::ByConfluence(model, of_goal) => {
            match match disproof::is_confluent_model(cx, o, fuel, e0, model)? {
                true => non_confluence::diverges(
                    cx,
                    fuel,
                    match model {
                        &disproof::ConfluentModelNode(model_rules, _, _) => model_rules,
                    },
                    of_goal,
                    datatypes::fst(cx, goal)?,
                    datatypes::snd(cx, goal)?,
                )?,
                false => false,
            } {
                true => Ok(Some(disproof::plain_rules(
                    cx,
                    match model {
                        &disproof::ConfluentModelNode(model_rules, _, _) => model_rules,
                    },
                )?)),
                false => Ok(None),
            }
        }
    }
}
