//! The bodies of functions. Coq's functions are pure and total, so the order of evaluation does not matter.

use anyhow::{Result, bail, ensure};

use crate::names;
use crate::natives::{self, SUCCESSOR, ZERO};
use crate::scope::{Callee, Scope};
use crate::syntax::{Case, Expression, Pattern};
use crate::types::View;

/// Where an expression stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Its value is wanted. A refusal leaves by `?`.
    Value,
    /// A closure returns it.
    Result,
    /// The function returns it.
    Tail,
}

impl Place {
    fn of_value(self, value: String) -> String {
        if self == Place::Value { value } else { format!("Ok({value})") }
    }

    fn of_result(self, result: String) -> String {
        if self == Place::Value { result + "?" } else { result }
    }
}

/// The function that is being printed.
pub struct Body<'p, 'f> {
    pub view: View<'p>,
    pub path: &'f str,
    pub parameters: &'f [String],
    /// If it calls itself in tail position, the parameters that these calls change.
    pub assigned: Option<Vec<String>>,
    /// Whether it calls itself anywhere else.
    pub recurses: bool,
}

impl Body<'_, '_> {
    pub fn expression(&mut self, expression: &Expression, scope: &Scope, place: Place) -> Result<String> {
        match expression {
            Expression::Local { name } => Ok(match scope.find(name)? {
                callee if callee.rust == self.path => self.call(callee, &[], scope, place)?,
                variable => place.of_value(variable.rust),
            }),
            Expression::Global { .. } => self.call(self.callee(expression, scope)?, &[], scope, place),
            Expression::Apply { func, args } => self.call(self.callee(func, scope)?, args, scope, place),
            Expression::Construct { name, args } => self.construct(&self.view.qualified(name), args, scope, place),
            Expression::Match { expr, cases } => self.r#match(expr, cases, scope, place),
            Expression::Lambda { argnames, body } => {
                ensure!(place == Place::Value, "a function is returned");
                let mut inner = scope.clone();
                let parameters = inner.bind_all(argnames).join(", ");
                Ok(format!("move |cx, {parameters}| {}", self.expression(body, &inner, Place::Result)?))
            }
            Expression::Let { name, nameval, body } => {
                let value = self.expression(nameval, scope, Place::Value)?;
                let arity = if let Expression::Lambda { argnames, .. } = &**nameval { argnames.len() } else { 0 };
                let mut inner = scope.clone();
                let variable = inner.bind(name, arity);
                Ok(format!("{{ let {variable} = {value}; {} }}", self.expression(body, &inner, place)?))
            }
            Expression::Fix { .. } => bail!("it has a local fixpoint"),
        }
    }

    fn values(&mut self, expressions: &[Expression], scope: &Scope) -> Result<Vec<String>> {
        expressions.iter().map(|expression| self.expression(expression, scope, Place::Value)).collect()
    }

