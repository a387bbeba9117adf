//! TPTP's `cnf`, `fof` and monomorphic `tff`, and the operators of Twee's dialect.

mod dialect;
pub(crate) mod excerpts;
mod files;
mod formula;
mod include;
mod literal;
mod locate;
mod operators;
mod reader;
mod scope;
mod statement;
pub(crate) mod tokens;
mod types;
mod typing;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use ceta_horn::{Formula, Sorts};
use ceta_terms::{Signature, Symbol, Term};
use rustc_hash::FxHashSet;

use self::dialect::Spelling;
use self::files::{Fault, Place};
use self::include::{Loaded, load};
use self::reader::Vocabulary;
use self::statement::{Annotated, Content, Role};
use self::types::{Declaration, SortNames};
use self::typing::Typing;
use crate::cursor::Parsed;
use crate::formulas::{self, Named, all_differ};
use crate::hints::of_tptp_file;
use crate::{Basis, Label, Notes, Options, ProblemErrorKind, Question};

fn check_types(statements: &[Annotated], names: &SortNames, signature: &Signature) -> Result<Sorts, Fault> {
    let is_declaration = |statement: &Annotated| matches!(statement.content, Content::Declaration(_));
    if names.named.is_empty() && !statements.iter().any(is_declaration) {
        return Ok(Sorts::default());
    }
    let mut typing = Typing::new(signature, names);
    let ill_typed = |Annotated { stated, place, .. }: &Annotated, cause: String| Fault {
        place: *place,
        kind: ProblemErrorKind::Syntax,
        message: format!("the types in `{}` do not fit: {cause}", stated.name),
    };
    for statement in statements {
        if let Content::Declaration(Declaration::Symbol(name, declared)) = &statement.content {
            typing.declare(name, declared).map_err(|cause| ill_typed(statement, cause))?;
        }
    }
    for statement in statements {
        if let Content::Formula(_, formula) = &statement.content {
            typing.check(formula).map_err(|cause| ill_typed(statement, cause))?;
        }
    }
    Ok(typing.sorts())
}

/// Twee takes a name that stands for a type as a sort without a declaration. It may also be a misspelling.
fn undeclared_sort(statements: &[Annotated], names: &SortNames) -> Option<String> {
    let mut declared = FxHashSet::default();
    for statement in statements {
        if let Content::Declaration(Declaration::Sort(sort)) = statement.content {
            declared.insert(sort);
        }
    }
    let (_, name) = names.named.iter().find(|(sort, _)| !declared.contains(sort))?;
    Some(format!(
        "the type `{name}` is not declared, and was read as a sort of its own; if that is meant, add \
         `tff(t, type, {name}: $tType).`"
    ))
}

fn collect_symbols(formula: &Formula, symbols: &mut BTreeSet<Symbol>) {
    symbols.extend(formula.terms().into_iter().flat_map(|term| term.symbols()));
    formula.parts().into_iter().for_each(|part| collect_symbols(part, symbols));
}

/// The formula that says that the distinct objects of these formulas differ, if there are several.
fn distinct_objects(named: &[Named], objects: &BTreeSet<Symbol>) -> Result<Option<Named>, Fault> {
    if objects.len() < 2 {
        return Ok(None);
    }
    // A selection may have left some out.
    let mut used = BTreeSet::new();
    named.iter().for_each(|named| collect_symbols(&named.formula, &mut used));
    let terms: Vec<Term> = objects.intersection(&used).copied().map(Term::constant).collect();
    let formula = all_differ(&terms).map_err(|excess| Fault {
        place: Place::START,
        kind: ProblemErrorKind::Unsupported,
        message: format!("{excess} is not supported"),
    })?;
    let label = Label { name: "distinct_objects".to_owned(), basis: Basis::Introduced };
    Ok(Some(Named { formula, role: formulas::Role::Assumption, label }))
}

fn question(
    statements: Vec<Annotated>,
    Vocabulary { sorts: names, dialect }: &Vocabulary,
    signature: &mut Signature,
) -> Result<(Question, Notes), Fault> {
    dialect.check()?;
    let sorts = check_types(&statements, names, signature)?;
    let hints = dialect.hint().into_iter().chain(undeclared_sort(&statements, names));
    let (mut named, mut places, mut declarations) = (Vec::new(), Vec::new(), Vec::new());
    for Annotated { content, stated, place } in statements {
        match content {
            Content::Formula(role, formula) => {
                let role = match role {
                    Role::Axiom | Role::NegatedConjecture => formulas::Role::Assumption,
                    Role::Conjecture => formulas::Role::Conjecture,
                };
                let label = Label { name: stated.name.clone(), basis: Basis::Statements(vec![stated]) };
                named.push(Named { formula, role, label });
                places.push(place);
            }
            Content::Declaration(_) => declarations.push(stated),
            Content::Advice => {}
        }
    }
    let objects: BTreeSet<Symbol> =
        dialect.spelled(Spelling::Object).filter_map(|name| signature.find_symbol(name, 0)).collect();
    named.extend(distinct_objects(&named, &objects)?);
    objects.into_iter().for_each(|object| signature.set_quoted(object));
    let (question, mut notes) = formulas::question(named, &sorts, signature).map_err(|refusal| Fault {
        place: places.get(refusal.formula).copied().unwrap_or(Place::START),
        kind: ProblemErrorKind::Unsupported,
        message: refusal.message,
    })?;
    notes.hints.extend(hints);
    if let Question::Entailment(entailment) = &question {
        notes.hints.extend(of_tptp_file(entailment, signature, &notes, dialect.chained.clone()));
    }
    Ok((question, Notes { declarations, numerals_may_differ: dialect.numerals_may_differ(), ..notes }))
}

pub(crate) fn parse(
    text: &str,
    path: Option<&Path>,
    options: &Options,
    signature: &mut Signature,
    includes: &mut Vec<PathBuf>,
    notes: &mut Notes,
) -> Parsed<Question> {
    let Loaded { statements, vocabulary, files } = load(text, path, options, signature, includes)?;
    let (question, noted) = question(statements, &vocabulary, signature).map_err(|fault| files.error(fault))?;
    *notes = noted;
    Ok(question)
}
