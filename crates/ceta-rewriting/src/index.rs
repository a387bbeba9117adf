//! A perfect discrimination tree: a trie over terms in preorder, with variables numbered by first occurrence.
//!
//! A leaf keeps a few keys whole and is split only when it overflows, so a long term costs one array, not a chain of
//! nodes.

use ceta_terms::{Cell, Head, Renaming, Symbol, TermRef};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

const LEAF_CAPACITY: usize = 3;
/// A leaf holds one more key for each so many cells above it, so that a few deep keys make no deep path.
const DEPTH_PER_EXTRA_KEY: usize = 32;
/// A key of this size is probed before it is matched. It would else be read far down at each level of a deep term.
const LONG_KEY: usize = 64;
/// Up to this many symbol edges are searched one by one; more are hashed.
const NARROW: usize = 8;

#[derive(Clone, Debug)]
struct Entry {
    key: Box<[Cell]>,
    value: usize,
    /// For a long key, the offset of a cell to look at first. It comes before all variables, so an instance has the
    /// same symbol at the same offset.
    probe: Option<u32>,
}

impl Entry {
    fn new(key: Box<[Cell]>, value: usize) -> Entry {
        let probe = (key.len() >= LONG_KEY && key[0].as_var().is_none()).then(|| {
            // Towers of one symbol differ where that symbol ends.
            let before_variables = key.iter().take_while(|cell| cell.as_var().is_none()).count();
            key[..before_variables].iter().rposition(|cell| !cell.same_head(key[0])).unwrap_or(0) as u32
        });
        Entry { key, value, probe }
    }

    #[inline]
    fn may_match<const N: usize>(&self, query: [TermRef<'_>; N]) -> bool {
        let Some(probe) = self.probe else { return true };
        let is_large_enough = query.iter().map(|term| term.size()).sum::<usize>() >= self.key.len();
        is_large_enough && root(query, probe as usize) == self.key[probe as usize].as_symbol()
    }
}

/// Either a leaf with entries, or an inner node with edges.
#[derive(Clone, Debug, Default)]
struct Node {
    symbols: SmallVec<[(Symbol, u32); 2]>,
    variables: SmallVec<[(u32, u32); 2]>,
    entries: Vec<Entry>,
    /// The number of cells from the root to here.
    depth: u32,
    /// The arity of the last of them.
    arity: u32,
}

/// Maps `N`-tuples of terms to numbers. The terms of a key share their variables.
#[derive(Clone, Debug)]
pub struct Index<const N: usize> {
    nodes: Vec<Node>,
    wide_edges: FxHashMap<(u32, Symbol), u32>,
    len: usize,
}

/// The buffers of a lookup, kept between lookups.
#[derive(Clone, Debug, Default)]
pub struct Walk {
    branches: Vec<Branch>,
    bindings: Vec<u32>,
}

/// A variable edge that remains to be tried.
#[derive(Clone, Copy, Debug)]
struct Branch {
    node: u32,
    variable: u32,
    offset: u32,
    bound: u32,
}

impl Walk {
    /// After a successful lookup: for the n-th variable of the key, the offset of its term in the query.
    #[inline]
    pub fn bindings(&self) -> &[u32] {
        &self.bindings
    }

