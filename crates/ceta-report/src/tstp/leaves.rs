//! The start of a derivation: from the statements of a file to the clauses that a proof uses.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use ceta_problems::{Basis, Label, Stated};
use ceta_terms::{Equation, Symbol};

use super::names::{Unique, Words, atom, formula_name};
use super::standard::Standard;
use crate::GoalExplanation;
use crate::explanation::{arbitrary_constants, encoding_symbols};

/// Annotated formulas, each with a name of its own.
pub(super) struct Writer<'a> {
    pub(super) text: String,
    pub(super) words: Words,
    explanation: &'a GoalExplanation<'a>,
    file: String,
    names: Unique,
    /// The symbols that make a clause equisatisfiable with its statement, where it would else follow from it.
    new_symbols: HashSet<Symbol>,
    /// The formula that is assumed for some statements, by the name and the text of the first.
    assumed: HashMap<(&'a str, &'a str), Option<String>>,
}

/// The source of a formula that is inferred from others.
pub(super) fn inference(rule: &str, status: &str, parents: &[&str]) -> String {
    format!("inference({rule}, [status({status})], [{}])", parents.join(", "))
}

impl<'a> Writer<'a> {
    /// Starts with the declarations of types.
    pub(super) fn new(explanation: &'a GoalExplanation<'a>, file: &str) -> Writer<'a> {
        let GoalExplanation { problem, signature, .. } = explanation;
        let notes = &problem.notes;
        let declarations: Vec<(&Stated, Standard)> =
            notes.declarations.iter().filter_map(|stated| Some((stated, Standard::of(stated)?))).collect();
        // Clauses have no types, so they cannot share a word with a declaration.
        let declared: HashSet<&str> = declarations.iter().flat_map(|(_, standard)| standard.words()).collect();
        let is_declared = |&symbol: &Symbol| declared.contains(atom(&signature.name(symbol).to_string()).as_str());
        let mut new_symbols: HashSet<Symbol> = signature.symbols().filter(is_declared).collect();
        new_symbols.extend(&notes.predicates);
        let words = Words::new(signature, |symbol| new_symbols.contains(&symbol));
        new_symbols.extend(encoding_symbols(problem));
        new_symbols.extend(notes.skolems.iter().map(|&(symbol, _)| symbol));

