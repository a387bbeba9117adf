//! Words for why one term is not greater than another. No verdict depends on them.

use ceta_terms::{Equation, Signature, TermRef};

use crate::ground::Kind;
use crate::{Comparison, Kbo, Overflow};

impl Comparison {
    /// Says why `s > t` fails, in one line.
    pub fn explain_not_greater(&self, s: TermRef<'_>, t: TermRef<'_>, signature: &Signature) -> String {
        if s == t {
            return "the two terms are equal".to_owned();
        }
        let mut reasons = Vec::new();
        if let Some(x) = Equation::from_sides([s, t]).extra_variable() {
            reasons.push(format!("the variable {} occurs only in the second term", signature.show(x)));
        }
        let mut heads_decide = reasons.is_empty();
        if let Kind::Kbo(kbo) = &self.0 {
            heads_decide &= kbo.explain_weights(s, t, &mut reasons).unwrap_or(false);
        }
        if heads_decide {
            reasons.push(self.explain_heads(s, t, signature));
        }
        if let Some(unlisted) = s.symbols().chain(t.symbols()).find(|&symbol| !self.0.precedence().lists(symbol)) {
            reasons.push(format!("the order does not list {}", signature.show(unlisted)));
        }
        if self.greater(t, s) == Ok(true) {
            reasons.push("the second term is the greater one".to_owned());
        }
        reasons.join("; ")
    }

    fn explain_heads(&self, s: TermRef<'_>, t: TermRef<'_>, signature: &Signature) -> String {
        let not_greater = |a: TermRef<'_>, b: TermRef<'_>| self.greater(a, b) != Ok(true);
        let (Some(f), Some(g)) = (s.root(), t.root()) else { return "a variable is greater than no term".to_owned() };
        if f != g && !self.0.precedence().greater(f, g) {
            return format!("{} is not above {} in the precedence", signature.show(f), signature.show(g));
        }
        match s.args().zip(t.args()).find(|(a, b)| f == g && a != b).filter(|&(a, b)| not_greater(a, b)) {
            Some((a, b)) => format!(
                "at the first argument that differs, {} is not greater than {}",
                signature.brief(a),
                signature.brief(b)
            ),
            None => {
                let argument = t.args().find(|&b| not_greater(s, b)).unwrap_or(t);
                format!("the first term is not greater than the argument {}", signature.brief(argument))
            }
        }
    }
}

impl Kbo {
    /// Adds what weights and variables say, and returns whether they leave the comparison to the heads.
    fn explain_weights(&self, s: TermRef<'_>, t: TermRef<'_>, reasons: &mut Vec<String>) -> Result<bool, Overflow> {
        let (covered, weights) = self.compare_weights(s, t)?;
        if !covered && reasons.is_empty() {
            reasons.push("a variable counts more often in the second term than in the first".to_owned());
        }
        reasons.push(format!("the weights are {} and {}", self.weight(s)?, self.weight(t)?));
        Ok(covered && weights.is_eq())
    }
}
