//! From bytes to characters.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::InputError;

/// The text of a file, with `\n` for every line end.
#[derive(Clone, Debug)]
pub struct Text {
    text: String,
    /// The encoding, if some bytes were not valid in it.
    damaged: Option<&'static Encoding>,
}

impl Text {
    /// The characters. Bytes that were not valid in the encoding have become U+FFFD.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The offset of the first invalid byte, and the name of the encoding. Such bytes are harmless in a comment, but
    /// in names they could make different names look the same.
    pub fn damage(&self) -> Option<(usize, &'static str)> {
        self.damaged.map(|encoding| (self.text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0), encoding.name()))
    }
}

impl From<String> for Text {
    fn from(mut text: String) -> Text {
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Text { text, damaged: None }
    }
}

pub(crate) fn decode(mut bytes: Vec<u8>) -> Result<Text, InputError> {
    let (encoding, mark) = detect(&bytes)?;
    bytes.drain(..mark);
    if encoding == UTF_8 {
        // The usual case needs no copy.
        match String::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            Err(error) => bytes = error.into_bytes(),
        }
    }
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes);
    Ok(Text { damaged: damaged.then_some(encoding), ..text.into_owned().into() })
}

/// The encoding, and the length of its byte-order mark.
fn detect(bytes: &[u8]) -> Result<(&'static Encoding, usize), InputError> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(InputError::UnknownEncoding("UTF-32".to_owned()));
    }
    Ok(match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        // Every format starts with an ASCII character, so a zero byte shows UTF-16 without a mark.
        (None, [1..=255, 0, ..]) => (UTF_16LE, 0),
        (None, [0, 1..=255, ..]) => (UTF_16BE, 0),
        (None, _) => match declared_label(bytes) {
            // A declaration that reads as ASCII is not in UTF-16, whatever it says; `output_encoding` makes it UTF-8.
            Some(label) => (
                Encoding::for_label_no_replacement(label.as_bytes())
                    .ok_or(InputError::UnknownEncoding(label))?
                    .output_encoding(),
                0,
            ),
            None => (UTF_8, 0),
        },
    })
}

/// The `encoding` of an XML declaration that is the first markup of the file.
fn declared_label(bytes: &[u8]) -> Option<String> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(300)]);
    let declaration = start[start.find('<')?..].strip_prefix("<?xml")?.split_once("?>")?.0;
    let value = declaration.split_once("encoding")?.1.trim_start().strip_prefix('=')?.trim_start();
    value.strip_prefix(['"', '\''])?.split(['"', '\'']).next().map(str::to_owned)
}
