//! Function symbols and variables, and the table of their names.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// A function symbol: a name together with an arity, numbered by a [`Signature`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(crate) u32);

impl Symbol {
    /// A constant that no name denotes, printed `⊥`. It supplies a ground term to a signature without constants.
    pub const FRESH: Symbol = Symbol(0);

    /// A small number, for tables indexed by symbol.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A variable. Any number below 2³¹ is one; a [`Signature`] names those that it has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub(crate) u32);

impl Var {
    /// The variable with this number, which must be below 2³¹.
    #[inline]
    pub fn new(index: usize) -> Var {
        debug_assert!(index < 1 << 31);
        Var(index as u32)
    }

    /// The variable's number.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The name of a function symbol.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    /// An ordinary name.
    Plain(String),
    /// The marked copy `f#` of a symbol.
    Sharp(Box<Name>),
    /// A symbol labelled with numbers.
    Numbered(Box<Name>, Vec<u64>),
    /// A symbol labelled with symbols.
    Labelled(Box<Name>, Vec<Name>),
}

impl From<&str> for Name {
    fn from(text: &str) -> Name {
        Name::Plain(text.to_owned())
    }
}

/// The symbols of one name, each with its arity.
type Homonyms = SmallVec<[(Symbol, usize); 1]>;

/// The names of symbols and variables. One name may be a variable and, with several arities, several symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    symbols: Vec<(Name, usize)>,
    /// Short names and their arities stand in the table itself, so a lookup among many symbols misses the cache once.
    plain: FxHashMap<SmallVec<[u8; 16]>, Homonyms>,
    compound: FxHashMap<(Name, usize), Symbol>,
    variable_names: Vec<Box<str>>,
    variables: FxHashMap<Box<str>, Var>,
}

impl Default for Signature {
    fn default() -> Signature {
        Signature::new()
    }
}

impl Signature {
    /// A signature without symbols.
    pub fn new() -> Signature {
        Signature {
            symbols: vec![("⊥".into(), 0)],
            plain: FxHashMap::default(),
            compound: FxHashMap::default(),
            variable_names: Vec::new(),
            variables: FxHashMap::default(),
        }
    }

    /// The symbol with this name and arity, added if it is new.
    pub fn symbol(&mut self, name: &str, arity: usize) -> Symbol {
        self.find_symbol(name, arity).unwrap_or_else(|| {
            let symbol = Symbol(self.symbols.len() as u32);
            self.symbols.push((name.into(), arity));
            self.plain.entry(name.as_bytes().into()).or_default().push((symbol, arity));
            symbol
        })
    }

    /// Like [`Signature::symbol`], for any kind of name.
    pub fn named_symbol(&mut self, name: &Name, arity: usize) -> Symbol {
        if let Name::Plain(text) = name {
            return self.symbol(text, arity);
        }
        *self.compound.entry((name.clone(), arity)).or_insert_with_key(|key| {
            self.symbols.push(key.clone());
            Symbol(self.symbols.len() as u32 - 1)
        })
    }

    /// A new symbol, named `stem` or, if that name is in use, `stem` and a number.
    pub fn fresh_symbol(&mut self, stem: &str, arity: usize) -> Symbol {
        let name = self.unused_name(stem);
        self.symbol(&name, arity)
    }

    /// The symbol with this name and arity, if there is one.
    #[inline]
    pub fn find_symbol(&self, name: &str, arity: usize) -> Option<Symbol> {
        self.plain.get(name.as_bytes())?.iter().find(|entry| entry.1 == arity).map(|entry| entry.0)
    }

    /// The variable with this name, added if it is new.
    pub fn variable(&mut self, name: &str) -> Var {
        self.find_variable(name).unwrap_or_else(|| {
            let variable = Var::new(self.variable_names.len());
            self.variable_names.push(name.into());
            self.variables.insert(name.into(), variable);
            variable
        })
    }

    /// The variable with this name, if there is one.
    #[inline]
    pub fn find_variable(&self, name: &str) -> Option<Var> {
        self.variables.get(name).copied()
    }

    /// The name of a symbol of this signature.
    pub fn name(&self, symbol: Symbol) -> &Name {
        &self.symbols[symbol.index()].0
    }

    /// The arity of a symbol of this signature.
    #[inline]
    pub fn arity(&self, symbol: Symbol) -> usize {
        self.symbols[symbol.index()].1
    }

    /// The name of a variable. Those that were never named get names that differ from all others.
    pub fn variable_name(&self, variable: Var) -> String {
        match self.variable_names.get(variable.index()) {
            Some(name) => name.to_string(),
            None => self.unused_name(&format!("x{}", variable.index())),
        }
    }

    /// All named symbols, in the order in which they were added.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (1..self.symbols.len() as u32).map(Symbol)
    }

    /// Whether every symbol of `other` is the same symbol here.
    pub fn extends(&self, other: &Signature) -> bool {
        self.symbols.starts_with(&other.symbols)
    }

    fn unused_name(&self, stem: &str) -> String {
        let mut name = stem.to_owned();
        let mut suffix = 0;
        while self.plain.contains_key(name.as_bytes()) || self.variables.contains_key(name.as_str()) {
            suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        name
    }
}
