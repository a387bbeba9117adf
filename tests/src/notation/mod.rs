//! A short notation for CPF, so that test certificates can be read.
//!
//! | written | stands for |
//! |---|---|
//! | `tag(a b)`, `tag`, `tag:text` | an element with children, with none, with text |
//! | `"f(x,a); b"` | terms; a name that starts with a letter from `u` to `z` is a variable |
//! | `"l -> r \| s == t, u == v"`, `"l = r"`, `"s == t"` | a rule with conditions, a rule, a condition |
//! | `cpf2(input proof)`, `cpf3(input property answer proof)` | a whole certificate, perhaps with `lookupTables(…)` first |
//! | `kbo[1; a/0=1 f/2=0*2,1]` | w0, then symbols from lowest to highest with weight and coefficients |
//! | `rpo[a/0 f/2 ~g/2!]` | symbols from lowest to highest; `~` ties with the last one, `!` is multiset status |
//! | `at[1 2]` | a position |
//! | `"f#(x)"` | a term with a marked root |
//! | `cpf2trs("rules" proof)`, `cpf3trs`, `cpf2ctrs`, `cpf3ctrs` | a certificate about confluence, with its proof's answer |
//! | `decreasing(order trs(removed) trs(remaining))` | one rule removal and `rIsEmpty`; the second list may be left out |
//!
//! `rewriting.rs` has the forms for sequences, sorts and automata, and `algebra.rs` those for interpretations.
//!
//! `trs`, `equations` and `probs` get their `<rules>`, and the children of `run` their `<orderedCompletionStep>`.
//! In CPF 2, the order in `strictDecrease` gets its wrappers.

mod algebra;
mod rewriting;

/// The XML for a text in the notation.
pub fn expand(text: &str) -> Result<String, String> {
    let mut parser = Parser { rest: text, is_old: text.trim_start().starts_with("cpf2") };
    let xml = parser.elements()?.concat();
    if parser.rest.is_empty() { Ok(xml) } else { Err(format!("unbalanced `)` before {:.40}", parser.rest)) }
}

/// The notation for an ordered completion with no steps.
pub fn system(equations: &str, order: &str) -> String {
    let equations = format!("equations(\"{equations}\")");
    format!(
        "cpf3(equationsAndRedorderInput({equations} {order}) completion orderCompletedSystem({equations} trs()) orderedCompletionProof(run()))"
    )
}

fn element(tag: &str, content: &str) -> String {
    if content.is_empty() { format!("<{tag}/>") } else { format!("<{tag}>{content}</{tag}>") }
}

fn leaf(tag: &str, text: &str) -> String {
    element(tag, &text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"))
}

/// Splits at the commas outside parentheses.
fn split_list(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    text.split(is_separator).collect()
}

fn leaves<'a>(tag: &str, texts: impl IntoIterator<Item = &'a str>) -> String {
    texts.into_iter().map(|text| leaf(tag, text.trim())).collect()
}

fn wrap(tags: &[&str], children: &[String]) -> Vec<String> {
    tags.iter().zip(children).map(|(tag, child)| element(tag, child)).collect()
}

fn old_certificate(children: &[String]) -> String {
    let parts = wrap(&["input", "proof"], children).join("\n<cpfVersion>2.1</cpfVersion>\n");
    element("certificationProblem", &(parts + "<origin/>"))
}

fn new_certificate(mut children: Vec<String>) -> String {
    let tables = if children.len() == 5 { children.remove(0) } else { element("lookupTables", "") };
    let parts = wrap(&["input", "property", "answer", "proof"], &children).join("\n");
    element("certificationProblem", &format!("<cpfVersion>3.0</cpfVersion>{tables}\n{parts}"))
}

fn symbol(name: &str) -> String {
    name.strip_suffix('#').map_or_else(|| leaf("name", name), |name| element("sharp", &leaf("name", name)))
}

fn position(numbers: &str) -> String {
    element("positionInTerm", &leaves("position", numbers.split_whitespace()))
}

/// The name and the arguments of `f(a,b)` or of `a`.
fn split_application(text: &str) -> (&str, Vec<&str>) {
    match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
        Some((name, arguments)) => (name, split_list(arguments)),
        None => (text, Vec::new()),
    }
}

struct Parser<'a> {
    rest: &'a str,
    is_old: bool,
}