        let (text, names, assumed) = Default::default();
        let mut writer = Writer { text, words, explanation, file: atom(file), names, new_symbols, assumed };
        declarations.iter().for_each(|(stated, standard)| _ = writer.statement(stated, standard));
        writer
    }

    /// Writes a formula, and returns its name.
    pub(super) fn formula(&mut self, language: &str, name: &str, role: &str, formula: &str, source: &str) -> String {
        let name = self.names.name(name, formula_name);
        _ = writeln!(self.text, "{language}({name}, {role}, {formula}, {source}).");
        name
    }

    fn in_file(&self, name: Option<&str>) -> String {
        format!("file({}{})", self.file, name.map(|name| format!(", {}", formula_name(name))).unwrap_or_default())
    }

    fn statement(&mut self, stated: &Stated, standard: &Standard) -> String {
        self.formula(stated.language, &stated.name, &stated.role, &standard.text(), &self.in_file(Some(&stated.name)))
    }

    fn negation(&mut self, language: &str, conjunction: &str, conjectures: &[&str]) -> String {
        let source = inference("assume_negation", "cth", conjectures);
        self.formula(language, "negation", "negated_conjecture", &format!("~ ({conjunction})"), &source)
    }

    /// The name of an assumption, or of the negation of the conjectures. There is none for a dialect.
    fn assumption(&mut self, statements: &'a [Stated]) -> Option<String> {
        let key = statements.first().map(|first| (first.name.as_str(), &*first.formula))?;
        if !self.assumed.contains_key(&key) {
            let name = self.assume(statements);
            self.assumed.insert(key, name);
        }
        self.assumed[&key].clone()
    }

    fn assume(&mut self, statements: &[Stated]) -> Option<String> {
        let is_clear = |standard: &Standard| standard.words().all(|word| !self.words.ambiguous.contains(word));
        let formulas: Vec<Standard> =
            statements.iter().map(|stated| Standard::of(stated).filter(is_clear)).collect::<Option<_>>()?;
        let mut names: Vec<String> =
            statements.iter().zip(&formulas).map(|(stated, standard)| self.statement(stated, standard)).collect();
        if !statements.first()?.is_conjecture() {
            return names.pop();
        }
        let language = if statements.iter().any(|stated| stated.language != "fof") { "tff" } else { "fof" };
        let conjunction = match &formulas[..] {
            [only] => only.text(),
            several => several.iter().map(|formula| format!("({})", formula.text())).collect::<Vec<_>>().join(" & "),
        };
        Some(self.negation(language, &conjunction, &names.iter().map(String::as_str).collect::<Vec<_>>()))
    }

    /// Derives the axiom at `index`, and returns its name.
    pub(super) fn axiom(&mut self, index: usize) -> String {
        let GoalExplanation { problem, entailment, .. } = self.explanation;
        self.clause(&entailment.axioms[index], "=", problem.notes.axioms.get(index), &format!("axiom_{}", index + 1))
    }

    /// Derives the negation of the goal at `index`, and returns its name.
    pub(super) fn goal(&mut self, index: usize) -> String {
        let GoalExplanation { problem, entailment, .. } = self.explanation;
        let (goal, label) = (&entailment.goals[index], problem.notes.goals.get(index));
        let is_repeatable = self.assumption(label.map_or(&[], Label::statements)).is_some();
        let Some((conjecture, constants)) = arbitrary_constants(entailment, index).filter(|_| !is_repeatable) else {
            return self.clause(goal, "!=", label, "negated_goal");
        };
        let variables: Vec<String> = (1..=constants.len()).map(|number| format!("X{number}")).collect();
        let quantifier = if variables.is_empty() { String::new() } else { format!("! [{}]: ", variables.join(",")) };
        let formula = quantifier + &self.words.literal(conjecture.sides(), "=");
        let name = label.map(|label| label.name.as_str());
        let leaf = self.formula("fof", name.unwrap_or("goal"), "conjecture", &formula, &self.in_file(name));
        let negation = self.negation("fof", &formula, &[&leaf]);
        let source = inference("clausify", if constants.is_empty() { "thm" } else { "esa" }, &[&negation]);
        self.formula("cnf", "negated_goal", "negated_conjecture", &self.words.literal(goal.sides(), "!="), &source)
    }

    fn clause(&mut self, sides: &Equation, sign: &str, label: Option<&'a Label>, own_name: &str) -> String {
        let (name, literal) = (label.map(|label| label.name.as_str()), self.words.literal(sides.sides(), sign));
        let has_new_symbol = sides.symbols().any(|symbol| self.new_symbols.contains(&symbol));
        if label.is_some_and(|label| label.basis == Basis::Introduced) {
            // Such as the law of `ifeq`, and that of an inverse in a group.
            let source = format!("introduced({}, [], [])", if has_new_symbol { "definition" } else { "theory" });
            return self.formula("cnf", name.unwrap_or(own_name), "plain", &literal, &source);
        }
        let statements = label.map_or(&[][..], Label::statements);
        let is_negated = label.is_some_and(Label::is_about_goal) || (statements.is_empty() && sign == "!=");
        let role = |otherwise| if is_negated { "negated_conjecture" } else { otherwise };
        let is_typed = !self.explanation.problem.notes.declarations.is_empty();
        let follows = !is_typed && !has_new_symbol;
        let parent = match (self.assumption(statements), statements) {
            (Some(parent), [Stated { language: "cnf", .. }]) if follows => return parent,
            (Some(parent), _) => parent,
            (None, [] | [_]) if follows => {
                return self.formula("cnf", name.unwrap_or(own_name), role("axiom"), &literal, &self.in_file(name));
            }
            // What the file says cannot be repeated, but it can be cited.
            (None, []) => self.in_file(name),
            (None, _) => statements.iter().map(|it| self.in_file(Some(&it.name))).collect::<Vec<_>>().join(", "),
        };
        let source = inference("clausify", if follows { "thm" } else { "esa" }, &[&parent]);
        self.formula("cnf", own_name, role("plain"), &literal, &source)
    }
}
