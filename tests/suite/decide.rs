use ceta_completion::GroundComplete;
use ceta_driver::{Decider, Settings};
use ceta_orders::GroundOrder;
use ceta_report::Verdict;
use ceta_terms::Signature;

use crate::support::{case, checked, equations, parameters, system_certificate};

fn decider(xml: &str) -> Result<Decider, Verdict> {
    Decider::new(checked(xml, None, &Settings::default())).map_err(|report| report.verdict)
}

#[test]
fn normal_forms_decide_only_where_that_is_sound() {
    let table = [
        ("confluence/ac", "f(b,f(a,b)) = f(f(b,b),a)", "YES", "follows"),
        ("confluence/ac", "f(a,b) = f(a,a)", "NO", "does not follow"),
        ("confluence/ac", "f(f(x,y),c) = f(x,f(y,c))", "YES", "follows"),
        ("confluence/ac", "f(x,y) = f(y,x)", "MAYBE", "has variables"),
        ("confluence/ac", "f(c,d) = f(d,c)", "MAYBE", "c/0 is outside the certified signature"),
        ("confluence/finite-normal-forms", "n(n(x)) = x", "MAYBE", "has variables"),
        ("examples/groups", "f(x,y) = f(y,x)", "NO", "does not follow"),
        ("examples/groups", "f(p,q) = f(q,p)", "NO", "does not follow"),
        ("completion/normal-forms", "f(g(f(x))) = g(g(x))", "YES", "follows"),
        ("completion/normal-forms", "f(x) = g(x)", "NO", "does not follow"),
        ("completion/approximation", "f(a) = a", "MAYBE", "may prove more"),
        ("completion/approximation", "f(a) = c", "NO", "does not follow"),
        ("disproof/without-a-run", "g(a) = a", "MAYBE", "may prove more"),
        ("disproof/ordered", "f(a,b) = f(b,a)", "YES", "follows"),
    ];
    for (name, question, answer, said) in table {
        let decision = decider(&case(name)).unwrap().decide(question).unwrap();
        assert!(decision.answer == answer && decision.message.contains(said), "{name}, {question}: {decision:?}");
    }
}

#[test]
fn an_equation_without_critical_pairs_is_still_ground_confluent_only() {
    let mut decider = decider(&system_certificate("f(x,y) = f(y,x)", "rpo[a/0 f/2]")).unwrap();
    assert_eq!(decider.decide("f(x,y) = f(y,x)").unwrap().answer, "MAYBE");
}

#[test]
fn a_constant_of_the_certificate_is_no_variable() {
    let mut decider = decider(&case("confluence/ac").replace("<name>a<", "<name>z<")).unwrap();
    assert_eq!(decider.decide("f(b,z) = b").unwrap().normal_forms, ["f(z(),b)", "b"]);
}

#[test]
fn only_a_certified_system_decides() {
    assert_eq!(decider(&case("confluence/ac-without-third-law")).err(), Some(Verdict::Rejected));
    assert_eq!(decider(&case("equational/tree")).err(), Some(Verdict::Unsupported));
}

#[test]
fn the_library_says_no_only_for_ground_terms_over_the_signature() {
    let mut signature = Signature::new();
    let laws = equations("f(x,y) = f(y,x)", &mut signature);
    let order = GroundOrder::new(&parameters("rpo[a/0 b/0 f/2]", &mut signature), &signature).unwrap();
    let system = GroundComplete::check(order, &[], &laws, Default::default()).unwrap();
    for (question, holds) in [
        ("f(a,b) = f(b,a)", Some(true)),
        ("f(a,b) = f(a,a)", Some(false)),
        ("f(x,f(b,a)) = f(x,f(a,b))", Some(true)),
        ("f(x,y) = f(y,x)", None),
        ("f(c,d) = f(d,c)", None),
    ] {
        assert_eq!(system.decide(&signature.parse_equation(question).unwrap()).unwrap().holds, holds, "{question}");
    }
}
