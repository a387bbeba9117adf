//! A TPTP problem with the files that it includes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use ceta_input::InputError;
use ceta_terms::Signature;
use rustc_hash::FxHashMap;

use crate::cursor::{Cursor, Parsed};
use crate::tptp::{Formula, Statement, Statements, skolemize};
use crate::{Entailment, Options, ProblemError, ProblemErrorKind, Question};

struct Loader<'a> {
    signature: &'a mut Signature,
    options: &'a Options,
    formulas: Vec<Formula>,
    /// The formulas of each file that has been read, so that none is read twice.
    loaded: FxHashMap<PathBuf, BTreeSet<usize>>,
    /// The files being read, outermost first, as they were named. Standard input is an empty path.
    chain: Vec<PathBuf>,
    bytes: usize,
}

impl Loader<'_> {
    /// The numbers of the formulas of a text.
    fn load(&mut self, text: &str) -> Parsed<BTreeSet<usize>> {
        let (mut statements, mut numbers) = (Statements::new(text), BTreeSet::new());
        while !statements.0.is_done() {
            let start = statements.0;
            match statements.next(self.signature)? {
                Statement::Formula(formula)
                    if formula.is_conjecture && self.formulas.iter().any(|other| other.is_conjecture) =>
                {
                    return Err(start.unsupported("a second conjecture"));
                }
                Statement::Formula(formula) => {
                    numbers.insert(self.formulas.len());
                    self.formulas.push(formula);
                }
                Statement::Include(file, None) => numbers.extend(self.include(&file, start)?),
                Statement::Include(file, Some(selection)) => {
                    let included = self.include(&file, start)?;
                    if let Some(name) = selection
                        .iter()
                        .find(|&name| included.iter().all(|&number| self.formulas[number].name != *name))
                    {
                        return Err(
                            start.error(ProblemErrorKind::Include, format!("{file} has no formula named {name}"))
                        );
                    }
                    numbers
                        .extend(included.into_iter().filter(|&number| selection.contains(&self.formulas[number].name)));
                }
            }
        }
        Ok(numbers)
    }

    fn include(&mut self, file: &str, place: Cursor<'_>) -> Parsed<BTreeSet<usize>> {
        let fail = |message: String| place.error(ProblemErrorKind::Include, message);
        let folders = self
            .chain
            .iter()
            .rev()
            .map(|path| path.parent().unwrap_or(Path::new("")))
            .chain(self.options.tptp_root.as_deref());
        let found = folders
            .map(|folder| folder.join(file))
            .filter(|path| path.is_file())
            .find_map(|path| Some((path.canonicalize().ok()?, path)));
        let (identity, path) = found
            .ok_or_else(|| fail(format!("the included file {file} is neither beside the problem nor under $TPTP")))?;
        if let Some(numbers) = self.loaded.get(&identity) {
            return Ok(numbers.clone());
        } else if self.chain.iter().any(|open| open.canonicalize().is_ok_and(|open| open == identity)) {
            return Err(fail(format!("the includes form a cycle through {file}")));
        } else if self.chain.len() > self.options.include_depth {
            return Err(place.error(
                ProblemErrorKind::IncludeDepth,
                format!("includes are nested more than {} deep", self.options.include_depth),
            ));
        }
        let text = ceta_input::read_file(&path, self.options.file_size.saturating_sub(self.bytes)).map_err(
            |error| match error {
                InputError::TooLarge(_) => place.error(
                    ProblemErrorKind::FileSize,
                    format!("the problem and its includes have more than {} bytes", self.options.file_size),
                ),
                other => fail(format!("cannot read {file}: {other}")),
            },
        )?;
        self.bytes += text.as_str().len();
        self.chain.push(path.clone());
        let numbers = self
            .load(text.as_str())
            .map_err(|error| ProblemError { included: error.included.clone().or(Some(path)), ..error })?;
        self.chain.pop();
        self.loaded.insert(identity, numbers.clone());
        Ok(numbers)
    }
}

pub(crate) fn parse(
    text: &str,
    path: Option<&Path>,
    options: &Options,
    signature: &mut Signature,
    includes: &mut Vec<PathBuf>,
) -> Parsed<Question> {
    let chain = vec![path.map(Path::to_path_buf).unwrap_or_default()];
    let mut loader =
        Loader { signature, options, formulas: Vec::new(), loaded: FxHashMap::default(), chain, bytes: text.len() };
    let mut entailment = Entailment::default();
    // Skolem constants are made last, when every name of the problem is known.
    for number in loader.load(text)? {
        let Formula { is_conjecture, positive, sides, existential, .. } = &loader.formulas[number];
        entailment.has_conjecture |= is_conjecture;
        if *is_conjecture && !positive && sides.variables().all(|x| existential.contains(&x)) {
            entailment.universal_conjecture = Some(sides.clone());
        }
        let clause = skolemize(sides, |x| existential.contains(&x), loader.signature);
        if *positive { &mut entailment.axioms } else { &mut entailment.goals }.push(clause);
    }
    includes.extend(loader.loaded.into_keys());
    includes.sort();
    Ok(Question::Entailment(entailment))
}
