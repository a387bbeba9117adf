//! Certificates as XML or, since mutations then stay well formed far more often, in the notation of the test cases.

#![no_main]

use std::time::{Duration, Instant};

use ceta_cpf::{ReadOptions, Version};
use ceta_proofs::{Failure, Limits};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(mut text) = ceta_input::read_text(bytes, 1 << 20) else { return };
    if text.as_str().starts_with("cpf") {
        let Ok(xml) = ceta_tests::notation::expand(text.as_str()) else { return };
        text = xml.into();
    }
    let (mut options, mut limits) = (ReadOptions::default(), Limits::default());
    (options.term_size, limits.term_size, limits.steps) = (5_000, 5_000, 20_000);
    limits.deadline = Some(Instant::now() + Duration::from_millis(200));
    let Ok(certificate) = ceta_cpf::read(&text, &options) else { return };
    let is_certified = ceta_proofs::check(&certificate, limits).is_ok();
    // What is written can be read, and a correct proof stays correct.
    for written in [Version::Cpf2, Version::Cpf3].into_iter().filter_map(|version| ceta_cpf::write(&certificate, version).ok()) {
        let again = ceta_cpf::read(&written.into(), &ReadOptions::default()).expect("what is written is CPF");
        assert!(!is_certified || !matches!(ceta_proofs::check(&again, limits), Err(Failure::Rejected(_))));
    }
});
