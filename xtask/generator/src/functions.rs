//! Functions. Each takes the context first, and returns a result or a refusal.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::expressions::{Body, Place};
use crate::names;
use crate::scope::{Callee, Scope};
use crate::syntax::{Expression, Function};
use crate::types::{self, View};

/// The parameters of a lambda and its body. Anything else has none.
fn lambda(expression: &Expression) -> (&[String], &Expression) {
    match expression {
        Expression::Lambda { argnames, body } => (argnames, body),
        _ => (&[], expression),
    }
}

pub fn function<'p>(view: View<'p>, function: &'p Function) -> Result<String> {
    // A fixpoint in a section is `fun outer => fix itself inner => body`.
    let (outer, body) = lambda(&function.value);
    let (itself, (inner, body)) = match body {
        Expression::Fix { funcs: [fix] } => (Some(&fix.name), lambda(&fix.body)),
        _ => (None, (&[][..], body)),
    };
    let (types, (result_view, result)) = view.signature(&function.r#type)?;
    ensure!(types.len() == outer.len() + inner.len(), "it returns a function");

    let name = names::lower(&function.name);
    let path = format!("{}::{name}", names::lower(view.module));
    let (mut scope, mut parameters) = (Scope::default(), Vec::new());
    for (coq, &(view, r#type)) in outer.iter().chain(inner).zip(&types) {
        if let Some(itself) = itself.filter(|_| parameters.len() == outer.len()) {
            scope.define(itself, Callee { rust: path.clone(), fixed: parameters.clone(), arity: inner.len() });
        }
        parameters.push(scope.bind(coq, view.signature(r#type)?.0.len()));
    }

    let mut printer = Body { view, path: &path, parameters: &parameters, assigned: None, recurses: false };
    let mut body = printer.expression(body, &scope, Place::Tail)?;
    if printer.assigned.is_some() {
        body = format!("loop {{ return {body}; }}");
    }
    if printer.recurses {
        let again = format!("{path}(cx, {})", parameters.join(", "));
        body = format!("if cx.must_pause() {{ return cx.resume(move || {again}); }} {body}");
    }

    let assigned = printer.assigned.unwrap_or_default();
    let mut declared = String::new();
    for (parameter, &(view, r#type)) in parameters.iter().zip(&types) {
        let mutable = if assigned.contains(parameter) { "mut " } else { "" };
        declared += &format!(", {mutable}{parameter}: {}", view.parameter(r#type)?);
    }
    let generics: BTreeSet<usize> = types::numbered(&function.r#type).into_iter().collect();
    let generics: String = generics.iter().map(|number| format!(", T{number}: Copy + Sync + 'a")).collect();
    let result = result_view.data(result)?;
    Ok(format!(
        "pub fn {name}<'a{generics}>(cx: &'a runtime::Context{declared}) -> runtime::Result<{result}> {{ {body} }}"
    ))
}
