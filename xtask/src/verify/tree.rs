//! The kernel's data without its types, so that one printer and one kind of damage serve for all of it.

use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Head {
    Number(u64),
    /// By its name in Coq.
    Constructor(&'static str),
    Pair,
    List,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tree {
    /// Its type in Coq.
    pub sort: String,
    pub head: Head,
    pub children: Vec<Tree>,
}

/// The numbers of the children that lead to a subtree.
pub type Path = Vec<usize>;

/// The names of subtrees that a Coq file has defined.
pub type Names<'t> = HashMap<&'t Tree, String>;

const COLUMNS: usize = 116;

impl Tree {
    /// All subtrees with their paths, children before parents.
    pub fn subtrees(&self) -> Vec<(Path, &Tree)> {
        let mut all = Vec::new();
        for (number, child) in self.children.iter().enumerate() {
            all.extend(child.subtrees().into_iter().map(|(path, tree)| ([&[number], &path[..]].concat(), tree)));
        }
        all.push((Vec::new(), self));
        all
    }

    pub fn at(&self, path: &[usize]) -> &Tree {
        path.iter().fold(self, |tree, &number| &tree.children[number])
    }

    pub fn at_mut(&mut self, path: &[usize]) -> &mut Tree {
        path.iter().fold(self, |tree, &number| &mut tree.children[number])
    }

    /// As a Coq term on one line.
    pub fn coq(&self, names: &Names<'_>) -> String {
        match names.get(self) {
            Some(name) => name.clone(),
            None => self.around(self.children.iter().map(|child| child.coq(names)).collect(), " "),
        }
    }

    /// As a Coq term that begins in the given column, and is broken into lines where it is too long.
    pub fn pretty(&self, column: usize) -> String {
        let line = self.coq(&Names::new());
        if column + line.len() <= COLUMNS {
            return line;
        }
        let column = column + if matches!(self.head, Head::Constructor(_)) { 2 } else { 1 };
        let children = self.children.iter().map(|child| child.pretty(column)).collect();
        self.around(children, &format!("\n{:column$}", ""))
    }

    fn around(&self, children: Vec<String>, space: &str) -> String {
        match self.head {
            Head::Number(number) => number.to_string(),
            Head::Constructor(name) if children.is_empty() => name.to_owned(),
            Head::Constructor(name) => format!("({name}{space}{})", children.join(space)),
            Head::Pair => format!("({})", children.join(&format!(",{space}"))),
            Head::List => format!("[{}]", children.join(&format!(";{space}"))),
        }
    }
}
