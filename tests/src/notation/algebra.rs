//! The notation for what a proof assigns to each symbol. The entries have spaces between them, and none inside.
//!
//! | written | stands for |
//! |---|---|
//! | `values[a/0=1 f/2=2*x1*x2+x1+-1]` | the entries of an interpretation, as sums of products |
//! | `values[g/1={1,0\|0,-inf}*x1+{1,0}]` | the same with a matrix, by its `<vector>`s, and a vector |
//! | `poly[a/0=1 g/1=2*x1+1]` | a whole linear interpretation over the naturals |
//! | `arith[g/1=max(x1,1)]` | the entries of a finite model |
//! | `filter[f/2=2,1 g/1= h/1:1]` | the arguments that stay, or after `:` the one that replaces the term |

use super::{Parser, element, leaf, leaves, split_application, symbol};

const LINEAR: &str = "<type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type>";

/// The symbol with its arity, the sign behind those, and the rest.
fn split_entry(text: &str) -> Option<(String, &str, &str)> {
    let sign = text.find(['=', ':'])?;
    let (name, arity) = text[..sign].split_once('/')?;
    Some((symbol(name) + &leaf("arity", arity), &text[sign..=sign], &text[sign + 1..]))
}

fn arithmetic(text: &str) -> String {
    let (name, arguments) = split_application(text);
    let form = if let Some(number) = name.strip_prefix('x') {
        leaf("variable", number)
    } else if arguments.is_empty() {
        leaf("natural", name)
    } else {
        element(name, &arguments.into_iter().map(arithmetic).collect::<String>())
    };
    element("arithFunction", &form)
}

fn kept_arguments(sign: &str, list: &str) -> String {
    if sign == ":" {
        return leaf("collapsing", list);
    }
    element("nonCollapsing", &leaves("position", list.split_terminator(',')))
}

impl Parser<'_> {
    pub(super) fn algebra(&self, word: &str, inside: &str) -> Option<String> {
        let mut entries = String::new();
        for entry in inside.split_whitespace() {
            let (head, sign, value) = split_entry(entry)?;
            entries += &match word {
                "filter" => element("argumentFilterEntry", &(head + &kept_arguments(sign, value))),
                "arith" => element("interpret", &(head + &arithmetic(value))),
                _ => element("interpret", &(head + &self.polynomial(value))),
            };
        }
        Some(match word {
            "filter" => element("argumentFilter", &entries),
            "poly" => element("interpretation", &format!("{LINEAR}{entries}")),
            _ => entries,
        })
    }

    fn polynomial(&self, text: &str) -> String {
        let parts = |sign: char| text.split(sign).map(|part| self.polynomial(part)).collect::<String>();
        let form = if text.contains('+') {
            element("sum", &parts('+'))
        } else if text.contains('*') {
            element("product", &parts('*'))
        } else if let Some(number) = text.strip_prefix('x') {
            leaf("variable", number)
        } else {
            self.coefficient(text)
        };
        self.wrapped_if_old("polynomial", form)
    }

    fn coefficient(&self, text: &str) -> String {
        let vector =
            |list: &str| element("vector", &list.split(',').map(|it| self.coefficient(it)).collect::<String>());
        let form = match text.strip_prefix('{').and_then(|text| text.strip_suffix('}')) {
            Some(vectors) if vectors.contains('|') => {
                element("matrix", &vectors.split('|').map(vector).collect::<String>())
            }
            Some(list) => vector(list),
            None if text == "-inf" => element("minusInfinity", ""),
            None => leaf("integer", text),
        };
        self.wrapped_if_old("coefficient", form)
    }
}
