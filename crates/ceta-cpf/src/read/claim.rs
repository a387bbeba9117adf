//! The top level: input, property and answer, which together make the claim, and the proof.

use ceta_input::{Location, Text};
use ceta_orders::OrderParameters;
use ceta_proofs::{Claim, ConditionalRule, OrderedSystem, Proof};
use ceta_terms::{Equation, Signature};

use super::document::{split_verdict, with_root};
use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};
use super::{ReadError, ReadErrorKind, ReadOptions, is_certificate};
use crate::Version;

enum Input {
    Equations(Vec<Equation>),
    EquationsAndOrder(Vec<Equation>, OrderParameters),
    Equation(Vec<Equation>, Equation),
    Inequality(Vec<Equation>, Equation),
    Query(Vec<ConditionalRule>, Vec<Equation>),
    Ctrs(Vec<ConditionalRule>),
    Trs(Vec<Equation>),
    /// The `<trsInput>` of CPF 3, which is for termination.
    TrsWithoutSignature,
}

const PROPERTIES: [&str; 10] = [
    "completion",
    "entailment",
    "infeasibility",
    "confluence",
    "termination",
    "commutation",
    "safety",
    "closedUnderRewriting",
    "complexity",
    "unknownProperty",
];

enum Answer {
    Yes,
    No,
    Rules(Vec<Equation>),
    /// Equations, then rules.
    System(Vec<Equation>, Vec<Equation>),
    UpperBound,
}

struct Parts {
    input: Option<Input>,
    property: Option<&'static str>,
    answer: Option<Answer>,
    proof: Proof,
}

pub(super) fn read_certificate(
    text: &Text,
    signature: &mut Signature,
    options: &ReadOptions,
) -> Result<(Claim, Proof), ReadError> {
    let Parts { mut input, mut property, mut answer, proof } =
        with_root(text, signature, options, |reader, root| reader.parts(root))?;
    let within = |part: &'static str| move |error: ReadError| ReadError { replacement: Some(part), ..error };
    if let Some(text) = &options.input {
        input = Some(
            with_root(text, signature, options, |reader, root| reader.input(root.named("input")?.only()?))
                .map_err(within("input"))?,
        );
    }
    if let Some(text) = &options.property {
        let read = if is_certificate(text.as_str()) {
            with_root(text, signature, options, |_, root| read_property(root.named("property")?))
        } else {
            property_word(text)
        };
        property = Some(read.map_err(within("property"))?);
    }
    if let Some(text) = &options.answer {
        let read = if is_certificate(text.as_str()) {
            with_root(text, signature, options, |reader, root| reader.answer(root.named("answer")?))
        } else {
            answer_word(text)
        };
        answer = Some(read.map_err(within("answer"))?);
    }
    let missing = |part: &str| {
        ReadError::new(ReadErrorKind::Malformed, format!("the certificate has no <{part}>, and none is given"), None)
    };
    let claim = combine(
        input.ok_or_else(|| missing("input"))?,
        property.ok_or_else(|| missing("property"))?,
        answer.ok_or_else(|| missing("answer"))?,
    )?;
    require_agreement(text, &proof)?;
    Ok((claim, proof))
}

fn answers_no(proof: &Proof) -> bool {
    matches!(proof, Proof::Disproof(_) | Proof::NonConfluence(_) | Proof::TrsNonConfluence(_) | Proof::Feasibility(_))
}

/// Whoever runs a tool goes by its first line, so a proof of the opposite must not be certified under it.
fn require_agreement(text: &Text, proof: &Proof) -> Result<(), ReadError> {
    let whole = text.as_str();
    let message = match (split_verdict(whole).0, answers_no(proof)) {
        (Some("YES"), true) => "the file starts with YES, but its certificate is a disproof",
        (Some("NO"), false) => "the file starts with NO, but its certificate is no disproof",
        _ => return Ok(()),
    };
    let location = Location::of(whole, whole.len() - whole.trim_start().len());
    Err(ReadError::new(ReadErrorKind::Malformed, message, Some(location)))
}

