//! Elements and their children in strict order.

use super::ReadErrorKind;
use super::error::{Fault, Parsed};
use super::tree::Tree;

#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    tree: &'a Tree<'a>,
    node: u32,
}

/// The children of an element that are still to be read.
pub(crate) struct Children<'a> {
    parent: Element<'a>,
    next: u32,
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

impl<'a> Element<'a> {
    pub(crate) fn root(tree: &'a Tree<'a>) -> Element<'a> {
        Element { tree, node: 0 }
    }

    #[inline]
    fn end(self) -> u32 {
        self.tree.nodes[self.node as usize].end
    }

    /// The name without its namespace.
    #[inline]
    pub(crate) fn tag(self) -> &'a str {
        self.tree.tag(self.node)
    }

    pub(crate) fn offset(self) -> usize {
        self.tree.offset(self.node)
    }

    #[cold]
    pub(crate) fn fault(self, kind: ReadErrorKind, message: String) -> Box<Fault> {
        Box::new(Fault { kind, message, offset: self.offset() })
    }

    #[cold]
    pub(crate) fn malformed(self, message: String) -> Box<Fault> {
        self.fault(ReadErrorKind::Malformed, message)
    }

    #[cold]
    pub(crate) fn unexpected(self, expected: &str) -> Box<Fault> {
        self.malformed(format!("expected {expected}, found <{}>", excerpt(self.tag())))
    }

    /// The error for an element that may well be CPF, as `what`, but that this checker does not know.
    pub(crate) fn not_covered(self, what: &str) -> Box<Fault> {
        let note = if self.tag().ends_with("Assumption") { "; an assumption is never certified" } else { "" };
        self.fault(ReadErrorKind::NotCovered, format!("<{}> is not covered as {what}{note}", excerpt(self.tag())))
    }

    #[inline]
    pub(crate) fn named(self, tag: &str) -> Parsed<Element<'a>> {
        if self.tag() == tag { Ok(self) } else { Err(self.unexpected(&format!("<{tag}>"))) }
    }

    #[inline]
    pub(crate) fn children(self) -> Children<'a> {
        Children { parent: self, next: self.node + 1 }
    }

    /// Reads the children, and makes sure that none is left over.
    #[inline]
    pub(crate) fn with<T>(self, read: impl FnOnce(&mut Children<'a>) -> Parsed<T>) -> Parsed<T> {
        let mut children = self.children();
        let value = read(&mut children)?;
        children.end()?;
        Ok(value)
    }

    /// The one child.
    #[inline]
    pub(crate) fn only(self) -> Parsed<Element<'a>> {
        self.with(Children::any)
    }

    pub(crate) fn empty(self) -> Parsed<()> {
        self.children().end()
    }

    /// Reads each child in the same way.
    pub(crate) fn each<T>(self, read: impl FnMut(Element<'a>) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.children().rest(read)
    }

    /// The trimmed text.
    #[inline]
    pub(crate) fn text(self) -> Parsed<&'a str> {
        let text = self.tree.text(self.node);
        if self.node + 1 < self.end() || text.is_empty() { Err(self.not_text()) } else { Ok(text) }
    }

    #[cold]
    fn not_text(self) -> Box<Fault> {
        if self.node + 1 < self.end() {
            Element { node: self.node + 1, ..self }.unexpected(&format!("only text in <{}>", self.tag()))
        } else {
            self.malformed(format!("<{}> must not be empty", self.tag()))
        }
    }

    #[cold]
    fn stray_text(self) -> Box<Fault> {
        self.malformed(format!(
            "expected only elements in <{}>, found the text {:?}",
            self.tag(),
            excerpt(self.tree.text(self.node))
        ))
    }

    pub(crate) fn number<T: TryFrom<u64>>(self) -> Parsed<T> {
        self.digits(self.text()?)
    }

    /// The number of an argument, counted from 1. CeTA reads 0 as 1.
    pub(crate) fn argument_number(self) -> Parsed<usize> {
        Ok(self.number::<usize>()?.max(1))
    }

    /// A number that may have a sign.
    pub(crate) fn integer(self) -> Parsed<i128> {
        let text = self.text()?;
        text.strip_prefix('-')
            .map_or_else(|| self.digits(text), |digits| self.digits(digits).map(|magnitude: i128| -magnitude))
    }

    fn digits<T: TryFrom<u64>>(self, text: &str) -> Parsed<T> {
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(self.malformed(format!(
                "expected a natural number in <{}>, found {:?}",
                self.tag(),
                excerpt(text)
            )));
        }
        text.parse::<u64>().ok().and_then(|number| T::try_from(number).ok()).ok_or_else(|| self.overflow())
    }

    pub(crate) fn overflow(self) -> Box<Fault> {
        self.fault(ReadErrorKind::NotCovered, format!("the number in <{}> does not fit in 64 bits", self.tag()))
    }
}

impl<'a> Children<'a> {
    #[inline]
    fn peek(&self) -> Parsed<Option<Element<'a>>> {
        let parent = self.parent;
        if parent.tree.has_text(parent.node) {
            Err(parent.stray_text())
        } else {
            Ok((self.next < parent.end()).then_some(Element { node: self.next, ..parent }))
        }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Parsed<Option<Element<'a>>> {
        Ok(self.peek()?.inspect(|element| self.next = element.end()))
    }

    #[inline]
    pub(crate) fn any(&mut self) -> Parsed<Element<'a>> {
        self.next()?.ok_or_else(|| self.too_few())
    }

    #[cold]
    fn too_few(&self) -> Box<Fault> {
        self.parent.malformed(format!("<{}> has too few children", self.parent.tag()))
    }

    #[inline]
    pub(crate) fn take(&mut self, tag: &str) -> Parsed<Element<'a>> {
        self.next()?.ok_or_else(|| self.parent.malformed(format!("<{}> lacks <{tag}>", self.parent.tag())))?.named(tag)
    }

    pub(crate) fn is_next(&self, tag: &str) -> Parsed<bool> {
        Ok(self.peek()?.is_some_and(|element| element.tag() == tag))
    }

    pub(crate) fn optional(&mut self, tag: &str) -> Parsed<Option<Element<'a>>> {
        if self.is_next(tag)? { self.next() } else { Ok(None) }
    }

    pub(crate) fn rest<T>(&mut self, mut read: impl FnMut(Element<'a>) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut values = Vec::new();
        while let Some(element) = self.next()? {
            values.push(read(element)?);
        }
        Ok(values)
    }

    #[inline]
    pub(crate) fn end(&self) -> Parsed<()> {
        self.peek()?.map_or(Ok(()), |surplus| Err(self.too_many(surplus)))
    }

    #[cold]
    fn too_many(&self, surplus: Element<'_>) -> Box<Fault> {
        surplus.unexpected(&format!("the end of <{}>", self.parent.tag()))
    }
}
