//! All that the kernel is given for one certificate, as a tree, and what it says to that.

use std::collections::BTreeMap;
use std::sync::Mutex;

use anyhow::{Context as _, Result};
use ceta_evidence::CertificateWitness;
use ceta_kernel::generated::check::{self, Evidence};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::evidence::{Answer, Join, JoinNode};
use ceta_kernel::generated::specification as spec;
use ceta_kernel::{AnswerWitness, Context, Oracle, Refusal, Witness, build};
use ceta_proofs::{Certificate, Certified, Claim, Limits};
use ceta_terms::{Equation, Term, Var};

use super::mirror::Mirror;
use super::tree::{Head, Tree};

/// Coq counts in unary.
const FUEL: u64 = 100;

/// A claim with its evidence; the replies of the oracle, and further questions with their answers.
type Sample<'a> = ((spec::Claim<'a>, Evidence<'a>), (Replies<'a>, List<'a, (spec::Equation<'a>, Answer<'a>)>));
type Replies<'a> = List<'a, ((u64, spec::Equation<'a>), Join<'a>)>;

/// What [`Replay`] does, in Coq.
pub const REPLAY: &str = "\
(** The oracle that gives recorded replies. *)
Definition replay (replies : list (nat * equation * join)) : oracle :=
  Oracle (fun system s t =>
    match find (fun '(n, (l, r), _) => (Nat.eqb n system && Matching.equal s l && Matching.equal t r)%bool) replies with
    | Some (_, reply) => reply
    | None => Equal
    end).
";

/// What [`verdicts`] does, in Coq.
pub const VERDICTS: &str = "\
Definition verdicts (sample : (claim * evidence) * (list (nat * equation * join) * list (equation * answer))) :=
  let '((c, e), (replies, questions)) := sample in
  match certify (replay replies) c e with
  | Some known => true :: map (fun '(question, a) => decide known question a) questions
  | None => [false]
  end.
";

/// Whether the generated Rust confirms the claim and, if it does, each answer.
pub fn verdicts(sample: &Tree) -> Result<Vec<bool>> {
    build::with_context(|cx| {
        let ((claim, evidence), (replies, questions)) = Sample::of_tree(cx, sample)?;
        let Some(known) = check::certify(cx, &Replay(replies), claim, evidence)? else { return Ok(vec![false]) };
        let answers = questions.iter().map(|(question, answer)| Ok(check::decide(cx, known, question, answer)?));
        std::iter::once(Ok(true)).chain(answers).collect()
    })
}

struct Replay<'r>(Replies<'r>);

impl Oracle for Replay<'_> {
    fn join<'a>(
        &self,
        cx: &'a Context,
        system: u64,
        s: spec::Term<'a>,
        t: spec::Term<'a>,
    ) -> Result<Join<'a>, Refusal> {
        match self.0.iter().find(|&(question, _)| question == (system, (s, t))) {
            Some((_, reply)) => Join::of_tree(cx, &reply.tree()).map_err(|_| Refusal::NoEvidence),
            None => Ok(&JoinNode::Equal),
        }
    }
}

/// An oracle that keeps the replies of another, in an order that does not depend on the threads.
struct Recorder<'o> {
    oracle: &'o dyn Oracle,
    replies: Mutex<BTreeMap<Tree, Tree>>,
}

impl Oracle for Recorder<'_> {
    fn join<'a>(
        &self,
        cx: &'a Context,
        system: u64,
        s: spec::Term<'a>,
        t: spec::Term<'a>,
    ) -> Result<Join<'a>, Refusal> {
        let reply = self.oracle.join(cx, system, s, t)?;
        self.replies.lock().map_err(|_| Refusal::NoEvidence)?.insert((system, (s, t)).tree(), reply.tree());
        Ok(reply)
    }
}

/// The sample for an accepted certificate, if the kernel covers its form.
pub fn record(certificate: &Certificate) -> Result<Option<Tree>> {
    let certified = ceta_proofs::check(certificate, Limits::default())?;
    let Some(witness) = CertificateWitness::new(certificate, &certified, Limits::default()) else { return Ok(None) };
    build::with_context(|cx| {
        let claim = build::claim(cx, &certificate.claim, &certificate.signature)?;
        let evidence = witness.evidence(cx)?;
        let recorder = Recorder { oracle: &witness, replies: Mutex::default() };
        check::certify(cx, &recorder, claim, evidence)?.context("the kernel refuses the evidence")?;
        let mut replies = Vec::new();
        for (pair, reply) in recorder.replies.into_inner()? {
            replies.push((Mirror::of_tree(cx, &pair)?, Mirror::of_tree(cx, &reply)?));
        }

        let (answers, mut answered) = (witness.into_answers(), Vec::new());
        for question in questions(&certificate.claim, &certified) {
            let decision = certified.decision(&question)?;
            if let Some(reply) = decision.and_then(|decision| answers.witness(&certified, &question, &decision)) {
                answered.push((build::equation(cx, &question)?, reply.answer(cx)?));
            }
        }
        let sample: Sample<'_> = ((claim, evidence), (build::list(cx, replies)?, build::list(cx, answered)?));
        Ok(Some(with_little_fuel(sample.tree())))
    })
}

/// The evidence has all the fuel there is, and no other number is as great.
fn with_little_fuel(tree: Tree) -> Tree {
    let head = if tree.head == Head::Number(u64::MAX) { Head::Number(FUEL) } else { tree.head };
    Tree { head, children: tree.children.into_iter().map(with_little_fuel).collect(), ..tree }
}

/// For the first axioms: whether they follow, and whether a ground instance of a side equals the least constant. Without
/// an order, whether the side equals a variable.
fn questions(claim: &Claim, certified: &Certified) -> Vec<Equation> {
    let (Claim::OrderedCompletion { equations, .. }
    | Claim::Completion { equations, .. }
    | Claim::DoesNotFollow { equations, .. }) = claim
    else {
        return Vec::new();
    };
    let Some(complete) = certified.ground_complete() else {
        let about = |axiom: &Equation| [axiom.clone(), Equation::new(axiom.lhs.clone(), Term::var(Var::new(0)))];
        return equations.iter().take(2).flat_map(about).collect();
    };
    let least = complete.order().least_constant();
    let about = |axiom: &Equation| {
        let instance = axiom.lhs.view().map_variables(|_| ceta_terms::Head::Symbol(least));
        [axiom.clone(), Equation::new(instance, Term::constant(least))]
    };
    equations.iter().take(2).flat_map(about).collect()
}
