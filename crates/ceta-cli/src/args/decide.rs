//! The arguments of `decide` and `normalize`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Args;

use super::SearchArgs;

#[derive(Debug, Args)]
pub struct DecideArgs {
    #[command(flatten)]
    pub theory: TheoryArgs,
    /// Equations such as 'a * b = b * a'; without any, one on each line of standard input
    #[arg(value_name = "EQUATION")]
    pub equations: Vec<String>,
}

#[derive(Debug, Args)]
pub struct NormalizeArgs {
    #[command(flatten)]
    pub theory: TheoryArgs,
    /// Terms such as 'inv(a * b)'; without any, one on each line of standard input
    #[arg(value_name = "TERM")]
    pub terms: Vec<String>,
}

// The equations that a command is asked about.
#[derive(Debug, Args)]
pub struct TheoryArgs {
    /// A problem, a certificate with a complete or ground complete system, or a prover's saturation; `-` is standard input
    pub file: PathBuf,
    /// Reject the certificate unless it is about this problem, and read and print terms as the problem writes them
    #[arg(long, value_name = "FILE")]
    pub problem: Option<PathBuf>,
    /// Show each rewrite step with its rule, or the proof or countermodel that a search has found
    #[arg(long)]
    pub steps: bool,
    #[command(flatten)]
    pub search: SearchArgs,
}

/// The arguments, with a blank put before each term or equation, such as `-(x) = x`, that would be taken for an option.
pub fn with_terms_marked(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let (mut marked, mut command) = (Vec::<OsString>::new(), None);
    for argument in arguments {
        let is_file = marked.last().is_some_and(|last| ["-o", "--output", "--problem"].iter().any(|flag| last == flag));
        let text = argument.to_str().unwrap_or_default();
        let is_question = match command {
            Some("decide") => text.contains('='),
            Some("normalize") => true,
            _ => false,
        };
        // Behind `--` nothing is an option.
        command = ["decide", "normalize", "--"].into_iter().find(|&word| text == word).or(command);
        let needs_mark = is_question && !is_file && text.starts_with('-') && !is_option(text);
        marked.push(if needs_mark { format!(" {text}").into() } else { argument });
    }
    marked
}

/// Whether an argument that starts with `-` has the form of an option. `--x` and `-x` have not; `--ab` and `-v` have.
fn is_option(argument: &str) -> bool {
    if let Some(long) = argument.strip_prefix("--") {
        let name = long.split('=').next().unwrap_or_default();
        return long.is_empty() || (name.len() > 1 && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-'));
    }
    let mut rest = argument[1..].trim_start_matches('v').chars();
    let (flag, value) = (rest.next(), rest.as_str());
    match flag {
        None => true,
        Some('h') => value.is_empty(),
        Some('j') => value.trim_start_matches('=').chars().all(|c| c.is_ascii_digit()),
        Some('o') => value.is_empty() || (value.contains('.') && !value.contains([' ', '('])),
        Some(_) => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_is_told_from_an_option() {
        let is_marked = |before: &str, last: &str| {
            let marked = with_terms_marked(before.split(' ').chain([last]).map(OsString::from));
            marked.last().is_some_and(|marked| marked != last)
        };
        for term in ["-x", "--x", "-(x)", "--(a)", "-1", "-one", "-v * x", "-h(x)", "-a+b", "- x"] {
            assert!(is_marked("ceta normalize file", term), "{term}");
            assert!(is_marked("ceta decide file", &format!("{term}=a")), "{term}");
            assert!(!is_marked("ceta normalize file --", term) && !is_marked("ceta complete file", term), "{term}");
        }
        for option in ["-", "-vv", "-j2", "-vj=2", "-h", "-o", "-oa.xml", "--step", "--weights=f=2", "--max-steps=9"] {
            assert!(!is_marked("ceta normalize file", option) && !is_marked("ceta decide file", option), "{option}");
        }
        assert!(!is_marked("ceta normalize file -o", "-a") && !is_marked("ceta decide file", "-x"));
    }
}
