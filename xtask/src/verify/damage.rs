//! Small changes to a tree that keep its type.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::tree::{Head, Path, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Damage {
    /// Another number, or the other truth value.
    Change,
    /// Two different subtrees of one type trade places.
    Swap,
    /// A list loses an item, an option its value, or a tree all but one of its subtrees.
    Drop,
}

pub const DAMAGES: [Damage; 3] = [Damage::Change, Damage::Swap, Damage::Drop];

/// In so many samples a field is damaged.
const SAMPLES_FOR_A_FIELD: usize = 3;

/// A greater number stays in its place: as the arity of a function in a model, it would keep Coq busy for ever.
const GREATEST_SWAPPED: u64 = 6;

/// A part of a sample, such as its answers; a type, one of its constructors, and the number of a field of that.
type Field = (Path, String, Head, usize);

/// Damages samples by their fields, such as the second of `Split`. Places chosen without regard to fields would nearly
/// all be in terms.
pub struct Damager {
    random: Rng,
    uses: BTreeMap<Field, usize>,
}

impl Damager {
    pub fn new(random: Rng) -> Damager {
        Damager { random, uses: BTreeMap::new() }
    }

    /// A damaged copy for each kind of damage, and each field that has not had its share in earlier samples.
    pub fn copies(&mut self, tree: &Tree) -> Vec<(Damage, Tree)> {
        let (subtrees, random) = (tree.subtrees(), &mut self.random);
        let mut fields: BTreeMap<Field, Vec<&Path>> = BTreeMap::new();
        for (path, _) in &subtrees {
            if let Some((&number, above)) = path.split_last() {
                let parent = tree.at(above);
                let number = if parent.head == Head::List { 0 } else { number };
                let part = above.iter().take(2).copied().collect();
                fields.entry((part, parent.sort.clone(), parent.head, number)).or_default().push(path);
            }
        }
        let mut copies = Vec::new();
        for (field, paths) in fields {
            let uses = self.uses.entry(field).or_default();
            *uses += 1;
            for damage in DAMAGES.into_iter().filter(|_| *uses <= SAMPLES_FOR_A_FIELD) {
                let (path, mut copy) = (paths[random.usize(..paths.len())], tree.clone());
                let is_done = match damage {
                    Damage::Change => change(copy.at_mut(path), random),
                    Damage::Swap => swap(&mut copy, path, &subtrees, random),
                    Damage::Drop => drop_part(copy.at_mut(path), random),
                };
                copies.extend(is_done.map(|()| (damage, copy)));
            }
        }
        copies
    }
}

fn change(tree: &mut Tree, random: &mut Rng) -> Option<()> {
    tree.head = match tree.head {
        Head::Number(0) => Head::Number(1),
        Head::Number(number) => Head::Number(random.choice([number - 1, number + 1, number / 32])?),
        Head::Constructor("true") => Head::Constructor("false"),
        Head::Constructor("false") => Head::Constructor("true"),
        _ => return None,
    };
    Some(())
}

fn swap(whole: &mut Tree, path: &Path, subtrees: &[(Path, &Tree)], random: &mut Rng) -> Option<()> {
    let here = whole.at(path).clone();
    let is_apart = |other: &Path| !other.starts_with(path) && !path.starts_with(other);
    let may_move = |tree: &Tree| !matches!(tree.head, Head::Number(number) if number > GREATEST_SWAPPED);
    let fits = |there: &Tree| there.sort == here.sort && *there != here && may_move(there) && may_move(&here);
    let partners = subtrees.iter().filter(|&(other, there)| fits(there) && is_apart(other));
    let (other, there) = random.choice(partners.collect::<Vec<_>>())?;
    *whole.at_mut(path) = (*there).clone();
    *whole.at_mut(other) = here;
    Some(())
}

fn drop_part(tree: &mut Tree, random: &mut Rng) -> Option<()> {
    match tree.head {
        Head::List => drop(tree.children.remove(random.choice(0..tree.children.len())?)),
        Head::Constructor("Some") => (tree.head, tree.children) = (Head::Constructor("None"), Vec::new()),
        _ => {
            let below = tree.subtrees().into_iter().filter(|(path, part)| !path.is_empty() && part.sort == tree.sort);
            *tree = random.choice(below.collect::<Vec<_>>())?.1.clone();
        }
    }
    Some(())
}
