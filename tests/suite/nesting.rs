//! Proofs inside proofs are checked by recursion, so their depth is bounded.

use ceta_cpf::{Version, write};
use ceta_report::Verdict;

use crate::support::{check, read, xml};

/// Where the nested part of a certificate goes, and the next level inside a level.
const HOLE: &str = "<HOLE/>";
const FORK: &str = "nonJoinableFork(steps[a; a -> b: b] steps[a; a -> c: c]";

/// A right certificate for each kind of nesting: the whole, one level, and the innermost part.
fn towers() -> Vec<[String; 3]> {
    let refuted = |proof: &str| format!("cpf3trs(\"a -> b; a -> c\" crDisproof({proof}))");
    let fork = format!("{FORK} capNotUnif)");
    let model =
        "usableRulesNonJoin(differentInterpretation(model(finiteModel(carrierSize:2 interpret(name:b arity:0 HOLE)))))";
    let pairs = "wcrAndSN(wcrProof(joinAutoNF) trsTerminationProof(dpTrans(dps(rules) dpProof(HOLE))))";
    let step = |rule: &str, conditions: &str| {
        format!("conditionalRewriteStep(\"{rule}\" at[] subst[] source(\"a\") target(\"b\") conditions({conditions}))")
    };
    let query = "infeasibilityInput(ctrs(conditionType(oriented) rules(\"a -> b; a -> b | a == b\")) infeasibilityQuery(\"a -> b\"))";
    let solution = "feasibilityProof(substitutionAndSteps(subst[] conditionalRewritingSequence(HOLE)))";
    let towers: [[&str; 3]; 8] = [
        ["cpf3trs(\"\" crProof(HOLE))", "redundantRules(trs() nrSteps:0 crProof(HOLE))", "orthogonal"],
        [&refuted("HOLE"), "modularityDisjoint(trs(\"a -> b; a -> c\") crDisproof(HOLE))", &fork],
        [&refuted(&format!("{FORK} HOLE)")), "subterm(at[] HOLE)", "capNotUnif"],
        [&refuted(&format!("{FORK} {model})")), "arithFunction(sum(HOLE))", "arithFunction(natural:1)"],
        [&format!("cpf3trs(\"\" crProof({pairs}))"), "depGraphProc(component(dps(rules) dpProof(HOLE)))", "pIsEmpty"],
        [
            "cpf3ctrs(\"\" conditionalCrProof(HOLE))",
            "infeasibleRuleRemoval(infeasibleRules conditionalCrProof(HOLE))",
            "almostOrthogonal",
        ],
        [
            "cpf3ctrs(\"a -> b; a -> c\" conditionalCrDisproof(HOLE))",
            "infeasibleRuleRemoval(infeasibleRules conditionalCrDisproof(HOLE))",
            &format!("unconditional(crDisproof({fork}))"),
        ],
        [
            &format!("cpf3({query} infeasibility no {solution})"),
            &step("a -> b | a == b", "conditionalRewritingSequence(HOLE)"),
            &step("a -> b", ""),
        ],
    ];
    towers.iter().map(|parts| parts.map(xml)).collect()
}

fn nested([whole, level, innermost]: &[String; 3], depth: usize) -> String {
    let (open, close) = level.split_once(HOLE).unwrap();
    whole.replace(HOLE, &format!("{}{innermost}{}", open.repeat(depth), close.repeat(depth)))
}

#[test]
fn a_proof_within_the_bound_is_checked_and_written() {
    for tower in towers() {
        let certificate = nested(&tower, 195);
        for text in [write(&read(&certificate), Version::Cpf3).unwrap(), certificate] {
            let report = check(&text);
            assert_eq!(report.verdict, Verdict::Certified, "{}: {}", tower[1], report.message);
        }
    }
}

#[test]
fn a_deeper_proof_is_unsupported() {
    for tower in towers() {
        for depth in [201, 5000] {
            let report = check(&nested(&tower, depth));
            assert_eq!(report.verdict, Verdict::Unsupported, "{}", tower[1]);
            assert!(report.message.contains("nested in more than 200"), "{}: {}", tower[1], report.message);
        }
    }
}

/// The reader takes these in a loop.
#[test]
fn a_long_chain_of_inlinings_or_removals_needs_no_nesting() {
    let removals = "cpf3trs(\"\" crProof(wcrAndSN(wcrProof(joinAutoNF) trsTerminationProof(HOLE))))";
    for tower in [
        [removals, "stringReversal(trs() trsTerminationProof(HOLE))", "rIsEmpty"],
        [
            "cpf3ctrs(\"\" conditionalCrProof(HOLE))",
            "inlineConditions(rules inlinedRules conditionalCrProof(HOLE))",
            "almostOrthogonal",
        ],
    ] {
        let report = check(&nested(&tower.map(xml), 5000));
        assert_eq!(report.verdict, Verdict::Certified, "{}: {}", tower[1], report.message);
    }
}
