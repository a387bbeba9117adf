//! Coq's names in Rust's spelling.
//!
//! Generated items are always named by their path, so no variable can hide one. Two items that get the same name do
//! not compile.

use heck::{ToSnakeCase, ToUpperCamelCase};

/// Rust's keywords, and the names that generated code uses without a path.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct \
    super trait true try type typeof unsafe unsized use virtual where while yield \
    bool cx runtime u64 Clone Copy Fn None Ok Option Self Some Sync";

fn unreserved(name: String) -> String {
    if name.is_empty() || RESERVED.split(' ').any(|word| word == name) { name + "_0" } else { name }
}

/// Extraction puts a prefix on names whose case OCaml would not take.
fn unprefixed(name: &str) -> &str {
    name.strip_prefix("Coq_").or(name.strip_prefix("coq_")).unwrap_or(name)
}

/// The name of a module, a function or a variable.
pub fn lower(name: &str) -> String {
    unreserved(unprefixed(name).to_snake_case())
}

/// The name of a type or a constructor.
pub fn upper(name: &str) -> String {
    unreserved(unprefixed(name).to_upper_camel_case())
}

/// The full name of what `module` calls `name`.
pub fn qualified(module: &str, name: &str) -> String {
    if name.contains('.') { name.to_owned() } else { format!("{module}.{name}") }
}

/// `head(a, b)`, or `head` alone.
pub fn applied(head: &str, arguments: &[String]) -> String {
    if arguments.is_empty() { head.to_owned() } else { format!("{head}({})", arguments.join(", ")) }
}

/// `head<a, b>`, or `head` alone.
pub fn generic(head: &str, arguments: &[String]) -> String {
    if arguments.is_empty() { head.to_owned() } else { format!("{head}<{}>", arguments.join(", ")) }
}
