use ceta_terms::{
    Equation, Position, Signature, Substitution, TermBuffer, Unifier, Var, escape_controls, match_terms, may_unify,
    step_offsets, unify,
};
use ceta_tests::oracle::term::{self as model, Term as Tree};
use proptest::prelude::*;

use crate::support::{seeded, signature, term, trees};

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn unifiers_unify_and_are_most_general(s in trees(3), t in trees(3), related in any::<bool>(), images in prop::collection::vec(trees(4), 3)) {
        let t = if related { s.map(&|x| images[x].clone()) } else { t };
        let (left, right) = (term(&s), term(&t));
        let unifier = unify(left.view(), right.view()).unwrap();
        let expected = model::unify(&s, &t);
        prop_assert_eq!(unifier.is_some(), expected.is_some());
        if let Some((unifier, expected)) = unifier.zip(expected) {
            prop_assert!(may_unify(left.view(), right.view()));
            prop_assert_eq!(unifier.apply(left.view()), unifier.apply(right.view()));
            // Two most general unifiers give variants.
            let all = Tree::App("k", vec![Tree::App("f", vec![Tree::Var(0), Tree::Var(1)]), Tree::Var(2), Tree::Var(3)]);
            let [ours, theirs] = [unifier.apply(term(&all).view()), term(&all.apply(&expected))].map(|instance| Equation::new(instance.clone(), instance));
            prop_assert!(ours.is_variant_of(&theirs));
        }
    }

    #[test]
    fn a_reused_unifier_renames_apart(pairs in prop::collection::vec((trees(3), trees(3)), 4)) {
        let mut unifier = Unifier::new(1000);
        for (s, t) in pairs {
            let expected = model::unify(&s, &t.map(&|x| Tree::Var(x + 3)));
            prop_assert_eq!(unifier.unify(term(&s).view(), term(&t).view(), 3).unwrap(), expected.is_some());
            if let Some(expected) = expected {
                let instance = TermBuffer::build(|buffer| unifier.instantiate(term(&s).view(), buffer).unwrap());
                prop_assert_eq!(instance.size(), s.apply(&expected).size());
            }
        }
    }

    #[test]
    fn matching_and_substitution_agree_with_trees(s in trees(3), t in trees(3), images in prop::collection::vec(trees(3), 3)) {
        let substitution: Substitution = images.iter().enumerate().map(|(x, image)| (Var::new(x), term(image))).collect();
        let instance = substitution.apply(term(&s).view());
        prop_assert_eq!(&instance, &term(&s.map(&|x| images[x].clone())));
        prop_assert_eq!(match_terms([term(&s).view()], [instance.view()]).unwrap().apply(term(&s).view()), instance);
        prop_assert_eq!(match_terms([term(&s).view()], [term(&t).view()]).is_some(), s.matches(&t, &mut Default::default()));
    }

    #[test]
    fn variants_are_instances_of_each_other(s in trees(3), t in trees(3), images in prop::collection::vec(prop::sample::select(vec![0, 1, 2, 20, 40]), 3)) {
        let (first, second) = ((s.clone(), t.clone()), (s.map(&|x| Tree::Var(images[x])), t.map(&|x| Tree::Var(images[x]))));
        let [a, b] = [&first, &second].map(|(s, t)| Equation::new(term(s), term(t)));
        prop_assert_eq!(a.is_variant_of(&b), model::is_instance(&second, &first));
        prop_assert_eq!(a.extra_variable().map(Var::index), t.variables().into_iter().find(|x| !s.variables().contains(x)));
    }

    #[test]
    fn positions_agree_with_trees(s in trees(2), other in trees(2), choice in any::<prop::sample::Index>()) {
        let (subterms, flat) = (s.subterms(), term(&s));
        let offset = choice.index(subterms.len());
        let position = Position(subterms[offset].0.iter().map(|index| index + 1).collect());
        prop_assert_eq!(position.offset_in(flat.view()), Some(offset));
        prop_assert_eq!(Position::of_offset(flat.view(), offset), position);
        let t = s.replace(&subterms[offset].0, other.clone());
        prop_assert_eq!(flat.view().replace(offset, term(&other).view()), term(&t));
        for t in [t, other] {
            let has_same_context = |path: &[usize]| t.subterms().iter().any(|(place, subterm)| place == path && s.replace(path, (*subterm).clone()) == t);
            let expected: Vec<usize> = (0..subterms.len()).filter(|&offset| has_same_context(&subterms[offset].0)).collect();
            prop_assert_eq!(step_offsets(flat.view(), term(&t).view()).collect::<Vec<_>>(), expected);
        }
    }

    #[test]
    fn printing_is_the_inverse_of_reading(s in trees(3)) {
        prop_assert_eq!(signature().show(&term(&s)).to_string(), s.to_string());
    }
}

#[test]
fn a_subterm_can_be_set_off() {
    let mut signature = Signature::new();
    let term = signature.parse_term("f(g(a,b),c)").unwrap();
    assert_eq!(signature.show(&term).split_at(1), ["f(", "g(a,b)", ",c)"]);
    assert_eq!(signature.show(&term).split_at(3), ["f(g(a,", "b", "),c)"]);
}

#[test]
fn fresh_names_differ_from_all_others() {
    let mut signature = Signature::new();
    let (constant, _) = (signature.symbol("c", 0), signature.variable("x1"));
    let fresh = signature.fresh_symbol("c", 0);
    assert_ne!(fresh, constant);
    assert_ne!(signature.symbol("c", 1), constant);
    assert_ne!(signature.variable_name(Var::new(1)), signature.variable_name(Var::new(0)));
}

#[test]
fn syntax_errors_have_a_place() {
    for (text, offset) in [("f(x,", 4), ("f(x y) = a", 4), ("f(x) g", 5), ("a = b c", 6), (" = a", 1)] {
        assert_eq!(Signature::new().parse_equation(text).unwrap_err().offset, offset, "{text}");
    }
    let mut signature = Signature::new();
    let equation = signature.parse_equation("<=(x,0)=x()").unwrap();
    assert_eq!(signature.show(&equation).to_string(), "<=(x,0) = x()");
}

#[test]
fn control_characters_are_spelled_out() {
    assert_eq!(escape_controls("é\u{1b}[2J\u{9b}\u{202e}"), "é\\u{1b}[2J\\u{9b}\\u{202e}");
}
