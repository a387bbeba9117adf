//! Symbols, terms, rules and the lookup tables.

use ceta_proofs::{ConditionalRule, Limits, Origin};
use ceta_rewriting::with_stack;
use ceta_terms::{Equation, Name, Position, Resolved, Signature, Substitution, Symbol, Term, TermBuffer, Var};
use rustc_hash::FxHashMap;

use super::error::{Fault, Parsed};
use super::xml::{Children, Element};
use super::{ReadErrorKind, ReadLimit, ReadOptions};
use crate::Version;

/// The depth to which names and polynomials, which are read by recursion, may nest.
pub(crate) const SMALL_NESTING: usize = 100;

/// The same for proofs inside proofs.
const PROOF_NESTING: usize = 200;

/// A table entry as it was written. Variable `2v` is the variable `v`, and `2e + 1` refers to entry `e`, so entries
/// are shared until they are used.
struct Template {
    term: Term,
    unfolded_size: usize,
}

/// The state of reading one document.
pub(crate) struct Reader<'a> {
    pub(crate) version: Version,
    signature: &'a mut Signature,
    options: &'a ReadOptions,
    /// The offset of the XML in its file.
    start: usize,
    templates: Vec<Template>,
    term_table: FxHashMap<&'a str, usize>,
    rule_table: FxHashMap<&'a str, [usize; 2]>,
    unfolded: usize,
    proof_depth: usize,
    buffer: TermBuffer,
    /// The applications being read: offset in the buffer, symbol, arguments so far, those to come.
    open: Vec<(usize, Element<'a>, usize, Children<'a>)>,
}

fn read_name(element: Element<'_>, depth: usize) -> Parsed<Name> {
    if depth > SMALL_NESTING {
        return Err(element
            .fault(ReadErrorKind::NotCovered, format!("a symbol's name is nested more than {SMALL_NESTING} deep")));
    }
    match element.tag() {
        "name" => Ok(Name::Plain(element.text()?.to_owned())),
        "sharp" => Ok(Name::Sharp(Box::new(read_name(element.only()?, depth + 1)?))),
        "labeledSymbol" => element.with(|children| {
            let (base, label) = (Box::new(read_name(children.any()?, depth + 1)?), children.any()?);
            match label.tag() {
                "numberLabel" => Ok(Name::Numbered(base, label.each(|number| number.named("number")?.number())?)),
                "symbolLabel" => Ok(Name::Labelled(base, label.each(|symbol| read_name(symbol, depth + 1))?)),
                _ => Err(label.unexpected("<numberLabel> or <symbolLabel>")),
            }
        }),
        _ => Err(element.unexpected("a symbol (<name>, <sharp> or <labeledSymbol>)")),
    }
}

fn look_up<T: Copy>(table: &FxHashMap<&str, T>, reference: Element<'_>) -> Parsed<T> {
    let index = reference.text()?;
    table.get(index).copied().ok_or_else(|| {
        reference.malformed(format!("<{}> {index:?} has no earlier entry in the lookup tables", reference.tag()))
    })
}

fn define<'a, T>(table: &mut FxHashMap<&'a str, T>, index: Element<'a>, value: T) -> Parsed<()> {
    let text = index.text()?;
    table.insert(text, value).map_or(Ok(()), |_| Err(index.malformed(format!("the index {text:?} is defined twice"))))
}

