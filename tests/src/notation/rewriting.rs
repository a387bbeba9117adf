//! The notation for the parts of proofs about confluence. Each is a list with `;` between its items.
//!
//! | written | stands for |
//! |---|---|
//! | `steps[f(a); a -> b @1: f(b); f(x) -> c: c]` | a start term, then rules, each with its position and result |
//! | `join[s; m; t]` | a `<critPairInfo>` with its ends and the terms between them |
//! | `join[f(a,a) @1 @2 ^1,0: s; t]` | the same with the peak, its positions and its labels; a bare `@` is the root |
//! | `labelling[a -> b: 1]`, `subst[x = a]` | labels of rules, a substitution |
//! | `sorts[a: A; f: A A B]` | the sorts of the arguments, then that of the result |
//! | `automaton[2 3; a -> 1; f(1,1) -> 2; 1 -> 3]` | the final states, then transitions; states are numbers |
//! | `related[1 2; 2 2]` | the criterion of state-compatibility with these pairs |
//! | `unraveled[l -> r \| s == t; l -> U(s); U(t) -> r]` | an `<unravelingEntry>` |

use super::{Parser, element, leaf, leaves, position, split_application, symbol};

fn each(items: &[&str], expand: impl Fn(&str) -> Option<String>) -> Option<String> {
    items.iter().filter(|item| !item.is_empty()).map(|item| expand(item)).collect()
}

fn sorted_symbol(text: &str) -> Option<String> {
    let (name, sorts) = text.split_once(':')?;
    let mut arguments: Vec<&str> = sorts.split_whitespace().collect();
    let result = element("result", &leaf("sort", arguments.pop()?));
    Some(element("manySortedFunction", &(symbol(name) + &element("args", &leaves("sort", arguments)) + &result)))
}

fn transition(text: &str) -> Option<String> {
    let (source, target) = text.split_once(" -> ")?;
    let (name, states) = split_application(source);
    let is_state = name.starts_with(|first: char| first.is_ascii_digit());
    let source = if is_state { leaf("state", name) } else { symbol(name) + &leaves("state", states) };
    Some(element("transition", &(element("lhs", &source) + &element("rhs", &leaf("state", target)))))
}

impl Parser<'_> {
    pub(super) fn rewriting(&self, word: &str, inside: &str) -> Option<String> {
        let items: Vec<&str> = inside.split(';').map(str::trim).collect();
        let (first, rest) = items.split_first()?;
        Some(match word {
            "steps" => {
                let steps = each(rest, |step| self.step(step))?;
                element("rewriteSequence", &(element("startTerm", &self.term(first)) + &steps))
            }
            "join" => element("critPairInfo", &self.join(first, rest)?),
            "labelling" => element("ruleLabelingFunction", &each(&items, |entry| self.label(entry))?),
            "subst" => element("substitution", &each(&items, |entry| self.binding(entry))?),
            "sorts" => element("manySortedSignature", &each(&items, sorted_symbol)?),
            "automaton" => {
                let finals = element("finalStates", &leaves("state", first.split_whitespace()));
                element("treeAutomaton", &(finals + &element("transitions", &each(rest, transition)?)))
            }
            "related" => {
                let entries = each(&items, |pair| Some(element("entry", &leaves("state", pair.split_whitespace()))))?;
                element("criterion", &element("stateCompatibility", &element("relation", &entries)))
            }
            "unraveled" => {
                let conditional = self.item(first).replace("rule>", "conditionalRule>");
                element("unravelingEntry", &(conditional + &each(rest, |rule| Some(self.item(rule)))?))
            }
            _ => return None,
        })
    }

    fn step(&self, text: &str) -> Option<String> {
        let (redex, result) = text.split_once(':')?;
        let (rule, place) = redex.split_once('@').unwrap_or((redex, ""));
        Some(element("rewriteStep", &(position(place) + &self.item(rule) + &self.term(result))))
    }

    fn join(&self, first: &str, rest: &[&str]) -> Option<String> {
        let (right, between) = rest.split_last()?;
        let (overlap, left) = first.split_once(':').unwrap_or(("", first));
        let (overlap, labels) = overlap.split_once('^').unwrap_or((overlap, ""));
        let mut parts = overlap.split('@');

        let mut children = element("left", &self.term(left));
        if let Some(peak) = parts.next().filter(|peak| !peak.trim().is_empty()) {
            children += &element("peak", &self.term(peak));
        }
        children += &element("right", &self.term(right));
        if overlap.contains('@') {
            children += &element("overlapPositions", &parts.map(position).collect::<String>());
        }
        if let Some((inner, outer)) = labels.split_once(',') {
            children += &element("labels", &(leaf("maxLeft", inner) + &leaf("right", outer)));
        }
        Some(children + &element("intermediateTerms", &each(between, |term| Some(self.term(term)))?))
    }

    fn label(&self, text: &str) -> Option<String> {
        let (rule, label) = text.split_once(':')?;
        Some(element("ruleLabelingFunctionEntry", &(self.item(rule) + &leaf("label", label.trim()))))
    }

    fn binding(&self, text: &str) -> Option<String> {
        let (variable, value) = text.split_once(" = ")?;
        Some(element("substEntry", &(leaf("var", variable) + &self.term(value))))
    }
}
