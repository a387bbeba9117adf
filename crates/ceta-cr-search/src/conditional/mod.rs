//! Queries on oriented conditional systems, and their confluence.
//!
//! `ceta-search` looks for proofs of infeasibility, in turns. Between those, the methods here get as much work.

mod derivation;
mod forks;
mod narrowing;
mod simplify;

use ceta_conditional::{ConditionalRule, check_unraveling, underlying};
use ceta_proofs::{Certificate, Claim, ConfluenceProof, InfeasibleRule, Inlining, NonConfluenceProof, Proof};
use ceta_search::{ConfluenceSearch, Dialect, NoAnswer, Options};
use ceta_terms::{Equation, Signature, Symbol, Term};

use crate::effort::{Effort, Schedule};
use crate::no::{Constants, disprove};
use crate::rules::variable_bound;
use crate::trs::accepted;
use crate::yes::Prover;
use derivation::Derivation;
use narrowing::{Narrower, Search};

/// Narrowing keeps every state, so this bounds its memory.
const LAST_NARROWING_ROUND: usize = 5;

/// Runs rounds of one search between the turns of another, so that both have had about the same work.
struct Rival<'a, F> {
    rounds: Box<dyn Iterator<Item = usize> + 'a>,
    search: F,
    /// How much more work this search has had than the other.
    lead: usize,
    found: Option<Certificate>,
}

impl<F: FnMut(usize) -> Option<Certificate>> Rival<'_, F> {
    /// The other search has done this much more work. Returns whether it can stop.
    fn keep_up(&mut self, work: usize) -> bool {
        self.lead = self.lead.saturating_sub(work);
        if self.lead == 0
            && self.found.is_none()
            && let Some(round) = self.rounds.next()
        {
            (self.lead, self.found) = (Schedule::work(round), (self.search)(round));
        }
        self.found.is_some()
    }

    fn finish(mut self) -> Option<Certificate> {
        self.found.or_else(|| self.rounds.find_map(self.search))
    }
}

/// Finds a proof that the conditions of a query are infeasible, or a solution of them.
pub fn decide_query(
    rules: &[ConditionalRule],
    query: &[Equation],
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    let _span = tracing::info_span!("decide_query").entered();
    let (schedule, narrower, nothing) = (Schedule::new(options), Narrower::new(rules), Term::constant(Symbol::FRESH));
    let mut search = Search::new(&narrower, query, Equation::new(nothing.clone(), nothing), &schedule.round(0));
    let narrow = |round: usize| {
        let effort = &schedule.round(round);
        let derivation = Derivation::new(&narrower, query, variable_bound(query), &search.next(effort)?, effort)?;
        let mut signature = signature.clone();
        let solution = derivation.solution(query, signature.fresh_variable("any"));
        let claim = Claim::Feasible { rules: rules.to_vec(), query: query.to_vec() };
        accepted(signature, claim, Proof::Feasibility(solution), options)
    };
    // CPF 2 cannot say that a query is feasible.
    let rounds =
        schedule.rounds().take_while(|&round| round <= LAST_NARROWING_ROUND && options.dialect == Dialect::Cpf3);
    let mut rival = Rival { rounds: Box::new(rounds), search: narrow, lead: 0, found: None };
    ceta_search::prove_infeasible_until(rules, query, signature, options, &mut |work| rival.keep_up(work))
        .or_else(|ending| rival.finish().ok_or_else(|| if schedule.is_late() { NoAnswer::Timeout } else { ending }))
}

/// A system that reaches the same terms as another.
#[derive(Clone)]
struct Simplified {
    rules: Vec<ConditionalRule>,
    signature: Signature,
    /// The rules that were dropped, in order, before any inlining.
    dropped: Vec<InfeasibleRule>,
    inlining: Option<Inlining>,
}

impl Simplified {
    /// The most rules that are dropped. Each is a level of nesting in the certificate.
    const MAX_DROPPED: usize = 50;

    /// The system without its infeasible rules, and that with its conditions inlined.
    fn all(
        rules: &[ConditionalRule],
        signature: &Signature,
        effort: &Effort<'_>,
        options: &Options,
    ) -> Vec<Simplified> {
        let mut plain =
            Simplified { rules: rules.to_vec(), signature: signature.clone(), dropped: Vec::new(), inlining: None };
        // Caps come for free, and a search for each rule only once there is work to share.
        let work = if effort.round < 2 { 0 } else { Schedule::work(effort.round) / (4 * rules.len().max(1)) };
        while plain.dropped.len() < Self::MAX_DROPPED
            && let Some(entry) = simplify::infeasible_rule(&plain.rules, &mut plain.signature, work, options)
        {
            plain.rules.retain(|rule| *rule != entry.rule);
            plain.dropped.push(entry);
        }
        let inlined = simplify::inline(&plain.rules, effort.limits().term_size).map(|inlining| Simplified {
            rules: inlining.result.clone(),
            inlining: Some(inlining),
            ..plain.clone()
        });
        inlined.into_iter().chain([plain]).collect()
    }

