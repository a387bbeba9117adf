// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type SymbolTable<'a, A> = table::Table<'a, (u64, A)>;

pub fn tabulate<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (specification::Symbol, T1)>,
) -> runtime::Result<symbol_table::SymbolTable<'a, T1>> {
    list::fold_right(
        cx,
        move |cx, entry, rest| match entry {
            (y, value) => match y {
                (f, n) => table::update(cx, rest, f, (n, value)),
            },
        },
        &table::TableNode::Empty,
        entries,
    )
}

pub fn find_symbol<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: symbol_table::SymbolTable<'a, T1>,
    f: u64,
    arity: u64,
) -> runtime::Result<Option<T1>> {
    match table::lookup(cx, entries, f)? {
        Some(p) => match p {
            (n, value) => match runtime::eqb(cx, n, arity)? {
                true => Ok(Some(value)),
                false => Ok(None),
            },
        },
        None => Ok(None),
    }
}
