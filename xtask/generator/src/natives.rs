//! All that is replaced and not translated. Each entry is trusted to mean what its Coq definition means.

pub const ZERO: &str = "Datatypes.O";
pub const SUCCESSOR: &str = "Datatypes.S";

/// `#` stands for the arguments. A type without constructors below can only be used through the functions.
const TYPES: [(&str, &str); 6] = [
    ("Datatypes.bool", "bool"),
    ("Datatypes.nat", "u64"),
    ("Datatypes.option", "Option<#>"),
    ("Datatypes.prod", "(#)"),
    ("Native.array", "&'a [#]"),
    ("Native.oracle", "&dyn runtime::Oracle"),
];

/// Each is followed by its arguments in parentheses, if it has any. [`ZERO`] and [`SUCCESSOR`] have rules of their own.
const CONSTRUCTORS: [(&str, &str); 5] = [
    ("Datatypes.Coq_true", "true"),
    ("Datatypes.Coq_false", "false"),
    ("Datatypes.Some", "Some"),
    ("Datatypes.None", "None"),
    ("Datatypes.Coq_pair", ""),
];

/// The standard library defines arithmetic in `Nat`, and includes the same definitions in `PeanoNat.Nat`.
const FUNCTIONS: [(&str, &str); 15] = [
    ("Nat.add", "runtime::add"),
    ("Nat.sub", "runtime::sub"),
    ("Nat.mul", "runtime::mul"),
    ("PeanoNat.Nat.add", "runtime::add"),
    ("PeanoNat.Nat.sub", "runtime::sub"),
    ("PeanoNat.Nat.mul", "runtime::mul"),
    ("PeanoNat.Nat.eqb", "runtime::eqb"),
    ("PeanoNat.Nat.leb", "runtime::leb"),
    ("PeanoNat.Nat.ltb", "runtime::ltb"),
    ("PeanoNat.Nat.even", "runtime::even"),
    ("PeanoNat.Nat.div2", "runtime::div2"),
    ("Native.array_of", "runtime::array_of"),
    ("Native.get", "runtime::get"),
    ("Native.each", "runtime::each"),
    ("Native.ask", "runtime::ask"),
];

fn find(table: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    table.iter().find(|(coq, _)| *coq == name).map(|&(_, rust)| rust)
}

pub fn r#type(name: &str) -> Option<&'static str> {
    find(&TYPES, name)
}

pub fn constructor(name: &str) -> Option<&'static str> {
    find(&CONSTRUCTORS, name)
}

pub fn function(name: &str) -> Option<&'static str> {
    find(&FUNCTIONS, name)
}