    fn is_changed(&self) -> bool {
        self.inlining.is_some() || !self.dropped.is_empty()
    }

    fn is_unconditional(&self) -> bool {
        self.rules.iter().all(|rule| rule.conditions.is_empty())
    }

    /// The proof for the original system.
    fn around<P>(
        &self,
        proof: P,
        inlined: fn(Vec<Inlining>, Box<P>) -> P,
        without: fn(Vec<InfeasibleRule>, Box<P>) -> P,
    ) -> P {
        let proof =
            self.inlining.iter().fold(proof, |proof, inlining| inlined(vec![inlining.clone()], Box::new(proof)));
        self.dropped.iter().rfold(proof, |proof, entry| without(vec![entry.clone()], Box::new(proof)))
    }

    fn by_unraveling(&self, effort: &Effort<'_>) -> Option<(Signature, ConfluenceProof)> {
        let mut prover = Prover::new(&self.signature);
        let proof = if self.is_unconditional() {
            ConfluenceProof::Unconditional(prover.prove(&underlying(&self.rules), effort)?)
        } else {
            let entries = simplify::unravel(&self.rules, &mut prover.signature);
            let rules = check_unraveling(&self.rules, &entries, &prover.signature).ok()?;
            ConfluenceProof::Unraveled(entries, prover.prove(&rules, effort)?)
        };
        Some((prover.signature, proof))
    }

    /// The original system has this tried on it all along.
    fn by_orthogonality(&self, effort: &Effort<'_>, options: &Options) -> Option<(Signature, ConfluenceProof)> {
        (self.is_changed() && ceta_proofs::check_rule_shapes(&self.rules, &self.signature).is_ok()).then_some(())?;
        let mut left = Schedule::work(effort.round);
        let search = ceta_search::prove_confluent_until(&self.rules, &self.signature, options, &mut |work| {
            left = left.saturating_sub(work);
            left == 0 || effort.round < 2
        });
        let Certificate { signature, proof: Proof::Confluence(proof), .. } = search.certificate.ok()? else {
            return None;
        };
        Some((signature, proof))
    }

    fn by_fork(&self, effort: &Effort<'_>) -> Option<(Signature, NonConfluenceProof)> {
        let mut signature = self.signature.clone();
        let constants = &Constants::new(&mut signature);
        let proof = if self.is_unconditional() {
            NonConfluenceProof::Unconditional(disprove(&underlying(&self.rules), constants, &signature, effort)?)
        } else {
            NonConfluenceProof::Fork(Box::new(forks::find(&self.rules, constants, &signature, effort)?))
        };
        Some((signature, proof))
    }
}

/// Finds a proof that an oriented conditional system is confluent, or one that it is not. The conditional critical pairs
/// come with what the search for almost-orthogonality has made of them, unless the answer rests on something else.
pub fn decide_conditional_confluence(
    rules: &[ConditionalRule],
    signature: &Signature,
    options: &Options,
) -> ConfluenceSearch {
    let (_span, schedule) = (tracing::info_span!("decide_conditional_confluence").entered(), Schedule::new(options));
    let yes = |system: &Simplified, round: usize| {
        let effort = &schedule.round(round);
        let (signature, proof) = system.by_unraveling(effort).or_else(|| system.by_orthogonality(effort, options))?;
        let proof = system.around(proof, ConfluenceProof::Inlined, ConfluenceProof::WithoutRules);
        accepted(signature, Claim::Confluent { rules: rules.to_vec() }, Proof::Confluence(proof), options)
    };
    let no = |system: &Simplified, round: usize| {
        let (signature, proof) = system.by_fork(&schedule.round(round))?;
        let proof = system.around(proof, NonConfluenceProof::Inlined, NonConfluenceProof::WithoutRules);
        accepted(signature, Claim::NotConfluent { rules: rules.to_vec() }, Proof::NonConfluence(proof), options)
    };
    let search = |round: usize| {
        let systems = Simplified::all(rules, signature, &schedule.round(round), options);
        systems.iter().find_map(|system| yes(system, round)).or_else(|| no(systems.first()?, round))
    };
    let mut rival = Rival { rounds: Box::new(schedule.rounds()), search, lead: 0, found: None };
    let mut result = ceta_search::prove_confluent_until(rules, signature, options, &mut |work| rival.keep_up(work));
    if result.certificate.is_err() {
        result.certificate = rival.finish().ok_or_else(|| schedule.ending());
        if result.certificate.is_ok() {
            (result.overlaps, result.obstacle) = (Vec::new(), None);
        }
    }
    result
}
