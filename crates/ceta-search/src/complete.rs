//! Completion for its own sake.

use ceta_proofs::{Certificate, Claim, OrderedCompletion, Proof};
use ceta_terms::{Equation, Signature, Symbol};

use crate::attempt::{Ending, Theory};
use crate::completions::{add_own_orders, add_stated_order};
use crate::orders::Orders;
use crate::portfolio::{Portfolio, Turn};
use crate::strings::{StringRun, Tournaments, are_strings};
use crate::{Family, NoAnswer, Options};

/// The work for which the order that a problem asks for runs alone, so that it gives the result if it ends soon.
const HEAD_START: usize = 20_000_000;

/// A fresh least constant, if the equations lack a constant that can serve.
pub(crate) fn spare_constant(
    symbols: impl IntoIterator<Item = Symbol>,
    signature: &mut Signature,
    options: &Options,
) -> Option<Symbol> {
    let is_heavy = |symbol: Symbol| {
        options.portable && options.order.weights.iter().any(|&(other, weight)| other == symbol && weight != 1)
    };
    let has_one = symbols.into_iter().any(|symbol| signature.arity(symbol) == 0 && !is_heavy(symbol));
    (!has_one).then(|| signature.fresh_symbol("bot", 0))
}

/// The certificate, if the checker accepts it.
pub(crate) fn checked(claim: Claim, proof: Proof, signature: &Signature, options: &Options) -> Turn<Certificate> {
    let certificate = Certificate { signature: signature.clone(), claim, proof };
    match ceta_proofs::check(&certificate, options.limits()) {
        Ok(_) => Turn::Found(certificate),
        Err(failure) => {
            tracing::debug!("a candidate fails: {failure}");
            Turn::Exhausted
        }
    }
}

/// Finds a ground complete presentation of the equations, over all symbols of the signature.
pub fn complete(equations: &[Equation], signature: &Signature, options: &Options) -> Result<Certificate, NoAnswer> {
    let _span = tracing::info_span!("complete").entered();
    let symbols: Vec<Symbol> = signature.symbols().collect();
    let mut signature = signature.clone();
    let bottom = Vec::from_iter(spare_constant(symbols.clone(), &mut signature, options));
    let orders = Orders::new(equations, symbols, &bottom, &signature, options);
    orders.check_choice()?;
    let theory = Theory { orders, ..Theory::new(equations.to_vec(), Vec::new(), bottom, &signature, options) };
    let judge = |ending: Ending<'_, '_>| match ending {
        // Elements are counted from rules alone, and most orders orient every equation between words.
        Ending::Completed(found) if signature.words().is_some() && !found.system.equations.is_empty() => {
            Turn::Exhausted
        }
        Ending::Completed(OrderedCompletion { system, run }) => checked(
            Claim::OrderedCompletion { equations: equations.to_vec(), system },
            Proof::OrderedCompletion(run),
            &signature,
            options,
        ),
        _ => Turn::Exhausted,
    };
    let (stated, as_strings) = (theory.orders.stated(), are_strings(&theory));
    // With the same work the search on terms finds fewer rules than that on strings, and would seem nearer to complete.
    let term_options = Options { standings: options.standings.clone().filter(|_| !as_strings), ..options.clone() };
    let on_terms = Theory { options: &term_options, ..theory.clone() };
    let mut portfolio = Portfolio::new(options);
    match stated.clone().and_then(|sketch| StringRun::new(&theory, sketch, &judge)) {
        Some(run) => portfolio.add(128, run),
        None => add_stated_order(&mut portfolio, 64, &theory, &judge),
    }
    if let Some(Ok(certificate)) = portfolio.run_for(options.work.map_or(HEAD_START, |work| work.min(HEAD_START))) {
        return Ok(certificate);
    }
    add_own_orders(&mut portfolio, 64, &on_terms, &judge);
    if as_strings {
        let shortlex = stated.is_none().then(|| theory.orders.first_guess(Family::Kbo));
        if let Some(run) = shortlex.and_then(|sketch| StringRun::new(&theory, sketch, &judge)) {
            portfolio.add(128, run);
        }
        portfolio.add(64, Tournaments::new(&theory, &judge));
    }
    portfolio.run()
}
