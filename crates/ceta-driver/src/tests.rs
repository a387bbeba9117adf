//! A fast checker that is broken on purpose gets no answer past the kernel.
//!
//! The broken checker accepts a false certificate, and returns what the real one does for a true one like it.

use std::time::Instant;

use ceta_kernel::Refusal;
use ceta_proofs::{Certificate, Certified, Limits};
use ceta_report::{Kind, Report, Tally, Unverified, Verdict};

use crate::check::conclude;
use crate::failures::of_refusal;
use crate::solve::uncertified;
use crate::{Aim, Checked, Decider, Settings, Source, Verification, check, verify};

const COMPLETION: &str = r#"cpf3(equationsAndRedorderInput(equations("f(a) = b") rpo[a/0 b/0 f/1]) completion
    orderCompletedSystem(equations("f(a) = b") trs()) orderedCompletionProof(run()))"#;
const PROOF: &str = r#"cpf2(equationalReasoningInput(equations("f(a) = b") equation("f(a); b"))
    equationalProof(conversion(startTerm("f(a)") equationStep(at[] "f(a) = b" leftRight "b"))))"#;
const DISPROOF: &str = r#"cpf2(equationalReasoningInput(equations("f(a) = b") equation("f(a); a"))
    equationalDisproof(orderedCompletion(
        orderedCompletionResult(trs() equations("f(a) = b") reductionOrder(rpo[a/0 b/0 f/1]))
        orderedCompletionProof(run()))))"#;
const MODEL: &str = r#"cpf3(equationalReasoningInput(equations("f(a) = b") equation("f(a); a")) entailment no
    equationalDisproof(approxAndOrderedCompletionAndNormalization(
        trs("f(x) -> b") equations() reductionOrder(kbo[1; b/0=1 a/0=1 f/1=1]))))"#;
const INSTANCE: &str = r#"cpf2(equationalReasoningInput(equations("f(a) = b") inequality("f(x); b"))
    equationalDisproof(convertibleInstance(subsumptionProof(
        ruleSubsumptionProof("f(a) = b"
            conversion(startTerm("f(a)") equationStep(at[] "f(a) = b" leftRight "b")))))))"#;

fn settings(verification: Verification) -> Settings {
    Settings { verification, ..Settings::default() }
}

fn read(notation: &str) -> Certificate {
    ceta_cpf::read(&ceta_tests::notation::expand(notation).unwrap().into(), &Default::default()).unwrap()
}

fn certified(notation: &str) -> Certified {
    ceta_proofs::check(&read(notation), Limits::default()).unwrap()
}

/// The result when the broken checker accepts `claimed` for the reasons that hold for `truth`.
fn misjudged(claimed: &str, truth: &str, verification: Verification) -> Checked {
    conclude(read(claimed), certified(truth), None, &settings(verification))
}

fn assert_is_bug(report: &Report, verdict: Verdict) {
    assert_eq!((report.verdict, report.reason.as_deref()), (verdict, Some("disagreement")), "{}", report.message);
    assert_eq!((report.verified, report.why_unverified), (Some(false), Some(Unverified::Disagreement)));
    assert!(report.message.contains("disagree") && report.message.contains("a bug in `ceta`"), "{}", report.message);
}

