//! Each clausifier names its Skolem functions in its own way. This finds which of one clause are which of another.

use ceta_terms::{Equation, Head, Symbol, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::definitions::{Definition, Definitions};
use crate::facts::Literal;

/// The symbols that may be given a meaning, and those that they may stand for.
pub(crate) struct Roles<'a> {
    pub(crate) is_new: &'a dyn Fn(Symbol) -> bool,
    pub(crate) is_skolem: &'a dyn Fn(Symbol) -> bool,
}

/// The definitions of new symbols by Skolem terms that make `stated` a variant of `known`, or of its mirror image.
pub(crate) fn identify(stated: &Literal, known: &Literal, roles: &Roles<'_>, limit: usize) -> Option<Vec<Definition>> {
    if stated.is_positive != known.is_positive {
        return None;
    }
    [false, true].into_iter().find_map(|mirrored| {
        let guessed = guess(&stated.sides, known.sides.directed(mirrored), roles)?;
        let mut definitions = Definitions::new(limit);
        guessed.iter().try_for_each(|definition| definitions.add(definition.clone())).ok()?;
        let unfolded = Literal { sides: definitions.unfold_sides(&stated.sides).ok()?, ..*stated };
        (unfolded.key() == known.key()).then_some(guessed)
    })
}

/// Walks through both pairs, and defines each new symbol by what first stands opposite it.
fn guess(stated: &Equation, known: [TermRef<'_>; 2], roles: &Roles<'_>) -> Option<Vec<Definition>> {
    let (mut opposite, mut seen) = (Vec::new(), FxHashSet::default());
    // For each variable of `known`, that of `stated`.
    let mut names: FxHashMap<Var, Var> = FxHashMap::default();
    for (ours, theirs) in stated.sides().into_iter().zip(known) {
        let (mut i, mut j) = (0, 0);
        while i < ours.size() {
            let (s, t) = (ours.at(i), theirs.at(j));
            (i, j) = match (s.head(), t.head()) {
                (Head::Var(x), Head::Var(y)) => {
                    names.insert(y, x);
                    (i + 1, j + 1)
                }
                (Head::Symbol(f), Head::Symbol(g)) if f == g => (i + 1, j + 1),
                (Head::Symbol(f), Head::Symbol(g)) if (roles.is_new)(f) && (roles.is_skolem)(g) => {
                    opposite.extend(seen.insert(f).then_some((s, t)));
                    (i + s.size(), j + t.size())
                }
                _ => return None,
            };
        }
    }
    let mut definitions = Vec::new();
    for (head, body) in opposite {
        // A variable may occur in Skolem terms alone. Those are paired in their order.
        let named: FxHashSet<Var> = names.values().copied().collect();
        let unnamed: Vec<Var> = body.variables().filter(|y| !names.contains_key(y)).collect();
        names.extend(unnamed.into_iter().zip(head.variables().filter(|x| !named.contains(x))));
        let body = body.map_variables(|y| Head::Var(*names.get(&y).unwrap_or(&y)));
        definitions.push(Definition::new(head, body.view())?);
    }
    Some(definitions)
}
