//! The outputs of provers: their readers, rebuilding their steps, and the certificate that comes of it.

#![no_main]

use std::time::{Duration, Instant};

use ceta_import::{ImportErrorKind, Options, Output};
use ceta_proofs::{Claim, Failure};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = ceta_input::read_text(bytes, 1 << 20) else { return };
    let mut options = Options::default();
    (options.limits.steps, options.limits.term_size) = (100_000, 10_000);
    // The search for an order has its own tests, and would take all the time.
    options.search.deadline = Some(Instant::now() + Duration::from_millis(20));
    let Ok(mut output) = Output::read(text.as_str(), &Default::default(), &options) else { return };
    let Ok(problem) = output.listed_problem() else { return };
    let certificate = match output.import(&problem, &options) {
        Ok(import) => import.certificate,
        Err(error) => return assert!(error.kind != ImportErrorKind::NotCovered || !error.message.contains("a bug")),
    };
    // Steps that were all rebuilt must give a proof.
    if matches!(certificate.claim, Claim::Follows { .. }) {
        problem.bind(&certificate.claim, &certificate.signature).expect("the certificate is about the problem");
        let checked = ceta_proofs::check(&certificate, Default::default());
        assert!(!matches!(checked, Err(Failure::Rejected(_))), "{checked:?}");
    }
});
