//! The statements of TPTP's `cnf` and `fof` that hold one equation or inequality.

use std::borrow::Cow;

use ceta_terms::{Equation, Head, Signature, Symbol, Tokens, Var, read_term};
use rustc_hash::FxHashMap;

use crate::ProblemError;
use crate::cursor::{Cursor, Parsed};

const ASSUMED_ROLES: [&str; 9] =
    ["axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain", "negated_conjecture"];

/// A formula as it is assumed, that is, negated if it is a conjecture.
pub(crate) struct Formula {
    pub(crate) name: String,
    pub(crate) is_conjecture: bool,
    /// Whether it is an equation, not an inequality.
    pub(crate) positive: bool,
    pub(crate) sides: Equation,
    /// These variables are existential, and come before all the universal ones.
    pub(crate) existential: Vec<Var>,
}

pub(crate) enum Statement {
    Formula(Formula),
    /// A file name, and the formulas to take if not all.
    Include(String, Option<Vec<String>>),
}

/// Replaces some variables by new constants.
pub(crate) fn skolemize(sides: &Equation, is_existential: impl Fn(Var) -> bool, signature: &mut Signature) -> Equation {
    let mut constants: FxHashMap<Var, Symbol> = FxHashMap::default();
    let mut constant = |x: Var| {
        *constants.entry(x).or_insert_with(|| signature.fresh_symbol(&format!("sk_{}", signature.variable_name(x)), 0))
    };
    sides.map(|side| side.map_variables(|x| if is_existential(x) { Head::Symbol(constant(x)) } else { Head::Var(x) }))
}

pub(crate) struct Statements<'a>(pub(crate) Cursor<'a>);

impl<'a> Tokens<'a> for Statements<'a> {
    type Error = ProblemError;

    fn name(&mut self) -> Parsed<(Cow<'a, str>, bool)> {
        let start = self.0;
        match self.0.rest().chars().next() {
            // Different ones denote different things, which unit equations cannot say.
            Some('"') => Err(start.unsupported("a distinct object")),
            Some('0'..='9') => Err(start.unsupported("a number (in quotes, '0' is an ordinary constant)")),
            Some('$') => {
                Err(start.unsupported(&format!("the interpreted symbol {}", self.0.word(|c| "(),".contains(c))?)))
            }
            first => Ok((self.atom()?, first.is_some_and(char::is_uppercase))),
        }
    }

    fn eat(&mut self, punctuation: char) -> bool {
        self.0.eat(punctuation.encode_utf8(&mut [0; 4]))
    }

    fn expected(&mut self, what: &str) -> ProblemError {
        self.0.expected(what)
    }

    fn applied_variable(&mut self, name: &str) -> Parsed<()> {
        Err(self.0.syntax(format!("`{name}` starts with a capital, so it is a variable and takes no arguments")))
    }
}

impl<'a> Statements<'a> {
    pub(crate) fn new(text: &'a str) -> Statements<'a> {
        Statements(Cursor::new(text, &[("%", "\n"), ("#", "\n"), ("/*", "*/")]))
    }

    /// A word, or the content of single quotes.
    fn atom(&mut self) -> Parsed<Cow<'a, str>> {
        let mut start = self.0;
        match self.0.quoted('\'')? {
            Some("''") => Err(start.expected("a name")),
            Some(quoted) => {
                let inside = &start.name(quoted.len())?[1..quoted.len() - 1];
                Ok(inside.split("\\\\").map(|part| part.replace("\\'", "'")).collect::<Vec<_>>().join("\\").into())
            }
            None => self.0.word(|c| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '_').map(Cow::Borrowed),
        }
    }

    pub(crate) fn next(&mut self, signature: &mut Signature) -> Parsed<Statement> {
        let start = self.0;
        let statement = match self.atom().as_deref() {
            Ok("include") => self.include()?,
            Ok("cnf" | "fof") => Statement::Formula(self.formula(signature)?),
            Ok(language @ ("tff" | "thf" | "tcf" | "tpi")) => {
                return Err(start.unsupported(&format!("the language {language}")));
            }
            _ => return Err(start.expected("`cnf`, `fof` or `include`")),
        };
        self.0.expect(".").map(|()| statement)
    }

