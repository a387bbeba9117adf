//! Source text with all its mutants in it, each behind a switch.

use std::ops::Range;

use anyhow::Result;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

/// Goes at the end of each crate's root. With no mutant on, it names each one whose place is reached, once.
pub const SWITCH: &str = r#"
#[allow(dead_code)]
#[inline]
fn mutant(number: usize) -> bool {
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    static ON: std::sync::LazyLock<usize> = std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(usize::MAX, |on| on.parse().unwrap()));
    static REACHED: [AtomicBool; 1 << 16] = [const { AtomicBool::new(false) }; 1 << 16];
    #[cold]
    fn report(number: usize) {
        REACHED[number].store(true, Relaxed);
        eprintln!("reached {number}");
    }
    let on = *ON;
    if on == usize::MAX && !REACHED[number].load(Relaxed) {
        report(number);
    }
    on == number
}
"#;

const EMPTY: &str = "::std::iter::empty()";

/// A mutant as cargo-mutants lists it.
#[derive(serde::Deserialize)]
pub struct Mutant {
    #[serde(skip)]
    pub number: usize,
    pub name: String,
    pub file: String,
    genre: String,
    replacement: String,
    span: Extent,
    function: Option<Function>,
}

#[derive(serde::Deserialize)]
struct Function {
    return_type: String,
}

impl Mutant {
    /// Two values of an `impl` type cannot be returned side by side, and a missing field is no expression. An empty
    /// iterator is woven as a filter.
    pub fn can_be_woven(&self) -> bool {
        let is_opaque = self.function.as_ref().is_some_and(|function| function.return_type.contains("impl "));
        self.genre != "StructField" && !(self.genre == "FnValue" && is_opaque && self.replacement != EMPTY)
    }
}

#[derive(serde::Deserialize)]
struct Extent {
    start: Place,
}

/// Both count from 1.
#[derive(serde::Deserialize)]
struct Place {
    line: usize,
    column: usize,
}

struct Weaver<'a> {
    source: &'a str,
    mutants: &'a [&'a Mutant],
    /// Text to insert at a byte offset. At one offset, what was added first comes first.
    insertions: Vec<(usize, String)>,
}

impl<'a> Weaver<'a> {
    /// The mutants of a genre that start where a node does.
    fn at(&self, node: &impl Spanned, genre: &str) -> Vec<&'a Mutant> {
        let start = node.span().start();
        self.mutants
            .iter()
            .copied()
            .filter(|mutant| {
                mutant.genre == genre
                    && (mutant.span.start.line, mutant.span.start.column) == (start.line, start.column + 1)
            })
            .collect()
    }

    fn text(&self, node: &impl Spanned) -> &'a str {
        &self.source[node.span().byte_range()]
    }

    /// Puts an expression behind its alternatives, and then weaves into it.
    fn branch(&mut self, range: Range<usize>, alternatives: Vec<(usize, String)>, inside: impl FnOnce(&mut Self)) {
        if alternatives.is_empty() {
            return inside(self);
        }
        let switches: String = alternatives
            .iter()
            .map(|(number, code)| format!("/*<{number}*/if crate::mutant({number}) {{ {code} }}/*>*/ else "))
            .collect();
        self.insertions.push((range.start, format!("({switches}{{ ")));
        inside(self);
        self.insertions.push((range.end, " })".to_owned()));
    }
}

fn binds(expression: &syn::Expr) -> bool {
    matches!(expression, syn::Expr::Let(_))
        || matches!(expression, syn::Expr::Binary(chain) if binds(&chain.left) || binds(&chain.right))
}

impl<'ast> Visit<'ast> for Weaver<'_> {
    fn visit_block(&mut self, block: &'ast syn::Block) {
        let (range, mut closing) = (block.span().byte_range(), None);
        for Mutant { number, replacement, .. } in
            block.stmts.first().map(|first| self.at(first, "FnValue")).unwrap_or_default()
        {
            let opening = if replacement == EMPTY {
                closing = Some(format!("}})/*<{number}*/.filter(|_| !crate::mutant({number}))/*>*/"));
                "({".to_owned()
            } else {
                format!("/*<{number}*/if crate::mutant({number}) {{ return {replacement}; }}/*>*/")
            };
            self.insertions.push((range.start + 1, opening));
        }
        visit::visit_block(self, block);
        self.insertions.extend(closing.map(|closing| (range.end - 1, closing)));
    }

    fn visit_expr_binary(&mut self, binary: &'ast syn::ExprBinary) {
        let (left, right) = (self.text(&binary.left), self.text(&binary.right));
        // A chain with `let` in it cannot be put in parentheses. Its only mutant, with `||`, would not compile either.
        let code = |mutant: &Mutant| format!("({left}) {} ({right})", mutant.replacement);
        let mutants = self.at(&binary.op, "BinaryOperator");
        if binds(&binary.left) || binds(&binary.right) {
            self.insertions.extend(
                mutants
                    .iter()
                    .map(|mutant| (self.source.len(), format!("/*<{}*/const _: () = 0;/*>*/", mutant.number))),
            );
            return visit::visit_expr_binary(self, binary);
        }
        self.branch(
            binary.span().byte_range(),
            mutants.into_iter().map(|mutant| (mutant.number, code(mutant))).collect(),
            |weaver| visit::visit_expr_binary(weaver, binary),
        );
    }

    fn visit_expr_unary(&mut self, unary: &'ast syn::ExprUnary) {
        let alternatives = self
            .at(&unary.op, "UnaryOperator")
            .into_iter()
            .map(|mutant| (mutant.number, self.text(&unary.expr).to_owned()))
            .collect();
        self.branch(unary.span().byte_range(), alternatives, |weaver| visit::visit_expr_unary(weaver, unary));
    }

    fn visit_arm(&mut self, arm: &'ast syn::Arm) {
        let deleted = self.at(arm, "MatchArm");
        if let Some((_, guard)) = &arm.guard {
            let alternatives =
                self.at(guard, "MatchArmGuard").into_iter().map(|mutant| (mutant.number, mutant.replacement.clone()));
            let alternatives =
                alternatives.chain(deleted.iter().map(|mutant| (mutant.number, "false".to_owned()))).collect();
            self.branch(guard.span().byte_range(), alternatives, |weaver| weaver.visit_expr(guard));
        } else {
            self.insertions.extend(deleted.iter().map(|Mutant { number, .. }| {
                (arm.pat.span().byte_range().end, format!(" /*<{number}*/if !crate::mutant({number})/*>*/"))
            }));
        }
        self.visit_expr(&arm.body);
    }
}

/// The source with the switches of its mutants. One that finds no place does nothing, and so shows as a survivor.
pub fn weave(source: &str, mutants: &[&Mutant]) -> Result<String> {
    let mut weaver = Weaver { source, mutants, insertions: Vec::new() };
    weaver.visit_file(&syn::parse_file(source)?);
    weaver.insertions.sort_by_key(|(offset, _)| *offset);
    let (mut woven, mut copied) = (String::new(), 0);
    for (offset, text) in weaver.insertions {
        woven.extend([&source[copied..offset], &text]);
        copied = offset;
    }
    Ok(woven + &source[copied..])
}

/// The mutant whose code is at an offset of woven text.
pub fn blame(woven: &str, offset: usize) -> Option<usize> {
    let (_, since) = woven.get(..offset)?.rsplit_once("/*<")?;
    since.split_once("*/").filter(|(_, code)| !code.contains("/*>"))?.0.parse().ok()
}