#[test]
fn no_false_claim_of_any_kind_is_certified() {
    let table = [
        (COMPLETION, r#"Input(equations("f(a) = b")"#, r#"Input(equations("f(a) = b; a = b")"#),
        (COMPLETION, r#"System(equations("f(a) = b")"#, r#"System(equations("f(a) = b; a = b")"#),
        // The run is right, but the result is not ground confluent.
        (COMPLETION, "f(a) = b", "f(a) = b; f(a) = a"),
        (PROOF, "f(a); b", "f(a); a"),
        (PROOF, r#"equations("f(a) = b")"#, r#"equations("f(a) = a")"#),
        (DISPROOF, "f(a); a", "f(a); b"),
        (DISPROOF, r#"Input(equations("f(a) = b")"#, r#"Input(equations("f(a) = b; a = b")"#),
        (MODEL, "f(a); a", "f(a); b"),
        (MODEL, "f(a) = b", "f(a) = b; a = b"),
        (INSTANCE, "f(x); b", "f(x); x"),
        (INSTANCE, r#"equations("f(a) = b")"#, r#"equations("f(a) = a")"#),
    ];
    for (truth, old, new) in table {
        let lie = truth.replace(old, new);
        assert!(misjudged(truth, truth, Verification::WhereCovered).report.is_verified(), "{truth}");
        assert_eq!(verify(read(&lie), Limits::default()).report.verdict, Verdict::Rejected, "{lie}");
        assert_eq!(misjudged(&lie, truth, Verification::Off).report.verdict, Verdict::Certified, "it is broken");

        for verification in [Verification::WhereCovered, Verification::Required] {
            let checked = misjudged(&lie, truth, verification);
            assert_is_bug(&checked.report, Verdict::Unsupported);
            assert!(checked.certified.is_none() && checked.settled.is_none() && Decider::new(checked).is_err());
        }
    }
}

#[test]
fn a_search_and_a_batch_report_the_bug() {
    let report = misjudged(&PROOF.replace("f(a); b", "f(a); a"), PROOF, Verification::WhereCovered).report;
    assert_is_bug(&uncertified(report.clone(), Aim::Complete, Kind::Equations), Verdict::Maybe);
    let report = uncertified(report, Aim::Prove, Kind::Tptp);
    assert_is_bug(&report, Verdict::GaveUp);
    let tally = Tally::new(&[&report]);
    assert!(tally.exit_code() == 2 && tally.to_string().contains("a bug in `ceta`"), "{tally}");
}

#[test]
fn no_false_answer_to_a_question_is_given() {
    let decider = |verification: Verification| {
        let mut checked = misjudged(COMPLETION, COMPLETION, verification);
        checked.certified = Some(certified(&COMPLETION.replace("f(a) = b", "f(a) = a")));
        Decider::new(checked).unwrap()
    };
    for (question, lie) in [("f(a) = a", "YES"), ("f(a) = b", "NO")] {
        assert_eq!(decider(Verification::Off).decide(question).unwrap().answer, lie, "it is broken");
        let decision = decider(Verification::WhereCovered).decide(question).unwrap();
        assert_eq!((decision.answer, decision.verified), ("MAYBE", false), "{question}");
        assert!(
            decision.why_unverified == Some(Unverified::Disagreement) && decision.message.contains("a bug in `ceta`")
        );
    }
}

#[test]
fn both_readings_of_a_homonym_are_confirmed() {
    let truth = COMPLETION.replace("f(a) = b", "f(z()) = a; h(z) = b").replace("f/1", "z/0 f/1 h/1");
    let mut decider = Decider::new(misjudged(&truth, &truth, Verification::Required)).unwrap();
    for (question, answer) in [("h(z) = b", "YES"), ("f(z) = b", "NO"), ("f(z) = a", "MAYBE")] {
        let decision = decider.decide(question).unwrap();
        assert_eq!((decision.answer, decision.verified), (answer, answer != "MAYBE"), "{question}");
    }

    // This checker is right that the variable gives a NO, and wrong that the constant does.
    let mut checked = misjudged(&truth, &truth, Verification::Required);
    checked.certified = Some(certified(&truth.replace("f(z()) = a", "f(z()) = f(z()); a = a")));
    let decision = Decider::new(checked).unwrap().decide("f(z) = a").unwrap();
    assert_eq!((decision.answer, decision.why_unverified), ("MAYBE", Some(Unverified::Disagreement)));
}

#[test]
fn a_limit_of_the_kernel_is_no_bug_and_names_the_way_round_it() {
    let mut late = settings(Verification::WhereCovered);
    late.limits.deadline = Some(Instant::now());
    let timeout = conclude(read(PROOF), certified(PROOF), None, &late).report;
    let table = [
        (uncertified(timeout.clone(), Aim::Prove, Kind::Tptp), Verdict::SzsTimeout, "timeout"),
        (timeout, Verdict::Timeout, "timeout"),
        (*of_refusal(Refusal::Overflow), Verdict::Unsupported, "limit"),
        (uncertified(*of_refusal(Refusal::Depth), Aim::Complete, Kind::Trs), Verdict::Maybe, "not-certified"),
    ];
    for (report, verdict, reason) in table {
        assert_eq!((report.verdict, report.reason.as_deref()), (verdict, Some(reason)));
        assert!(report.why_unverified == Some(Unverified::Unfinished) && report.message.contains("--unverified"));
    }
}

#[test]
fn the_kernel_changes_no_verdict_and_confirms_all_that_it_covers() {
    let outside = [
        "completion/negative-coefficient.xml",
        "relative/non-linear-negative-coefficient.xml",
        "conditional/unraveling-with-an-extra-variable.xml",
    ];
    for case in ceta_tests::cases::cases().unwrap() {
        let is_outside = case.xml.contains("<dpTrans>") || outside.contains(&case.file.as_str());
        let source = Source::from_text(&case.file, case.xml);
        let [default, strict] = [Verification::WhereCovered, Verification::Required]
            .map(|verification| check(&source, None, &settings(verification)).report);
        assert_eq!(default.verdict.to_string(), case.verdict, "{}: {}", case.file, default.message);
        let is_accepted = default.verdict == Verdict::Certified;
        assert_eq!(default.verified, Some(is_accepted && !is_outside), "{}", case.file);
        if is_accepted && is_outside {
            assert_eq!(strict.verdict, Verdict::Unsupported, "{}", case.file);
        } else {
            assert_eq!(strict, default);
        }
    }
}
