//! Each kind of change to a small library, through rustdoc and the comparison.

use std::path::Path;
use std::process::Command;

use super::listing::Listing;
use super::{describe, rustdoc};

/// Runs `rustc` or `rustdoc` on the library `name`, which may use those that were compiled in the folder before.
fn run(tool: &str, flags: &[&str], folder: &Path, name: &str, source: &str) {
    let file = format!("{name}.rs");
    std::fs::write(folder.join(&file), source).unwrap();
    let mut command = Command::new(tool);
    command.current_dir(folder).args([&file, "--edition=2024", "--crate-type=lib", "--out-dir=.", "-L."]);
    let output = command.args(flags).output().unwrap();
    assert!(output.status.success(), "{source}: {}", String::from_utf8_lossy(&output.stderr));
}

fn add_library(listing: &mut Listing, folder: &Path, name: &str, source: &str) {
    run(rustdoc::UNSTABLE_RUSTDOC, &rustdoc::JSON_FLAGS, folder, name, source);
    let library = rustdoc::parse(&std::fs::read(folder.join(name).with_extension("json")).unwrap()).unwrap();
    describe::add_library(listing, library).unwrap();
}

fn listing(source: &str) -> Listing {
    let mut listing = Listing::default();
    add_library(&mut listing, tempfile::tempdir().unwrap().path(), "l", source);
    listing
}

/// The listing of a library `low`, and of a library `l` that uses it.
fn layered_listing(low: &str, source: &str) -> Listing {
    let (folder, mut listing) = (tempfile::tempdir().unwrap(), Listing::default());
    run("rustc", &["--emit=metadata"], folder.path(), "low", low);
    add_library(&mut listing, folder.path(), "low", low);
    add_library(&mut listing, folder.path(), "l", &format!("extern crate low; {source}"));
    listing
}

/// The earlier listing goes through its text, as the released one does.
fn breaks(before: &str, after: &str) -> String {
    Listing::parse(&listing(before).to_string()).breaks_in(&listing(after)).join("\n")
}

fn assert_breaks(table: &[(&str, &str, &str)]) {
    for (before, after, said) in table {
        let breaks = breaks(before, after);
        assert!(breaks.contains(said), "{before} => {after}: {breaks}");
    }
}

fn assert_harmless(table: &[(&str, &str)]) {
    for (before, after) in table {
        assert_eq!(breaks(before, after), "", "{before} => {after}");
    }
}

#[test]
fn a_removed_or_changed_item_is_a_break() {
    assert_breaks(&[
        ("pub fn f() {}", "fn f() {}", "removed or changed: fn l::f()"),
        ("pub fn f(_: u8) {}", "pub fn f(_: u16) {}", "fn l::f(u8)"),
        ("pub fn f<T>(_: T) {}", "pub fn f<T: Clone>(_: T) {}", "fn l::f<T0>(T0)"),
        ("pub const fn f() {}", "pub fn f() {}", "fn l::f(): const"),
        ("pub struct S<A, B> { pub a: A, pub b: B }", "pub struct S<A, B> { pub a: B, pub b: A }", "l::S::a: T0"),
        ("pub struct S; impl S { pub fn f(&self) {} }", "pub struct S; impl S { pub fn f(&mut self) {} }", "f(&self)"),
        ("#[non_exhaustive] pub enum E { A, B }", "#[non_exhaustive] pub enum E { A }", "l::E::B"),
        ("pub enum E { A, B }", "pub enum E { B, A }", "casts in the order A, B"),
        ("pub use std::rc::Rc;", "", "use l::Rc"),
    ]);
}

#[test]
fn an_addition_to_what_programs_spell_out_is_a_break() {
    assert_breaks(&[
        ("pub enum E { A }", "pub enum E { A, B }", "only the variants {A}"),
        ("pub enum E { A }", "pub enum E { A, #[doc(hidden)] B }", "only the variants {A}"),
        ("pub enum E { A { a: u8 } }", "pub enum E { A { a: u8, b: u8 } }", "only the fields {a}"),
        ("pub enum E { A(u8), B }", "pub enum E { A(u8), B { b: u8 } }", "l::E::B: unit"),
        ("pub struct S { pub a: u8 }", "pub struct S { pub a: u8, pub b: u8 }", "only the fields {a}"),
        ("pub struct S { pub a: u8 }", "pub struct S { pub a: u8, b: u8 }", "only the fields {a}"),
        ("pub struct S;", "pub struct S(u8);", "l::S: unit"),
        ("pub trait T { fn f(); }", "pub trait T { fn f(); fn g(); }", "requires only {f}"),
        ("pub trait T { fn f() {} }", "pub trait T { fn f(); }", "requires only {}"),
        ("pub trait T {}", "pub trait T { type A; }", "requires only {}"),
        ("pub trait T {}", "pub trait T: Send {}", "removed or changed: trait l::T"),
    ]);
}

