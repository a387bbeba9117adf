#![doc = include_str!("../README.md")]

pub mod coq;
mod expressions;
mod functions;
mod names;
mod natives;
mod program;
mod scope;
mod syntax;
mod types;

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::program::Program;
use crate::syntax::{Declaration, Module};
use crate::types::View;

/// The folder of the generated code, from the root of the repository.
pub const GENERATED: &str = "crates/ceta-kernel/src/generated";

const MARK: &str = "// Generated from the Coq development by `cargo write-kernel`. Do not edit.\n\n";

/// Texts by file name.
pub type Files = BTreeMap<String, String>;

/// The root of the repository.
pub fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

/// The formatted Rust for extracted JSON files.
pub fn generate(extracted: &Files) -> Result<Files> {
    translate(extracted)?.into_iter().map(|(name, text)| Ok((name, rustfmt(&format!("{MARK}{text}"))?))).collect()
}

fn translate(extracted: &Files) -> Result<Files> {
    let read = |(name, json): (&String, &String)| parse(json).with_context(|| format!("{name} has no translation"));
    let modules: Vec<Module> = extracted.iter().map(read).collect::<Result<_>>()?;
    let program = Program::new(&modules)?;
    let (mut files, mut index) = (Files::new(), "use crate::runtime;\n\n".to_owned());
    for module in &modules {
        let text = items(View { program: &program, module: &module.name }, &module.declarations)?;
        if !text.trim().is_empty() {
            let name = names::lower(&module.name);
            files.insert(format!("{name}.rs"), format!("use super::*;\n\n{text}"));
            index += &format!("pub mod {name};\n");
        }
    }
    files.insert("mod.rs".to_owned(), index);
    Ok(files)
}

fn parse(json: &str) -> Result<Module> {
    let mut reader = serde_json::Deserializer::from_str(json);
    reader.disable_recursion_limit();
    let module = Module::deserialize(&mut reader)?;
    reader.end()?;
    Ok(module)
}

fn items<'p>(view: View<'p>, declarations: &'p [Declaration]) -> Result<String> {
    let mut text = String::new();
    for declaration in declarations {
        let name = view.qualified(declaration.name());
        let item = match declaration {
            _ if natives::r#type(&name).or(natives::function(&name)).is_some() => continue,
            Declaration::Inductive(inductive) => view.inductive(inductive),
            Declaration::Alias(alias) => view.alias(alias),
            Declaration::Definition(function) | Declaration::Fixpoint { fixlist: [function] } => {
                functions::function(view, function)
            }
        };
        text += &item.with_context(|| format!("{name} has no translation"))?;
        text += "\n\n";
    }
    Ok(text)
}

fn rustfmt(text: &str) -> Result<String> {
    let mut command = Command::new("rustfmt");
    command.args(["--edition", "2024"]).current_dir(root()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().context("rustfmt does not start")?;
    child.stdin.take().context("rustfmt takes no input")?.write_all(text.as_bytes())?;
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt fails");
    Ok(String::from_utf8(output.stdout)?)
}
