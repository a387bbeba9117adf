//! Axioms and goals in the prover's terms.

use std::sync::{Mutex, MutexGuard, PoisonError};

use ceta_terms::Equation;
use rustc_hash::FxHashMap;

use crate::alphabet::{Alphabet, Meaning};
use crate::bank::MAX_SIZE;
use crate::flat::{Cell, Head, MAX_SIDE, arguments, rewritable, sides, subterm, variables};
use crate::laws::Group;
use crate::pool::{LemmaId, Pool};

/// The most subterms of the goals that get a name.
const MAX_NAMES: usize = 200;
/// The constants that stand for unknown ground terms when pairs are tested.
const SAMPLES: usize = 32;

/// Axioms and goals, with the lemmas that the runs on them have shared so far.
pub struct Problem {
    pub(crate) alphabet: Alphabet,
    pub(crate) axioms: Vec<Vec<Cell>>,
    pub(crate) goals: Vec<Vec<Cell>>,
    /// `f(a,b) = name` for each ground subterm of the goals.
    pub(crate) definitions: Vec<Vec<Cell>>,
    /// Constants about which nothing is known.
    pub(crate) samples: Vec<Head>,
    /// The sums of a ring, if the axioms have one.
    pub(crate) ring: Option<Group>,
    is_whole: bool,
    pool: Mutex<Pool>,
}

impl Problem {
    /// An instance of any one goal is to be proved. Axioms that are too large for the prover are left out, and if that
    /// leaves no goal or there are too many symbols, there is no problem for it.
    pub fn new(axioms: &[Equation], goals: &[Equation]) -> Option<Problem> {
        let (mut alphabet, count) = (Alphabet::new(), axioms.len() + goals.len());
        let mut encode = |equations: &[Equation], limit: usize| -> Vec<Vec<Cell>> {
            let pairs = equations.iter().filter_map(|equation| alphabet.encode(equation, limit));
            pairs.filter(|pair| sides(pair).iter().all(|side| side.len() <= limit)).collect()
        };
        let (axioms, goals) = (encode(axioms, MAX_SIDE), encode(goals, usize::from(MAX_SIZE) / 3));
        let definitions = define_names(&goals, &mut alphabet)?;
        let samples = (0..SAMPLES).map(|_| alphabet.add(Meaning::Arbitrary, 0)).collect::<Option<_>>()?;
        let pool = Mutex::new(Pool::new(axioms.iter().chain(&definitions)));
        let (ring, is_whole) = (Group::of_ring(&axioms), axioms.len() + goals.len() == count);
        (!goals.is_empty()).then_some(Problem { alphabet, axioms, goals, definitions, samples, ring, is_whole, pool })
    }

    /// Whether nothing has been left out.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    pub(crate) fn pool(&self) -> MutexGuard<'_, Pool> {
        self.pool.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The lemmas of the pool that are the axioms, and the definitions if wanted.
    pub(crate) fn given(&self, with_names: bool) -> std::ops::Range<LemmaId> {
        0..self.axioms.len() + if with_names { self.definitions.len() } else { 0 }
    }

    pub(crate) fn has_ground_goals(&self) -> bool {
        self.goals.iter().all(|goal| variables(goal) == 0)
    }
}

/// Pairs that mention a named subterm look small and are chosen early, which directs a run at the goals (Smallbone,
/// "Twee: an equational theorem prover").
fn define_names(goals: &[Vec<Cell>], alphabet: &mut Alphabet) -> Option<Vec<Vec<Cell>>> {
    let mut names: FxHashMap<&[Cell], Head> = FxHashMap::default();
    let mut definitions = Vec::new();
    for goal in goals {
        for offset in rewritable(goal).rev() {
            let term = subterm(goal, offset);
            let is_wanted = (2..MAX_SIDE).contains(&term.len()) && variables(term) == 0;
            if !is_wanted || names.contains_key(term) || names.len() == MAX_NAMES {
                continue;
            }
            let name = alphabet.add(Meaning::Name(alphabet.decode(term)), 0)?;
            let mut pair = vec![Cell { head: Head::PAIR, size: 0 }];
            push_with_named_arguments(term, &names, &mut pair);
            pair.push(Cell { head: name, size: 1 });
            pair[0].size = pair.len() as u16;
            definitions.push(pair);
            names.insert(term, name);
        }
    }
    Some(definitions)
}

fn push_with_named_arguments(term: &[Cell], names: &FxHashMap<&[Cell], Head>, cells: &mut Vec<Cell>) {
    let start = cells.len();
    cells.push(term[0]);
    for argument in arguments(term, 0).map(|offset| subterm(term, offset)) {
        match names.get(argument) {
            Some(&head) => cells.push(Cell { head, size: 1 }),
            None => push_with_named_arguments(argument, names, cells),
        }
    }
    cells[start].size = (cells.len() - start) as u16;
}
