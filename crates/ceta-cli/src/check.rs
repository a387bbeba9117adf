//! The commands that start from a certificate.

use std::convert::Infallible;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use ceta_driver::{Settings, Source};

use crate::args::{CheckArgs, Common, ConvertArgs, ImportArgs};
use crate::grounds::{Grounds, ensure_page_is_writable};
use crate::output::{self, Output, last_word};
use crate::watchdog::{Verdicts, Watchdog};

/// Starts the watchdog, and reads the file.
pub fn begin(path: &Path, common: &Common, output: Output) -> Result<(Output, Settings, Source, Watchdog)> {
    let (output, settings) = (output.about(path), common.settings());
    let watchdog = Watchdog::start(&output, &settings, common.timeout, Duration::ZERO, common.memory, Verdicts::CHECK)?;
    let source = output.or_finish(Source::read(path, &settings));
    Ok((output, settings, source, watchdog))
}

pub fn check(args: &CheckArgs, common: &Common, output: Output) -> Result<Infallible> {
    let path = match &args.files[..] {
        [path] => path,
        [] => bail!("no certificate is given\nusage: ceta [check] CERTIFICATE; `ceta --help` has more"),
        [_, _, _] => bail!(
            "the form `ceta PROBLEM CLAIM CERTIFICATE` has been replaced\n\
             usage: ceta --inputf INPUT --property PROPERTY --answer ANSWER CERTIFICATE\n   \
             or: ceta check CERTIFICATE --problem PROBLEM    for a COPS, ARI or TPTP file"
        ),
        [first, ..] => bail!(
            "{} is no command, and `check` takes one certificate\nusage: ceta [check] CERTIFICATE; for several, `ceta batch PATH...`",
            first.display()
        ),
    };
    let (inputs, target) = ([Some(path), args.problem.as_ref()], args.import.output.as_deref());
    ensure!(inputs.iter().any(|input| input.is_none_or(|it| it != "-")), "standard input cannot hold two files");
    output::ensure_writable(args.html.as_deref(), inputs.into_iter().flatten())?;
    output::ensure_certificate_is_writable(target, inputs.into_iter().flatten())?;
    ensure_page_is_writable(args.html.as_deref().filter(|_| target.is_some()), path, target)?;
    let (output, mut settings, source, _) = begin(path, common, output)?;
    let replaces_from_file = args.inputf.is_some() || args.propertyf.is_some() || args.answerf.is_some();
    let replaces = replaces_from_file || args.property.is_some() || args.answer.is_some();
    ensure!(
        !replaces || !source.is_output(),
        "CeTA's options replace parts of a certificate, and this is the output of a prover; use --problem"
    );
    ensure!(
        args.import == ImportArgs::default() || !source.is_certificate(),
        "-o, --cpf and the options for an order go with the output of a prover, and this is a certificate"
    );
    let read = |path: &PathBuf| output.or_finish(Source::read(path, &settings));
    let replacement = |text: &Option<String>, file: &Option<PathBuf>| {
        text.clone().map(Into::into).or_else(|| file.as_ref().map(|file| read(file).into_text()))
    };
    let replacements = (
        replacement(&None, &args.inputf),
        replacement(&args.property, &args.propertyf),
        replacement(&args.answer, &args.answerf),
    );
    let problem =
        args.problem.as_ref().map(|path| output.or_finish(crate::hints::read_problem(&read(path), &settings)));
    (settings.certificates.input, settings.certificates.property, settings.certificates.answer) = replacements;
    settings.import = args.import.settings();
    output::ensure_writable(target, problem.iter().flat_map(|problem| &problem.includes))?;

    let checked = ceta_driver::check(&source, problem.as_ref(), &settings);
    let (last_word, mut report) = (last_word(), checked.report.clone());
    if let Some((path, imported)) = target.zip(checked.imported.as_ref()) {
        output::write_file(path, &imported.certificate)?;
        report.certificate = Some(path.display().to_string());
    }
    if let Some(path) = &args.html {
        let deadline = common.timeout.map(|timeout| output.start + timeout);
        let listed = checked.imported.as_ref().and_then(|imported| imported.listed.as_ref());
        let grounds = Grounds::new(problem.as_ref().or(listed), Some(&checked), settings, deadline);
        grounds.write_page(path, &output.stamp(report.clone()))?;
    }
    output.finish(report, last_word)
}

pub fn convert(args: &ConvertArgs, common: &Common, output: Output) -> Result<Infallible> {
    ensure!(!common.verified, "`convert` checks nothing; `check --verified` does");
    let (output, settings, source, _) = begin(&args.certificate, common, output)?;
    let text = output.or_finish(ceta_driver::convert(&source, args.cpf, &settings));
    let _last_word = last_word();
    match args.output.as_deref().filter(|path| *path != "-") {
        Some(path) => output::write_file(path, &text).map(|()| output::exit_with("", 0)),
        None => output::exit_with(&text, 0),
    }
}
