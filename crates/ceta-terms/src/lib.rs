#![doc = include_str!("../README.md")]

mod buffer;
mod equation;
mod notation;
mod operators;
mod parse;
mod position;
mod print;
mod quote;
mod signature;
mod substitution;
mod term;
mod unify;
mod variable_names;
pub mod words;

pub use buffer::{Resolved, TermBuffer, TooLarge};
pub use equation::{Equation, Renaming};
pub use operators::lexer::Lexer;
pub use operators::precedence::{Grouping, usual_grouping};
pub use operators::read::{OperatorTokens, read_operator_term};
pub use operators::{Fixity, Operator};
pub use parse::{ParseError, TermText, Tokens, is_conventional_variable, read_term};
pub use position::{Position, step_offsets};
pub use print::{Printable, Shown};
pub use quote::{escape_controls, quote, unquote};
pub use signature::{Name, Signature, Symbol, Var};
pub use substitution::{Substitution, match_terms};
pub use term::{Cell, Head, Term, TermRef};
pub use unify::{Unifier, may_unify, unify};
// For the other crates of `ceta`, and no part of the stable interface.
#[doc(hidden)]
pub use {
    operators::glue::{Glue, glue},
    operators::read::read_operator_term_within,
    parse::PrefixLexer,
    substitution::match_subterms,
};
