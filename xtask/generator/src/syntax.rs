//! The part of Coq's JSON extraction that has a translation. Anything else fails to parse: coercions, axioms, erased
//! proofs and types, absurd cases, nested patterns.

use serde::Deserialize;

/// A Coq file.
#[derive(Deserialize)]
pub struct Module {
    pub name: String,
    pub declarations: Vec<Declaration>,
}

#[derive(Deserialize)]
#[serde(tag = "what")]
pub enum Declaration {
    #[serde(rename = "decl:ind")]
    Inductive(Inductive),
    #[serde(rename = "decl:type")]
    Alias(Alias),
    #[serde(rename = "decl:term")]
    Definition(Function),
    /// One function: mutual recursion would escape the checks of the stack.
    #[serde(rename = "decl:fixgroup")]
    Fixpoint { fixlist: [Function; 1] },
}

impl Declaration {
    pub fn name(&self) -> &str {
        match self {
            Declaration::Inductive(Inductive { name, .. }) | Declaration::Alias(Alias { name, .. }) => name,
            Declaration::Definition(function) | Declaration::Fixpoint { fixlist: [function] } => &function.name,
        }
    }
}

#[derive(Deserialize)]
pub struct Inductive {
    pub name: String,
    pub argnames: Vec<String>,
    pub constructors: Vec<Constructor>,
}

#[derive(Deserialize)]
pub struct Constructor {
    pub name: String,
    pub argtypes: Vec<Type>,
}

#[derive(Deserialize)]
pub struct Alias {
    pub name: String,
    pub argnames: Vec<String>,
    pub value: Type,
}

#[derive(Deserialize)]
pub struct Function {
    pub name: String,
    pub r#type: Type,
    pub value: Expression,
}

#[derive(Deserialize)]
#[serde(tag = "what")]
pub enum Type {
    #[serde(rename = "type:arrow")]
    Arrow { left: Box<Type>, right: Box<Type> },
    #[serde(rename = "type:glob")]
    Global { name: String, args: Vec<Type> },
    /// A parameter of a type.
    #[serde(rename = "type:var")]
    Parameter { name: String },
    /// A type parameter of a function, numbered from 1.
    #[serde(rename = "type:varidx")]
    Numbered { name: usize },
}

#[derive(Deserialize)]
#[serde(tag = "what")]
pub enum Expression {
    #[serde(rename = "expr:rel")]
    Local { name: String },
    #[serde(rename = "expr:global")]
    Global { name: String },
    #[serde(rename = "expr:apply")]
    Apply { func: Box<Expression>, args: Vec<Expression> },
    #[serde(rename = "expr:lambda")]
    Lambda { argnames: Vec<String>, body: Box<Expression> },
    #[serde(rename = "expr:let")]
    Let { name: String, nameval: Box<Expression>, body: Box<Expression> },
    #[serde(rename = "expr:constructor")]
    Construct { name: String, args: Vec<Expression> },
    #[serde(rename = "expr:case")]
    Match { expr: Box<Expression>, cases: Vec<Case> },
    #[serde(rename = "expr:fix")]
    Fix { funcs: [Fix; 1] },
}

#[derive(Deserialize)]
pub struct Fix {
    pub name: String,
    pub body: Box<Expression>,
}

#[derive(Deserialize)]
pub struct Case {
    pub pat: Pattern,
    pub body: Expression,
}

#[derive(Deserialize)]
#[serde(tag = "what")]
pub enum Pattern {
    #[serde(rename = "pat:constructor")]
    Constructor { name: String, argnames: Vec<String> },
}