fn combine(input: Input, property: &str, answer: Answer) -> Result<Claim, ReadError> {
    let expected = match (input, property, answer) {
        (Input::Equations(equations), "completion", Answer::Rules(rules)) => {
            return Ok(Claim::Completion { equations, rules });
        }
        (Input::EquationsAndOrder(input, order), "completion", Answer::System(equations, rules)) => {
            return Ok(Claim::OrderedCompletion {
                equations: input,
                system: OrderedSystem { rules, equations, order },
            });
        }
        (Input::Equation(equations, goal), "entailment", Answer::Yes) => return Ok(Claim::Follows { equations, goal }),
        (Input::Equation(equations, goal), "entailment", Answer::No) => {
            return Ok(Claim::DoesNotFollow { equations, goal });
        }
        (Input::Inequality(equations, goal), "entailment", Answer::No) => {
            return Ok(Claim::InstanceFollows { equations, goal });
        }
        (Input::Query(rules, query), "infeasibility", Answer::Yes) => return Ok(Claim::Infeasible { rules, query }),
        (Input::Ctrs(rules), "confluence", Answer::Yes) => return Ok(Claim::Confluent { rules }),
        (Input::Query(rules, query), "infeasibility", Answer::No) => return Ok(Claim::Feasible { rules, query }),
        (Input::Ctrs(rules), "confluence", Answer::No) => return Ok(Claim::NotConfluent { rules }),
        (Input::Trs(rules), "confluence", Answer::Yes) => return Ok(Claim::TrsConfluent { rules }),
        (Input::Trs(rules), "confluence", Answer::No) => return Ok(Claim::TrsNotConfluent { rules }),
        (Input::TrsWithoutSignature, ..) => {
            "termination; for confluence, CPF 3 has <trsWithSignature> in place of <trsInput>"
        }
        (Input::Equations(_), ..) => "<completion> and <completedTrs>",
        (Input::EquationsAndOrder(..), ..) => "<completion> and <orderCompletedSystem>",
        (Input::Equation(..), ..) => "<entailment>, and <yes> or <no>",
        (Input::Inequality(..), ..) => "a disproof by <convertibleInstance>",
        (Input::Query(..), ..) => "<infeasibility>, and <yes> or <no>",
        (Input::Ctrs(_) | Input::Trs(_), ..) => "<confluence>, and <yes> or <no>",
    };
    Err(ReadError::new(
        ReadErrorKind::Inadmissible,
        format!("the property and the answer do not fit: this input and proof go with {expected}"),
        None,
    ))
}

fn read_property(element: Element<'_>) -> Parsed<&'static str> {
    let property = element.only()?;
    if property.tag() != "complexity" {
        property.empty()?;
    }
    PROPERTIES.into_iter().find(|&name| name == property.tag()).ok_or_else(|| property.unexpected("a property"))
}

fn word(text: &Text) -> String {
    text.as_str().split_whitespace().collect()
}

fn property_word(text: &Text) -> Result<&'static str, ReadError> {
    match word(text).as_str() {
        "SN" => Ok("termination"),
        "CR" => Ok("confluence"),
        "COM" => Ok("commutation"),
        "INF" => Ok("infeasibility"),
        "DC" | "RC" => Ok("complexity"),
        _ => Err(ReadError::new(
            ReadErrorKind::Malformed,
            "expected a <property> element, or SN, CR, COM, INF, DC or RC",
            None,
        )),
    }
}

fn answer_word(text: &Text) -> Result<Answer, ReadError> {
    match word(text).as_str() {
        "YES" => Ok(Answer::Yes),
        "NO" => Ok(Answer::No),
        bound if bound.starts_with("WORST_CASE(") => Ok(Answer::UpperBound),
        _ => Err(ReadError::new(ReadErrorKind::Malformed, "expected an <answer> element, or YES or NO", None)),
    }
}

impl<'a> Reader<'a> {
    fn parts(&mut self, root: Element<'a>) -> Parsed<Parts> {
        root.named("certificationProblem")?.with(|children| {
            let parts = match children.optional("input")? {
                Some(input) => self.old_parts(input.only()?, children)?,
                None => {
                    children.take("cpfVersion")?.text()?;
                    self.lookup_tables(children.take("lookupTables")?)?;
                    let input = children.optional("input")?.map(|input| self.input(input.only()?)).transpose()?;
                    let property = children.optional("property")?.map(read_property).transpose()?;
                    let answer = children.optional("answer")?.map(|answer| self.answer(answer)).transpose()?;
                    Parts { input, property, answer, proof: self.proof(children)? }
                }
            };
            // The origin or the meta information, which claims nothing.
            children.next()?;
            Ok(parts)
        })
    }

    /// CPF 2 has the answer in its input, or leaves it to the kind of proof.
    fn old_parts(&mut self, element: Element<'a>, children: &mut Children<'a>) -> Parsed<Parts> {
        self.version = Version::Cpf2;
        let (input, property, answer) = element.with(|children| match element.tag() {
            "orderedCompletionInput" => {
                let input = self.wrapped_rules(children, "equations")?;
                let OrderedSystem { rules, equations, order } =
                    self.ordered_system(children.take("orderedCompletionResult")?)?;
                Ok((Input::EquationsAndOrder(input, order), "completion", Answer::System(equations, rules)))
            }
            "completionInput" => Ok((
                Input::Equations(self.wrapped_rules(children, "equations")?),
                "completion",
                Answer::Rules(self.wrapped_rules(children, "trs")?),
            )),
            "equationalReasoningInput" => Ok((self.goal(children)?, "entailment", Answer::Yes)),
            "infeasibilityInput" => Ok((
                Input::Query(self.conditional_rules(children)?, self.wrapped_rules(children, "probs")?),
                "infeasibility",
                Answer::Yes,
            )),
            "ctrsInput" => Ok((Input::Ctrs(self.conditional_rules(children)?), "confluence", Answer::Yes)),
            "trsInput" => Ok((Input::Trs(self.plain_trs(children)?), "confluence", Answer::Yes)),
            _ => Err(element.not_covered("an input")),
        })?;
        children.optional("cpfVersion")?;
        let proof = self.proof(children)?;
        let answer = if matches!(answer, Answer::Yes) && answers_no(&proof) { Answer::No } else { answer };
        Ok(Parts { input: Some(input), property: Some(property), answer: Some(answer), proof })
    }