impl<'a> Reader<'a> {
    pub(crate) fn new(signature: &'a mut Signature, options: &'a ReadOptions, start: usize) -> Reader<'a> {
        let (term_table, rule_table) = Default::default();
        Reader {
            version: Version::Cpf3,
            signature,
            options,
            start,
            templates: Vec::new(),
            term_table,
            rule_table,
            unfolded: 0,
            proof_depth: 0,
            buffer: TermBuffer::default(),
            open: Vec::new(),
        }
    }

    pub(crate) fn origin(&self, element: Element<'_>) -> Origin {
        Origin(Some(self.start + element.offset()))
    }

    pub(crate) fn name(&self, element: Element<'_>) -> Parsed<Name> {
        read_name(element, 0)
    }

    #[inline]
    pub(crate) fn symbol(&mut self, element: Element<'_>, arity: usize) -> Parsed<Symbol> {
        if element.tag() == "name" {
            Ok(self.signature.symbol(element.text()?, arity))
        } else {
            Ok(self.signature.named_symbol(&read_name(element, 0)?, arity))
        }
    }

    /// A symbol followed by its `<arity>`.
    pub(crate) fn listed_symbol(&mut self, children: &mut Children<'_>) -> Parsed<(Symbol, usize)> {
        let (name, element) = (children.any()?, children.take("arity")?);
        let arity = element.number()?;
        if arity > self.options.term_size {
            return Err(self.too_large(element));
        }
        Ok((self.symbol(name, arity)?, arity))
    }

    pub(crate) fn variable(&mut self, element: Element<'_>) -> Parsed<Var> {
        Ok(self.signature.variable(element.text()?))
    }

    pub(crate) fn check_depth(&self, element: Element<'_>, depth: usize) -> Parsed<()> {
        let limit = self.options.nesting;
        if depth > limit {
            Err(element.fault(
                ReadErrorKind::Limit(ReadLimit::Nesting),
                format!("<{}> is nested more than {limit} deep", element.tag()),
            ))
        } else {
            Ok(())
        }
    }

    /// Reads the one form inside a proof that may stand inside another of its kind.
    pub(crate) fn nested_proof<T>(
        &mut self,
        proof: Element<'a>,
        tag: &str,
        read: impl FnOnce(&mut Self, Element<'a>, &mut Children<'a>) -> Parsed<T>,
    ) -> Parsed<T> {
        let form = proof.named(tag)?.only()?;
        self.nested(form, |reader, children| read(reader, form, children))
    }

    /// Reads the children of an element that may stand inside another of its kind.
    pub(crate) fn nested<T>(
        &mut self,
        element: Element<'a>,
        read: impl FnOnce(&mut Self, &mut Children<'a>) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.proof_depth >= PROOF_NESTING {
            let message = format!("<{}> is nested in more than {PROOF_NESTING} parts of the proof", element.tag());
            return Err(element.fault(ReadErrorKind::NotCovered, message));
        }
        self.proof_depth += 1;
        let value = with_stack(|| element.with(|children| read(self, children)))?;
        self.proof_depth -= 1;
        Ok(value)
    }

    pub(crate) fn is_old(&self) -> bool {
        self.version == Version::Cpf2
    }

    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.term_size = self.options.term_size;
        limits
    }

    fn too_large(&self, element: Element<'_>) -> Box<Fault> {
        element.fault(
            ReadErrorKind::Limit(ReadLimit::TermSize),
            format!("a term has or unfolds to more than {} symbols", self.options.term_size),
        )
    }

    /// Counts symbols that a short text stands for against the size of the file.
    pub(crate) fn charge(&mut self, element: Element<'_>, symbols: usize) -> Parsed<()> {
        let limit = self.options.file_size / 16;
        self.unfolded = self.unfolded.saturating_add(symbols);
        if self.unfolded > limit {
            Err(element.fault(
                ReadErrorKind::Limit(ReadLimit::FileSize),
                format!("the certificate unfolds to more than {limit} symbols"),
            ))
        } else {
            Ok(())
        }
    }

    pub(crate) fn term(&mut self, element: Element<'a>) -> Parsed<Term> {
        self.read_term(element, false)
    }

    fn read_term(&mut self, root: Element<'a>, as_template: bool) -> Parsed<Term> {
        self.buffer.clear();
        let mut element = root;
        loop {
            match element.tag() {
                "funapp" => {
                    let mut children = element.children();
                    self.open.push((self.buffer.open(Symbol::FRESH), children.any()?, 0, children));
                    self.check_depth(element, self.open.len())?;
                }
                "var" => {
                    let variable = self.variable(element)?;
                    self.buffer.push_var(if as_template { Var::new(2 * variable.index()) } else { variable });
                }
                "termIndex" if as_template => {
                    self.buffer.push_var(Var::new(2 * look_up(&self.term_table, element)? + 1))
                }
                "termIndex" => self.unfold(element, look_up(&self.term_table, element)?)?,
                _ => return Err(element.unexpected("a term (<var> or <funapp>)")),
            }
            if self.buffer.end() > self.options.term_size {
                return Err(self.too_large(root));
            }
            element = loop {
                let Some((offset, name, arity, arguments)) = self.open.last_mut() else {
                    return Ok(self.buffer.at(0).to_term());
                };
                if let Some(argument) = arguments.next()? {
                    *arity += 1;
                    break if self.version == Version::Cpf2 && argument.tag() == "arg" {
                        argument.only()?
                    } else {
                        argument
                    };
                }
                let (offset, name, arity) = (*offset, *name, *arity);
                let symbol = self.symbol(name, arity)?;
                self.buffer.close_as(offset, symbol);
                self.open.pop();
            };
        }
    }

    fn unfold(&mut self, element: Element<'_>, entry: usize) -> Parsed<()> {
        self.charge(element, self.templates[entry].unfolded_size)?;
        let templates = &self.templates;
        let resolve = |x: Var| {
            if x.index().is_multiple_of(2) {
                Resolved::Var(Var::new(x.index() / 2))
            } else {
                Resolved::Template(templates[x.index() / 2].term.view())
            }
        };
        self.buffer
            .push_resolved(templates[entry].term.view(), self.options.term_size, resolve)
            .map_err(|_| self.too_large(element))
    }

    /// Reads a table entry. Its unfolded size is known from those of earlier entries.
    fn template(&mut self, element: Element<'a>) -> Parsed<usize> {
        if element.tag() == "termIndex" {
            return look_up(&self.term_table, element);
        }
        let term = self.read_term(element, true)?;
        let references = term.view().variables().filter(|x| x.index() % 2 == 1);
        let unfolded_size = references
            .fold(term.size(), |size, x| size.saturating_add(self.templates[x.index() / 2].unfolded_size - 1));
        if unfolded_size > self.options.term_size {
            return Err(self.too_large(element));
        }
        self.templates.push(Template { term, unfolded_size });
        Ok(self.templates.len() - 1)
    }

    pub(crate) fn lookup_tables(&mut self, tables: Element<'a>) -> Parsed<()> {
        let (terms, rules) =
            tables.with(|children| Ok((children.optional("termIndexTable")?, children.optional("ruleTable")?)))?;
        let entries = |table: Option<Element<'a>>, tag: &str| {
            table.map_or(Ok(Vec::new()), |table| {
                table.each(|entry| entry.named(tag)?.with(|children| Ok((children.take("index")?, children.any()?))))
            })
        };
        for (index, term) in entries(terms, "indexToTerm")? {
            let template = self.template(term)?;
            define(&mut self.term_table, index, template)?;
        }
        for (index, rule) in entries(rules, "indexToRule")? {
            let sides = rule.named("rule")?.with(|children| {
                let sides = [self.template(children.any()?)?, self.template(children.any()?)?];
                children.optional("conditions")?.map_or(Ok(()), Element::empty).map(|()| sides)
            })?;
            define(&mut self.rule_table, index, sides)?;
        }
        Ok(())
    }

    pub(crate) fn next_term(&mut self, children: &mut Children<'a>) -> Parsed<Term> {
        self.term(children.any()?)
    }

    /// Two terms with no wrappers, in either version.
    pub(crate) fn next_pair(&mut self, children: &mut Children<'a>) -> Parsed<Equation> {
        Ok(Equation::new(self.next_term(children)?, self.next_term(children)?))
    }

    /// The term inside the next child, which has this tag.
    pub(crate) fn wrapped_term(&mut self, children: &mut Children<'a>, tag: &str) -> Parsed<Term> {
        self.term(children.take(tag)?.only()?)
    }

    fn sides(&mut self, children: &mut Children<'a>) -> Parsed<Equation> {
        if self.version == Version::Cpf2 {
            Ok(Equation::new(self.wrapped_term(children, "lhs")?, self.wrapped_term(children, "rhs")?))
        } else {
            self.next_pair(children)
        }
    }

    pub(crate) fn rule(&mut self, element: Element<'a>) -> Parsed<Equation> {
        if element.tag() == "ruleIndex" {
            let [lhs, rhs] = look_up(&self.rule_table, element)?;
            self.buffer.clear();
            self.unfold(element, lhs)?;
            let second = self.buffer.end();
            self.unfold(element, rhs)?;
            return Ok(Equation::from_sides([self.buffer.at(0), self.buffer.at(second)]));
        }
        let ConditionalRule { rule, conditions } = self.conditional_rule(element)?;
        if conditions.is_empty() {
            Ok(rule)
        } else {
            Err(element.malformed("this <rule> must not have conditions".to_owned()))
        }
    }

    pub(crate) fn conditional_rule(&mut self, element: Element<'a>) -> Parsed<ConditionalRule> {
        self.rule_with_conditions(element.named("rule")?)
    }

    pub(crate) fn rule_with_conditions(&mut self, element: Element<'a>) -> Parsed<ConditionalRule> {
        element.with(|children| {
            let rule = self.sides(children)?;
            Ok(ConditionalRule {
                rule,
                conditions: children
                    .optional("conditions")?
                    .map_or(Ok(Vec::new()), |conditions| self.conditions(conditions))?,
            })
        })
    }

    /// The next child, which is `<rules>`.
    pub(crate) fn conditional_rules(&mut self, children: &mut Children<'a>) -> Parsed<Vec<ConditionalRule>> {
        children.take("rules")?.each(|rule| self.conditional_rule(rule))
    }

    pub(crate) fn conditions(&mut self, element: Element<'a>) -> Parsed<Vec<Equation>> {
        element.each(|condition| condition.named("condition")?.with(|children| self.sides(children)))
    }

    pub(crate) fn rules(&mut self, element: Element<'a>) -> Parsed<Vec<Equation>> {
        element.each(|rule| self.rule(rule))
    }

    /// The `<rules>` inside the next child, which has this tag.
    pub(crate) fn wrapped_rules(&mut self, children: &mut Children<'a>, tag: &str) -> Parsed<Vec<Equation>> {
        self.rules(children.take(tag)?.only()?.named("rules")?)
    }

    pub(crate) fn substitution(&mut self, children: &mut Children<'a>) -> Parsed<Substitution> {
        let entries = children.take("substitution")?.each(|entry| {
            entry
                .named("substEntry")?
                .with(|children| Ok((self.variable(children.take("var")?)?, self.next_term(children)?)))
        })?;
        Ok(entries.into_iter().collect())
    }

    pub(crate) fn position(&self, children: &mut Children<'a>) -> Parsed<Position> {
        read_position(children.take("positionInTerm")?)
    }
}

pub(crate) fn read_position(element: Element<'_>) -> Parsed<Position> {
    element.named("positionInTerm")?.each(|position| position.named("position")?.argument_number()).map(Position)
}