#[test]
fn a_new_non_exhaustive_is_a_break() {
    assert_breaks(&[
        ("pub enum E { A }", "#[non_exhaustive] pub enum E { A }", "only the variants {A}"),
        ("pub enum E { A(u8) }", "pub enum E { #[non_exhaustive] A(u8) }", "constructor"),
        ("pub struct S { pub a: u8 }", "#[non_exhaustive] pub struct S { pub a: u8 }", "only the fields {a}"),
    ]);
}

#[test]
fn a_lost_trait_is_a_break() {
    assert_breaks(&[
        ("#[derive(Clone)] pub struct S;", "pub struct S;", "impl core::Clone"),
        ("pub struct S(u8);", "pub struct S(std::rc::Rc<u8>);", "impl core::Send"),
        ("pub trait T {}", "pub trait T { fn f<A>(&self) {} }", "dyn compatible"),
    ]);
}

#[test]
fn other_additions_are_harmless() {
    assert_harmless(&[
        ("pub fn f() {}", "pub const fn f() {} pub fn g() {}"),
        ("#[non_exhaustive] pub enum E { A }", "#[non_exhaustive] pub enum E { A, B }"),
        ("#[non_exhaustive] pub struct S { pub a: u8 }", "pub struct S { pub a: u8, pub b: u8 }"),
        ("pub struct S { pub a: u8, b: u8 }", "pub struct S { pub a: u8, pub c: u8 }"),
        ("pub struct S(std::rc::Rc<u8>);", "#[derive(Clone)] pub struct S(u8);"),
        ("pub trait T { fn f(); }", "pub trait T { fn f(); fn g() {} }"),
    ]);
}

#[test]
fn what_no_program_sees_is_free_to_change() {
    assert_harmless(&[
        ("pub fn f<'a, A>(a: &'a A) -> &'a A { a }", "pub fn f<'b, B>(b: &'b B) -> &'b B { b }"),
        (
            "mod a { pub struct S; } pub use a::S; pub fn f(_: S) {}",
            "mod b { pub struct S; } pub use b::S; pub fn f(_: S) {}",
        ),
        ("pub struct S(u8);", "pub struct S { a: u8, b: u8 }"),
        ("pub struct S { pub a: u8, pub b: u8 }", "pub struct S { pub b: u8, pub a: u8 }"),
        (
            "#[derive(PartialEq)] pub struct S(u8);",
            "pub struct S(u8); impl PartialEq for S { fn eq(&self, _: &S) -> bool { true } }",
        ),
    ]);
}

#[test]
fn an_item_that_moves_to_another_crate_is_followed_through_its_re_export() {
    let moved = "#[derive(Clone)] pub struct S { pub a: u8 } impl S { pub fn f(&self, _: &S) {} }";
    let users = "pub struct Set; impl From<S> for Set { fn from(_: S) -> Set { Set } } pub fn g(_: Vec<S>) {}";
    let released = Listing::parse(&listing(&format!("{moved} {users}")).to_string());
    let breaks = |low: &str, import: &str| {
        let low = format!("mod private {{ {low} }} pub use private::S;");
        released.breaks_in(&layered_listing(&low, &format!("{import} {users}"))).join("\n")
    };
    assert_eq!(breaks(moved, "pub use low::S;"), "");
    for (low, import, said) in [
        (moved.to_owned(), "use low::S;", "removed or changed: struct l::S"),
        (moved.replace("a: u8", "a: u16"), "pub use low::S;", "removed or changed: l::S::a: u8"),
        (moved.replace("pub fn", "fn"), "pub use low::S;", "removed or changed: fn l::S::f"),
        (moved.replace("#[derive(Clone)]", ""), "pub use low::S;", "no longer true of l::S: impl core::Clone"),
    ] {
        let breaks = breaks(&low, import);
        assert!(breaks.contains(said), "{low} {import}: {breaks}");
    }
}

#[test]
fn a_released_re_export_has_to_stay() {
    let exporting = || layered_listing("pub struct S;", "pub use low::S;");
    let released = Listing::parse(&exporting().to_string());
    assert_eq!(released.breaks_in(&exporting()), [""; 0]);
    assert_eq!(released.breaks_in(&layered_listing("pub struct S;", "")), ["removed or changed: use l::S"]);
}

#[test]
fn another_format_of_rustdoc_is_refused() {
    let error = rustdoc::parse(br#"{"format_version":1}"#).unwrap_err();
    assert!(error.to_string().contains("update public-api"));
}
