//! Types. All are `Copy`: one that is recursive, or holds such a one, is a reference `T<'a> = &'a TNode<'a>` into the
//! arena, and any other is a plain value.

use anyhow::{Result, bail, ensure};

use crate::program::Program;
use crate::syntax::{Alias, Declaration, Inductive, Type};
use crate::{names, natives};

/// The program as one module sees it.
#[derive(Clone, Copy)]
pub struct View<'p> {
    pub program: &'p Program<'p>,
    pub module: &'p str,
}

/// A type, with the view in which it is written.
pub type Typed<'p> = (View<'p>, &'p Type);

impl<'p> View<'p> {
    pub fn of(self, module: &'p str) -> View<'p> {
        View { module, ..self }
    }

    pub fn qualified(self, name: &str) -> String {
        names::qualified(self.module, name)
    }

    /// Whether the Rust type has the lifetime `'a`, whatever its arguments are.
    fn borrows(self, name: &str) -> Result<bool> {
        self.borrows_within(name, &[])
    }

    /// To meet a type again within its own definition is to find it recursive.
    fn borrows_within(self, name: &str, outer: &[&str]) -> Result<bool> {
        let name = self.qualified(name);
        if outer.contains(&name.as_str()) {
            return Ok(true);
        }
        if let Some(native) = natives::r#type(&name) {
            return Ok(native.contains("'a"));
        }
        let (module, declaration) = self.program.r#type(&name)?;
        let mut parts: Vec<&Type> = match declaration {
            Declaration::Inductive(inductive) => inductive.constructors.iter().flat_map(|c| &c.argtypes).collect(),
            Declaration::Alias(alias) => vec![&alias.value],
            _ => bail!("{name} is no type"),
        };
        while let Some(part) = parts.pop() {
            if let Type::Global { name: inner, args } = part {
                if self.of(module).borrows_within(inner, &[outer, &[&name]].concat())? {
                    return Ok(true);
                }
                parts.extend(args);
            }
        }
        Ok(false)
    }

    pub fn is_in_arena(self, inductive: &Inductive) -> Result<bool> {
        self.borrows(&inductive.name)
    }

    /// The name of the Rust enum or struct.
    pub fn node_name(self, inductive: &Inductive) -> Result<String> {
        Ok(names::upper(&inductive.name) + if self.is_in_arena(inductive)? { "Node" } else { "" })
    }

    /// The types of the parameters, which only a function has, and that of the result.
    pub fn signature(self, r#type: &'p Type) -> Result<(Vec<Typed<'p>>, Typed<'p>)> {
        match r#type {
            Type::Arrow { left, right } => {
                let (mut parameters, result) = self.signature(right)?;
                parameters.insert(0, (self, left));
                Ok((parameters, result))
            }
            Type::Global { name, args } if args.is_empty() => match self.program.r#type(&self.qualified(name))? {
                (module, Declaration::Alias(Alias { value: value @ Type::Arrow { .. }, .. })) => {
                    self.of(module).signature(value)
                }
                _ => Ok((Vec::new(), (self, r#type))),
            },
            _ => Ok((Vec::new(), (self, r#type))),
        }
    }

    /// The type of data, which holds no function.
    pub fn data(self, r#type: &Type) -> Result<String> {
        match r#type {
            Type::Arrow { .. } => bail!("a function is used as data"),
            Type::Parameter { name } => Ok(names::upper(name)),
            Type::Numbered { name } => Ok(format!("T{name}")),
            Type::Global { name, args } => {
                let arguments = args.iter().map(|argument| self.data(argument)).collect::<Result<Vec<_>>>()?;
                if let Some(native) = natives::r#type(&self.qualified(name)) {
                    return Ok(native.replace('#', &arguments.join(", ")));
                }
                let (module, declaration) = self.program.r#type(&self.qualified(name))?;
                let path = format!("{}::{}", names::lower(module), names::upper(declaration.name()));
                Ok(names::generic(&path, &self.with_lifetime(name, arguments)?))
            }
        }
    }

    /// The type of a parameter: data, or a function of data.
    pub fn parameter(self, r#type: &'p Type) -> Result<String> {
        let (parameters, (view, result)) = self.signature(r#type)?;
        if parameters.is_empty() {
            return self.data(r#type);
        }
        let parameters = parameters.iter().map(|&(view, r#type)| view.data(r#type)).collect::<Result<Vec<_>>>()?;
        let (parameters, result) = (parameters.join(", "), view.data(result)?);
        Ok(format!("impl Fn(&'a runtime::Context, {parameters}) -> runtime::Result<{result}> + Copy"))
    }

    fn with_lifetime(self, name: &str, arguments: Vec<String>) -> Result<Vec<String>> {
        Ok(self.borrows(name)?.then(|| "'a".to_owned()).into_iter().chain(arguments).collect())
    }

    fn parameters_of(self, name: &str, parameters: &[String]) -> Result<Vec<String>> {
        self.with_lifetime(name, parameters.iter().map(|parameter| names::upper(parameter)).collect())
    }

    /// An alias of a function type is not printed, but unfolded where it is used.
    pub fn alias(self, alias: &Alias) -> Result<String> {
        if let Type::Arrow { .. } = alias.value {
            return Ok(String::new());
        }
        let head = names::generic(&names::upper(&alias.name), &self.parameters_of(&alias.name, &alias.argnames)?);
        Ok(format!("pub type {head} = {};", self.data(&alias.value)?))
    }

    /// A tuple struct for one constructor, and an enum for more.
    pub fn inductive(self, inductive: &Inductive) -> Result<String> {
        ensure!(!inductive.constructors.is_empty(), "the type is empty");
        let parameters = self.parameters_of(&inductive.name, &inductive.argnames)?;
        let node = names::generic(&self.node_name(inductive)?, &parameters);
        let fields = |types: &[Type], visibility: &str| -> Result<Vec<String>> {
            types.iter().map(|field| Ok(format!("{visibility}{}", self.data(field)?))).collect()
        };
        let mut text = String::new();
        if self.is_in_arena(inductive)? {
            text +=
                &format!("pub type {} = &'a {node};\n\n", names::generic(&names::upper(&inductive.name), &parameters));
        }
        text += "#[derive(Clone, Copy, Debug, PartialEq)]\n";
        if let [only] = &inductive.constructors[..] {
            return Ok(format!("{text}pub struct {};", names::applied(&node, &fields(&only.argtypes, "pub ")?)));
        }
        text += &format!("pub enum {node} {{");
        for constructor in &inductive.constructors {
            text += &names::applied(&names::upper(&constructor.name), &fields(&constructor.argtypes, "")?);
            text += ",";
        }
        Ok(text + "}")
    }
}

/// The numbers of the type parameters in the type of a function.
pub fn numbered(r#type: &Type) -> Vec<usize> {
    match r#type {
        Type::Arrow { left, right } => [numbered(left), numbered(right)].concat(),
        Type::Global { args, .. } => args.iter().flat_map(numbered).collect(),
        Type::Parameter { .. } => Vec::new(),
        Type::Numbered { name } => vec![*name],
    }
}
