//! Words over the generators of a monoid or a group, as terms.
//!
//! A letter is a unary symbol, and a word is a tower of letters over a variable: `a*b` is `a(b(x))`. A rule between
//! towers applies wherever its left side is a factor, so rewriting towers is rewriting words.

mod alphabet;
mod automaton;
mod error;
mod exponent;
mod print;
mod read;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

pub use alphabet::{Alphabet, Word, is_name_character};
// For the other crates of `ceta`, and no part of the stable interface.
#[doc(hidden)]
pub use automaton::Automaton;
pub use error::WordError;
pub use print::Style;
pub use read::{Usage, WordReader};

use crate::{Equation, Head, Signature, Symbol, Term, TermBuffer, TermRef, Var};

/// The names of the constant for the empty word, in towers with the first and with the last letter on top. They
/// mark a certificate as one about words, so they are names that nobody would give to a constant of their own.
const CONSTANTS: [&str; 2] = ["ceta_empty_word", "ceta_empty_reversed_word"];

/// The order on words that a problem asks to be tried first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordOrder {
    /// The letters with their weights, least first.
    pub letters: Vec<(usize, u64)>,
    /// Whether it is the recursive path order. If not, words are compared by weight, and then letter by letter.
    pub is_recursive: bool,
    /// Whether words are compared from their last letter. Orders on terms start at the root, so that letter is then the
    /// top of the tower: `a*b` is `b(a(x))`.
    pub is_from_right: bool,
}

impl WordOrder {
    /// Shorter words first, and those of one length as in a dictionary.
    pub fn shortlex(alphabet: &Alphabet) -> WordOrder {
        let letters = (0..alphabet.names().len()).map(|letter| (letter, 1)).collect();
        WordOrder { letters, is_recursive: false, is_from_right: false }
    }

    /// If a signature has the constant that [`Words::new`] adds: the `is_from_right` that it was added with.
    pub fn direction_in(signature: &Signature) -> Option<bool> {
        match CONSTANTS.map(|name| signature.find_symbol(name, 0).is_some()) {
            [true, false] => Some(false),
            [false, true] => Some(true),
            _ => None,
        }
    }
}

/// The notation of a problem about words: which terms are words, and how they are read and printed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Words {
    alphabet: Alphabet,
    order: WordOrder,
    symbols: Vec<Symbol>,
    letters: FxHashMap<Symbol, usize>,
    variable: Var,
    constant: Symbol,
    separator: String,
    has_powers: bool,
}

impl Words {
    /// Adds the letters, a variable and a constant for the empty word to a signature.
    pub fn new(alphabet: Alphabet, order: WordOrder, style: Style, signature: &mut Signature) -> Words {
        let symbols: Vec<Symbol> = alphabet.names().iter().map(|name| signature.symbol(name, 1)).collect();
        let mut variable = "x".to_owned();
        while alphabet.letter(&variable).is_some() {
            variable.push('0');
        }
        Words {
            letters: symbols.iter().copied().zip(0..).collect(),
            symbols,
            variable: signature.variable(&variable),
            constant: signature.symbol(CONSTANTS[usize::from(order.is_from_right)], 0),
            separator: style.separator(&alphabet),
            has_powers: style.has_powers,
            alphabet,
            order,
        }
    }

    /// The symbol of each letter.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// Whether the empty word is no element.
    pub fn is_semigroup(&self) -> bool {
        self.alphabet.is_of_semigroup
    }

    /// The order to try first.
    pub fn order(&self) -> &WordOrder {
        &self.order
    }

    /// The constant that takes the variable's place in a ground word. It occurs in no relation.
    pub fn constant(&self) -> Symbol {
        self.constant
    }

    /// The name of a symbol, if it is a letter.
    pub fn letter(&self, symbol: Symbol) -> Option<&str> {
        self.letters.get(&symbol).map(|&letter| self.alphabet.names()[letter].as_str())
    }

