//! The kernel alone refuses the evidence of an accepted certificate, once the claim is false.

use ceta_evidence::CertificateWitness;
use ceta_kernel::{Refusal, confirm};
use ceta_proofs::{Claim, ConditionalRule, Limits};
use ceta_terms::Signature;
use ceta_tests::cases::cases;

use super::Verified;
use crate::support::{case, equations, parameters, read};

fn assert_refused(name: &str, falsify: impl FnOnce(&mut Claim, &mut Signature)) {
    let (certificate, limits) = (read(&case(name)), Limits::default());
    let certified = ceta_proofs::check(&certificate, limits).unwrap();
    let witness = CertificateWitness::new(&certificate, &certified, limits).unwrap();
    let (mut claim, mut signature) = (certificate.claim.clone(), certificate.signature.clone());
    assert_eq!(confirm(&claim, &signature, &witness, limits).err(), None, "{name}");
    falsify(&mut claim, &mut signature);
    assert_eq!(confirm(&claim, &signature, &witness, limits).err(), Some(Refusal::Evidence), "{name}: {claim:?}");
}

#[test]
fn an_ordered_completion() {
    type Change = fn(&mut Vec<ceta_terms::Equation>, &mut ceta_proofs::OrderedSystem, &mut Signature);
    let changes: [(&str, Change); 5] = [
        // The system has more conversions than the input, and then fewer.
        ("confluence/ac", |input, _, signature| input.fill(equations("a = a", signature).remove(0))),
        ("confluence/ac", |input, _, signature| input[0] = equations("a = b", signature).remove(0)),
        ("examples/groups", |_, system, _| system.rules[0] = system.rules[0].flipped()),
        // Commutativity does not terminate as a rule.
        ("confluence/ac", |_, system, _| system.rules.append(&mut system.equations)),
        ("confluence/ac", |_, system, signature| system.order = parameters("rpo[a/0 ~b/0 f/2]", signature)),
    ];
    for (name, change) in changes {
        assert_refused(name, |claim, signature| {
            let Claim::OrderedCompletion { equations, system } = claim else { panic!("{name}") };
            change(equations, system, signature);
        });
    }
}

#[test]
fn a_proof_or_a_refuted_inequality() {
    for name in ["equational/tree", "equational/steps", "equational/terms", "equational/lemmas", "disproof/instance"] {
        assert_refused(name, |claim, signature| {
            let (Claim::Follows { goal, .. } | Claim::InstanceFollows { goal, .. }) = claim else { panic!("{name}") };
            goal.rhs = signature.parse_term("unrelated(a)").unwrap();
        });
    }
}

#[test]
fn a_disproof() {
    for name in ["disproof/ordered", "disproof/without-a-run", "disproof/finite-model"] {
        assert_refused(name, |claim, _| {
            let Claim::DoesNotFollow { equations, goal } = claim else { panic!("{name}") };
            equations[0] = goal.clone();
        });
        assert_refused(name, |claim, _| {
            let Claim::DoesNotFollow { goal, .. } = claim else { panic!("{name}") };
            goal.rhs = goal.lhs.clone();
        });
    }
}

#[test]
fn a_standard_completion() {
    assert_refused("completion/normal-forms", |claim, signature| {
        let Claim::Completion { equations: input, .. } = claim else { panic!() };
        *input = equations("f(x) = g(x)", signature);
    });
}

#[test]
fn confluence_and_its_disproof() {
    assert_refused("criteria/orthogonal", |claim, signature| {
        let Claim::TrsConfluent { rules } = claim else { panic!() };
        rules.extend(equations("start = one; start = other", signature));
    });
    assert_refused("forks/fork", |claim, signature| {
        let Claim::TrsNotConfluent { rules } = claim else { panic!() };
        rules.extend(equations("x = end", signature));
    });
}

#[test]
fn a_claim_about_conditions() {
    let changes = [
        ("conditional/almost-orthogonal", "start = one; start = other"),
        ("conditional/fork", "x = end"),
        ("infeasibility/single", "x = y"),
    ];
    for (name, added) in changes {
        assert_refused(name, |claim, signature| {
            let (Claim::Confluent { rules } | Claim::NotConfluent { rules } | Claim::Infeasible { rules, .. }) = claim
            else {
                panic!("{name}")
            };
            let added = equations(added, signature).into_iter();
            rules.extend(added.map(|rule| ConditionalRule { rule, conditions: Vec::new() }));
        });
    }
    assert_refused("conditional/feasible", |claim, signature| {
        let Claim::Feasible { query, .. } = claim else { panic!() };
        query[0].rhs = signature.parse_term("unrelated").unwrap();
    });
}

/// A trap is a false claim that one missing side condition would let through. Here the fast checker misses them all.
#[test]
fn no_trap_gets_past_the_kernel() {
    let mut limits = Limits::default();
    limits.steps = 10_000;
    let certified = ceta_proofs::check(&read(&case("forks/fork")), limits).unwrap();
    let mut refused = 0;
    for trap in cases().unwrap().into_iter().filter(|case| case.file.contains("trap-") && case.verdict == "REJECTED") {
        let certificate = read(&trap.xml);
        let Some(witness) = CertificateWitness::new(&certificate, &certified, limits) else { continue };
        let refusal = confirm(&certificate.claim, &certificate.signature, &witness, limits).err();
        assert!(refusal.is_some(), "{}", trap.file);
        refused += usize::from(refusal == Some(Refusal::Evidence));
    }
    assert!(refused >= 20, "only {refused} traps have come as far as the kernel");
}

#[test]
fn an_answer() {
    let mut verified = Verified::new(&case("confluence/ac"));
    let [yes, no] = ["f(b,a) = f(a,b)", "f(b,a) = f(a,a)"].map(|question| verified.equation(question));
    for (asked, other) in [(&yes, &no), (&no, &yes)] {
        let decision = verified.certified.decision(asked).unwrap().unwrap();
        let reply = verified.answers.witness(&verified.certified, asked, &decision).unwrap();
        assert_eq!(verified.confirmed.decide(asked, &reply), Ok(asked == &yes));
        assert_eq!(verified.confirmed.decide(other, &reply), Err(Refusal::Evidence));
    }
}
