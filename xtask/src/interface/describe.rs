//! From rustdoc's description of a library to the entries of a listing.

use std::collections::HashMap;

use anyhow::{Context, Result};
use public_api::tokens::Token;
use public_api::{PublicApi, PublicItem};
use rustdoc_types::{Crate, Id, Impl, ItemEnum, Use};

use super::listing::Listing;
use super::{normalize, shape};

/// Rustdoc shows these, but no program on a stable toolchain can name them.
const UNSTABLE_TRAITS: [&str; 4] = ["Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"];

pub fn add_library(listing: &mut Listing, mut library: Crate) -> Result<()> {
    normalize::hide_private_details(&mut library);
    let api = public_items(&library)?;
    let by_id: HashMap<Id, &PublicItem> = api.items().map(|public| (public.id(), public)).collect();
    for public in api.items() {
        let item = &library.index[&public.id()];
        let parent = public.parent_id().map(|id| &library.index[&id].inner);
        let is_in_trait_impl = matches!(parent, Some(ItemEnum::Impl(Impl { trait_: Some(_), .. })));
        let text = signature(public, &parameters(public, &by_id, &library));
        match &item.inner {
            // The trait fixes the signatures of its methods.
            ItemEnum::Function(_) if is_in_trait_impl => {}
            // Gaining an auto trait breaks nobody.
            ItemEnum::Impl(Impl { is_negative: true, .. }) => {}
            ItemEnum::Impl(Impl { trait_: Some(name), .. }) if UNSTABLE_TRAITS.contains(&name.path.as_str()) => {}
            ItemEnum::Impl(Impl { trait_: Some(_), .. }) => {
                let (implemented, target) = text.split_once(" for ").with_context(|| format!("no type in {text}"))?;
                listing.add(target.to_owned(), [implemented.to_owned()]);
            }
            // The items of this crate are listed in place of their `use`, so this one is of another.
            ItemEnum::Use(Use { id: Some(target), is_glob: false, .. }) => {
                if let Some(home) = library.paths.get(target) {
                    listing.add_re_export(text.trim_start_matches("use ").to_owned(), home.path.join("::"));
                }
                listing.add(text, []);
            }
            _ => listing.add(text, shape::facts(item, &library)),
        }
    }
    Ok(())
}

fn public_items(library: &Crate) -> Result<PublicApi> {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, serde_json::to_vec(library)?)?;
    // Blanket implementations follow from the others.
    Ok(public_api::Builder::from_rustdoc_json(file.path()).omit_blanket_impls(true).build()?)
}

/// The type and lifetime parameters in scope of an item, from the outermost.
fn parameters<'a>(public: &'a PublicItem, by_id: &HashMap<Id, &'a PublicItem>, library: &Crate) -> Vec<&'a Token> {
    // An `impl` is listed under its type, but declares parameters of its own.
    let is_impl = matches!(library.index[&public.id()].inner, ItemEnum::Impl(_));
    let mut found: Vec<&Token> = match public.parent_id() {
        Some(parent) if !is_impl => parameters(by_id[&parent], by_id, library),
        _ => Vec::new(),
    };
    for token in public.tokens() {
        let is_parameter = match token {
            Token::Generic(name) => name != "Self",
            Token::Lifetime(name) => name != "'static" && name != "'_",
            _ => false,
        };
        if is_parameter && !found.contains(&token) {
            found.push(token);
        }
    }
    found
}

/// The item as text, with its parameters numbered, since their names are free to change.
fn signature(public: &PublicItem, parameters: &[&Token]) -> String {
    let mut text = String::new();
    for token in public.tokens() {
        let number = parameters.iter().position(|parameter| *parameter == token);
        match (token, number) {
            (Token::Lifetime(_), Some(number)) => text += &format!("'l{number}"),
            (_, Some(number)) => text += &format!("T{number}"),
            _ => text += token.text(),
        }
    }
    // The attribute may go and `const` may come, so both are left to the facts.
    let text = text.replace("#[non_exhaustive] ", "").replace("const fn ", "fn ");
    text.trim_start_matches("pub ").to_owned()
}
