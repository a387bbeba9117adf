//! Completion for its own sake.

use ceta_proofs::{Certificate, Claim, OrderedCompletion, Proof};
use ceta_terms::{Equation, Signature, Symbol};

use crate::attempt::{Attempt, Ending, Judge, LongRun, Theory};
use crate::engine::Heuristic;
use crate::orders::Orders;
use crate::portfolio::{Portfolio, Turn};
use crate::restarts::Restarts;
use crate::{Family, NoAnswer, Options};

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

/// Adds the tasks that look for a ground complete system, with `weight` shares among them.
pub(crate) fn add_completions<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    let (plain, weightless) = (theory.orders.first_guess(Family::Kbo), theory.orders.with_weightless_inverse());
    let mut sketches = vec![weightless, plain];
    sketches.dedup();
    for sketch in sketches {
        portfolio.add(weight.div_ceil(8), LongRun { attempt: Attempt::new(theory, &sketch, Heuristic::SIZE), judge });
    }
    let threads = theory.options.threads.max(1);
    (0..threads).for_each(|seed| {
        portfolio.add((weight * 3 / 4).div_ceil(threads), Restarts::new(theory.clone(), judge, seed as u64))
    });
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
        Ending::Completed(OrderedCompletion { system, run }) => checked(
            Claim::OrderedCompletion { equations: equations.to_vec(), system },
            Proof::OrderedCompletion(run),
            &signature,
            options,
        ),
        _ => Turn::Exhausted,
    };
    let mut portfolio = Portfolio::new(options);
    add_completions(&mut portfolio, 64, &theory, &judge);
    portfolio.run()
}
