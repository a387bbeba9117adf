//! Elements, symbols, terms and rules.

use std::io::Write;

use ceta_proofs::ConditionalRule;
use ceta_terms::{Equation, Head, Name, Position, Signature, Substitution, Symbol, Term, TermRef, Var, quote};
use quick_xml::escape::partial_escape;
use quick_xml::events::{BytesDecl, BytesStart, BytesText, Event};
use rustc_hash::FxHashMap;

use super::WriteError;
use crate::{QUOTED, Version};

pub(super) type Written = Result<(), WriteError>;

pub(super) struct Writer<'a> {
    xml: quick_xml::Writer<Vec<u8>>,
    pub(super) signature: &'a Signature,
    version: Version,
    /// The number of each term in the lookup table.
    pub(super) table: FxHashMap<&'a Term, usize>,
    /// How an application starts, for each symbol that has had one.
    openings: FxHashMap<Symbol, Vec<u8>>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(signature: &'a Signature, version: Version) -> Result<Writer<'a>, WriteError> {
        let mut xml = quick_xml::Writer::new(Vec::new());
        xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        Ok(Writer { xml, signature, version, table: FxHashMap::default(), openings: FxHashMap::default() })
    }

    pub(super) fn finish(self) -> String {
        let text = String::from_utf8(self.xml.into_inner());
        text.unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned()) + "\n"
    }

    pub(super) fn is_old(&self) -> bool {
        self.version == Version::Cpf2
    }

    /// Fails in CPF 2.
    pub(super) fn require_new(&self, what: &'static str) -> Written {
        if self.is_old() { Err(WriteError::Inexpressible(what)) } else { Ok(()) }
    }

    /// Tags make up nearly all of a certificate and need no escaping, so they bypass the XML writer.
    #[inline]
    fn markup(&mut self, pieces: [&str; 3]) -> Written {
        pieces.iter().for_each(|piece| self.xml.get_mut().extend_from_slice(piece.as_bytes()));
        Ok(())
    }

    pub(super) fn open(&mut self, tag: &str) -> Written {
        self.markup(["<", tag, ">"])
    }

    pub(super) fn close(&mut self, tag: &str) -> Written {
        self.markup(["</", tag, ">"])
    }

    pub(super) fn empty(&mut self, tag: &str) -> Written {
        Ok(self.xml.write_event(Event::Empty(BytesStart::new(tag)))?)
    }

    pub(super) fn nested(&mut self, tags: &[&str], content: impl FnOnce(&mut Self) -> Written) -> Written {
        tags.iter().try_for_each(|tag| self.open(tag))?;
        content(self)?;
        tags.iter().rev().try_for_each(|tag| self.close(tag))
    }

    pub(super) fn element(&mut self, tag: &str, content: impl FnOnce(&mut Self) -> Written) -> Written {
        self.nested(&[tag], content)
    }

    /// Content inside wrappers that only CPF 2 has.
    pub(super) fn wrapped_if_old(&mut self, tags: &[&str], content: impl FnOnce(&mut Self) -> Written) -> Written {
        self.nested(if self.is_old() { tags } else { &[] }, content)
    }

    /// An element that starts a line.
    pub(super) fn block(&mut self, tag: &str, content: impl FnOnce(&mut Self) -> Written) -> Written {
        self.xml.get_mut().push(b'\n');
        self.element(tag, content)
    }

    pub(super) fn leaf(&mut self, tag: &str, value: impl ToString) -> Written {
        self.element(tag, |w| Ok(w.xml.write_event(Event::Text(BytesText::new(&value.to_string())))?))
    }

    /// A [leaf](Writer::leaf) with a number, of which a table has too many to make a string for each.
    pub(super) fn index(&mut self, tag: &str, index: usize) -> Written {
        self.element(tag, |w| Ok(write!(w.xml.get_mut(), "{index}")?))
    }

    /// The name of a symbol or a variable. One that XML cannot hold, or that a reader would trim, goes in quotes.
    pub(super) fn identifier(&mut self, tag: &str, name: &str) -> Written {
        if name.is_empty() {
            return Err(WriteError::Name(String::new()));
        }
        let is_forbidden = |c: char| matches!(c, '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}');
        if !name.contains(is_forbidden) && name.trim_ascii() == name {
            return self.leaf(tag, name);
        }
        let element = self.xml.create_element(tag).with_attribute(QUOTED);
        element.write_text_content(BytesText::from_escaped(partial_escape(quote(name))))?;
        Ok(())
    }

    pub(super) fn numbers<T: ToString>(&mut self, list: &str, item: &str, numbers: &[T]) -> Written {
        self.element(list, |w| numbers.iter().try_for_each(|number| w.leaf(item, number.to_string())))
    }

    pub(super) fn name(&mut self, name: &Name) -> Written {
        match name {
            Name::Plain(text) => self.identifier("name", text),
            Name::Sharp(name) => self.element("sharp", |w| w.name(name)),
            Name::Numbered(name, numbers) => self.element("labeledSymbol", |w| {
                w.name(name)?;
                w.numbers("numberLabel", "number", numbers)
            }),
            Name::Labelled(name, labels) => self.element("labeledSymbol", |w| {
                w.name(name)?;
                w.element("symbolLabel", |w| labels.iter().try_for_each(|label| w.name(label)))
            }),
        }
    }

    pub(super) fn symbol(&mut self, symbol: Symbol) -> Written {
        if symbol == Symbol::FRESH {
            return Err(WriteError::Inexpressible("a constant without a name"));
        }
        self.name(self.signature.name(symbol))
    }

    pub(super) fn listed_symbol(&mut self, symbol: Symbol) -> Written {
        self.symbol(symbol)?;
        self.leaf("arity", self.signature.arity(symbol))
    }

    pub(super) fn variable(&mut self, variable: Var) -> Written {
        self.identifier("var", &self.signature.variable_name(variable))
    }

    fn open_application(&mut self, symbol: Symbol) -> Written {
        if let Some(opening) = self.openings.get(&symbol) {
            self.xml.get_mut().extend_from_slice(opening);
            return Ok(());
        }
        let start = self.xml.get_ref().len();
        self.open("funapp")?;
        self.symbol(symbol)?;
        self.openings.insert(symbol, self.xml.get_ref()[start..].to_vec());
        Ok(())
    }

    pub(super) fn term(&mut self, term: TermRef<'_>) -> Written {
        // For each unfinished subterm: where it ends, and whether it is an application.
        let mut open: Vec<(usize, bool)> = Vec::new();
        for (offset, cell) in term.cells().iter().enumerate() {
            if self.is_old() && offset > 0 {
                self.open("arg")?;
            }
            match cell.head() {
                Head::Var(variable) => self.variable(variable)?,
                Head::Symbol(symbol) => self.open_application(symbol)?,
            }
            open.push((offset + cell.size(), cell.as_symbol().is_some()));
            while let Some((_, is_application)) = open.pop_if(|(end, _)| *end == offset + 1) {
                if is_application {
                    self.close("funapp")?;
                }
                if self.is_old() && !open.is_empty() {
                    self.close("arg")?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn terms<'t>(&mut self, terms: impl IntoIterator<Item = &'t Term>) -> Written {
        terms.into_iter().try_for_each(|term| match self.table.get(term) {
            Some(&index) => self.index("termIndex", index),
            None => self.term(term.view()),
        })
    }

    pub(super) fn wrapped_term(&mut self, tag: &str, term: &Term) -> Written {
        self.element(tag, |w| w.term(term.view()))
    }

    fn sides(&mut self, pair: &Equation) -> Written {
        self.wrapped_if_old(&["lhs"], |w| w.term(pair.lhs.view()))?;
        self.wrapped_if_old(&["rhs"], |w| w.term(pair.rhs.view()))
    }

    pub(super) fn rule(&mut self, rule: &Equation) -> Written {
        self.block("rule", |w| w.sides(rule))
    }

    pub(super) fn rules(&mut self, tag: &str, rules: &[Equation]) -> Written {
        self.element(tag, |w| rules.iter().try_for_each(|rule| w.rule(rule)))
    }

    pub(super) fn wrapped_rules(&mut self, tag: &str, rules: &[Equation]) -> Written {
        self.block(tag, |w| w.rules("rules", rules))
    }

    pub(super) fn conditions(&mut self, tag: &str, conditions: &[Equation]) -> Written {
        self.element(tag, |w| {
            conditions.iter().try_for_each(|condition| w.element("condition", |w| w.sides(condition)))
        })
    }

    pub(super) fn conditional_rule(&mut self, rule: &ConditionalRule) -> Written {
        self.rule_with_conditions("rule", rule)
    }

    pub(super) fn rule_with_conditions(&mut self, tag: &str, rule: &ConditionalRule) -> Written {
        self.block(tag, |w| {
            w.sides(&rule.rule)?;
            if rule.conditions.is_empty() { Ok(()) } else { w.conditions("conditions", &rule.conditions) }
        })
    }

    pub(super) fn substitution(&mut self, substitution: &Substitution) -> Written {
        self.element("substitution", |w| {
            substitution
                .iter()
                .try_for_each(|(x, term)| w.element("substEntry", |w| w.variable(x).and_then(|()| w.term(term.view()))))
        })
    }

    pub(super) fn position(&mut self, position: &Position) -> Written {
        self.numbers("positionInTerm", "position", &position.0)
    }
}
