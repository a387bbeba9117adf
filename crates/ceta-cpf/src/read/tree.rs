//! The elements of a document in one array, built by roxmltree or, for plain XML, by a much quicker scan.

use std::borrow::Cow;

use ceta_terms::unquote;
use roxmltree::Document;

use crate::QUOTED;

const ROOT: &str = "certificationProblem";

/// The start and the end of a piece of text.
type Span = [u32; 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    /// The name without its namespace, in the source.
    tag: Span,
    /// All text directly inside, trimmed, in `texts`.
    text: Span,
    /// The number of the first node that is not inside this one. Nodes are in preorder.
    pub(crate) end: u32,
}

/// A well-formed document of less than 4 GiB.
pub(crate) struct Tree<'a> {
    source: &'a str,
    texts: Cow<'a, str>,
    pub(crate) nodes: Vec<Node>,
}

/// Where `part`, a slice of `whole`, lies in it.
#[inline]
fn span(whole: &str, part: &str) -> Span {
    let start = part.as_ptr().addr() - whole.as_ptr().addr();
    [start as u32, (start + part.len()) as u32]
}

impl<'a> Tree<'a> {
    #[inline]
    pub(crate) fn tag(&self, node: u32) -> &'a str {
        let [start, end] = self.nodes[node as usize].tag;
        &self.source[start as usize..end as usize]
    }

    #[inline]
    pub(crate) fn has_text(&self, node: u32) -> bool {
        let [start, end] = self.nodes[node as usize].text;
        start < end
    }

    #[inline]
    pub(crate) fn text(&self, node: u32) -> &str {
        let [start, end] = self.nodes[node as usize].text;
        &self.texts[start as usize..end as usize]
    }

    /// The offset of the `<` that starts an element.
    pub(crate) fn offset(&self, node: u32) -> usize {
        self.source[..self.nodes[node as usize].tag[0] as usize].rfind('<').unwrap_or(0)
    }

    /// Fails with the offset of an element that is marked as quoted and is not.
    pub(crate) fn of_document(document: &Document<'a>) -> Result<Tree<'a>, usize> {
        let (source, mut texts, mut nodes) = (document.input_text(), String::new(), Vec::<Node>::new());
        let mut open: Vec<(usize, roxmltree::Node<'_, '_>)> = Vec::new();
        for element in document.descendants().filter(roxmltree::Node::is_element).map(Some).chain([None]) {
            while let Some((index, _)) =
                open.pop_if(|(_, ancestor)| element.and_then(|element| element.parent()) != Some(*ancestor))
            {
                nodes[index].end = nodes.len() as u32;
            }
            let Some(element) = element else { break };
            let start = texts.len();
            texts.extend(element.children().filter(roxmltree::Node::is_text).filter_map(|piece| piece.text()));
            let mut text = span(&texts, texts[start..].trim_ascii());
            if element.attribute(QUOTED.0) == Some(QUOTED.1) {
                let Some((name, "")) = unquote(texts[start..].trim_ascii()) else { return Err(element.range().start) };
                texts.replace_range(start.., &name);
                text = span(&texts, &texts[start..]);
            }
            open.push((nodes.len(), element));
            nodes.push(Node { tag: span(source, element.tag_name().name()), text, end: 0 });
        }
        Ok(Tree { source, texts: texts.into(), nodes })
    }

    /// The tree of a certificate as tools write it: below the root there are only tags of ASCII letters and digits,
    /// white space, and text without references. At anything else, errors included, this gives up and leaves the
    /// document to roxmltree, which would take more time for such a file than the whole check does.
    pub(crate) fn of_plain(source: &'a str, max_nodes: usize) -> Option<Tree<'a>> {
        let bytes = source.as_bytes();
        let root = memchr::memmem::find(bytes, ROOT.as_bytes())?;
        let mut at = root + memchr::memchr(b'>', &bytes[root..])? + 1;
        // Everything up to the end of the root's start tag is still judged by roxmltree.
        let head = format!("{}</{ROOT}>", &source[..at]);
        Document::parse(&head).ok().filter(|document| {
            document.root_element().range().start + 1 == root && document.root_element().first_child().is_none()
        })?;

        let mut nodes = Vec::with_capacity(max_nodes.min(source.len() / 14));
        nodes.push(Node { tag: [root as u32, (root + ROOT.len()) as u32], text: [0; 2], end: 0 });
        let (mut parent, mut ancestors) = (0, Vec::new());
        loop {
            let mut text = [0; 2];
            if *bytes.get(at)? != b'<' {
                let start = at;
                at += bytes[at..].iter().position(|&byte| !is_plain_text(byte)).filter(|&n| bytes[at + n] == b'<')?;
                text = span(source, source.get(start..at)?.trim_ascii());
            }
            let has_text = text[0] < text[1];
            match *bytes.get(at + 1)? {
                b'/' if !has_text || parent + 1 == nodes.len() => {
                    let end = nodes.len() as u32;
                    let node = &mut nodes[parent];
                    let [first, last] = node.tag.map(|offset| offset as usize);
                    let close = at + 2 + last - first;
                    (start_alike(&bytes[first..], &bytes[at + 2..], last - first) && *bytes.get(close)? == b'>')
                        .then_some(())?;
                    (node.end, node.text, at) = (end, text, close + 1);
                    let Some(above) = ancestors.pop() else { break };
                    parent = above;
                }
                b'a'..=b'z' if !has_text && nodes.len() < max_nodes => {
                    let end = at + 1 + name_length(&bytes[at + 1..]);
                    nodes.push(Node { tag: [at as u32 + 1, end as u32], text: [0; 2], end: nodes.len() as u32 + 1 });
                    match bytes[end..] {
                        [b'>', ..] => {
                            ancestors.push(parent);
                            (parent, at) = (nodes.len() - 1, end + 1);
                        }
                        [b'/', b'>', ..] => at = end + 2,
                        _ => return None,
                    }
                }
                _ => return None,
            }
        }
        bytes[at..].iter().all(|byte| b" \t\n".contains(byte)).then_some(Tree { source, texts: source.into(), nodes })
    }
}

/// Whether a byte of text needs no second look. `>` could end `]]>`, and 0xEF could start U+FFFE or U+FFFF.
#[inline]
fn is_plain_text(byte: u8) -> bool {
    !matches!(byte, b'<' | b'&' | b'>' | 0xEF | ..b'\t' | 0x0B..b' ')
}

/// The first eight bytes as one number, the first lowest. Most tags fit in it, and a loop over their letters would cost
/// a mispredicted branch each.
#[inline]
fn word(bytes: &[u8]) -> Option<u64> {
    bytes.first_chunk().copied().map(u64::from_le_bytes)
}

/// How many ASCII letters and digits the bytes start with.
#[inline]
fn name_length(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 0xFF;
    const TOP_BITS: u64 = 0x80 * ONES;
    let lowercase = word(bytes).map_or(0, |word| {
        // Adding to the low seven bits of a byte sets its top bit if they are at least `bound`.
        let at_least = |bound: u8| (word & !TOP_BITS) + u64::from(0x80 - bound) * ONES;
        let others = (word | !at_least(b'a') | at_least(b'z' + 1)) & TOP_BITS;
        others.trailing_zeros() as usize / 8
    });
    match bytes[lowercase..] {
        [b'>', ..] => lowercase,
        ref rest => lowercase + rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count(),
    }
}

/// Whether both have the same first `length` bytes.
#[inline]
fn start_alike(a: &[u8], b: &[u8], length: usize) -> bool {
    match (word(a), word(b)) {
        (Some(a), Some(b)) if length <= 8 => (a ^ b).trailing_zeros() as usize >= 8 * length,
        _ => a.get(..length).is_some_and(|start| b.starts_with(start)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(tree: &Tree<'_>) -> Vec<(String, String, usize, u32)> {
        (0..tree.nodes.len() as u32)
            .map(|node| {
                (
                    tree.tag(node).to_owned(),
                    tree.text(node).to_owned(),
                    tree.offset(node),
                    tree.nodes[node as usize].end,
                )
            })
            .collect()
    }

    #[test]
    fn words_see_each_byte_as_a_loop_does() {
        for (place, byte) in (0..12).flat_map(|place| (0..=u8::MAX).map(move |byte| (place, byte))) {
            let mut changed = *b"abcdefghijkz";
            changed[place] = byte;
            for end in [place + 1, changed.len()] {
                let bytes = &changed[..end];
                assert_eq!(name_length(bytes), bytes.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count());
                for length in 0..=changed.len() {
                    let is_alike = bytes.starts_with(&b"abcdefghijkz"[..length]);
                    assert_eq!(start_alike(b"abcdefghijkz", bytes, length), is_alike);
                }
            }
        }
    }

    /// Every way to delete up to three characters at one place and put a piece of XML there.
    #[test]
    fn the_scan_accepts_only_what_roxmltree_does_and_builds_the_same_tree() {
        let document = "<?xml version='1.0'?><certificationProblem a='b'>\n <x1><y/><z> é f </z><z></z></x1>\t</certificationProblem>\n";
        assert!(Tree::of_plain(document, 5).is_some() && Tree::of_plain(document, 4).is_none());
        let pieces = [
            "",
            " ",
            "t",
            "<",
            ">",
            "/",
            "&",
            "&lt;",
            "]]>",
            "\u{1}",
            "\u{b}",
            "\u{1f}",
            "\u{ffff}",
            "'",
            ":",
            "1",
            "<y>",
            "</y>",
            "<y/>",
            "<1/>",
            "<!--certificationProblem>-->",
            "<a>",
        ];
        let places: Vec<usize> = (0..=document.len()).filter(|&at| document.is_char_boundary(at)).collect();
        for ((index, &start), piece) in places.iter().enumerate().flat_map(|place| pieces.map(|piece| (place, piece))) {
            for &end in places[index..].iter().take(4) {
                let changed = [&document[..start], piece, &document[end..]].concat();
                if let Some(tree) = Tree::of_plain(&changed, 100) {
                    let expected = Document::parse(&changed).unwrap_or_else(|error| panic!("{changed:?}: {error}"));
                    assert_eq!(outline(&tree), outline(&Tree::of_document(&expected).unwrap()), "{changed:?}");
                }
            }
        }
    }
}