    fn callee(&self, function: &Expression, scope: &Scope) -> Result<Callee> {
        match function {
            Expression::Local { name } => scope.find(name),
            Expression::Global { name } => {
                let name = self.view.qualified(name);
                let (module, function) = self.view.program.function(&name)?;
                let path = format!("{}::{}", names::lower(module), names::lower(&function.name));
                let rust = natives::function(&name).map_or(path, str::to_owned);
                Ok(Callee { rust, fixed: Vec::new(), arity: self.view.of(module).signature(&function.r#type)?.0.len() })
            }
            _ => bail!("it applies a function that has no name"),
        }
    }

    fn call(&mut self, callee: Callee, args: &[Expression], scope: &Scope, place: Place) -> Result<String> {
        let Callee { rust: function, fixed, arity } = callee;
        ensure!(args.len() <= arity, "{function} gets too many arguments");
        let is_itself = function == self.path;
        if is_itself && place == Place::Tail && args.len() == arity {
            let arguments = [fixed, self.values(args, scope)?].concat();
            return Ok(self.next_round(arguments));
        }
        self.recurses |= is_itself;
        if args.len() == arity {
            let arguments = [fixed, self.values(args, scope)?].concat();
            return Ok(place.of_result(format!("{function}(cx, {})", arguments.join(", "))));
        }
        // A partial application is a closure. The arguments that it has are evaluated once.
        ensure!(place == Place::Value, "a function is returned");
        let mut inner = scope.clone();
        let (mut bindings, mut arguments) = (String::new(), fixed);
        for (argument, value) in args.iter().zip(self.values(args, scope)?) {
            if let Expression::Local { .. } = argument {
                arguments.push(value);
            } else {
                let variable = inner.fresh();
                bindings += &format!("let {variable} = {value};");
                arguments.push(variable);
            }
        }
        let missing = (args.len()..arity).map(|_| inner.fresh()).collect::<Vec<_>>().join(", ");
        arguments.push(missing.clone());
        let closure = format!("move |cx, {missing}| {function}(cx, {})", arguments.join(", "));
        Ok(if bindings.is_empty() { closure } else { format!("{{ {bindings} {closure} }}") })
    }

    /// A call of the function itself in tail position assigns all parameters at once.
    fn next_round(&mut self, arguments: Vec<String>) -> String {
        let changes = self.parameters.iter().cloned().zip(arguments).filter(|(old, new)| old != new);
        let (parameters, values): (Vec<String>, Vec<String>) = changes.unzip();
        let text = format!("{{ ({}) = ({}); continue; }}", parameters.join(", "), values.join(", "));
        self.assigned.get_or_insert_default().extend(parameters);
        text
    }

    /// The Rust name of a constructor, and whether its values are in the arena.
    fn constructor(&self, name: &str) -> Result<(String, bool)> {
        if let Some(native) = natives::constructor(name) {
            return Ok((native.to_owned(), false));
        }
        let (module, inductive) = self.view.program.owner(name)?;
        let view = self.view.of(module);
        let mut path = format!("{}::{}", names::lower(module), view.node_name(inductive)?);
        if inductive.constructors.len() > 1 {
            path = format!("{path}::{}", names::upper(&name[module.len() + 1..]));
        }
        Ok((path, view.is_in_arena(inductive)?))
    }

    fn construct(&mut self, name: &str, args: &[Expression], scope: &Scope, place: Place) -> Result<String> {
        let arguments = self.values(args, scope)?;
        match (name, &arguments[..]) {
            (ZERO, []) => return Ok(place.of_value("0".to_owned())),
            (SUCCESSOR, [number]) => {
                return Ok(match number.parse::<u32>() {
                    Ok(literal) => place.of_value((u64::from(literal) + 1).to_string()),
                    Err(_) => place.of_result(format!("runtime::add(cx, {number}, 1)")),
                });
            }
            _ => {}
        }
        let (constructor, is_in_arena) = self.constructor(name)?;
        let node = names::applied(&constructor, &arguments);
        Ok(match (is_in_arena, args.is_empty()) {
            (false, _) => place.of_value(node),
            (true, true) => place.of_value(format!("&{node}")),
            (true, false) => place.of_result(format!("runtime::alloc(cx, {node})")),
        })
    }

    /// A number is matched through its predecessor, which `0` does not have.
    fn r#match(&mut self, subject: &Expression, cases: &[Case], scope: &Scope, place: Place) -> Result<String> {
        let (mut arms, mut is_number) = (String::new(), false);
        for Case { pat: Pattern::Constructor { name, argnames }, body } in cases {
            let name = self.view.qualified(name);
            is_number = name == ZERO || name == SUCCESSOR;
            let (constructor, is_in_arena) = match name.as_str() {
                ZERO => ("None".to_owned(), false),
                SUCCESSOR => ("Some".to_owned(), false),
                _ => self.constructor(&name)?,
            };
            let mut inner = scope.clone();
            let pattern = names::applied(&constructor, &inner.bind_all(argnames));
            let reference = if is_in_arena { "&" } else { "" };
            arms += &format!("{reference}{pattern} => {},", self.expression(body, &inner, place)?);
        }
        let subject = self.expression(subject, scope, Place::Value)?;
        let subject = if is_number { format!("u64::checked_sub({subject}, 1)") } else { subject };
        Ok(format!("match {subject} {{ {arms} }}"))
    }
}
