//! Elements and their children in strict order. Comments and white space between elements are passed over.

use std::borrow::Cow;

use roxmltree::{Node, NodeType};

use super::ReadErrorKind;
use super::error::{Fault, Parsed};

const WHITE_SPACE: [char; 4] = [' ', '\t', '\n', '\r'];

#[derive(Clone, Copy)]
pub(crate) struct Element<'a>(pub(crate) Node<'a, 'a>);

/// The children of an element that are still to be read.
pub(crate) struct Children<'a> {
    parent: Element<'a>,
    next: Option<Node<'a, 'a>>,
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

impl<'a> Element<'a> {
    /// The name without its namespace.
    #[inline]
    pub(crate) fn tag(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub(crate) fn offset(self) -> usize {
        self.0.range().start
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
        Children { parent: self, next: self.0.first_child() }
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

    /// The trimmed text, which comments and CDATA sections may have split.
    #[inline]
    pub(crate) fn text(self) -> Parsed<Cow<'a, str>> {
        let mut text = Cow::Borrowed("");
        for node in self.0.children() {
            match (node.node_type(), node.text()) {
                (NodeType::Element, _) => {
                    return Err(Element(node).unexpected(&format!("only text in <{}>", self.tag())));
                }
                (NodeType::Text, Some(piece)) if text.is_empty() => text = Cow::Borrowed(piece),
                (NodeType::Text, Some(piece)) => text.to_mut().push_str(piece),
                _ => {}
            }
        }
        let text = match text {
            Cow::Borrowed(text) => Cow::Borrowed(text.trim_matches(WHITE_SPACE)),
            Cow::Owned(text) => Cow::Owned(text.trim_matches(WHITE_SPACE).to_owned()),
        };
        if text.is_empty() { Err(self.malformed(format!("<{}> must not be empty", self.tag()))) } else { Ok(text) }
    }

    pub(crate) fn number<T: TryFrom<u64>>(self) -> Parsed<T> {
        self.digits(&self.text()?)
    }

    /// A number with a sign, or nothing if it is negative.
    pub(crate) fn unless_negative(self) -> Parsed<Option<u64>> {
        let text = self.text()?;
        match text.strip_prefix('-') {
            Some(digits) => Ok(Some(self.digits(digits)?).filter(|&magnitude| magnitude == 0)),
            None => self.digits(&text).map(Some),
        }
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
    fn peek(&mut self) -> Parsed<Option<Element<'a>>> {
        while let Some(node) = self.next {
            if node.is_element() {
                return Ok(Some(Element(node)));
            } else if let Some(text) = node
                .text()
                .filter(|_| node.is_text())
                .map(|text| text.trim_matches(WHITE_SPACE))
                .filter(|text| !text.is_empty())
            {
                return Err(Element(node).malformed(format!(
                    "expected only elements in <{}>, found the text {:?}",
                    self.parent.tag(),
                    excerpt(text)
                )));
            }
            self.next = node.next_sibling();
        }
        Ok(None)
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Parsed<Option<Element<'a>>> {
        Ok(self.peek()?.inspect(|element| self.next = element.0.next_sibling()))
    }

    #[inline]
    pub(crate) fn any(&mut self) -> Parsed<Element<'a>> {
        self.next()?.ok_or_else(|| self.parent.malformed(format!("<{}> has too few children", self.parent.tag())))
    }

    #[inline]
    pub(crate) fn take(&mut self, tag: &str) -> Parsed<Element<'a>> {
        self.next()?.ok_or_else(|| self.parent.malformed(format!("<{}> lacks <{tag}>", self.parent.tag())))?.named(tag)
    }

    pub(crate) fn optional(&mut self, tag: &str) -> Parsed<Option<Element<'a>>> {
        if self.peek()?.is_some_and(|element| element.tag() == tag) { self.next() } else { Ok(None) }
    }

    pub(crate) fn rest<T>(&mut self, mut read: impl FnMut(Element<'a>) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut values = Vec::new();
        while let Some(element) = self.next()? {
            values.push(read(element)?);
        }
        Ok(values)
    }

    #[inline]
    pub(crate) fn end(&mut self) -> Parsed<()> {
        self.peek()?.map_or(Ok(()), |surplus| Err(surplus.unexpected(&format!("the end of <{}>", self.parent.tag()))))
    }
}
