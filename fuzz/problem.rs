//! COPS, ARI, TPTP and plain problems.

#![no_main]

use ceta_problems::{Options, Question};
use ceta_proofs::{Certificate, Claim, ConfluenceProof, Limits, Proof};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = ceta_input::read_text(bytes, 1 << 20) else { return };
    // With no depth for includes, a made-up name opens no file.
    let mut options = Options::default();
    options.include_depth = 0;
    let Ok(problem) = ceta_problems::parse(text.as_str(), None, &options) else { return };
    if let Question::Confluence(rules) = problem.question.clone() {
        let (claim, proof) = (Claim::Confluent { rules }, Proof::Confluence(ConfluenceProof::AlmostOrthogonal(Vec::new())));
        problem.bind(&claim, &problem.signature).expect("a problem is about itself");
        _ = ceta_proofs::check(&Certificate { signature: problem.signature, claim, proof }, Limits::default());
    }
});
