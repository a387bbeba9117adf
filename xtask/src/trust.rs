//! The trust boundary: what an answer rests on, in lines, and that none of it depends on an untrusted crate.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use ceta_generator::coq::read_files;
use serde_json::Value;

/// A name, and its files and folders. One that begins with `!` is left out, and so is a file of an earlier part.
type Part = (&'static str, &'static [&'static str]);

const FOR_A_VERIFIED_ANSWER: [Part; 12] = [
    ("the specification", &["coq/Specification.v"]),
    ("natives and extraction", &["coq/Kernel/Native.v", "coq/Extraction.v"]),
    ("the generator", &["xtask/generator/src"]),
    ("ceta-kernel, by hand", &["crates/ceta-kernel/src", "!crates/ceta-kernel/src/generated"]),
    ("ceta-terms", &["crates/ceta-terms/src"]),
    ("ceta-input", &["crates/ceta-input/src"]),
    (
        "ceta-cpf, reading claims",
        &[
            "crates/ceta-cpf/src/read",
            "!crates/ceta-cpf/src/read/conditional.rs",
            "!crates/ceta-cpf/src/read/conditional_confluence.rs",
            "!crates/ceta-cpf/src/read/confluence.rs",
            "!crates/ceta-cpf/src/read/equational.rs",
            "!crates/ceta-cpf/src/read/interpretations.rs",
            "!crates/ceta-cpf/src/read/nonjoin.rs",
            "!crates/ceta-cpf/src/read/termination.rs",
        ],
    ),
    (
        "claims as data",
        &[
            "crates/ceta-proofs/src/certificate.rs",
            "crates/ceta-proofs/src/encoding.rs",
            "crates/ceta-conditional/src/rule.rs",
        ],
    ),
    ("ceta-horn", &["crates/ceta-horn/src"]),
    (
        "ceta-problems",
        &[
            "crates/ceta-problems/src",
            "!crates/ceta-problems/src/hints",
            "!crates/ceta-problems/src/presentation/hints.rs",
            "!crates/ceta-problems/src/prover9/hints.rs",
        ],
    ),
    (
        "ceta-driver, answering",
        &[
            "crates/ceta-driver/src/check.rs",
            "crates/ceta-driver/src/verify.rs",
            "crates/ceta-driver/src/kernel.rs",
            "crates/ceta-driver/src/decide",
            "!crates/ceta-driver/src/decide/hints.rs",
            "!crates/ceta-driver/src/decide/steps.rs",
            "crates/ceta-driver/src/import.rs",
            "crates/ceta-driver/src/status.rs",
            "crates/ceta-driver/src/question.rs",
            "crates/ceta-driver/src/elements.rs",
            "crates/ceta-driver/src/solve.rs",
            "crates/ceta-driver/src/source.rs",
        ],
    ),
    (
        "printing and storing",
        &[
            "crates/ceta-report/src/report.rs",
            "crates/ceta-report/src/summary.rs",
            "crates/ceta-report/src/verdict.rs",
            "crates/ceta-driver/src/system.rs",
            "crates/ceta-cli/src/output.rs",
            "crates/ceta-cli/src/questions",
            "crates/ceta-batch/src/record.rs",
        ],
    ),
];

/// The checks that the kernel has no counterpart of. Some share a file with the check of a covered form.
const FOR_FORMS_OUTSIDE_THE_KERNEL: [Part; 4] = [
    ("dependency pairs", &["crates/ceta-termination/src/pairs.rs"]),
    ("interpretations", &["crates/ceta-termination/src/matrices.rs", "crates/ceta-termination/src/polynomials.rs"]),
    ("unravelings", &["crates/ceta-conditional/src/unraveling.rs"]),
    ("telling these forms apart", &["crates/ceta-proofs/src/coverage.rs"]),
];

/// The rest of the fast checker.
const CONFIRMED_BY_THE_KERNEL: [Part; 10] = [
    ("ceta-orders", &["crates/ceta-orders/src"]),
    ("ceta-rewriting", &["crates/ceta-rewriting/src"]),
    ("ceta-completion", &["crates/ceta-completion/src"]),
    ("ceta-trs", &["crates/ceta-trs/src"]),
    ("ceta-termination", &["crates/ceta-termination/src"]),
    ("ceta-automata", &["crates/ceta-automata/src"]),
    ("ceta-confluence", &["crates/ceta-confluence/src"]),
    ("ceta-conditional", &["crates/ceta-conditional/src"]),
    ("ceta-proofs, checks", &["crates/ceta-proofs/src"]),
    ("ceta-cpf, reading proofs", &["crates/ceta-cpf/src/read"]),
];

/// The packages that may only depend on each other. The driver joins them to the untrusted ones.
const TRUSTED: [&str; 16] = [
    "ceta-generator",
    "ceta-kernel",
    "ceta-terms",
    "ceta-input",
    "ceta-cpf",
    "ceta-horn",
    "ceta-problems",
    "ceta-orders",
    "ceta-rewriting",
    "ceta-completion",
    "ceta-trs",
    "ceta-termination",
    "ceta-automata",
    "ceta-confluence",
    "ceta-conditional",
    "ceta-proofs",
];

/// All that the kernel may name of the fast checker's crates: plain data.
const DATA_OF_CLAIMS: [&str; 5] = ["Claim", "ConditionalRule", "Limits", "OrderedSystem", "OrderParameters"];

pub fn check() -> Result<()> {
    check_dependencies()?;
    check_kernel_imports()?;
    let counted = &mut BTreeSet::new();
    print_tier("trusted for a verified answer", &FOR_A_VERIFIED_ANSWER, counted)?;
    print_tier("trusted in addition for a form outside the kernel", &FOR_FORMS_OUTSIDE_THE_KERNEL, counted)?;
    print_tier(
        "not trusted once the kernel has confirmed; only with --unverified, or beside a form outside the kernel",
        &CONFIRMED_BY_THE_KERNEL,
        counted,
    )
}

fn print_tier(title: &str, parts: &[Part], counted: &mut BTreeSet<PathBuf>) -> Result<()> {
    println!("{title}");
    let mut total = 0;
    for (name, paths) in parts {
        let lines = lines_of_part(paths, counted)?;
        println!("  {name:<26} {lines:>5} lines");
        total += lines;
    }
    println!("  {:<26} {total:>5} lines", "in all");
    Ok(())
}

fn lines_of_part(paths: &[&str], counted: &mut BTreeSet<PathBuf>) -> Result<usize> {
    let mut left_out = BTreeSet::new();
    for path in paths.iter().filter_map(|path| path.strip_prefix('!')) {
        left_out.extend(files_below(path)?.into_iter().map(|(file, _)| file));
    }
    let mut total = 0;
    for path in paths.iter().filter(|path| !path.starts_with('!')) {
        for (file, lines) in files_below(path)? {
            if !left_out.contains(&file) && counted.insert(file) {
                total += lines;
            }
        }
    }
    Ok(total)
}

/// The files that are no tests, each with its lines.
fn files_below(path: &str) -> Result<Vec<(PathBuf, usize)>> {
    let place = crate::root().join(path);
    let files = read_files(&place, "").with_context(|| format!("cannot read {path}"))?;
    let is_test = |name: &str| name.split('/').any(|part| part == "tests" || part == "tests.rs");
    let lines = if path.ends_with(".v") { lines_of_coq } else { lines_of_rust };
    Ok(files.iter().filter(|(name, _)| !is_test(name)).map(|(name, text)| (place.join(name), lines(text))).collect())
}

/// The lines that are neither blank nor comments, up to the module of tests.
fn lines_of_rust(text: &str) -> usize {
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap_or(text);
    code.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with("//")).count()
}

fn lines_of_coq(text: &str) -> usize {
    let code: String = text.split("(*").map(|piece| piece.split_once("*)").map_or(piece, |(_, after)| after)).collect();
    code.lines().filter(|line| !line.trim().is_empty()).count()
}

fn check_kernel_imports() -> Result<()> {
    for (file, text) in read_files(&crate::root().join("crates/ceta-kernel/src"), ".rs")? {
        for after in ["ceta_proofs::", "ceta_orders::"].iter().flat_map(|path| text.split(path).skip(1)) {
            let imports = after.split(';').next().unwrap_or(after);
            for name in imports.split(|c: char| !c.is_alphanumeric() && c != '*').filter(|name| !name.is_empty()) {
                ensure!(DATA_OF_CLAIMS.contains(&name), "the kernel's {file} uses {name} of the fast checker");
            }
        }
    }
    Ok(())
}

fn check_dependencies() -> Result<()> {
    let output = crate::measure::cargo().args(["metadata", "--format-version=1", "--no-deps"]).output()?;
    ensure!(output.status.success(), "cargo metadata fails: {}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout)?;
    let packages = metadata["packages"].as_array().context("there are no packages")?;
    let is_untrusted = |name: &Value| {
        packages.iter().any(|package| package["name"] == *name) && TRUSTED.iter().all(|trusted| name != trusted)
    };
    for name in TRUSTED {
        let package = packages
            .iter()
            .find(|package| package["name"] == name)
            .with_context(|| format!("there is no crate {name}"))?;
        let mut dependencies =
            package["dependencies"].as_array().into_iter().flatten().filter(|dependency| dependency["kind"] != "dev");
        if let Some(dependency) = dependencies.find(|dependency| is_untrusted(&dependency["name"])) {
            bail!("the trusted crate {name} depends on the untrusted {}", dependency["name"]);
        }
        let manifest = fs::read_to_string(package["manifest_path"].as_str().unwrap_or_default())?;
        ensure!(
            manifest.contains("[lints]\nworkspace = true"),
            "{name} does not take the workspace's lints, which forbid unsafe code"
        );
    }
    let oracle = packages
        .iter()
        .filter(|package| package["name"] == "ceta-tests")
        .flat_map(|package| package["dependencies"].as_array())
        .flatten();
    ensure!(
        oracle.filter(|dependency| dependency["kind"] != "dev").all(|dependency| dependency["path"].is_null()),
        "the oracle shares code with the crates"
    );
    Ok(())
}
