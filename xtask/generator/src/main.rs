//! `cargo write-kernel`: compiles what extraction needs, and writes the generated part of `ceta-kernel`.

use anyhow::Result;
use ceta_generator::coq::{Build, write_files};
use ceta_generator::{GENERATED, generate, root};

fn main() -> Result<()> {
    let extracted = Build::new(root().join("target/coq"))?.extract()?;
    write_files(&root().join(GENERATED), ".rs", &generate(&extracted)?)
}
