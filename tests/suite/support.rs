use ceta_driver::{Checked, Settings, Source};
use ceta_orders::{GroundOrder, OrderParameters};
use ceta_problems::Problem;
use ceta_proofs::{Certificate, Claim};
use ceta_report::Report;
use ceta_terms::{Equation, Signature, Term};
use ceta_tests::oracle::order::Order;
use ceta_tests::oracle::term::{Symbol, Term as Tree};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const SYMBOLS: [Symbol; 6] = [("a", 0), ("b", 0), ("g", 1), ("h", 1), ("f", 2), ("k", 3)];

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..ProptestConfig::default() }
}

/// Terms over `SYMBOLS` with this many variables.
pub fn trees(variables: usize) -> impl Strategy<Value = Tree> + Clone {
    let leaf = (0..variables + 2)
        .prop_map(|leaf| if leaf < 2 { Tree::App(SYMBOLS[leaf].0, vec![]) } else { Tree::Var(leaf - 2) });
    leaf.prop_recursive(3, 12, 2, |inner| {
        prop::sample::select(&SYMBOLS[2..]).prop_flat_map(move |(name, arity)| {
            prop::collection::vec(inner.clone(), arity).prop_map(move |arguments| Tree::App(name, arguments))
        })
    })
}

/// `SYMBOLS`, and the variable `xn` as number n.
pub fn signature() -> Signature {
    let mut signature = Signature::new();
    SYMBOLS.iter().for_each(|(name, arity)| _ = signature.symbol(name, *arity));
    (0..50).for_each(|x| _ = signature.variable(&format!("x{x}")));
    signature
}

pub fn term(tree: &Tree) -> Term {
    thread_local!(static SIGNATURE: std::cell::RefCell<Signature> = signature().into());
    SIGNATURE.with_borrow_mut(|signature| signature.parse_term(&tree.to_string()).unwrap())
}

pub fn equations(texts: &str, signature: &mut Signature) -> Vec<Equation> {
    texts.split(';').map(|text| signature.parse_equation(text).unwrap()).collect()
}

/// An order that is written in the notation.
pub fn parameters(notation: &str, signature: &mut Signature) -> OrderParameters {
    let text = xml(&format!(
        "cpf3(equationsAndRedorderInput(equations() {notation}) completion orderCompletedSystem(equations() trs()) orderedCompletionProof(run()))"
    ));
    let certificate = ceta_cpf::read_into(signature.clone(), &text.into(), &Default::default()).unwrap();
    let Claim::OrderedCompletion { system, .. } = certificate.claim else { unreachable!() };
    *signature = certificate.signature;
    system.order
}

pub fn ground_order(model: &Order) -> GroundOrder {
    let mut signature = signature();
    GroundOrder::new(&parameters(&model.notation(), &mut signature), &signature).unwrap()
}

pub fn xml(notation: &str) -> String {
    ceta_tests::notation::expand(notation).unwrap()
}

pub fn case(name: &str) -> String {
    std::fs::read_to_string(format!("{}/corpus/{name}.xml", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn read(xml: &str) -> Certificate {
    ceta_cpf::read(&xml.to_owned().into(), &Default::default()).unwrap()
}

pub fn checked(xml: &str, problem: Option<&Problem>, settings: &Settings) -> Checked {
    ceta_driver::check(&Source::from_text("test", xml.to_owned()), problem, settings)
}

/// The settings of the command: the kernel confirms each form that it covers.
pub fn with_kernel() -> Settings {
    let mut settings = Settings::default();
    settings.verification = ceta_driver::Verification::WhereCovered;
    settings
}

pub fn check(xml: &str) -> Report {
    let report = checked(xml, None, &with_kernel()).report;
    assert_ne!(report.reason.as_deref(), Some("disagreement"), "{}\n{xml:.5000}", report.message);
    report
}

pub fn problem(text: &str) -> Problem {
    ceta_problems::parse(text, None, &Default::default()).unwrap()
}

pub fn system_certificate(equations: &str, order: &str) -> String {
    xml(&ceta_tests::notation::system(equations, order))
}
