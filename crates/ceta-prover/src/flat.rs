//! Stored terms: cells in preorder, over symbols with at most two arguments.

/// The most cells in a side of a fact. The matcher has a register for each.
pub(crate) const MAX_SIDE: usize = 1_000;
/// The most variables in a fact.
pub(crate) const MAX_VARIABLES: usize = 64;

/// A symbol or a variable. The low two bits hold the arity, and 3 for a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Head(u16);

impl Head {
    /// How many symbols there can be.
    pub(crate) const LIMIT: usize = 1 << 14;
    /// Holds two arguments in the place of one, and the sides of an equation.
    pub(crate) const PAIR: Head = Head::symbol(0, 2);

    pub(crate) const fn symbol(index: usize, arity: usize) -> Head {
        Head((index << 2 | arity) as u16)
    }

    pub(crate) const fn variable(index: usize) -> Head {
        Head((index << 2 | 3) as u16)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0 >> 2)
    }

    #[inline]
    pub(crate) fn is_variable(self) -> bool {
        self.0 & 3 == 3
    }

    /// For a symbol.
    #[inline]
    pub(crate) fn arity(self) -> usize {
        usize::from(self.0 & 3)
    }

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        u64::from(self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Cell {
    pub(crate) head: Head,
    /// The number of cells in the subterm that starts here.
    pub(crate) size: u16,
}

/// The subterm that starts at a cell.
#[inline]
pub(crate) fn subterm(cells: &[Cell], start: usize) -> &[Cell] {
    &cells[start..start + usize::from(cells[start].size)]
}

/// The offsets of the arguments of the subterm at `start`.
#[inline]
pub(crate) fn arguments(cells: &[Cell], start: usize) -> impl Iterator<Item = usize> {
    let end = start + usize::from(cells[start].size);
    let within = move |offset: usize| (offset < end).then_some(offset);
    std::iter::successors(within(start + 1), move |&offset| within(offset + usize::from(cells[offset].size)))
}

/// The two terms of a pair.
pub(crate) fn sides(pair: &[Cell]) -> [&[Cell]; 2] {
    let (lhs, rhs) = pair[1..].split_at(usize::from(pair[1].size));
    [lhs, rhs]
}

/// The offsets at which a rule could apply.
pub(crate) fn rewritable(term: &[Cell]) -> impl DoubleEndedIterator<Item = usize> {
    (0..term.len()).filter(|&offset| !term[offset].head.is_variable() && term[offset].head != Head::PAIR)
}

/// The variables, as a set of bits.
pub(crate) fn variables(term: &[Cell]) -> u64 {
    term.iter().filter(|cell| cell.head.is_variable()).fold(0, |set, cell| set | 1 << cell.head.index())
}

/// Whether both terms have each symbol and variable equally often.
pub(crate) fn is_permutation(s: &[Cell], t: &[Cell]) -> bool {
    let sorted = |term: &[Cell]| {
        let mut heads: Vec<Head> = term.iter().map(|cell| cell.head).collect();
        heads.sort_unstable();
        heads
    };
    s.len() == t.len() && sorted(s) == sorted(t)
}

pub(crate) fn is_instance(subject: &[Cell], pattern: &[Cell]) -> bool {
    let (mut bound, mut values) = (0_u64, [0_u16; MAX_VARIABLES]);
    let mut offset = 0;
    for cell in pattern {
        if cell.head.is_variable() {
            let (variable, value) = (cell.head.index(), subterm(subject, offset));
            if bound >> variable & 1 == 0 {
                bound |= 1 << variable;
                values[variable] = offset as u16;
            } else if subterm(subject, usize::from(values[variable])) != value {
                return false;
            }
            offset += value.len();
        } else if cell.head == subject[offset].head {
            offset += 1;
        } else {
            return false;
        }
    }
    true
}
