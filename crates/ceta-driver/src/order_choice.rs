//! The user's order, from the texts of `--precedence` and `--weights`.

use ceta_search::OrderChoice;
use ceta_terms::{Name, Signature, Symbol};

/// A precedence or a list of weights cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderChoiceError {
    /// The problem has no symbol of this name.
    #[error("the problem has no symbol `{0}`")]
    UnknownSymbol(String),
    /// A symbol is listed twice.
    #[error("`{0}` is listed twice")]
    Repeated(String),
    /// An entry is not of the form `f=2`.
    #[error("expected a weight such as `f=2`, found `{0}`")]
    Weight(String),
}

/// The symbols of this name, or the one that `name/arity` means.
fn symbols(name: &str, signature: &Signature) -> Vec<Symbol> {
    let named: Vec<Symbol> =
        signature.symbols().filter(|&symbol| *signature.name(symbol) == Name::from(name)).collect();
    let with_arity =
        || name.rsplit_once('/').and_then(|(name, arity)| signature.find_symbol(name, arity.parse().ok()?));
    if named.is_empty() { with_arity().into_iter().collect() } else { named }
}

fn add(name: &str, signature: &Signature, listed: &mut Vec<Symbol>) -> Result<(), OrderChoiceError> {
    let symbols = symbols(name, signature);
    if symbols.is_empty() {
        return Err(OrderChoiceError::UnknownSymbol(name.to_owned()));
    } else if symbols.iter().any(|symbol| listed.contains(symbol)) {
        return Err(OrderChoiceError::Repeated(name.to_owned()));
    }
    listed.extend(symbols);
    Ok(())
}

/// Reads `f > g > a` or `f,g,a`, greatest first, and `f=2,g=0` or `f:2 g:0`.
pub fn order_choice(precedence: &str, weights: &str, signature: &Signature) -> Result<OrderChoice, OrderChoiceError> {
    let mut choice = OrderChoice::default();
    // A symbol may itself be named `>`, so that sign separates only where it follows a name.
    let mut follows_name = false;
    for word in precedence.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty()) {
        let is_separator = word == ">" && follows_name && !precedence.contains(',');
        if !is_separator && symbols(word, signature).is_empty() {
            word.split('>')
                .filter(|name| !name.is_empty())
                .try_for_each(|name| add(name, signature, &mut choice.precedence))?;
        } else if !is_separator {
            add(word, signature, &mut choice.precedence)?;
        }
        follows_name = !is_separator;
    }
    let mut listed = Vec::new();
    for entry in
        weights.replace(" = ", "=").split(|c: char| c == ',' || c.is_whitespace()).filter(|entry| !entry.is_empty())
    {
        let (name, weight) = entry
            .rsplit_once(['=', ':'])
            .and_then(|(name, weight)| Some((name, weight.parse().ok()?)))
            .ok_or_else(|| OrderChoiceError::Weight(entry.to_owned()))?;
        add(name, signature, &mut listed)?;
        choice.weights.extend(listed[choice.weights.len()..].iter().map(|&symbol| (symbol, weight)));
    }
    Ok(choice)
}
