//! Standard completion, and equational proofs and disproofs.

use ceta_confluence::Join;
use ceta_proofs::{
    CompletionProof, Conversion, Disproof, EquationStep, EquationalProof, Inference, JoinProof, Lemma, RewriteSequence,
    RewriteStep,
};
use ceta_terms::{Equation, Term};

use super::WriteError;
use super::infer::Citations;
use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn equational_proof(
        &mut self,
        equations: &[Equation],
        goal: &Equation,
        proof: &EquationalProof,
    ) -> Written {
        self.element("equationalProof", |w| match proof {
            EquationalProof::Tree(tree) => w.element("equationalProofTree", |w| w.tree(tree)),
            EquationalProof::Conversion(conversion) => {
                w.conversion(&Citations::new(w.signature, equations, true), goal, conversion)
            }
            EquationalProof::Lemmas(lemmas) => w.lemmas(equations, lemmas),
            EquationalProof::Completion(rules, proof) => w.completed(equations, rules, proof, true),
            _ => Err(WriteError::Inexpressible("this equational proof")),
        })
    }

    /// Only CPF 2 needs the equations, to cite them.
    pub(super) fn disproof(&mut self, equations: &[Equation], proof: &Disproof) -> Written {
        self.element("equationalDisproof", |w| match proof {
            Disproof::Completion(rules, proof) => w.completed(equations, rules, proof, true),
            Disproof::ApproximateCompletion(rules, proof) => {
                w.require_new("an approximating disproof").and_then(|()| w.completed(equations, rules, proof, false))
            }
            Disproof::OrderedCompletion(completion) => w.ordered_completion(completion),
            Disproof::ApproximateOrderedCompletion(system) => {
                w.require_new("an approximating disproof")?;
                w.ordered_system("approxAndOrderedCompletionAndNormalization", system)
            }
            Disproof::Confluence(system) => {
                w.require_new("a disproof by confluence")?;
                w.element("confluenceAndNonJoinability", |w| {
                    w.wrapped_rules("trs", &system.rules)?;
                    w.cr_proof(&system.rules, &system.confluence)?;
                    system.sequences.iter().try_for_each(|it| w.sequence(&it.start, &it.steps))?;
                    w.non_join(&system.separation)
                })
            }
            Disproof::ConvertibleInstance(lemmas) if w.is_old() => {
                w.element("convertibleInstance", |w| w.lemmas(equations, lemmas))
            }
            _ => Err(WriteError::Inexpressible("this disproof")),
        })
    }

    fn completed(
        &mut self,
        equations: &[Equation],
        rules: &[Equation],
        proof: &CompletionProof,
        exact: bool,
    ) -> Written {
        self.element(if exact { "completionAndNormalization" } else { "approxAndCompletionAndNormalization" }, |w| {
            w.wrapped_rules("trs", rules)?;
            w.completion_proof(equations, rules, proof, exact)
        })
    }

    pub(super) fn completion_proof(
        &mut self,
        equations: &[Equation],
        rules: &[Equation],
        proof: &CompletionProof,
        exact: bool,
    ) -> Written {
        self.block(if exact { "completionProof" } else { "approxCompletionProof" }, |w| {
            w.block("wcrProof", |w| w.joins(rules, &proof.joins))?;
            w.termination_proof(rules, &proof.termination.clone().into())?;
            w.nested(if exact { &["equivalenceProof"] } else { &[] }, |w| {
                if exact {
                    w.lemmas(equations, &proof.rules_follow)?;
                }
                proof.equations_follow.iter().try_for_each(|lemmas| w.lemmas(rules, lemmas))
            })
        })
    }

    pub(super) fn joins(&mut self, rules: &[Equation], proof: &JoinProof) -> Written {
        match (proof, self.is_old()) {
            (JoinProof::NormalForms, is_old) => {
                self.empty(if is_old { "joinableCriticalPairsAuto" } else { "joinAutoNF" })
            }
            (JoinProof::BreadthFirst(depth), is_old) => {
                self.leaf(if is_old { "joinableCriticalPairsBFS" } else { "joinAutoBfs" }, depth)
            }
            (JoinProof::Sequences(pairs), true) => self.sequences(pairs),
            (JoinProof::Valleys(valleys), false) => self.valleys(valleys),
            (JoinProof::Valleys(valleys), true) => {
                let citations = Citations::new(self.signature, rules, false);
                self.sequences(&valleys.iter().map(|terms| citations.valley(terms)).collect::<Result<Vec<_>, _>>()?)
            }
            (JoinProof::Sequences(pairs), false) => {
                let terms = |sequence: &RewriteSequence| -> Vec<Term> {
                    [&sequence.start]
                        .into_iter()
                        .chain(sequence.steps.iter().map(|step| &step.result))
                        .cloned()
                        .collect()
                };
                self.valleys(
                    &pairs
                        .iter()
                        .map(|[left, right]| terms(left).into_iter().chain(terms(right).into_iter().rev()).collect())
                        .collect::<Vec<_>>(),
                )
            }
            _ => Err(WriteError::Inexpressible("this proof that critical pairs join")),
        }
    }

    fn valleys(&mut self, valleys: &[Vec<Term>]) -> Written {
        let join = |terms: &Vec<Term>| match terms.as_slice() {
            [left, middle @ .., right] => Ok(Join::new(Equation::new(left.clone(), right.clone()), middle.to_vec())),
            _ => Err(WriteError::Mismatch),
        };
        self.listed_joins(&valleys.iter().map(join).collect::<Result<Vec<_>, _>>()?)
    }

    pub(super) fn sequences(&mut self, pairs: &[[RewriteSequence; 2]]) -> Written {
        self.element("joinableCriticalPairs", |w| {
            pairs.iter().try_for_each(|pair| {
                w.element("joinableCriticalPair", |w| pair.iter().try_for_each(|it| w.sequence(&it.start, &it.steps)))
            })
        })
    }

    pub(super) fn sequence(&mut self, start: &Term, steps: &[RewriteStep]) -> Written {
        self.block("rewriteSequence", |w| {
            w.wrapped_term("startTerm", start)?;
            steps.iter().try_for_each(|step| {
                w.element("rewriteStep", |w| {
                    w.position(&step.position)?;
                    w.rule(&step.rule)?;
                    w.term(step.result.view())
                })
            })
        })
    }

    fn lemmas(&mut self, equations: &[Equation], lemmas: &[Lemma]) -> Written {
        let mut citations = Citations::new(self.signature, equations, true);
        self.open("subsumptionProof")?;
        for Lemma { equation, conversion, .. } in lemmas {
            self.element("ruleSubsumptionProof", |w| {
                w.rule(equation).and_then(|()| w.conversion(&citations, equation, conversion))
            })?;
            citations.add(equation);
        }
        self.close("subsumptionProof")
    }

    fn conversion(&mut self, citations: &Citations<'_>, goal: &Equation, conversion: &Conversion) -> Written {
        self.block("conversion", |w| match (conversion, w.is_old()) {
            (Conversion::Terms(terms), false) => w.terms(terms),
            (Conversion::Steps(_, steps), false) => {
                w.terms([&goal.lhs].into_iter().chain(steps.iter().map(|step| &step.result)))
            }
            (Conversion::Terms(terms), true) => w.equation_steps(&goal.lhs, &citations.conversion(goal, terms)?),
            (Conversion::Steps(start, steps), true) => w.equation_steps(start, steps),
        })
    }

    pub(super) fn equation_steps(&mut self, start: &Term, steps: &[EquationStep]) -> Written {
        self.wrapped_term("startTerm", start)?;
        steps.iter().try_for_each(|step| {
            self.element("equationStep", |w| {
                w.position(&step.position)?;
                w.rule(&step.equation)?;
                w.empty(if step.flipped { "rightLeft" } else { "leftRight" })?;
                w.term(step.result.view())
            })
        })
    }

    fn tree(&mut self, tree: &[Inference]) -> Written {
        let (mut roots, mut premises) = (Vec::new(), Vec::new());
        for (node, inference) in tree.iter().enumerate() {
            premises.push(
                roots.split_off(
                    roots.len().checked_sub(inference.premises(self.signature)).ok_or(WriteError::Mismatch)?,
                ),
            );
            roots.push(node);
        }
        let [root] = roots[..] else { return Err(WriteError::Mismatch) };
        // A node to write, or a tag to close.
        let mut pending: Vec<Result<usize, &str>> = vec![Ok(root)];
        while let Some(task) = pending.pop() {
            match task {
                Ok(node) => {
                    pending.push(Err(self.open_inference(&tree[node])?));
                    pending.extend(premises[node].iter().rev().map(|&premise| Ok(premise)));
                }
                Err(tag) => self.close(tag)?,
            }
        }
        Ok(())
    }

    /// Writes all of an inference that comes before its premises, and returns its tag.
    fn open_inference(&mut self, inference: &Inference) -> Result<&'static str, WriteError> {
        let tag = match inference {
            Inference::Reflexivity(_) => "refl",
            Inference::Symmetry => "sym",
            Inference::Transitivity => "trans",
            Inference::Assumption(..) => "assm",
            Inference::Congruence(_) => "cong",
        };
        self.open(tag)?;
        match inference {
            Inference::Reflexivity(term) => self.term(term.view())?,
            Inference::Symmetry | Inference::Transitivity => {}
            Inference::Congruence(symbol) => self.symbol(*symbol)?,
            Inference::Assumption(equation, substitution) => {
                self.rule(equation)?;
                self.substitution(substitution)?;
            }
        }
        Ok(tag)
    }
}
