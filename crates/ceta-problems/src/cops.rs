//! The COPS format: blocks in parentheses, in any order.

use std::borrow::Cow;

use ceta_proofs::ConditionalRule;
use ceta_terms::{Equation, Signature, Tokens, read_term};
use rustc_hash::FxHashSet;

use crate::cursor::{Cursor, Parsed};
use crate::{ProblemError, Question};

/// Blocks that change what the rules mean.
const MEANINGFUL: [&str; 6] = ["THEORY", "REPLACEMENT-MAP", "STRATEGY", "FUN", "EQUATIONS", "SORTS"];

/// Where the blocks are. Terms are read only once all variables are known.
#[derive(Default)]
struct Blocks<'a> {
    variables: Vec<(usize, Vec<&'a str>)>,
    rules: Vec<Cursor<'a>>,
    conditions: Vec<Cursor<'a>>,
    oriented: bool,
    asks_infeasibility: bool,
}

fn is_delimiter(c: char) -> bool {
    "(),|".contains(c)
}

fn blocks(text: &str) -> Parsed<Blocks<'_>> {
    let (mut cursor, mut blocks) = (Cursor::new(text, &[]), Blocks::default());
    while !cursor.is_done() {
        let block = cursor;
        cursor.expect("(")?;
        let keyword = cursor.word(is_delimiter).unwrap_or_default();
        let mut inside = cursor;
        // The syntax error inside a block of terms says more than that its parentheses do not balance.
        let content = match cursor.skip_group(&[]) {
            Err(_) if keyword == "RULES" => {
                cursor.at = text.len();
                ""
            }
            skipped => skipped?.trim(),
        };
        match (keyword, content) {
            ("VAR", _) => {
                let mut names = Vec::new();
                while !inside.eat(")") {
                    names.push(inside.word(is_delimiter)?);
                    inside.eat(",");
                }
                blocks.variables.push((block.at, names));
            }
            ("RULES", _) => blocks.rules.push(inside),
            ("CONDITION", _) => blocks.conditions.push(inside),
            ("CONDITIONTYPE", "ORIENTED") => blocks.oriented = true,
            ("PROBLEM", "INFEASIBILITY") => blocks.asks_infeasibility = true,
            ("STRATEGY", "FULL") | ("COMMENT", _) => {}
            ("CONDITIONTYPE" | "PROBLEM", _) => {
                return Err(
                    block.unsupported(&format!("{keyword} {}", content.split_whitespace().next().unwrap_or_default()))
                );
            }
            ("SIG", _) if content.split_whitespace().any(|word| word == "->") => {
                return Err(block.unsupported("a many-sorted SIG"));
            }
            ("SIG", _) => {}
            _ if MEANINGFUL.contains(&keyword) => return Err(block.unsupported(keyword)),
            // A remark is harmless, but a misspelt block must not lose rules.
            _ if keyword.to_uppercase().starts_with("RULE")
                || (!keyword.contains(char::is_lowercase) && content.contains("->")) =>
            {
                return Err(block.unsupported(&format!("the block {keyword}, which seems to hold rules,")));
            }
            _ => {}
        }
    }
    Ok(blocks)
}

struct TermReader<'a, 'v> {
    cursor: Cursor<'a>,
    variables: &'v FxHashSet<&'a str>,
}

impl<'a> Tokens<'a> for TermReader<'a, '_> {
    type Error = ProblemError;

    fn name(&mut self) -> Parsed<(Cow<'a, str>, bool)> {
        let rest = self.cursor.rest();
        let word = &rest[..rest.find(|c: char| c.is_whitespace() || is_delimiter(c)).unwrap_or(rest.len())];
        // `a->b` is a rule, but `-->(a,b)` is a term.
        let is_operator = rest[word.len()..].starts_with('(') && !word.contains(char::is_alphanumeric);
        let sign = [word.find("->"), word.find("==")].into_iter().flatten().min().filter(|_| !is_operator);
        let name = self.cursor.name(sign.unwrap_or(word.len()))?;
        Ok((name.into(), self.variables.contains(name)))
    }

    fn eat(&mut self, punctuation: char) -> bool {
        self.cursor.eat(punctuation.encode_utf8(&mut [0; 4]))
    }

    fn expected(&mut self, what: &str) -> ProblemError {
        self.cursor.expected(what)
    }

    fn applied_variable(&mut self, name: &str) -> Parsed<()> {
        Err(self.cursor.syntax(format!("`{name}` is declared as a variable, so it takes no arguments")))
    }
}

impl TermReader<'_, '_> {
    fn pair(&mut self, sign: &str, signature: &mut Signature) -> Parsed<Equation> {
        let lhs = read_term(self, signature)?;
        if self.cursor.rest().starts_with("->=") {
            return Err(self.cursor.unsupported("a relative rule (->=)"));
        }
        self.cursor.expect(sign)?;
        Ok(Equation::new(lhs, read_term(self, signature)?))
    }

    fn conditions(&mut self, signature: &mut Signature) -> Parsed<Vec<Equation>> {
        let mut conditions = vec![self.pair("==", signature)?];
        while self.cursor.eat(",") {
            conditions.push(self.pair("==", signature)?);
        }
        Ok(conditions)
    }
}

pub(crate) fn parse(text: &str, signature: &mut Signature) -> Parsed<Question> {
    let blocks = blocks(text)?;
    let start = Cursor::new(text, &[]);
    let last_rules = blocks.rules.last().ok_or_else(|| start.syntax("there is no RULES block"))?.at;
    // A VAR between the rules and the query is the query's own, unless the rules have none.
    let is_querys = |at: usize| last_rules < at && blocks.conditions.iter().any(|condition| at < condition.at);
    let all_are_querys = blocks.variables.iter().all(|(at, _)| is_querys(*at));
    let declared = |for_query: bool| -> FxHashSet<&str> {
        blocks
            .variables
            .iter()
            .filter(|(at, _)| for_query || all_are_querys || !is_querys(*at))
            .flat_map(|(_, names)| names)
            .copied()
            .collect()
    };

    let (mut rules, variables) = (Vec::new(), declared(false));
    for &cursor in &blocks.rules {
        let mut reader = TermReader { cursor, variables: &variables };
        while !reader.cursor.eat(")") {
            let (rule, bar) = (reader.pair("->", signature)?, reader.cursor);
            let conditions = if reader.cursor.eat("|") { reader.conditions(signature)? } else { Vec::new() };
            if !conditions.is_empty() && !blocks.oriented {
                return Err(bar.unsupported("a condition without a CONDITIONTYPE block"));
            }
            rules.push(ConditionalRule { rule, conditions });
        }
    }
    let (mut query, variables) = (Vec::new(), declared(true));
    for &cursor in &blocks.conditions {
        let mut reader = TermReader { cursor, variables: &variables };
        query.extend(reader.conditions(signature)?);
        reader.cursor.expect(")")?;
    }
    match (query.is_empty(), blocks.oriented) {
        (true, _) if blocks.asks_infeasibility => Err(start.syntax("an infeasibility problem needs a CONDITION block")),
        (true, true) => Ok(Question::Confluence(rules)),
        (true, false) => Ok(Question::Equations(rules.into_iter().map(|rule| rule.rule).collect())),
        (false, _) => Ok(Question::Infeasibility(rules, query)),
    }
}