    fn include(&mut self) -> Parsed<Statement> {
        self.0.expect("(")?;
        let file = self.atom()?.into_owned();
        let selection = if self.0.eat(",") { Some(self.list(|reader| Ok(reader.atom()?.into_owned()))?) } else { None };
        self.0.expect(")").map(|()| Statement::Include(file, selection))
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.0.expect("[")?;
        let mut items = vec![item(self)?];
        while self.0.eat(",") {
            items.push(item(self)?);
        }
        self.0.expect("]").map(|()| items)
    }

    fn formula(&mut self, signature: &mut Signature) -> Parsed<Formula> {
        self.0.expect("(")?;
        let name = self.atom()?.into_owned();
        self.0.expect(",")?;
        let (start, role) = (self.0, self.atom()?);
        let is_conjecture = role == "conjecture";
        if !is_conjecture && !ASSUMED_ROLES.contains(&&*role) {
            return Err(start.unsupported(&format!("the role {role}")));
        }
        self.0.expect(",")?;

        // Negations are pushed inward on the way, which turns quantifiers around.
        let (mut positive, mut parentheses, mut after_universal) = (!is_conjecture, 0_usize, false);
        let mut is_existential: FxHashMap<Var, bool> = FxHashMap::default();
        loop {
            let quantifier = self.0;
            if self.0.eat("(") {
                parentheses += 1;
            } else if self.0.eat("~") {
                positive = !positive;
            } else if let Some(sign) = ["?", "!"].into_iter().find(|sign| self.0.eat(sign)) {
                let existential = (sign == "?") == positive;
                if existential && after_universal {
                    return Err(quantifier.unsupported("a quantifier that needs a Skolem function"));
                }
                after_universal |= !existential;
                is_existential.extend(
                    self.list(|reader| reader.bound_variable(signature))?.into_iter().map(|x| (x, existential)),
                );
                self.0.expect(":")?;
            } else {
                break;
            }
        }
        let (atom, lhs) = (self.0, read_term(self, signature)?);
        if self.0.eat("!=") {
            positive = !positive;
        } else if self.0.rest().starts_with("=>") || !self.0.eat("=") {
            let is_atom = self.0.rest().starts_with([')', ',', '|', '&', '=', '<', '~']);
            return Err(if is_atom {
                atom.unsupported("a predicate other than equality")
            } else {
                self.0.expected("`=` or `!=`")
            });
        }
        let sides = Equation::new(lhs, read_term(self, signature)?);
        (0..parentheses).try_for_each(|_| self.end_of_unit())?;
        if self.0.eat(",") { self.0.skip_group(&['\'', '"']).map(drop) } else { self.end_of_unit() }?;

        // A free variable is universal in the formula as written, outside all its quantifiers.
        let free = |x: &Var| !is_existential.contains_key(x);
        if !is_conjecture
            && sides.variables().any(|x| free(&x))
            && is_existential.values().any(|&existential| existential)
        {
            return Err(atom.unsupported("a free variable beside an existential quantifier"));
        }
        let existential =
            sides.variables().filter(|x| if free(x) { is_conjecture } else { is_existential[x] }).collect();
        Ok(Formula { name, is_conjecture, positive, sides, existential })
    }

    fn bound_variable(&mut self, signature: &mut Signature) -> Parsed<Var> {
        let start = self.0;
        match self.name()? {
            (name, true) => Ok(signature.variable(&name)),
            _ => Err(start.expected("a variable")),
        }
    }

    fn end_of_unit(&mut self) -> Parsed<()> {
        match ["|", "&", "=>", "<=>", "<~>", "<=", "~|", "~&"]
            .into_iter()
            .find(|connective| self.0.rest().starts_with(connective))
        {
            Some(connective) => Err(self.0.unsupported(&format!("a non-unit clause or formula (with `{connective}`)"))),
            None => self.0.expect(")"),
        }
    }
}