    /// Matches a variable against the subterm at `offset`, and returns the offset behind it.
    #[inline]
    fn bind<const N: usize>(&mut self, variable: u32, query: [TermRef<'_>; N], offset: usize) -> Option<usize> {
        let term = subterm(query, offset);
        match self.bindings.get(variable as usize) {
            Some(&earlier) if subterm(query, earlier as usize) != term => return None,
            Some(_) => {}
            None => self.bindings.push(offset as u32),
        }
        Some(offset + term.size())
    }

    /// Takes the newest branch whose variable matches, and returns its node and the offset behind the variable's term.
    #[inline]
    fn backtrack<const N: usize>(&mut self, query: [TermRef<'_>; N]) -> Option<(u32, usize)> {
        loop {
            let branch = self.branches.pop()?;
            self.bindings.truncate(branch.bound as usize);
            if let Some(behind) = self.bind(branch.variable, query, branch.offset as usize) {
                return Some((branch.node, behind));
            }
        }
    }

    #[inline]
    fn matches<const N: usize>(&mut self, key: &[Cell], query: [TermRef<'_>; N], offset: usize) -> bool {
        let step = |offset: usize, cell: &Cell| match cell.head() {
            Head::Symbol(symbol) => (root(query, offset) == Some(symbol)).then_some(offset + 1),
            Head::Var(variable) => self.bind(variable.index() as u32, query, offset),
        };
        key.iter().try_fold(offset, step).is_some()
    }
}

/// The term of a query that holds an offset, counted through all its terms, and the offset within it.
#[inline]
fn locate<const N: usize>(query: [TermRef<'_>; N], mut offset: usize) -> (TermRef<'_>, usize) {
    for term in &query[..N - 1] {
        if offset < term.size() {
            return (*term, offset);
        }
        offset -= term.size();
    }
    (query[N - 1], offset)
}

#[inline]
fn subterm<const N: usize>(query: [TermRef<'_>; N], offset: usize) -> TermRef<'_> {
    let (term, offset) = locate(query, offset);
    term.at(offset)
}

#[inline]
fn root<const N: usize>(query: [TermRef<'_>; N], offset: usize) -> Option<Symbol> {
    let (term, offset) = locate(query, offset);
    term.cells().get(offset)?.as_symbol()
}

fn key<const N: usize>(terms: [TermRef<'_>; N]) -> Box<[Cell]> {
    let mut renaming = Renaming::default();
    let mut key = Vec::with_capacity(terms.iter().map(|term| term.size()).sum());
    terms.iter().for_each(|term| key.extend(term.cells().iter().map(|&cell| renaming.cell(cell))));
    key.into_boxed_slice()
}

/// The number of arguments of the first cell.
fn arity(cells: &[Cell]) -> u32 {
    std::iter::successors(Some(1), |&next| Some(next + cells.get(next)?.size()))
        .take_while(|&next| next < cells[0].size())
        .count() as u32
}

impl<const N: usize> Default for Index<N> {
    fn default() -> Self {
        Index { nodes: vec![Node::default()], wide_edges: FxHashMap::default(), len: 0 }
    }
}

impl<const N: usize> Index<N> {
    /// Whether there is no entry.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Adds an entry.
    pub fn insert(&mut self, terms: [TermRef<'_>; N], value: usize) {
        let key = key(terms);
        let mut node = self.descend(&key);
        let Node { symbols, variables, depth, .. } = &self.nodes[node as usize];
        if !(symbols.is_empty() && variables.is_empty()) {
            node = self.add_child(node, &key[*depth as usize..]);
        }
        self.len += 1;
        self.nodes[node as usize].entries.push(Entry::new(key, value));
        // Only the child that receives every entry can overflow in turn.
        while self.overflows(node) {
            let parent = node;
            for entry in std::mem::take(&mut self.nodes[parent as usize].entries) {
                let rest = &entry.key[self.nodes[parent as usize].depth as usize..];
                node = self.child(parent, rest[0]).unwrap_or_else(|| self.add_child(parent, rest));
                self.nodes[node as usize].entries.push(entry);
            }
        }
    }

    /// Removes the entries that have this value and a variant of this key.
    pub fn remove(&mut self, terms: [TermRef<'_>; N], value: usize) {
        let key = key(terms);
        let node = self.descend(&key);
        let entries = &mut self.nodes[node as usize].entries;
        let before = entries.len();
        entries.retain(|entry| entry.value != value || entry.key != key);
        self.len -= before - entries.len();
    }

    /// The values whose keys are variants of the query, oldest first.
    pub fn variants(&self, query: [TermRef<'_>; N]) -> impl DoubleEndedIterator<Item = usize> + '_ {
        let key = key(query);
        self.nodes[self.descend(&key) as usize]
            .entries
            .iter()
            .filter(move |entry| entry.key == key)
            .map(|entry| entry.value)
    }

    /// Offers `accept` the value and the [bindings](Walk::bindings) of each key that the query is an instance of,
    /// until it returns something.
    #[inline(always)]
    pub fn find_generalization<T>(
        &self,
        query: [TermRef<'_>; N],
        walk: &mut Walk,
        mut accept: impl FnMut(usize, &[u32]) -> Option<T>,
    ) -> Option<T> {
        walk.branches.clear();
        walk.bindings.clear();
        let (mut at, mut offset) = (0, 0);
        loop {
            let node = &self.nodes[at as usize];
            let bound = walk.bindings.len();
            for entry in &node.entries {
                if entry.may_match(query)
                    && walk.matches(&entry.key[node.depth as usize..], query, offset)
                    && let Some(found) = accept(entry.value, &walk.bindings)
                {
                    return Some(found);
                }
                walk.bindings.truncate(bound);
            }
            let by_symbol = root(query, offset).and_then(|symbol| self.symbol_child(at, symbol));
            let branch =
                |&(variable, node): &(u32, u32)| Branch { node, variable, offset: offset as u32, bound: bound as u32 };
            (at, offset) = match (by_symbol, &node.variables[..]) {
                (Some(child), edges) => {
                    edges.iter().for_each(|edge| walk.branches.push(branch(edge)));
                    (child, offset + 1)
                }
                // The one edge is for a new variable, which matches whatever comes.
                (None, &[(variable, child)]) if variable as usize == bound => {
                    (child, walk.bind(variable, query, offset)?)
                }
                (None, edges) => {
                    edges.iter().for_each(|edge| walk.branches.push(branch(edge)));
                    walk.backtrack(query)?
                }
            };
        }
    }

    /// Whether the query is an instance of some key.
    #[inline]
    pub fn has_generalization(&self, query: [TermRef<'_>; N], walk: &mut Walk) -> bool {
        self.find_generalization(query, walk, |_, _| Some(())).is_some()
    }

    /// Appends every value whose key, renamed apart, unifies with the query, and some more: the caller unifies.
    pub fn unification_candidates(&self, query: [TermRef<'_>; N], found: &mut Vec<usize>) {
        // Each state: a node, an offset in the query, and how many subterms of the key a query variable still skips.
        let mut states: SmallVec<[(u32, usize, u32); 16]> = smallvec::smallvec![(0, 0, 0)];
        while let Some((at, mut offset, mut skip)) = states.pop() {
            let node = &self.nodes[at as usize];
            found.extend(node.entries.iter().map(|entry| entry.value));
            if node.symbols.is_empty() && node.variables.is_empty() {
                continue;
            }
            let variable_children = node.variables.iter().map(|edge| edge.1);
            if skip == 0 {
                if let Some(symbol) = root(query, offset) {
                    let behind = offset + subterm(query, offset).size();
                    states.extend(variable_children.map(|child| (child, behind, 0)));
                    states.extend(self.symbol_child(at, symbol).map(|child| (child, offset + 1, 0)));
                    continue;
                }
                (offset, skip) = (offset + 1, 1);
            }
            let children = variable_children.chain(node.symbols.iter().map(|edge| edge.1));
            states.extend(children.map(|child| (child, offset, skip - 1 + self.nodes[child as usize].arity)));
        }
    }

    /// The last node on the path of a key.
    fn descend(&self, key: &[Cell]) -> u32 {
        let mut node = 0;
        for &cell in key {
            let Some(child) = self.child(node, cell) else { break };
            node = child;
        }
        node
    }

    /// No key is a prefix of another, so the keys of a leaf all end there or all go on.
    fn overflows(&self, node: u32) -> bool {
        let Node { entries, depth, .. } = &self.nodes[node as usize];
        entries.len() > LEAF_CAPACITY + *depth as usize / DEPTH_PER_EXTRA_KEY && entries[0].key.len() > *depth as usize
    }

    #[inline]
    fn symbol_child(&self, node: u32, symbol: Symbol) -> Option<u32> {
        let edges = &self.nodes[node as usize].symbols;
        if edges.len() <= NARROW {
            edges.iter().find(|edge| edge.0 == symbol).map(|edge| edge.1)
        } else {
            self.wide_edges.get(&(node, symbol)).copied()
        }
    }

    #[inline]
    fn child(&self, node: u32, cell: Cell) -> Option<u32> {
        match cell.head() {
            Head::Symbol(symbol) => self.symbol_child(node, symbol),
            Head::Var(x) => {
                self.nodes[node as usize].variables.iter().find(|edge| edge.0 as usize == x.index()).map(|edge| edge.1)
            }
        }
    }

    /// Adds the edge for the first of these cells.
    fn add_child(&mut self, parent: u32, cells: &[Cell]) -> u32 {
        let child = self.nodes.len() as u32;
        let node = &mut self.nodes[parent as usize];
        let mut new = Node { depth: node.depth + 1, ..Node::default() };
        match cells[0].head() {
            Head::Var(variable) => node.variables.push((variable.index() as u32, child)),
            Head::Symbol(symbol) => {
                new.arity = arity(cells);
                node.symbols.push((symbol, child));
                if node.symbols.len() > NARROW {
                    let unhashed = if node.symbols.len() == NARROW + 1 { 0 } else { node.symbols.len() - 1 };
                    self.wide_edges
                        .extend(node.symbols[unhashed..].iter().map(|&(symbol, child)| ((parent, symbol), child)));
                }
            }
        }
        self.nodes.push(new);
        child
    }
}
