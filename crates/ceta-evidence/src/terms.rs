//! What the evidence needs of terms beyond `ceta-terms`.

use ceta_kernel::Refusal;
use ceta_kernel::generated::datatypes::{List, ListNode};
use ceta_kernel::generated::specification::{Term as KernelTerm, TermNode};
use ceta_terms::{Equation, Head, Symbol, Term, TermBuffer, TermRef, Var};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Result;

/// The numbers of symbols and variables are below this.
pub(crate) const NUMBERS: u64 = 1 << 31;

/// Appends a term of the kernel. It may share subterms, so it is cut off past `limit` cells.
pub(crate) fn push_kernel_term(out: &mut TermBuffer, mut term: KernelTerm<'_>, limit: usize) -> Result<()> {
    let last = out.end() + limit.min(1 << 30);
    // The open applications, each with the arguments that are still to come.
    let mut open: SmallVec<[(usize, List<'_, KernelTerm<'_>>); 16]> = SmallVec::new();
    while out.end() < last {
        match *term {
            TermNode::Var(x) if x < NUMBERS => out.push_var(Var::new(x as usize)),
            TermNode::Fun(f, arguments) if f < NUMBERS => open.push((out.open(Symbol::new(f as usize)), arguments)),
            _ => break,
        }
        term = loop {
            let Some((start, arguments)) = open.last_mut() else { return Ok(()) };
            if let ListNode::Cons(next, rest) = **arguments {
                *arguments = rest;
                break next;
            }
            out.close(*start);
            open.pop();
        };
    }
    Err(Refusal::NoEvidence)
}

/// The offset in a term of a subterm that is a slice of it.
pub(crate) fn offset_of(part: TermRef<'_>, term: TermRef<'_>) -> Result<usize> {
    term.cells().element_offset(&part.cells()[0]).ok_or(Refusal::NoEvidence)
}

/// Constants that stand for variables.
#[derive(Debug, Default)]
pub(crate) struct StandIns(FxHashMap<Symbol, Var>);

impl StandIns {
    /// Those by which `ground` was made of `equation`.
    pub(crate) fn between(equation: &Equation, ground: &Equation) -> StandIns {
        let sides = equation.sides().into_iter().zip(ground.sides());
        let cells = sides.flat_map(|(side, ground)| side.cells().iter().zip(ground.cells()));
        StandIns(cells.filter_map(|(cell, ground)| Some((ground.as_symbol()?, cell.as_var()?))).collect())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Symbol, Var)> + '_ {
        self.0.iter().map(|(&constant, &variable)| (constant, variable))
    }

    /// The term with the variables put back.
    pub(crate) fn restore(&self, term: TermRef<'_>) -> Term {
        TermBuffer::build(|out| {
            let mut open: Vec<usize> = Vec::new();
            for (offset, subterm) in term.subterms() {
                match subterm.head() {
                    Head::Var(x) => out.push_var(x),
                    Head::Symbol(f) => match self.0.get(&f) {
                        Some(&x) => out.push_var(x),
                        None => open.push(out.open(f)),
                    },
                }
                while let Some(start) = open.pop_if(|start| *start + term.at(*start).size() == offset + 1) {
                    out.close(start);
                }
            }
        })
    }
}
