//! An interface as a set of promises, its text, and the comparison of two.
//!
//! What must not be added is a promise too, such as "only the variants A, B". So a later interface is compatible
//! exactly if it makes every promise of the earlier one.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

const SEPARATOR: &str = " | ";

/// Each item, with what else a program may rely on about it. The text has a line `item | fact | fact` for each.
#[derive(Debug, Default, PartialEq)]
pub struct Listing {
    items: BTreeMap<String, BTreeSet<String>>,
    /// For each re-export of another crate's item, the path that the item is listed under. The text leaves these out.
    homes: BTreeMap<String, String>,
}

impl Listing {
    pub fn parse(text: &str) -> Listing {
        let mut listing = Listing::default();
        for line in text.lines().filter(|line| !line.is_empty()) {
            let mut parts = line.split(SEPARATOR).map(str::to_owned);
            let item = parts.next().unwrap_or_default();
            listing.add(item, parts);
        }
        listing
    }

    pub fn add(&mut self, item: String, facts: impl IntoIterator<Item = String>) {
        self.items.entry(item).or_default().extend(facts);
    }

    pub fn add_re_export(&mut self, path: String, home: String) {
        self.homes.insert(path, home);
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    /// A line for each promise that `later` does not keep.
    pub fn breaks_in(&self, later: &Listing) -> Vec<String> {
        let mut breaks: Vec<String> = Vec::new();
        for (item, facts) in &self.items {
            let Some(later_facts) = later.items.get(&later.at_home(item)) else {
                breaks.push(format!("removed or changed: {item}"));
                continue;
            };
            for fact in facts.iter().filter(|fact| !later_facts.contains(&later.at_home(fact))) {
                breaks.push(format!("no longer true of {item}: {fact}"));
            }
        }
        breaks
    }

    /// An item or a fact, with each path that is a re-export here leading to the crate that defines the item.
    fn at_home(&self, text: &str) -> String {
        // This promises the re-export itself.
        if text.starts_with("use ") {
            return text.to_owned();
        }
        let mut text = text.to_owned();
        for (path, home) in &self.homes {
            text = replace_path(&text, path, home);
        }
        text
    }
}

/// Replaces a path, but not where it is a part of a longer name.
fn replace_path(text: &str, old: &str, new: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let (mut replaced, mut done) = (String::new(), 0);
    for (start, _) in text.match_indices(old) {
        let end = start + old.len();
        if !text[..start].ends_with(is_in_name) && !text[end..].starts_with(is_in_name) {
            replaced += &text[done..start];
            replaced += new;
            done = end;
        }
    }
    replaced + &text[done..]
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (item, facts) in &self.items {
            write!(f, "{item}")?;
            for fact in facts {
                write!(f, "{SEPARATOR}{fact}")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
