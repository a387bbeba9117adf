//! The corpus, from its sources in `tests/cases`.
//!
//! A case starts with `== NAME VERDICT MESSAGE` and is a certificate in the [notation](crate::notation). One that
//! starts with `--` instead is the last such certificate with changes, one `old => new` on each line, so that a
//! rejected case shows exactly what it breaks. The message is a part of what the checker has to say.

use std::fs;
use std::path::Path;

use crate::notation::expand;

/// One certificate of the corpus.
#[derive(Clone, Debug)]
pub struct Case {
    /// The path below `tests/corpus`.
    pub file: String,
    /// The expected verdict.
    pub verdict: String,
    /// A part of the expected message.
    pub message: String,
    /// The certificate.
    pub xml: String,
}

fn changed(base: &str, changes: &str) -> Result<String, String> {
    changes.lines().filter(|line| !line.trim().is_empty()).try_fold(base.to_owned(), |text, line| {
        let (old, new) =
            line.split_once("=>").map(|(old, new)| (old.trim(), new.trim())).ok_or(format!("no => in {line}"))?;
        if text.contains(old) { Ok(text.replace(old, new)) } else { Err(format!("there is no {old}")) }
    })
}

/// All cases, in a fixed order.
pub fn cases() -> Result<Vec<Case>, String> {
    let folder =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")).map_err(|error| error.to_string())?;
    let mut sources: Vec<_> = folder.flatten().map(|entry| entry.path()).collect();
    sources.sort();
    let mut cases = Vec::new();
    for source in sources {
        let text = fs::read_to_string(&source).map_err(|error| error.to_string())?;
        let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
        let mut base = String::new();
        for lines in lines.chunk_by(|_, next| !next.starts_with("== ") && !next.starts_with("-- ")) {
            let [mark, name, verdict, message] =
                std::array::from_fn(|index| lines[0].splitn(4, ' ').nth(index).unwrap_or_default());
            let file = format!("{}/{name}.xml", source.file_stem().unwrap_or_default().display());
            let body = lines[1..].join("\n");
            if mark == "==" {
                base.clone_from(&body);
            }
            let xml = changed(&base, if mark == "==" { "" } else { &body })
                .and_then(|text| expand(&text))
                .map_err(|error| format!("{file}: {error}"))?;
            cases.push(Case {
                file,
                verdict: verdict.to_owned(),
                message: message.to_owned(),
                xml: format!("<?xml version=\"1.0\"?>\n{xml}\n"),
            });
        }
    }
    Ok(cases)
}

/// The name and content of each file of `tests/corpus`.
pub fn corpus_files() -> Result<Vec<(String, String)>, String> {
    let cases = cases()?;
    let rows: String =
        cases.iter().map(|case| format!("{}\t{}\t{}\n", case.file, case.verdict, case.message)).collect();
    Ok(cases
        .into_iter()
        .map(|case| (case.file, case.xml))
        .chain([("expected.tsv".to_owned(), format!("file\texpected\tmessage\n{rows}"))])
        .collect())
}
