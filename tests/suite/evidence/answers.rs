use ceta_proofs::Criterion::{Instance, Joinable, ModuloAc, NormalForms};
use ceta_proofs::{Answer, Limits};
use fastrand::Rng;

use super::Verified;
use crate::support::{case, system_certificate, xml};

/// A disproof from these laws by a model in which `f` is constant, so that the system can prove nothing.
fn approximation(laws: &str) -> Verified {
    Verified::new(&xml(&format!(
        r#"cpf3(equationalReasoningInput(equations("{laws}") equation("a; b")) entailment no equationalDisproof(
           approxAndOrderedCompletionAndNormalization(trs("f(x,y) -> a") equations() reductionOrder(rpo[a/0 b/0 f/2]))))"#
    )))
}

#[test]
fn a_yes_is_confirmed_by_each_criterion() {
    for (name, question, criterion) in [
        ("confluence/ac", "f(b,f(a,b)) = f(f(b,b),a)", NormalForms),
        ("confluence/ac", "f(f(x,y),c) = f(x,f(y,c))", NormalForms),
        ("confluence/ac", "g(f(c,d),f(x,g(y,y))) = g(f(d,c),f(g(y,y),x))", Instance),
        ("confluence/ac", "f(x,f(g(y),z)) = f(z,f(g(y),x))", ModuloAc),
        ("confluence/commutativity", "f(f(x,y),f(z,a)) = f(z,f(y,x))", Joinable),
        ("confluence/commutativity", "f(f(h(x),c),f(a,k(y))) = f(k(y),f(c,h(x)))", Joinable),
        ("disproof/without-a-run", "g(g(c)) = g(c)", Instance),
        ("disproof/without-a-run", "g(c) = g(c)", NormalForms),
        ("disproof/ordered", "f(a,b) = f(b,a)", NormalForms),
    ] {
        let answers = Verified::new(&case(name)).ask(question);
        assert_eq!(answers, (Answer::Follows, criterion, Some(Ok(true))), "{name}, {question}");
    }
}

#[test]
fn extra_variables_get_their_terms() {
    let mut verified = Verified::new(&system_certificate("k(x,y) = k(x,z); f(x,y) = f(y,x)", "rpo[a/0 b/0 f/2 k/2]"));
    for (question, criterion) in [
        ("k(b,b) = k(b,f(a,b))", NormalForms),
        ("f(k(x,c),f(y,z)) = f(k(x,g(z)),f(z,y))", Instance),
        ("f(k(x,y),f(y,z)) = f(f(z,y),k(x,g(z)))", Joinable),
    ] {
        assert_eq!(verified.ask(question), (Answer::Follows, criterion, Some(Ok(true))), "{question}");
    }
}

#[test]
fn a_no_is_confirmed_also_beyond_the_signature() {
    for (name, question) in [
        ("confluence/ac", "f(a,b) = f(a,a)"),
        ("confluence/finite-normal-forms", "n(a) = a"),
        ("disproof/finite-model", "f(a,a) = b"),
        ("examples/groups", "f(x,y) = f(y,x)"),
        ("examples/groups", "f(p,k(x)) = f(k(x),p)"),
    ] {
        let answers = Verified::new(&case(name)).ask(question);
        assert_eq!(answers, (Answer::DoesNotFollow, NormalForms, Some(Ok(false))), "{name}, {question}");
    }
    let answers = approximation("f(x,y) = f(y,x)").ask("f(x,c) = x");
    assert_eq!(answers, (Answer::DoesNotFollow, NormalForms, Some(Ok(false))));
}

#[test]
fn a_yes_is_confirmed_where_normal_forms_are_past_the_limit() {
    let mut limits = Limits::default();
    limits.steps = 3;
    let tree = |leaf: &str| (0..4).fold(leaf.to_owned(), |tree, _| format!("k({tree},{tree})"));
    for (name, question) in [
        ("completion/decides-yes", format!("{} = {}", tree("f(f(z))"), tree("z"))),
        ("confluence/commutativity", format!("{} = {}", tree("f(a,f(x,y))"), tree("f(y,x)"))),
    ] {
        let answers = Verified::within(&case(name), limits).ask(&question);
        assert_eq!(answers, (Answer::Follows, Joinable, Some(Ok(true))), "{name}");
    }
}

#[test]
fn an_undecided_question_has_no_witness() {
    assert_eq!(Verified::new(&case("confluence/ac")).ask("f(x,y) = f(y,y)").2, None);
}

/// A nest of `f` over the operands, in their order and with random brackets.
fn nest(operands: &[String], random: &mut Rng) -> String {
    if let [operand] = operands {
        return operand.clone();
    }
    let (left, right) = operands.split_at(random.usize(1..operands.len()));
    format!("f({},{})", nest(left, random), nest(right, random))
}

#[test]
fn nests_are_sorted_with_whichever_laws_there_are() {
    let [associativity, commutativity, left_commutativity] =
        ["f(x,f(y,z)) = f(f(x,y),z)", "f(x,y) = f(y,x)", "f(x,f(y,z)) = f(y,f(x,z))"];
    let random = &mut Rng::with_seed(2018);
    for (laws, commutes) in [
        (associativity.to_owned(), false),
        (format!("{associativity}; {commutativity}"), true),
        (format!("{commutativity}; {left_commutativity}"), true),
    ] {
        let mut verified = approximation(&laws);
        for length in (3..40).chain([2000]) {
            let mut kinds: Vec<usize> = (0..length).map(|_| random.usize(..length)).collect();
            let [s, t] = [(); 2].map(|()| {
                if commutes {
                    random.shuffle(&mut kinds);
                }
                let inner = ["a", "x", "y", "b"].map(str::to_owned);
                let operands: Vec<String> =
                    kinds.iter().map(|kind| format!("g{kind}({})", nest(&inner, random))).collect();
                nest(&operands, random)
            });
            assert_eq!(verified.ask(&format!("{s} = {t}")).2, Some(Ok(true)), "{laws}: {s} = {t}");
        }
    }
    let answers = approximation(commutativity).ask("f(f(x,y),f(g(f(a,z)),z)) = f(f(z,g(f(z,a))),f(y,x))");
    assert_eq!(answers, (Answer::Follows, ModuloAc, Some(Ok(true))));
}

#[test]
fn a_new_symbol_below_the_least_constant_needs_the_extended_order() {
    let mut limits = Limits::default();
    limits.steps = 10_000;
    let answers = Verified::within(&case("confluence/least-constant-on-top"), limits).ask("f(a,h(n(d))) = f(a,a)");
    assert_eq!(answers, (Answer::Follows, NormalForms, Some(Ok(true))));
}
