//! Function symbols and variables, and the table of their names.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::notation::Notation;

/// A function symbol: a name together with an arity, numbered by a [`Signature`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(crate) u32);

impl Symbol {
    /// A constant that no name denotes, printed `⊥`. It supplies a ground term to a signature without constants.
    pub const FRESH: Symbol = Symbol(0);

    /// The symbol with this number, which must be below 2³¹. Only a signature that has it can print it.
    #[inline]
    pub fn new(index: usize) -> Symbol {
        debug_assert!(index < 1 << 31);
        Symbol(index as u32)
    }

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

impl Name {
    /// The name as one word, such as `f#` or `f[1;2]`. Different names can have the same.
    pub(crate) fn text(&self) -> Cow<'_, str> {
        let labelled = |name: &Name, labels: Vec<String>| format!("{}[{}]", name.text(), labels.join(";")).into();
        match self {
            Name::Plain(text) => text.into(),
            Name::Sharp(name) => format!("{}#", name.text()).into(),
            Name::Numbered(name, labels) => labelled(name, labels.iter().map(u64::to_string).collect()),
            Name::Labelled(name, labels) => labelled(name, labels.iter().map(|label| label.text().into()).collect()),
        }
    }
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
    /// The symbols whose names are not plain, by the text of the name and the arity, oldest first.
    compound: FxHashMap<(String, usize), Vec<Symbol>>,
    pub(crate) variable_names: Vec<Box<str>>,
    pub(crate) variables: FxHashMap<Box<str>, Var>,
    pub(crate) notation: Notation,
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
            notation: Notation::default(),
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
        let alike = self.compound.entry((name.text().into(), arity)).or_default();
        if let Some(&symbol) = alike.iter().find(|symbol| self.symbols[symbol.index()].0 == *name) {
            return symbol;
        }
        let symbol = Symbol(self.symbols.len() as u32);
        self.symbols.push((name.clone(), arity));
        alike.push(symbol);
        symbol
    }

    /// Lets [`Symbol::FRESH`] be read as it is printed. Until then, `⊥` in a text is an ordinary name.
    pub fn reserve_fresh(&mut self) {
        self.compound.insert((self.name(Symbol::FRESH).text().into(), 0), vec![Symbol::FRESH]);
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
            self.notation.capital_variables.get_or_insert(name.starts_with(char::is_uppercase));
            self.variable_names.push(name.into());
            self.variables.insert(name.into(), variable);
            variable
        })
    }

    /// A new variable, named `stem` or, if that name is in use, `stem` and a number.
    pub fn fresh_variable(&mut self, stem: &str) -> Var {
        let name = self.unused_name(stem);
        self.variable(&name)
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

    pub(crate) fn is_in_use(&self, name: &str) -> bool {
        self.plain.contains_key(name.as_bytes()) || self.variables.contains_key(name)
    }

    /// Whether a word is the name of a symbol with arguments, if `applied`, or else of a constant or a variable.
    pub fn has_name(&self, word: &str, applied: bool) -> bool {
        let fits = |arity: usize| (arity > 0) == applied;
        let mut compound = self.compound.iter().filter(|((text, arity), _)| fits(*arity) && word.starts_with(text));
        self.plain.get(word.as_bytes()).is_some_and(|homonyms| homonyms.iter().any(|entry| fits(entry.1)))
            || (!applied && self.variables.contains_key(word))
            || compound.any(|(_, alike)| alike.iter().any(|&symbol| self.spelling(symbol) == word))
    }

    /// All named symbols, in the order in which they were added.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (1..self.symbols.len() as u32).map(Symbol)
    }

    /// Whether every symbol of `other` is the same symbol here.
    pub fn extends(&self, other: &Signature) -> bool {
        self.symbols.starts_with(&other.symbols)
    }

    /// The word that stands for a symbol in a text: no other symbol of its arity has the same.
    ///
    /// A plain name stands for itself. Any other gives way, by taking primes, to plain names, variables and older
    /// symbols. Its own text never ends in a prime.
    pub(crate) fn spelling(&self, symbol: Symbol) -> Cow<'_, str> {
        let (name, arity) = &self.symbols[symbol.index()];
        if symbol != Symbol::FRESH && matches!(name, Name::Plain(_)) {
            return name.text();
        }
        let key = (name.text().into_owned(), *arity);
        let mut older = self.compound.get(&key).map_or(0, |alike| alike.partition_point(|&other| other < symbol));
        let mut word = key.0;
        loop {
            if self.find_symbol(&word, *arity).is_none() && self.find_variable(&word).is_none() {
                if older == 0 {
                    return word.into();
                }
                older -= 1;
            }
            word.push('\'');
        }
    }

    /// The symbol with this [spelling](Signature::spelling), or else a new one with this plain name.
    pub(crate) fn spelled_symbol(&mut self, word: &str, arity: usize) -> Symbol {
        if let (Some(&constant), 0) = (self.notation.quoted.get(word), arity) {
            return constant;
        } else if self.compound.is_empty() {
            return self.symbol(word, arity);
        }
        let alike = self.compound.get(&(word.trim_end_matches('\'').to_owned(), arity));
        let spelled = alike.into_iter().flatten().copied().find(|&symbol| self.spelling(symbol) == word);
        spelled.unwrap_or_else(|| self.symbol(word, arity))
    }

    pub(crate) fn unused_name(&self, stem: &str) -> String {
        let mut name = stem.to_owned();
        let mut suffix = 0;
        while self.is_in_use(&name) {
            suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        name
    }
}
