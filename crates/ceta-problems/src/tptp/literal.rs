//! Equations, inequalities and predicates, and the names in their terms.

use std::borrow::Cow;

use ceta_horn::Formula;
use ceta_terms::{Equation, Name, Signature, Term, Tokens, read_operator_term, read_operator_term_within};

use super::dialect::{HASH, Sighting, Spelling};
use super::operators::is_relation;
use super::reader::Reader;
use super::tokens::{Class, is_sign};
use crate::ProblemError;
use crate::cursor::{Cursor, Parsed};
use crate::formulas::{all_differ, not};

/// Whether a word without quotes is a variable. TPTP tells by the case of its first letter.
fn is_variable(word: &str, start: Cursor<'_>) -> Parsed<bool> {
    if word.starts_with(char::is_uppercase) {
        Ok(true)
    } else if word.starts_with(char::is_lowercase) {
        Ok(false)
    } else {
        Err(start.syntax(format!(
            "`{word}` is neither a variable nor a symbol in TPTP; start a variable with a capital, or write \
             '{word}' for a symbol"
        )))
    }
}

/// The refusal of a word with a `$` that stands where a term is due.
fn interpreted(word: &str, place: Cursor<'_>) -> ProblemError {
    let mut error = place.unsupported(&format!("the interpreted symbol {word}"));
    error.message += match word {
        "$answer" => "; leave it out, since a proof shows the values that it has found",
        "$true" | "$false" => " in a term; without the $ it is an ordinary constant",
        _ => "",
    };
    error
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

impl<'a> Tokens<'a> for Reader<'a, '_> {
    type Error = ProblemError;

    fn name(&mut self) -> Parsed<(Cow<'a, str>, bool)> {
        let (token, start) = (self.peek(), self.cursor);
        let (name, spelling) = match token.class {
            Class::Word if starts_with_digit(token.text) => (self.numeral(token.text)?.into(), Spelling::Numeral),
            Class::Word => {
                let word = self.word(token.text)?;
                return Ok((word.into(), is_variable(word, start)?));
            }
            Class::Quoted => (self.atom()?, Spelling::Quoted),
            Class::Object => (self.object()?.into(), Spelling::Object),
            Class::Defined => return Err(interpreted(token.text, start)),
            _ if token.text == "[" && self.language.is_typed() => return Err(start.unsupported("a tuple")),
            _ => return self.check_next_character(start).and(Err(start.expected("a term"))),
        };
        if spelling != Spelling::Quoted && self.peek().text == "(" {
            return Err(start.syntax(format!("`{name}` takes no arguments; for a function, write '{name}'")));
        }
        Ok((self.vocabulary.dialect.symbol(name, spelling, start)?, false))
    }

    fn eat(&mut self, punctuation: char) -> bool {
        self.cursor.eat(punctuation.encode_utf8(&mut [0; 4]))
    }

    fn expected(&mut self, what: &str) -> ProblemError {
        self.cursor.expected(what)
    }

    fn applied_variable(&mut self, name: &str) -> Parsed<()> {
        Err(self.cursor.syntax(format!("`{name}` starts with a capital, so it is a variable and takes no arguments")))
    }
}

impl<'a> Reader<'a, '_> {
    /// Refuses a character beyond ASCII that has no meaning, by its number, since it may be invisible.
    fn check_next_character(&self, start: Cursor<'_>) -> Parsed<()> {
        match self.cursor.adjacent().filter(|&c| !c.is_ascii() && !c.is_whitespace() && !is_sign(c)) {
            None => Ok(()),
            Some(char::REPLACEMENT_CHARACTER) => {
                Err(start.syntax("this name is not valid UTF-8; save the file as UTF-8"))
            }
            Some(c) => Err(start.syntax(format!(
                "`{c}` (U+{:04X}) is no part of a TPTP word, nor an operator; a name that has it needs single quotes",
                u32::from(c)
            ))),
        }
    }

    /// Passes the word at the cursor.
    fn word(&mut self, word: &'a str) -> Parsed<&'a str> {
        let start = self.cursor;
        self.cursor.at += word.len();
        self.check_next_character(start)?;
        self.check_end_of_word(start, &['#']).map(|()| word)
    }

    fn numeral(&mut self, word: &'a str) -> Parsed<&'a str> {
        let (start, word) = (self.cursor, self.word(word)?);
        let is_fraction = self.text[self.cursor.at..].strip_prefix(['.', '/']).is_some_and(starts_with_digit);
        let is_natural = word.bytes().all(|digit| digit.is_ascii_digit()) && (word == "0" || !word.starts_with('0'));
        if self.language.is_typed() {
            Err(start.unsupported("arithmetic (in tff a number is no ordinary constant, but '0' in quotes is)"))
        } else if is_fraction || !is_natural {
            Err(start.unsupported("a number other than 0, 1, 2, … (in quotes, '1.5' is an ordinary constant)"))
        } else {
            Ok(word)
        }
    }

    /// A distinct object, with its quotes.
    fn object(&mut self) -> Parsed<&'a str> {
        let mut start = self.cursor;
        start.name(self.cursor.quoted('"')?.map_or(0, str::len))
    }

    pub(super) fn variable(&mut self) -> Parsed<&'a str> {
        let (start, token) = (self.cursor, self.peek());
        if token.class != Class::Word || !is_variable(token.text, start)? {
            return Err(start.expected("a variable"));
        }
        let word = self.word(token.text)?;
        self.check_end_of_word(start, &['\'']).map(|()| word)
    }

    /// The name of a sort or a symbol in its declaration.
    pub(super) fn declared_name(&mut self) -> Parsed<Cow<'a, str>> {
        let start = self.cursor;
        match self.peek().class {
            Class::Quoted => self.atom(),
            Class::Object => Err(start.unsupported("a type for a distinct object")),
            _ => match self.name()? {
                (name, false) => Ok(name),
                (_, true) => Err(start.expected("a name that starts with a small letter")),
            },
        }
    }

    /// Reads `(s, t, …)`.
    pub(super) fn arguments(&mut self, signature: &mut Signature) -> Parsed<Vec<Term>> {
        self.cursor.expect("(")?;
        let mut arguments = vec![read_operator_term(self, signature)?];
        while self.cursor.eat(",") {
            arguments.push(read_operator_term(self, signature)?);
        }
        self.cursor.expect(")").map(|()| arguments)
    }

    /// Reads `$true`, `$false` or `$distinct(…)`, if one comes next.
    fn defined_formula(&mut self, signature: &mut Signature) -> Parsed<Option<Formula>> {
        let start = self.cursor;
        if !self.cursor.rest().starts_with('$') {
            return Ok(None);
        }
        Ok(match (self.advance().text, self.peek().class) {
            ("$true", next) if next != Class::Logical => Some(Formula::And(Vec::new())),
            ("$false", next) if next != Class::Logical => Some(Formula::Or(Vec::new())),
            ("$distinct", _) => {
                let terms = self.arguments(signature)?;
                Some(all_differ(&terms).map_err(|excess| start.unsupported(&excess))?)
            }
            _ => {
                self.cursor = start;
                None
            }
        })
    }

    /// Reads a formula without connectives behind some `(`, and says how many of them its first term has left open.
    pub(super) fn literal(&mut self, parentheses: usize, signature: &mut Signature) -> Parsed<(Formula, usize)> {
        if let Some(formula) = self.defined_formula(signature)? {
            return Ok((formula, parentheses));
        }
        let (start, place) = (self.cursor, self.place());
        self.literal = place.offset;
        let (lhs, unclosed) = read_operator_term_within(self, signature, parentheses)?;
        if unclosed < parentheses && self.text[place.offset..].starts_with('¬') {
            self.vocabulary.dialect.sight(Sighting::InnerNegation, "¬", place);
        }
        let sign = self.peek().text;
        if sign != "=" && sign != "!=" {
            if self.hash_since(place.offset) {
                return Err(start.ambiguous(HASH));
            }
            return Ok((self.predicate(lhs, signature, start)?, unclosed));
        }
        self.advance();
        let equation = Formula::Equal(Equation::new(lhs, read_operator_term(self, signature)?));
        if self.hash_since(place.offset) {
            self.vocabulary.dialect.sight(Sighting::Hash, "#", place);
        }
        Ok((if sign == "=" { equation } else { not(equation) }, unclosed))
    }

    /// Takes a term that stands alone for a predicate with its arguments.
    fn predicate(&mut self, term: Term, signature: &Signature, start: Cursor<'_>) -> Parsed<Formula> {
        let next = self.peek();
        // In Vampire's proofs a `[` ends the formula.
        if next.class != Class::Connective && !matches!(next.text, ")" | "," | "[") {
            return self.check_next_character(self.cursor).and(Err(self.cursor.expected("`=` or `!=`")));
        }
        let is_predicate = term.view().root().is_some_and(|root| match signature.name(root) {
            // `a == b`, `a ≠ b`, `a -> b` and `¬p` are not meant as predicates without a meaning.
            Name::Plain(name) if self.vocabulary.dialect.is_operator(name) => is_relation(name),
            Name::Plain(name) => !self.vocabulary.dialect.is_value(name),
            _ => false,
        });
        if is_predicate {
            return Ok(Formula::Holds(term));
        }
        Err(start.syntax(format!(
            "`{}` is a term, and no formula; TPTP writes = and != between terms, and ~ & | => <= <=> for not, and, or, \
             implies, is implied by, and if and only if",
            signature.brief(&term)
        )))
    }
}