    fn input(&mut self, element: Element<'a>) -> Parsed<Input> {
        element.with(|children| match element.tag() {
            "equations" => self.rules(children.take("rules")?).map(Input::Equations),
            "equationsAndRedorderInput" => Ok(Input::EquationsAndOrder(
                self.wrapped_rules(children, "equations")?,
                self.ground_order(children.any()?)?,
            )),
            "equationalReasoningInput" => self.goal(children),
            "infeasibilityInput" => {
                Ok(Input::Query(self.ctrs(children)?, self.rules(children.take("infeasibilityQuery")?)?))
            }
            "ctrsInput" => self.ctrs(children).map(Input::Ctrs),
            "trsInput" => self.plain_trs(children).map(|_| Input::TrsWithoutSignature),
            "trsWithSignature" => {
                // The claim is about all symbols, whichever are declared.
                children.take("signature")?.each(|symbol| symbol.named("symbol")?.with(|it| self.listed_symbol(it)))?;
                self.wrapped_rules(children, "trs").map(Input::Trs)
            }
            _ => Err(element.not_covered("an input")),
        })
    }

    /// A strategy or relative rules would change the question.
    fn plain_trs(&mut self, children: &mut Children<'a>) -> Parsed<Vec<Equation>> {
        let rules = self.wrapped_rules(children, "trs")?;
        children.next()?.map_or(Ok(rules), |more| Err(more.not_covered("a part of a rewrite system")))
    }

    fn goal(&mut self, children: &mut Children<'a>) -> Parsed<Input> {
        let (equations, goal) = (self.wrapped_rules(children, "equations")?, children.any()?);
        let input = if goal.tag() == "inequality" && self.version == Version::Cpf2 {
            Input::Inequality
        } else {
            goal.named("equation").map(|_| Input::Equation)?
        };
        Ok(input(equations, goal.with(|children| self.next_pair(children))?))
    }

    fn ctrs(&mut self, children: &mut Children<'a>) -> Parsed<Vec<ConditionalRule>> {
        children.take("ctrs")?.with(|children| {
            let kind = children.take("conditionType")?.only()?;
            kind.named("oriented").map_err(|_| kind.not_covered("a type of conditions"))?.empty()?;
            self.conditional_rules(children)
        })
    }

    fn answer(&mut self, element: Element<'a>) -> Parsed<Answer> {
        let answer = element.only()?;
        answer.with(|children| match answer.tag() {
            "yes" => Ok(Answer::Yes),
            "no" => Ok(Answer::No),
            "completedTrs" => self.wrapped_rules(children, "trs").map(Answer::Rules),
            "orderCompletedSystem" => {
                Ok(Answer::System(self.wrapped_rules(children, "equations")?, self.wrapped_rules(children, "trs")?))
            }
            "upperBound" => children.any().map(|_| Answer::UpperBound),
            _ => Err(answer.unexpected("an answer")),
        })
    }

    fn proof(&mut self, children: &mut Children<'a>) -> Parsed<Proof> {
        let proof = children.take("proof")?.only()?;
        match proof.tag() {
            "orderedCompletionProof" => self.run(proof).map(Proof::OrderedCompletion),
            "completionProof" => self.completion_proof(proof).map(Proof::Completion),
            "equationalProof" => self.equational_proof(proof).map(Proof::Equational),
            "equationalDisproof" => self.disproof(proof).map(Proof::Disproof),
            "infeasibilityProof" => self.infeasibility_proof(proof).map(Proof::Infeasibility),
            "conditionalCrProof" => self.confluence_proof(proof).map(Proof::Confluence),
            "conditionalCrDisproof" => self.non_confluence_proof(proof).map(Proof::NonConfluence),
            "feasibilityProof" => self.feasibility_proof(proof).map(Proof::Feasibility),
            "crProof" => self.cr_proof(proof).map(Proof::TrsConfluence),
            "crDisproof" => self.cr_disproof(proof).map(Proof::TrsNonConfluence),
            _ => Err(proof.not_covered("a proof")),
        }
    }
}
