//! A benchmark for each phase: `cargo bench -p ceta-benches`.

use ceta_benches::Family;
use ceta_orders::{GroundOrder, OrderParameters};
use ceta_proofs::{Certificate, Claim, Limits, OrderedSystem, Proof};
use ceta_rewriting::{Effort, Joiner, OverlapIndex, Overlapper, RewriteSystem};
use ceta_terms::{Equation, Signature};
use divan::{Bencher, black_box};

const SIZES: [(Family, usize); 4] = [(Family::Table, 24), (Family::Run, 1000), (Family::Ac, 10), (Family::Deep, 5000)];

fn main() {
    divan::main();
}

fn certificate((family, n): (Family, usize)) -> Certificate {
    ceta_cpf::read(&family.certificate(n).into(), &Default::default()).expect("generated certificates are well formed")
}

fn parts(certificate: &Certificate) -> (&[Equation], &OrderedSystem, GroundOrder) {
    let Claim::OrderedCompletion { equations, system } = &certificate.claim else {
        unreachable!("all families are ordered completions")
    };
    (equations, system, GroundOrder::new(&system.order, &certificate.signature).expect("generated orders are valid"))
}

fn rewrite_system(order: GroundOrder, items: &[Equation]) -> RewriteSystem {
    let mut system = RewriteSystem::ordered(order);
    items.iter().for_each(|item| _ = system.insert(0, item).expect("the weights are small"));
    system
}

fn equations(texts: &[&str], signature: &mut Signature) -> Vec<Equation> {
    texts.iter().map(|text| signature.parse_equation(text).expect("the equation is well formed")).collect()
}

/// Precedence by first occurrence, and all weights 1.
fn order(is_lpo: bool, signature: &Signature) -> GroundOrder {
    let precedence = signature.symbols().zip(0..);
    let parameters = if is_lpo {
        OrderParameters::Lpo(precedence.collect())
    } else {
        let entries = precedence.map(|(symbol, precedence)| ceta_orders::KboEntry {
            symbol,
            precedence,
            weight: 1,
            coefficients: None,
        });
        OrderParameters::Kbo(ceta_orders::KboParameters { variable_weight: 1, entries: entries.collect() })
    };
    GroundOrder::new(&parameters, signature).expect("the order is valid")
}

#[divan::bench(args = SIZES)]
fn bare_xml(bencher: Bencher, (family, n): (Family, usize)) {
    let text = family.certificate(n);
    bencher.bench(|| roxmltree::Document::parse(black_box(&text)).map(|document| document.root().id()));
}

#[divan::bench(args = SIZES)]
fn parsing(bencher: Bencher, (family, n): (Family, usize)) {
    let text = family.certificate(n).into();
    bencher.bench(|| ceta_cpf::read(black_box(&text), &Default::default()));
}

#[divan::bench(args = SIZES)]
fn replay(bencher: Bencher, size: (Family, usize)) {
    let certificate = certificate(size);
    let ((equations, _, order), Proof::OrderedCompletion(run)) = (parts(&certificate), &certificate.proof) else {
        unreachable!("the proof is a run")
    };
    bencher.bench(|| ceta_completion::replay(equations, black_box(&run.steps), order.comparison()).is_ok());
}

#[divan::bench(args = SIZES)]
fn overlaps(bencher: Bencher, size: (Family, usize)) {
    let certificate = certificate(size);
    let (_, result, order) = parts(&certificate);
    let system = rewrite_system(order, &[result.rules.as_slice(), &result.equations].concat());
    bencher.bench(|| {
        let (index, mut overlapper) = (OverlapIndex::new(&system), Overlapper::new(&Limits::default()));
        (0..system.rules().len())
            .flat_map(|outer| index.overlaps(outer))
            .filter(|&overlap| matches!(overlapper.critical_pair(&system, overlap), Ok(Some(_))))
            .count()
    });
}

#[divan::bench(args = SIZES)]
fn whole_check(bencher: Bencher, size: (Family, usize)) {
    let certificate = certificate(size);
    bencher.bench(|| ceta_proofs::check(black_box(&certificate), Limits::default()).is_ok());
}

/// Two towers that differ only at the bottom: the worst case for a comparison that starts anew on each level.
#[divan::bench(consts = [false, true], args = [10, 100, 1000])]
fn order_is_lpo<const IS_LPO: bool>(bencher: Bencher, depth: usize) {
    let mut signature = Signature::new();
    let [s, t] = ["a", "b"].map(|bottom| format!("{}{bottom}{}", "f(x,".repeat(depth), ")".repeat(depth)));
    let pair = equations(&[&format!("{s} = {t}")], &mut signature).remove(0);
    let order = order(IS_LPO, &signature);
    bencher.bench(|| order.comparison().greater(black_box(pair.rhs.view()), pair.lhs.view()));
}

/// Commutativity alone, so that the pair needs a split on all its variables.
#[divan::bench(args = [2, 4, 6])]
fn joining(bencher: Bencher, variables: usize) {
    let mut signature = Signature::new();
    let [s, t] = [false, true].map(|mirrored| {
        (1..variables).fold("x0".to_owned(), |term, index| {
            if mirrored { format!("f(x{index},{term})") } else { format!("f({term},x{index})") }
        })
    });
    let items = equations(&["f(x,y) = f(y,x)", &format!("{s} = {t}")], &mut signature);
    let (system, mut joiner) = (rewrite_system(order(true, &signature), &items[..1]), Joiner::new(Limits::default()));
    bencher.bench_local(|| joiner.join(&system, black_box(items[1].sides()), Effort::Search(1_000_000)));
}

#[divan::bench(args = ["f(i(x),x) = e", "f(x,i(x)) = e", "f(x,y) = f(y,x)"])]
fn search(bencher: Bencher, third_axiom: &str) {
    let mut signature = Signature::new();
    let axioms = equations(&["f(f(x,y),z) = f(x,f(y,z))", "f(e,x) = x", third_axiom], &mut signature);
    bencher.bench(|| ceta_search::complete(black_box(&axioms), &signature, &Default::default()).is_ok());
}
