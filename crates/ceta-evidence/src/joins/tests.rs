//! The costly criteria are rarely needed in a ground confluent system, so here they get systems that are not.

use ceta_kernel::generated::check::Evidence;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::evidence::AcLaws;
use ceta_kernel::generated::{join, order, rules};
use ceta_kernel::{Oracle, Witness, build, confirm};
use ceta_orders::{GroundOrder, KboEntry, KboParameters, OrderParameters};
use ceta_proofs::Claim;
use ceta_rewriting::Joined;
use ceta_terms::{Equation, Signature};
use fastrand::Rng;

use super::*;

const SYMBOLS: [(&str, usize); 6] = [("a", 0), ("c", 0), ("d", 0), ("g", 1), ("f", 2), ("h", 3)];

/// Runs a test in a context, which only the kernel can make.
struct InContext<F>(F);

impl<F: Fn(&Context) + Sync> Witness for InContext<F> {
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>> {
        self.0(cx);
        Err(Refusal::NoEvidence)
    }
}

impl<F: Sync> Oracle for InContext<F> {
    fn join<'a>(&self, _: &'a Context, _: u64, _: KernelTerm<'a>, _: KernelTerm<'a>) -> Result<Join<'a>> {
        Err(Refusal::NoEvidence)
    }
}

struct Setting {
    signature: Signature,
    parameters: OrderParameters,
    system: RewriteSystem,
}

impl Setting {
    fn new(items: &str, is_kbo: bool) -> Setting {
        let mut signature = Signature::new();
        let ranked = SYMBOLS.map(|(name, arity)| signature.symbol(name, arity)).into_iter().zip(0..);
        let entry = |(symbol, precedence)| KboEntry { symbol, precedence, weight: 1, coefficients: None };
        let parameters = match is_kbo {
            true => OrderParameters::Kbo(KboParameters { variable_weight: 1, entries: ranked.map(entry).collect() }),
            false => OrderParameters::Lpo(ranked.collect()),
        };
        let mut system = RewriteSystem::ordered(GroundOrder::new(&parameters, &signature).unwrap());
        for item in items.split(';') {
            system.insert(0, &signature.parse_equation(item).unwrap()).unwrap();
        }
        Setting { signature, parameters, system }
    }

    /// How the joiner joins a pair, after the kernel has accepted what was recorded of it.
    fn confirmed(&mut self, text: &str, effort: Effort) -> Option<Joined> {
        let (pair, limits) = (self.signature.parse_equation(text).unwrap(), Limits::default());
        let joined = Joiner::new(limits).join(&self.system, pair.sides(), effort).unwrap()?;
        let test = InContext(|cx: &Context| assert_eq!(self.kernel_joins(cx, &pair, effort), Ok(true), "{text}"));
        let claim = Claim::Follows { equations: Vec::new(), goal: pair.clone() };
        assert_eq!(confirm(&claim, &self.signature, &test, limits).err(), Some(Refusal::NoEvidence));
        Some(joined)
    }

    fn kernel_joins(&self, cx: &Context, pair: &Equation, effort: Effort) -> Result<bool> {
        let evidence = Joins::new(&self.system, Limits::default()).join(cx, pair.sides(), effort)?.unwrap();
        let least = self.system.order().unwrap().least_constant().index() as u64;
        let order = build::order(cx, &self.parameters, &self.signature)?;
        let comparator = order::comparator_of(cx, u64::MAX, least, order)?.unwrap();
        let rules =
            self.system.rules().iter().zip(0..).map(|(rule, number)| {
                rules::rule_of(cx, comparator, least, number, build::equation(cx, rule.equation())?)
            });
        let rules: Vec<rules::Rule<'_>> = rules.collect::<Result<_>>()?;
        let laws: Vec<AcLaws> = ac_laws(&self.system);
        let joiner = join::JoinerNode(&rules::RewriterNode(comparator, least, &rules), &laws, 0);
        let (s, t) = build::equation(cx, pair)?;
        join::joins(cx, &joiner, &ListNode::Nil, evidence, s, t)
    }
}

