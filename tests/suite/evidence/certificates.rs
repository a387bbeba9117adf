use std::collections::BTreeSet;
use std::sync::Mutex;
use std::time::Instant;

use ceta_benches::Family;
use ceta_evidence::CertificateWitness;
use ceta_kernel::generated::check::Evidence;
use ceta_kernel::generated::evidence::{Join, JoinNode};
use ceta_kernel::generated::specification::Term;
use ceta_kernel::{Context, Oracle, Refusal, Witness, confirm};
use ceta_proofs::Limits;
use ceta_tests::cases::cases;

use super::Verified;
use crate::support::{case, read, system_certificate, xml};

const KBO: &str = "kbo[1; a/0=1 b/0=1 c/0=1 d/0=1 f/2=0 g/1=1 h/2=9 p/4=1000*99,99,99,99]";

#[test]
fn every_accepted_case_of_a_covered_form_is_confirmed() {
    let mut confirmed = 0;
    for case in cases().unwrap().into_iter().filter(|case| case.verdict == "CERTIFIED") {
        let (certificate, limits) = (read(&case.xml), Limits::default());
        let is_outside = certificate.proof.form_outside_kernel().is_some();
        let verified = Verified::of(&certificate, ceta_proofs::check(&certificate, limits).unwrap(), limits);
        assert_eq!(verified.map(|verified| verified.is_none()), Ok(is_outside), "{}", case.file);
        confirmed += usize::from(!is_outside);
    }
    assert!(confirmed >= 250, "{confirmed}");
}

#[test]
fn the_generated_families_are_confirmed_on_a_small_stack() {
    for (family, n) in [
        (Family::Table, 12),
        (Family::Run, 2000),
        (Family::Ac, 3),
        (Family::Deep, 20_000),
        (Family::DeepOverlap, 300),
        (Family::DeepCong, 20_000),
        (Family::DeepTies, 20_000),
        (Family::DeepRpo, 20_000),
    ] {
        let verify = move || drop(Verified::new(&family.certificate(n)));
        let thread = std::thread::Builder::new().stack_size(512 << 10).spawn(verify).unwrap();
        assert!(thread.join().is_ok(), "{family:?}");
    }
}

#[test]
fn deep_terms_and_long_chains_in_claims_about_rules_are_confirmed_on_a_small_stack() {
    // The notation recurses, so the towers are put into its XML.
    let with_towers = |certificate: String| {
        // The fast checker's search for parallel steps is quadratic.
        let height = if certificate.contains("<compositional") { 1500 } else { 20_000 };
        [("High", "b"), ("Low", "c")].into_iter().fold(certificate, |certificate, (name, bottom)| {
            let constant = |name: &str| format!("<funapp><name>{name}</name></funapp>");
            let tower = "<funapp><name>s</name>".repeat(height) + &constant(bottom) + &"</funapp>".repeat(height);
            certificate.replace(&constant(name), &tower)
        })
    };
    let fork = |proof: &str| {
        let branches = "steps[a; a -> High: High] steps[a; a -> Low: Low]";
        xml(&format!("cpf3trs(\"a -> High; a -> Low\" crDisproof(nonJoinableFork({branches} {proof})))"))
    };
    let joined = |criterion: &str| xml(&format!("cpf3trs(\"a -> High; a -> Low; b -> c\" crProof({criterion}))"));
    let labels = "labelling[a -> High: 2; a -> Low: 2; b -> c: 1]";
    let query = |condition: &str, proof: &str| {
        let rules = "ctrs(conditionType(oriented) rules(\"a -> b\"))";
        xml(&format!("cpf3(infeasibilityInput({rules} infeasibilityQuery(\"{condition}\")) infeasibility yes {proof})"))
    };
    let by_caps = "infeasibilityProof(infeasibleCompoundConditions(name:all nonreachabilityProof(nonreachableTcap)))";
    let (open, close) = ("<infeasibilityProof><infeasibleSubset>", "</infeasibleSubset></infeasibilityProof>");
    let subsets = format!("{open}{}", xml("rules(\"b -> c\")")).repeat(20_000) + &xml(by_caps) + &close.repeat(20_000);
    for (number, certificate) in [
        fork("capNotUnif"),
        fork("usableRulesNonJoin(distinctNormalForms)"),
        xml("cpf3trs(\"a -> High; Low -> a\" crProof(orthogonal))"),
        joined("stronglyClosed(joinAutoBfs:1)"),
        joined("parallelClosed(joinAutoBfs:1)"),
        joined("developmentClosed(joinAutoBfs:1)"),
        joined(&format!("ruleLabeling({labels} joinSequences(join[High; Low]))")),
        joined(&format!("compositionalPcpRuleLabeling({labels} joinsRS(joinAutoBfs:1) trs() crProof(orthogonal))")),
        joined(
            "compositionalPcps(trsC(rules(\"b -> c\")) trsP(rules()) joinAutoBfs:1 joinAutoBfs:1
                trsTerminationProof(rIsEmpty) crProof(orthogonal))",
        ),
        query("High -> Low", by_caps),
        query("b -> c", "HOLE").replace("<HOLE/>", &subsets),
    ]
    .into_iter()
    .map(with_towers)
    .enumerate()
    {
        let thread = std::thread::Builder::new().stack_size(512 << 10).spawn(move || drop(Verified::new(&certificate)));
        assert!(thread.unwrap().join().is_ok(), "certificate {number}");
    }
}