impl<'a> Parser<'a> {
    fn until(&mut self, end: char) -> Result<&'a str, String> {
        let (inside, rest) = self.rest[1..].split_once(end).ok_or(format!("no {end} after {:.40}", self.rest))?;
        self.rest = rest;
        Ok(inside)
    }

    fn elements(&mut self) -> Result<Vec<String>, String> {
        let mut elements = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || self.rest.starts_with(')') {
                return Ok(elements);
            } else if self.rest.starts_with('"') {
                let items = self.until('"')?.split(';').filter(|item| !item.trim().is_empty());
                elements.extend(items.map(|item| self.item(item)));
            } else {
                elements.push(self.element()?);
            }
        }
    }

    fn element(&mut self) -> Result<String, String> {
        let (word, rest) = self
            .rest
            .split_at(self.rest.find(|c: char| c.is_whitespace() || "()[\"".contains(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        if rest.starts_with('[') {
            let inside = self.until(']')?;
            return self.table(word, inside).ok_or(format!("cannot read {word}[{inside}]"));
        }
        let Some(inside) = rest.strip_prefix('(') else {
            return Ok(word.split_once(':').map_or_else(|| element(word, ""), |(tag, text)| leaf(tag, text)));
        };
        self.rest = inside;
        let mut children = self.elements()?;
        self.rest = self.rest.strip_prefix(')').ok_or(format!("{word}( is not closed"))?;
        Ok(match word {
            "cpf2" => old_certificate(&children),
            "cpf3" => new_certificate(children),
            "cpf2trs" | "cpf3trs" | "cpf2ctrs" | "cpf3ctrs" => {
                let proof = children.pop().ok_or(format!("{word} has no proof"))?;
                self.about_confluence(word.ends_with("ctrs"), &children.concat(), proof)
            }
            "decreasing" => {
                children.push(element("trs", "<rules/>"));
                let listed = children.get(1 + usize::from(self.is_old)).ok_or("decreasing needs an order and rules")?;
                let removal = self.order(&children[0]) + listed + &element("trsTerminationProof", "<rIsEmpty/>");
                element("trsTerminationProof", &element("ruleRemoval", &removal))
            }
            "strictDecrease" => element(word, &self.order(&children.concat())),
            "trs" | "equations" | "probs" => element(word, &element("rules", &children.concat())),
            "run" => element(
                word,
                &children
                    .iter()
                    .map(|step| format!("\n{}", element("orderedCompletionStep", step)))
                    .collect::<String>(),
            ),
            _ => element(word, &children.concat()),
        })
    }

    fn about_confluence(&self, is_conditional: bool, rules: &str, proof: String) -> String {
        let rules = element("rules", rules);
        let input = match (is_conditional, self.is_old) {
            (false, true) => element("trsInput", &element("trs", &rules)),
            (false, false) => element("trsWithSignature", &format!("<signature/>{}", element("trs", &rules))),
            (true, true) => element("ctrsInput", &rules),
            (true, false) => {
                element("ctrsInput", &element("ctrs", &(element("conditionType", "<oriented/>") + &rules)))
            }
        };
        if self.is_old {
            return old_certificate(&[input, proof]);
        }
        let is_disproof = proof.starts_with("<crDisproof") || proof.starts_with("<conditionalCrDisproof");
        let answer = element(if is_disproof { "no" } else { "yes" }, "");
        new_certificate(vec![input, element("confluence", ""), answer, proof])
    }

    fn order(&self, order: &str) -> String {
        self.wrapped_if_old("orderingConstraintProof", self.wrapped_if_old("redPair", order.to_owned()))
    }

    fn wrapped_if_old(&self, tag: &str, content: String) -> String {
        if self.is_old { element(tag, &content) } else { content }
    }

    fn table(&self, word: &str, inside: &str) -> Option<String> {
        match word {
            "at" => Some(position(inside)),
            "kbo" | "rpo" | "weights" | "statuses" => self.precedence(word, inside),
            "poly" | "values" | "arith" | "filter" => self.algebra(word, inside),
            _ => self.rewriting(word, inside),
        }
    }

    fn precedence(&self, word: &str, inside: &str) -> Option<String> {
        let (variable_weight, listed) = inside.split_once(';').unwrap_or(("", inside));
        let (mut entries, mut precedence) = (String::new(), -1);
        for entry in listed.split_whitespace() {
            precedence += i32::from(!entry.starts_with('~'));
            let (name, rest) = entry.trim_start_matches('~').rsplit_once('/')?;
            let head =
                |arity: &str| symbol(name) + &leaf("arity", arity) + &leaf("precedence", &precedence.to_string());
            entries += &if matches!(word, "kbo" | "weights") {
                let (arity, weight) = rest.split_once('=')?;
                let coefficients = weight
                    .split_once('*')
                    .map(|(_, list)| element("subtermCoefficientEntries", &leaves("entry", list.split(','))));
                element(
                    "precedenceWeightEntry",
                    &(head(arity) + &leaf("weight", weight.split('*').next()?) + &coefficients.unwrap_or_default()),
                )
            } else {
                element(
                    "statusPrecedenceEntry",
                    &(head(rest.trim_end_matches('!')) + if rest.ends_with('!') { "<mul/>" } else { "<lex/>" }),
                )
            };
        }
        match word {
            "kbo" => Some(element(
                "knuthBendixOrder",
                &(leaf("w0", variable_weight) + &element("precedenceWeight", &entries)),
            )),
            "rpo" => Some(element(
                if self.is_old { "pathOrder" } else { "recursivePathOrder" },
                &element("statusPrecedence", &entries),
            )),
            "weights" => Some(element("precedenceWeight", &entries)),
            "statuses" => Some(element("statusPrecedence", &entries)),
            _ => None,
        }
    }

    fn item(&self, text: &str) -> String {
        let (head, conditions) =
            text.split_once(" | ").map_or((text, None), |(head, conditions)| (head, Some(conditions)));
        let wrapped = |tag: &str, term: &str| self.wrapped_if_old(tag, self.term(term));
        let sides = |(lhs, rhs): (&str, &str)| wrapped("lhs", lhs) + &wrapped("rhs", rhs);
        let conditions = conditions.map(|list| {
            element(
                "conditions",
                &split_list(list).into_iter().map(|condition| self.item(condition)).collect::<String>(),
            )
        });
        match (head.split_once(" == "), head.split_once(" -> ").or(head.split_once(" = "))) {
            (Some(condition), _) => element("condition", &sides(condition)),
            (None, Some(rule)) => format!("\n{}", element("rule", &(sides(rule) + &conditions.unwrap_or_default()))),
            (None, None) => self.term(head),
        }
    }

    fn term(&self, text: &str) -> String {
        let text = text.trim();
        let (name, arguments) = split_application(text);
        if name == text && name.starts_with(['u', 'v', 'w', 'x', 'y', 'z']) {
            return leaf("var", name);
        }
        let arguments = arguments.into_iter().filter(|argument| !argument.is_empty());
        let arguments: String = arguments.map(|argument| self.wrapped_if_old("arg", self.term(argument))).collect();
        element("funapp", &(symbol(name) + &arguments))
    }
}