#[test]
fn searches_and_splits_by_parts_are_confirmed() {
    // Innermost rewriting turns d into c, and so misses the steps that need it.
    let diverging = "d = c; g(d) = a; h(x,a,a) = x";
    let tree = |leaf: &str| (0..4).fold(leaf.to_owned(), |tree, _| format!("f({tree},{tree})"));
    let chain = |link: fn(usize) -> String| (0..12).fold("a".to_owned(), |rest, n| format!("h(c,{},{rest})", link(n)));
    let many_variables = format!(
        "g({}) = g({})",
        chain(|n| format!("f(f(x{n},y{n}),z{n})")),
        chain(|n| format!("f(z{n},f(y{n},x{n}))"))
    );
    let restarting = "d = c; f(x,y) = f(y,x); h(d,z,z) = a";
    for (items, pair, expected) in [
        (diverging, "f(x,g(d)) = f(x,a)", Joined::Search),
        (diverging, &format!("{} = {}", tree("g(d)"), tree("a")), Joined::Search),
        (diverging, &format!("{} = h({},a,a)", tree("a"), tree("g(d)")), Joined::Search),
        ("f(x,y) = f(y,x)", &many_variables, Joined::Cases),
        // Each case starts over from the pair.
        (restarting, "h(d,f(x,y),f(y,x)) = a", Joined::Search),
        // The case x = y does not, and needs the step from d to c that was taken before the split.
        (&format!("{restarting}; h(c,f(x,x),f(x,x)) = a"), "h(d,f(u,z),f(z,u)) = a", Joined::Search),
    ] {
        for is_kbo in [false, true] {
            assert_eq!(Setting::new(items, is_kbo).confirmed(pair, Effort::Search(200_000)), Some(expected), "{pair}");
        }
    }
}

/// Two terms that differ by the equations of the test below.
fn related(depth: usize, random: &mut Rng) -> [String; 2] {
    if depth == 0 {
        let leaves = [["x", "x"], ["y", "y"], ["z", "z"], ["u", "u"], ["d", "c"], ["g(d)", "a"], ["c", "c"]];
        return leaves[random.usize(..leaves.len())].map(str::to_owned);
    }
    let ([s, t], [u, v]) = (related(depth - 1, random), related(random.usize(..depth), random));
    let mut pair = match random.u8(..7) {
        0 => [format!("g({s})"), format!("g({t})")],
        1 => [format!("h(d,{s},{t})"), "a".to_owned()],
        2 => [format!("h({s},{u},x)"), format!("h({t},{v},x)")],
        3 => [format!("f({s},{u})"), format!("f({t},{v})")],
        _ => [format!("f({s},{u})"), format!("f({v},{t})")],
    };
    random.shuffle(&mut pair);
    pair
}

#[test]
fn whatever_joins_is_confirmed() {
    let more = [
        "h(c,f(x,x),f(x,x)) = a",
        "f(f(x,y),z) = f(x,f(y,z)); f(x,f(y,z)) = f(y,f(x,z))",
        "h(x,y,z) = h(y,x,z)",
        "h(g(x),y,z) = h(g(x),y,u)",
        "f(x,x) = x",
    ];
    let mut criteria = std::collections::BTreeSet::new();
    for seed in 0..std::env::var("ORACLE_SEEDS").map_or(1000, |seeds| seeds.parse().unwrap()) {
        let random = &mut Rng::with_seed(seed);
        let mut items = vec!["d = c; g(d) = a; f(x,y) = f(y,x); h(d,z,z) = a"];
        items.extend(more.into_iter().filter(|_| random.u8(..3) == 0));
        let pair = related(random.usize(1..5), random).join(" = ");
        let effort = Effort::Search(100 << random.u8(..9));
        criteria.extend(Setting::new(&items.join(";"), random.bool()).confirmed(&pair, effort));
    }
    assert!(criteria.into_iter().eq([
        Joined::NormalForms,
        Joined::Instance,
        Joined::ModuloAc,
        Joined::Cases,
        Joined::Search
    ]));
}
