//! Positions as paths of argument numbers, and the places at which two terms can be one step apart.

use std::fmt;

use crate::TermRef;

/// The argument numbers, counted from 1, that lead from the root to a subterm.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Position(pub Vec<usize>);

impl Position {
    /// The position of the cell at `offset` in `term`.
    pub fn of_offset(term: TermRef<'_>, offset: usize) -> Position {
        let mut path = Vec::new();
        let mut at = 0;
        while at < offset {
            let mut argument = 1;
            at += 1;
            while at + term.cells()[at].size() <= offset {
                at += term.cells()[at].size();
                argument += 1;
            }
            path.push(argument);
        }
        Position(path)
    }

    /// The offset of this position in `term`, if the term has it.
    pub fn offset_in(&self, term: TermRef<'_>) -> Option<usize> {
        let mut at = 0;
        for &argument in &self.0 {
            let mut arguments = term.at(at).args();
            at += 1;
            for _ in 0..argument.checked_sub(1)? {
                at += arguments.next()?.size();
            }
            arguments.next()?;
        }
        Some(at)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return f.write_str("the root") };
        write!(f, "position {first}")?;
        rest.iter().try_for_each(|argument| write!(f, ".{argument}"))
    }
}

/// The offsets, outermost first, at which `s` and `t` have the same context: the places where one rewrite step could
/// turn `s` into `t`. Each is an offset in both terms.
pub fn step_offsets<'a>(s: TermRef<'a>, t: TermRef<'a>) -> impl DoubleEndedIterator<Item = usize> + 'a {
    let (s, t) = (s.cells(), t.cells());
    // Symbols have fixed arities, so the heads before and after a subterm determine its context.
    let prefix = s.iter().zip(t).take_while(|(a, b)| a.same_head(**b)).count();
    let suffix = s.iter().rev().zip(t.iter().rev()).take_while(|(a, b)| a.same_head(**b)).count();
    (0..(prefix + 1).min(s.len()).min(t.len())).filter(move |&offset| {
        let after = s.len() - offset - s[offset].size();
        after <= suffix && after == t.len() - offset - t[offset].size()
    })
}
