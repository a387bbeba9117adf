//! The tokens of TPTP, and the operator signs that Twee adds.

/// The most characters in an operator.
pub(super) const MAX_OPERATOR: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    /// Letters, digits and `_`.
    Word,
    /// A name in single quotes.
    Quoted,
    /// A distinct object, in double quotes.
    Object,
    /// A word that starts with `$`.
    Defined,
    /// A binary connective.
    Connective,
    /// `=`, `!=`, `~` or a quantifier.
    Logical,
    /// One operator on terms, or several without a blank between them.
    Signs,
    /// A `'` that touches the end of a term.
    Prime,
    /// Any other character.
    Other,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) class: Class,
    pub(super) text: &'a str,
}

/// The tokens with a fixed spelling, each before those that it starts with. No other operator has `=` in it.
const FIXED: [(&str, Class); 18] = [
    ("<==>", Class::Signs),
    ("<==", Class::Signs),
    ("==>", Class::Signs),
    ("=<", Class::Signs),
    (">=", Class::Signs),
    ("<=>", Class::Connective),
    ("<~>", Class::Connective),
    ("<=", Class::Connective),
    ("=>", Class::Connective),
    ("~|", Class::Connective),
    ("~&", Class::Connective),
    ("|", Class::Connective),
    ("&", Class::Connective),
    ("=", Class::Logical),
    ("!=", Class::Logical),
    ("~", Class::Logical),
    ("!", Class::Logical),
    ("?", Class::Logical),
];

/// TPTP has only ASCII, but other letters can mean nothing else.
pub(super) fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || (!c.is_ascii() && (c.is_alphabetic() || ('₀'..='₉').contains(&c)))
}

pub(super) fn is_superscript(c: char) -> bool {
    matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁻')
}

/// Whether a character can be part of an operator. Beyond ASCII those are the signs of mathematics, and not brackets,
/// quotes, accents or what cannot be seen.
pub(super) fn is_sign(c: char) -> bool {
    is_superscript(c)
        || matches!(c, '*' | '+' | '-' | '/' | '\\' | '^' | '@' | '.' | ':' | ';' | '<' | '>' | '`')
        || matches!(c, '¬' | '°' | '±' | '·' | '×' | '÷' | '‖' | '†'..='•' | '′')
        || matches!(c, '←'..='⋿' | '■'..='❧' | '➔'..='➿' | '⟀'..='⟥' | '⟰'..='⟿' | '⤀'..='⦂' | '⦙'..='⯿')
}

fn word_length(text: &str) -> usize {
    text.find(|c| !is_in_word(c)).unwrap_or(text.len())
}

/// The length of a text in quotes, or of all that is left if they are never closed.
pub fn quoted_length(text: &str, quote: char) -> usize {
    let mut escaped = false;
    let closes = |c: char| {
        let closes = c == quote && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    text[1..].find(closes).map_or(text.len(), |inside| inside + 2)
}

/// The length of the signs that a text starts with. One more than fit in an operator is enough to see.
fn signs_length(text: &str) -> usize {
    let is_part = |&(at, c): &(usize, char)| is_sign(c) && !text[at..].starts_with("/*");
    text.char_indices().take(MAX_OPERATOR + 1).take_while(is_part).map(|(_, c)| c.len_utf8()).sum()
}

impl<'a> Token<'a> {
    /// The token at an offset where no blank or comment starts.
    pub(super) fn at(text: &'a str, offset: usize) -> Token<'a> {
        let (before, rest) = text.split_at(offset);
        let (class, length) = match rest.chars().next() {
            None => (Class::End, 0),
            Some('(' | ')' | ',') => (Class::Other, 1),
            Some(first) if is_in_word(first) => (Class::Word, word_length(rest)),
            Some('\'') if before.ends_with(|c| is_in_word(c) || c == ')' || c == '\'') => (Class::Prime, 1),
            Some('\'') => (Class::Quoted, quoted_length(rest, '\'')),
            Some('"') => (Class::Object, quoted_length(rest, '"')),
            Some('$') => {
                let dollars = if rest.starts_with("$$") { 2 } else { 1 };
                (Class::Defined, dollars + word_length(&rest[dollars..]))
            }
            Some(first) => match FIXED.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
                Some(&(spelling, class)) => (class, spelling.len()),
                None if is_sign(first) && !rest.starts_with("/*") => (Class::Signs, signs_length(rest)),
                None => (Class::Other, first.len_utf8()),
            },
        };
        Token { class, text: &rest[..length] }
    }
}
