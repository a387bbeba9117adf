//! What the development may assume.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use ceta_generator::Files;
use ceta_generator::coq::Build;

const SPECIFICATION_LINES: usize = 600;

const AXIOMS: [&str; 2] =
    ["Coq.Logic.Classical_Prop.classic", "Coq.Logic.FunctionalExtensionality.functional_extensionality_dep"];

/// The generator knows the natives by the names of these files alone.
const STANDARD_FILES: [&str; 3] = ["Datatypes.v", "Nat.v", "PeanoNat.v"];

/// What `coqchk` says of a development in which no check is switched off.
const SOUND_SETTINGS: [&str; 4] = [
    "Theory: Set is predicative",
    "Constants/Inductives relying on type-in-type: <none>",
    "Constants/Inductives relying on unsafe (co)fixpoints: <none>",
    "Inductives whose positivity is assumed: <none>",
];

/// The specification is short, and nothing but the trusted files has a say in extraction.
pub fn sources(sources: &Files) -> Result<String> {
    let lines = sources.get("Specification.v").context("there is no Specification.v")?.lines().count();
    ensure!(lines <= SPECIFICATION_LINES, "Specification.v has {lines} lines, more than {SPECIFICATION_LINES}");
    for (name, text) in sources {
        let file = Path::new(name).file_name().unwrap_or_default();
        let is_taken = STANDARD_FILES.iter().any(|standard| file == *standard) || file == "Native.v";
        ensure!(!is_taken || name == "Kernel/Native.v", "{name} would be taken for a file of native definitions");
        let steers = text.split(|c: char| !c.is_alphanumeric()).any(|word| {
            ["Extract", "Extraction"].contains(&word)
                || word.starts_with("ExtrOcaml")
                || word.starts_with("ExtrHaskell")
        });
        ensure!(!steers || name == "Extraction.v", "{name} has a word that could steer extraction");
    }
    Ok(format!("the specification has {lines} lines"))
}

/// Runs `coqchk` on all files, and on all of the standard library that they load.
pub fn recheck(build: &Build) -> Result<String> {
    let compiled: Vec<String> = build.sources.keys().map(|name| format!("{name}o")).collect();
    let options = ["-silent", "-o", "-Q", ".", "Ceta"];
    let arguments: Vec<&str> = options.into_iter().chain(compiled.iter().map(String::as_str)).collect();
    let axioms = axioms_in(&build.run("coqchk", &arguments)?)?;
    Ok(format!("coqchk accepts all proofs, with the axioms: {axioms}"))
}

/// The axioms in a summary of `coqchk`, unless it reports anything that is not allowed.
fn axioms_in(summary: &str) -> Result<String> {
    let words = |item: &str| item.split_whitespace().collect::<Vec<_>>().join(" ");
    let items: Vec<String> = summary.split("\n* ").skip(1).map(words).collect();
    for setting in SOUND_SETTINGS {
        ensure!(items.iter().any(|item| item == setting), "coqchk does not say \"{setting}\":\n{summary}");
    }
    let axioms = items.iter().find_map(|item| item.strip_prefix("Axioms: "));
    let axioms = axioms.with_context(|| format!("coqchk does not list the axioms:\n{summary}"))?;
    for axiom in axioms.split(' ') {
        ensure!(axiom == "<none>" || AXIOMS.contains(&axiom), "the development assumes {axiom}");
    }
    Ok(axioms.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn summary(axioms: &str, fixpoints: &str) -> String {
        format!(
            "\nCONTEXT SUMMARY\n===============\n\n* Theory: Set is predicative\n  \n* Axioms:{axioms}\n  \n\
             * Constants/Inductives relying on type-in-type: <none>\n  \n\
             * Constants/Inductives relying on unsafe (co)fixpoints:{fixpoints}\n  \n\
             * Inductives whose positivity is assumed: <none>\n  \n"
        )
    }

    #[test]
    fn only_the_two_axioms_pass() {
        assert!(axioms_in(&summary(" <none>", " <none>")).is_ok());
        assert!(axioms_in(&summary("\n    Coq.Logic.Classical_Prop.classic", " <none>")).is_ok());
        assert!(axioms_in(&summary("\n    Coq.Logic.Classical_Prop.classic\n    Ceta.A.admitted", " <none>")).is_err());
        assert!(axioms_in(&summary(" <none>", "\n    Ceta.A.loop")).is_err());
        assert!(axioms_in("").is_err());
    }

    #[test]
    fn sources_that_would_change_the_meaning_fail() {
        let with = |name: &str, text: &str| {
            let mut files = Files::from([("Specification.v".to_owned(), String::new())]);
            files.insert(name.to_owned(), text.to_owned());
            sources(&files)
        };
        assert!(with("Specification.v", &"\n".repeat(600)).is_ok());
        assert!(with("Specification.v", &"\n".repeat(601)).is_err());
        assert!(with("Extraction.v", "Extraction Language JSON.").is_ok());
        assert!(with("Kernel/Join.v", "Extract Constant joins => \"true\".").is_err());
        assert!(with("Kernel/Native.v", "").is_ok());
        assert!(with("Theory/Native.v", "").is_err());
        assert!(with("Theory/Nat.v", "").is_err());
    }
}
