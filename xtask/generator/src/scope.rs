//! The variables in scope. No two have the same Rust name, so none is ever captured or hidden.

use anyhow::{Context, Result};

use crate::names;

/// What a name stands for.
#[derive(Clone)]
pub struct Callee {
    /// A variable, or the path of a function.
    pub rust: String,
    /// The arguments that every call begins with.
    pub fixed: Vec<String>,
    /// The number of further arguments.
    pub arity: usize,
}

#[derive(Clone, Default)]
pub struct Scope {
    /// By their Coq names, the innermost last.
    bindings: Vec<(String, Callee)>,
}

impl Scope {
    /// Adds a variable, which is data if its arity is 0, and returns its Rust name.
    pub fn bind(&mut self, name: &str, arity: usize) -> String {
        let stem = if name == "_" { "_unused".to_owned() } else { names::lower(name) };
        let (mut rust, mut number) = (stem.clone(), 0);
        while self.bindings.iter().any(|(_, other)| other.rust == rust) {
            number += 1;
            rust = format!("{stem}_{number}");
        }
        self.define(name, Callee { rust: rust.clone(), fixed: Vec::new(), arity });
        rust
    }

    /// Adds a variable that no Coq name refers to.
    pub fn fresh(&mut self) -> String {
        self.bind("an argument", 0)
    }

    /// Adds the variables of a pattern or a lambda.
    pub fn bind_all(&mut self, names: &[String]) -> Vec<String> {
        names.iter().map(|name| if name == "_" { name.clone() } else { self.bind(name, 0) }).collect()
    }

    pub fn define(&mut self, name: &str, callee: Callee) {
        self.bindings.push((name.to_owned(), callee));
    }

    pub fn find(&self, name: &str) -> Result<Callee> {
        let binding = self.bindings.iter().rfind(|(coq, _)| coq == name && name != "_");
        Ok(binding.with_context(|| format!("the variable {name} is not bound"))?.1.clone())
    }
}
