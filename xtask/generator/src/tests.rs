//! What the generator refuses, and how it keeps names apart. `cargo xtask verify` compares its output with Coq.

use serde_json::{Value, json};

use crate::{Files, translate};

fn nat() -> Value {
    json!({"what": "type:glob", "name": "Datatypes.nat", "args": []})
}

fn arrow(left: Value, right: Value) -> Value {
    json!({"what": "type:arrow", "left": left, "right": right})
}

fn local(name: &str) -> Value {
    json!({"what": "expr:rel", "name": name})
}

fn lambda(parameters: &[&str], body: Value) -> Value {
    json!({"what": "expr:lambda", "argnames": parameters, "body": body})
}

fn bind(name: &str, value: Value, body: Value) -> Value {
    json!({"what": "expr:let", "name": name, "nameval": value, "body": body})
}

fn call(function: &str, arguments: &[Value]) -> Value {
    json!({"what": "expr:apply", "func": {"what": "expr:global", "name": function}, "args": arguments})
}

fn successor(number: Value) -> Value {
    json!({"what": "expr:constructor", "name": "Datatypes.S", "args": [number]})
}

/// A function of two numbers.
fn function(name: &str, parameters: &[&str], body: Value) -> Value {
    let r#type = arrow(nat(), arrow(nat(), nat()));
    json!({"what": "decl:term", "name": name, "type": r#type, "value": lambda(parameters, body)})
}

fn rust_of(declaration: Value) -> Result<String, String> {
    let nat = json!({"what": "decl:ind", "name": "nat", "argnames": [], "constructors": []});
    let module = |name: &str, only| (name.to_owned(), json!({"name": name, "declarations": [only]}).to_string());
    let files = translate(&Files::from([module("Datatypes", nat), module("M", declaration)]));
    files.map(|files| files["m.rs"].clone()).map_err(|error| format!("{error:#}"))
}

#[test]
fn what_has_no_translation_is_refused() {
    let with_body = |body: Value| function("f", &["x", "y"], body);
    let fix = json!({"what": "expr:fix", "funcs": [{"name": "g", "body": lambda(&["z"], local("z"))}]});
    let holder = json!({"name": "Holder", "argtypes": [arrow(nat(), nat())]});
    let cases = [
        (with_body(json!({"what": "expr:coerce", "value": local("x")})), "expr:coerce"),
        (with_body(json!({"what": "expr:axiom"})), "expr:axiom"),
        (with_body(json!({"what": "expr:dummy"})), "expr:dummy"),
        (with_body(json!({"what": "expr:exception", "msg": "absurd case"})), "expr:exception"),
        (with_body(bind("g", fix, local("x"))), "local fixpoint"),
        (with_body(local("z")), "z is not bound"),
        (with_body(call("g", &[local("x")])), "M.g is unknown"),
        (with_body(call("f", &[local("x")])), "a function is returned"),
        (function("f", &["x"], local("x")), "returns a function"),
        (function("M.Nat.add", &["x", "y"], local("x")), "inner module"),
        (json!({"what": "decl:fixgroup", "fixlist": [with_body(local("x")), with_body(local("y"))]}), "length 2"),
        (json!({"what": "decl:ind", "name": "t", "argnames": [], "constructors": [holder]}), "used as data"),
    ];
    for (declaration, reason) in cases {
        let error = rust_of(declaration).expect_err(reason);
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn names_that_rust_would_confuse_stay_apart() {
    let rust = rust_of(function("f", &["x", "cx"], bind("x'", local("cx"), bind("x", local("x'"), local("x")))));
    assert!(
        rust.unwrap()
            .contains("x: u64, cx_0: u64) -> runtime::Result<u64> { { let x_1 = cx_0; { let x_2 = x_1; Ok(x_2)")
    );
}

#[test]
fn a_tail_call_assigns_the_parameters_and_not_what_hides_them() {
    let body = bind("x", successor(local("x")), call("f", &[local("y"), local("x")]));
    let rust = rust_of(function("f", &["x", "y"], body)).unwrap();
    assert!(rust.contains("let x_1 = runtime::add(cx, x, 1)?; { (x, y) = (y, x_1); continue; }"), "{rust}");
    assert!(!rust.contains("must_pause"));
}

#[test]
fn any_other_recursion_checks_the_stack() {
    let rust = rust_of(function("f", &["x", "y"], successor(call("f", &[local("y"), local("x")])))).unwrap();
    assert!(rust.contains("if cx.must_pause() { return cx.resume(move || m::f(cx, x, y)); }"), "{rust}");
}
