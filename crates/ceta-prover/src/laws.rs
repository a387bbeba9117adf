//! Laws that are recognised by their shape.

use crate::flat::{Cell, Head, is_instance, sides, variables};

/// A shape in preorder: `f` and `g` are binary symbols, `i` a unary one, `e` a constant, and `x`, `y`, `z` variables.
/// Returns the symbols for `f` and for `g` or `i`, if the pair has that shape in one direction.
fn fits(pair: &[Cell], shape: &str) -> Option<[Head; 2]> {
    let [s, t] = sides(pair);
    let fits = |cells: &mut dyn Iterator<Item = &Cell>| {
        let mut meanings: Vec<(u8, Head)> = Vec::new();
        for (letter, &Cell { head, .. }) in shape.bytes().filter(|&letter| letter != b'=').zip(cells) {
            let has_sort = match letter {
                b'f' | b'g' => head.arity() == 2 && head != Head::PAIR,
                b'i' => head.arity() == 1,
                b'e' => head.arity() == 0,
                _ => head.is_variable(),
            };
            let agrees = meanings.iter().all(|&(other, meaning)| (other == letter) == (meaning == head));
            (has_sort && agrees).then(|| meanings.push((letter, head)))?;
        }
        let symbol = |letters: &[u8]| meanings.iter().find(|(letter, _)| letters.contains(letter)).map(|it| it.1);
        Some([symbol(b"f")?, symbol(b"gi").unwrap_or(Head::PAIR)])
    };
    (pair.len() == shape.len()).then_some(())?;
    fits(&mut s.iter().chain(t)).or_else(|| fits(&mut t.iter().chain(s)))
}

fn fits_any(pair: &[Cell], shapes: &[&str]) -> Option<[Head; 2]> {
    shapes.iter().find_map(|shape| fits(pair, shape))
}

pub(crate) fn commutativity(pair: &[Cell]) -> Option<Head> {
    fits(pair, "fxy=fyx").map(|[f, _]| f)
}

pub(crate) fn associativity(pair: &[Cell]) -> Option<Head> {
    fits(pair, "ffxyz=fxfyz").map(|[f, _]| f)
}

/// With this and the two above, ordered rewriting sorts a ground sum.
pub(crate) fn left_commutativity(pair: &[Cell]) -> Option<Head> {
    fits(pair, "fxfyz=fyfxz").map(|[f, _]| f)
}

/// A symbol, and one that it distributes over.
pub(crate) fn distributivity(pair: &[Cell]) -> Option<[Head; 2]> {
    fits_any(pair, &["fxgyz=gfxyfxz", "fgxyz=gfxzfyz"])
}

/// A symbol, and its inverse.
pub(crate) fn inverse(pair: &[Cell]) -> Option<[Head; 2]> {
    fits_any(pair, &["fixx=e", "fxix=e", "fixfxy=y", "ffxyiy=x"])
}

/// The symbol that a pair defines: one side applies it to distinct variables, and the other has only those and not it.
pub(crate) fn definition(pair: &[Cell]) -> Option<Head> {
    let defines = |[lhs, rhs]: [&[Cell]; 2]| {
        let head = lhs[0].head;
        let parameters: Vec<&Cell> = lhs[1..].iter().filter(|cell| cell.head != Head::PAIR).collect();
        let is_general = !head.is_variable() && variables(lhs).count_ones() as usize == parameters.len();
        let is_closed = variables(rhs) & !variables(lhs) == 0 && rhs.iter().all(|cell| cell.head != head);
        (is_general && is_closed && rhs.len() > lhs.len()).then_some(head)
    };
    let [s, t] = sides(pair);
    defines([s, t]).or_else(|| defines([t, s]))
}

/// Whether the pair reads the same in both directions, up to renaming.
pub(crate) fn is_symmetric(pair: &[Cell]) -> bool {
    let [s, t] = sides(pair);
    s.len() == t.len() && is_instance(&[&pair[..1], t, s].concat(), pair)
}

pub(crate) fn is_ac_law(pair: &[Cell]) -> bool {
    associativity(pair).or_else(|| commutativity(pair)).or_else(|| left_commutativity(pair)).is_some()
}

/// The side that is a variable which the other side lacks. All terms are then equal.
pub(crate) fn collapsing_side(pair: &[Cell]) -> Option<usize> {
    let sides = sides(pair);
    (0..2).find(|&side| sides[side][0].head.is_variable() && variables(sides[side]) & variables(sides[1 - side]) == 0)
}

/// Whether this direction of an axiom reads as a step of a program: it unfolds a definition, or uses up a symbol. If
/// neither direction does, both count.
pub(crate) fn is_computation(pair: &[Cell], flipped: bool) -> bool {
    let [s, t] = sides(pair);
    let [lhs, rhs] = if flipped { [t, s] } else { [s, t] };
    let uses_up = |from: &[Cell], to: &[Cell]| {
        from.iter().any(|cell| !cell.head.is_variable() && to.iter().all(|other| other.head != cell.head))
    };
    match definition(pair) {
        Some(defined) => lhs[0].head == defined,
        None => variables(rhs) & !variables(lhs) == 0 && (uses_up(lhs, rhs) || !uses_up(rhs, lhs)),
    }
}

/// The symbols of an abelian group.
#[derive(Clone, Copy)]
pub(crate) struct Group {
    pub(crate) sum: Head,
    pub(crate) negation: Head,
}

impl Group {
    /// One over which another symbol distributes.
    pub(crate) fn of_ring(axioms: &[Vec<Cell>]) -> Option<Group> {
        let axioms = || axioms.iter().map(Vec::as_slice);
        let sums: Vec<Head> = axioms().filter_map(distributivity).map(|[_, sum]| sum).collect();
        let sums: Vec<Head> = axioms().filter_map(commutativity).filter(|sum| sums.contains(sum)).collect();
        let [sum, negation] = axioms().filter_map(inverse).find(|[sum, _]| sums.contains(sum))?;
        axioms().any(|axiom| associativity(axiom) == Some(sum)).then_some(Group { sum, negation })
    }
}

/// The symbols that are known to be associative and commutative.
pub(crate) struct AcSymbols {
    /// For each symbol, whether it is the one and whether it is the other.
    laws: Vec<[bool; 2]>,
    any: bool,
}

impl AcSymbols {
    pub(crate) fn new(symbols: usize) -> AcSymbols {
        AcSymbols { laws: vec![[false; 2]; symbols], any: false }
    }

    pub(crate) fn note(&mut self, pair: &[Cell]) {
        for (law, symbol) in [associativity(pair), commutativity(pair)].into_iter().enumerate() {
            if let Some(symbol) = symbol {
                self.laws[symbol.index()][law] = true;
                self.any |= self.contains(symbol);
            }
        }
    }

    pub(crate) fn contains(&self, head: Head) -> bool {
        !head.is_variable() && self.laws[head.index()] == [true; 2]
    }

    pub(crate) fn any(&self) -> bool {
        self.any
    }
}
