//! Short certificates, in the [notation](crate::notation), and outputs of provers, that stand for more work than any
//! limit allows.

use crate::notation::system;

/// A table whose n-th entry has 2ⁿ leaves, and a goal that uses the last one so often.
pub fn doubling_table(entries: usize, uses: usize) -> String {
    let table: String = (1..=entries)
        .map(|n| format!("indexToTerm(index:{n} funapp(name:f termIndex:{0} termIndex:{0}))", n - 1))
        .collect();
    let terms = format!("termIndex:{entries} ").repeat(uses);
    format!(
        "cpf3(lookupTables(termIndexTable(indexToTerm(index:0 \"a\") {table})) equationalReasoningInput(equations() equation(termIndex:{entries} termIndex:{entries})) entailment yes equationalProof(conversion({terms})))"
    )
}

fn tower(symbol: &str) -> String {
    format!("{}a{}", format!("{symbol}(").repeat(30), ")".repeat(30))
}

/// A critical pair whose normal form has 2³⁰ leaves.
pub fn growing_term() -> String {
    system(&format!("d(x) = f(x,x); c = {}; c = a", tower("d")), "rpo[a/0 f/2 d/1 c/0]")
}

/// A critical pair that stays small, and takes 2³⁰ steps to its normal form.
pub fn long_rewriting() -> String {
    system(&format!("n(s(x),y) = n(x,n(x,y)); n(a,y) = y; c = n({},a); c = a", tower("s")), "rpo[a/0 s/1 n/2 c/0]")
}

/// An overlap whose unifier has 2⁴⁰ leaves.
pub fn exponential_unifier() -> String {
    let (left, right): (Vec<_>, Vec<_>) =
        (0..40).map(|n| (format!("x{n},x{n}"), format!("y{n},f(y{0},y{0})", n + 1))).unzip();
    system(&format!("h({}) = x0; h({}) = a", left.join(","), right.join(",")), "rpo[a/0 f/2 h/80]")
}

/// Vampire's definitions, of which the n-th unfolds to 2ⁿ leaves.
pub fn doubling_definitions(count: usize) -> String {
    let steps: String =
        (1..=count).map(|n| format!("{n}. f(d{0},d{0}) = d{n} [function definition]\n", n - 1)).collect();
    format!(
        "% SZS output start Proof\n0. d0 != d0 [input]\n{steps}99999. $false [trivial inequality removal 0]\n% SZS output end"
    )
}

/// A refutation with small steps, whose instance of the goal has 2ⁿ leaves.
pub fn doubling_instances(count: usize) -> String {
    let axioms: String = (1..=count).map(|n| format!("{n}. p{n}(f(X,X)) = p{}(X) [input]\n", n + 1)).collect();
    let step = |n: usize| format!("{}. p{}(X) != a [superposition {},{n}]\n", 1000 + n, n + 1, 999 + n);
    let (steps, last): (String, usize) = ((1..=count).map(step).collect(), count + 1);
    format!(
        "% SZS output start Proof\n{axioms}{last}. p{last}(a) = a [input]\n1000. p1(X) != a [input]\n{steps}\
         99999. $false [resolution {},{last}]\n% SZS output end",
        1000 + count
    )
}