/// Notes the forms of the joins that a witness gives.
struct Spy<'c> {
    witness: CertificateWitness<'c>,
    forms: Mutex<BTreeSet<&'static str>>,
}

impl Witness for Spy<'_> {
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>, Refusal> {
        self.witness.evidence(cx)
    }
}

impl Oracle for Spy<'_> {
    fn join<'a>(&self, cx: &'a Context, system: u64, s: Term<'a>, t: Term<'a>) -> Result<Join<'a>, Refusal> {
        let join = self.witness.join(cx, system, s, t)?;
        let mut pending = vec![join];
        while let Some(join) = pending.pop() {
            let (form, below): (&str, Vec<Join<'a>>) = match *join {
                JoinNode::Equal => ("Equal", Vec::new()),
                JoinNode::Instance(..) => ("Instance", Vec::new()),
                JoinNode::Rewrite(_, _, next) => ("Rewrite", vec![next]),
                JoinNode::Arguments(pairs) => ("Arguments", pairs.iter().collect()),
                JoinNode::Operands(_, partners) => ("Operands", partners.iter().map(|(_, join)| join).collect()),
                JoinNode::Split(_, _, greater, less, equal) => ("Split", vec![greater, less, equal]),
                JoinNode::Generalize(_, next) => ("Generalize", vec![next]),
            };
            self.forms.lock().unwrap().insert(form);
            pending.extend(below);
        }
        Ok(join)
    }
}

#[test]
fn each_form_of_join_is_confirmed() {
    let commutativity = "f(x,y) = f(y,x)";
    let ac = "f(f(x,y),z) = f(x,f(y,z)); f(x,y) = f(y,x); f(x,f(y,z)) = f(y,f(x,z))";
    let permuting = "f(f(x,y),z) = f(y,f(z,x)); f(x,y) = f(y,x); f(x,f(y,z)) = f(y,f(x,z))";
    for (laws, [s, t], expected) in [
        ("g(x) = x", ["h(g(g(x)),y)", "h(x,g(y))"], &["Rewrite", "Equal"][..]),
        (commutativity, ["h(f(x,y),h(a,f(z,u)))", "h(f(y,x),h(a,f(u,z)))"], &["Arguments", "Instance", "Equal"]),
        (commutativity, ["f(f(x,y),z)", "f(z,f(y,x))"], &["Generalize", "Split", "Rewrite"]),
        (ac, ["g(f(x,f(g(f(y,z)),f(z,u))))", "g(f(f(u,z),f(g(f(z,y)),x)))"], &["Arguments", "Operands"]),
        (permuting, ["f(f(x,y),z)", "f(f(z,y),x)"], &["Operands"]),
    ] {
        let certificate = read(&system_certificate(&format!("{laws}; p(x,y,z,u) = {s}; p(x,y,z,u) = {t}"), KBO));
        let limits = Limits::default();
        let certified = ceta_proofs::check(&certificate, limits).unwrap();
        let witness = CertificateWitness::new(&certificate, &certified, limits).unwrap();
        let spy = Spy { witness, forms: Mutex::default() };
        assert_eq!(confirm(&certificate.claim, &certificate.signature, &spy, limits).err(), None, "{s} = {t}");
        let forms = spy.forms.into_inner().unwrap();
        assert!(expected.iter().all(|form| forms.contains(form)), "{s} = {t}: {forms:?}");
    }
}

#[test]
fn a_run_may_bring_in_variables() {
    let run = r#"deduce("f(a); g(a,h(z)); b") simplifyl("g(a,h(z)); b; f(a)") simplifyl("f(a); b; b") delete("b")"#;
    let equations = r#"equations("f(x) = g(x,y); f(x) = b; g(x,y) = b")"#;
    let order = "kbo[1; b/0=1 a/0=1 h/1=1 f/1=1 g/2=1]";
    Verified::new(&xml(&format!(
        "cpf3(equationsAndRedorderInput({equations} {order}) completion orderCompletedSystem({equations} trs())
         orderedCompletionProof(run({run})))"
    )));
}

#[test]
fn the_deadline_is_no_disagreement() {
    let certificate = read(&case("confluence/case-split"));
    let certified = ceta_proofs::check(&certificate, Limits::default()).unwrap();
    let mut late = Limits::default();
    late.deadline = Some(Instant::now());
    let witness = CertificateWitness::new(&certificate, &certified, late).unwrap();
    let refusal = confirm(&certificate.claim, &certificate.signature, &witness, Limits::default()).err();
    assert_eq!(refusal, Some(Refusal::Deadline));
}