    /// A word as a tower over the variable.
    pub fn term(&self, word: &[usize]) -> Term {
        let mut tower: Vec<Symbol> = word.iter().map(|&letter| self.symbols[letter]).collect();
        if self.order.is_from_right {
            tower.reverse();
        }
        TermBuffer::build(|buffer| {
            tower.iter().for_each(|&symbol| _ = buffer.open(symbol));
            buffer.push_var(self.variable);
            (0..tower.len()).for_each(|offset| buffer.close(offset));
        })
    }

    /// The word of a tower of letters, and the variable or constant at its foot.
    fn word(&self, term: TermRef<'_>) -> Option<(Word, Head)> {
        let (foot, tower) = term.cells().split_last()?;
        let letters = tower.iter().map(|cell| self.letters.get(&cell.as_symbol()?).copied());
        let mut word = letters.collect::<Option<Word>>()?;
        if self.order.is_from_right {
            word.reverse();
        }
        Some((word, foot.head()))
    }

    /// The words of an equation between towers of letters over one variable.
    pub fn relation(&self, equation: &Equation) -> Option<[Word; 2]> {
        match equation.sides().map(|side| self.word(side)) {
            [Some((lhs, Head::Var(x))), Some((rhs, Head::Var(y)))] if x == y => Some([lhs, rhs]),
            _ => None,
        }
    }

    /// Such an equation over the [constant](Words::constant).
    pub fn ground(&self, equation: &Equation) -> Option<Equation> {
        self.relation(equation)?;
        Some(equation.map(|side| side.map_variables(|_| Head::Symbol(self.constant))))
    }

    /// Whether both sides are words over the same foot. Only then may the foot be left out in print.
    pub fn is_relation(&self, sides: [TermRef<'_>; 2]) -> bool {
        let [lhs, rhs] = sides.map(|side| self.word(side).map(|(_, foot)| foot));
        lhs == rhs && lhs.is_some_and(|foot| self.is_silent(foot))
    }

    fn is_silent(&self, foot: Head) -> bool {
        matches!(foot, Head::Var(_)) || foot == Head::Symbol(self.constant) || foot == Head::Symbol(Symbol::FRESH)
    }

    /// The text of a word in three pieces: before, of, and after the subterm at the offset `marked`, or the whole.
    /// It is cut short after `max_powers` powers of letters. Nothing, if the term is not a word.
    pub fn print(&self, term: TermRef<'_>, marked: Option<usize>, max_powers: usize) -> Option<[String; 3]> {
        let (word, _) = self.word(term).filter(|&(_, foot)| self.is_silent(foot))?;
        let above = marked.unwrap_or(0).min(word.len());
        let (start, end) = if self.order.is_from_right { (0, word.len() - above) } else { (above, word.len()) };
        let printer =
            print::Printer { alphabet: &self.alphabet, separator: &self.separator, has_powers: self.has_powers };
        Some(printer.parts([&word[..start], &word[start..end], &word[end..]], max_powers))
    }

    /// Reads a word.
    pub fn parse_term(&self, text: &str) -> Result<Term, WordError> {
        self.parse_sides(text).map(|[term]| term)
    }

    /// Reads `u = v`.
    pub fn parse_equation(&self, text: &str) -> Result<Equation, WordError> {
        self.parse_sides(text).map(|[lhs, rhs]| Equation::new(lhs, rhs))
    }

    fn parse_sides<const N: usize>(&self, text: &str) -> Result<[Term; N], WordError> {
        let (mut reader, mut at) = (WordReader::new(&self.alphabet, text), 0);
        let mut words = [const { Word::new() }; N];
        for (side, word) in words.iter_mut().enumerate() {
            if side > 0 {
                let behind = text[at..].trim_start().strip_prefix('=');
                at = text.len() - behind.ok_or_else(|| error::expected(text, at, "`=`"))?.len();
            }
            *word = reader.word_at(&mut at)?;
        }
        if !text[at..].trim_start().is_empty() {
            return Err(error::expected(text, at, "nothing more"));
        }
        reader.finish(true)?;
        Ok(words.map(|word| self.term(&word)))
    }
}
