//! The declarations of all modules, by their full names.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use crate::syntax::{Declaration, Function, Inductive, Module};
use crate::{names, natives};

/// A declaration, with the module in which the names in it are to be read.
type Declared<'p, T> = (&'p str, &'p T);

#[derive(Default)]
pub struct Program<'p> {
    types: BTreeMap<String, Declared<'p, Declaration>>,
    functions: BTreeMap<String, Declared<'p, Function>>,
    constructors: BTreeMap<String, Declared<'p, Inductive>>,
}

impl<'p> Program<'p> {
    pub fn new(modules: &'p [Module]) -> Result<Program<'p>> {
        let mut program = Program::default();
        for module in modules {
            for declaration in &module.declarations {
                program.declare(&module.name, declaration)?;
            }
        }
        Ok(program)
    }

    fn declare(&mut self, module: &'p str, declaration: &'p Declaration) -> Result<()> {
        let name = names::qualified(module, declaration.name());
        // Names from an inner module could be mistaken for those of a file.
        let is_inner = declaration.name().contains('.');
        ensure!(!is_inner || natives::function(&name).is_some(), "{name} is in an inner module, and not native");
        if let Declaration::Inductive(inductive) = declaration
            && natives::r#type(&name).is_none()
        {
            for constructor in &inductive.constructors {
                self.constructors.insert(names::qualified(module, &constructor.name), (module, inductive));
            }
        }
        let is_new = match declaration {
            Declaration::Inductive(_) | Declaration::Alias(_) => {
                self.types.insert(name.clone(), (module, declaration)).is_none()
            }
            Declaration::Definition(function) | Declaration::Fixpoint { fixlist: [function] } => {
                self.functions.insert(name.clone(), (module, function)).is_none()
            }
        };
        ensure!(is_new, "{name} is declared twice");
        Ok(())
    }

    pub fn r#type(&self, name: &str) -> Result<Declared<'p, Declaration>> {
        self.types.get(name).copied().with_context(|| format!("the type {name} is unknown"))
    }

    pub fn function(&self, name: &str) -> Result<Declared<'p, Function>> {
        self.functions.get(name).copied().with_context(|| format!("the function {name} is unknown"))
    }

    /// The type of a constructor, unless that is native.
    pub fn owner(&self, constructor: &str) -> Result<Declared<'p, Inductive>> {
        self.constructors.get(constructor).copied().with_context(|| format!("{constructor} has no translation"))
    }
}
