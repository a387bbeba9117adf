//! Completions that need more than overlaps under the first order. Each has a bound on its work, not on its time.

use ceta_driver::{Aim, Settings, solve};
use ceta_report::{Report, Verdict, Verification};
use ceta_search::{Family, Options};

use crate::support::problem;

const AC: &str = "(x*y)*z = x*(y*z)\nx*y = y*x\n";
const GROUP: &str = "(x*y)*z = x*(y*z)\ne*x = x\ni(x)*x = e\n";

fn completed(text: &str, work: usize, adjust: impl Fn(&mut Options)) -> Report {
    let (problem, mut options, mut settings) = (problem(text), Options::default(), Settings::default());
    (options.work, settings.verification) = (Some(work), Verification::Required);
    adjust(&mut options);
    solve(&problem, Aim::for_problem(&problem), &options, &settings).report
}

/// With the order fixed there are no restarts, which would only cost time.
fn under_one_order(options: &mut Options, text: &str) {
    let signature = problem(text).signature;
    options.order.precedence = signature.symbols().collect();
    options.order.weights = signature.symbols().map(|symbol| (symbol, 1)).collect();
}

#[test]
fn ac_symbols_with_ground_equations_give_their_tables() {
    let ring = "(x+y)+z = x+(y+z)\nx+y = y+x\nx*(y+z) = (x*y)+(x*z)\nx+0 = x\nx*1 = x\nx*0 = 0\n";
    let table = [
        ("t*t = f\nt*f = t\nf*f = f".to_owned(), 2),
        ("e*x = x\na*(a*a) = e\nb*(b*(b*b)) = b*b".to_owned(), 12),
        // The field with four elements.
        (format!("{ring}1+1 = 0\na*a = a+1"), 4),
    ];
    for (equations, elements) in table {
        let text = format!("{AC}{equations}");
        let report = completed(&text, 20_000_000, |options| under_one_order(options, &text));
        assert!(report.is_verified(), "{text}: {}", report.message);
        assert!(report.message.contains(&format!("only {elements} ground normal forms")), "{}", report.message);
    }
}

#[test]
fn tables_are_no_answer_for_laws_alone_or_for_infinitely_many_elements() {
    for equations in ["e*x = x\ni(x)*x = e", "e*x = x\na*b = e"] {
        let text = format!("{AC}{equations}");
        let report = completed(&text, 8_000_000, |options| under_one_order(options, &text));
        assert_eq!(report.verdict, Verdict::Maybe, "{text}: {}", report.message);
    }
}

#[test]
fn overlaps_go_before_tables() {
    let report = completed(&format!("{GROUP}a*(a*a) = e\nb*b = e\na*(b*(a*b)) = e"), 20_000_000, |_| ());
    assert!(report.message.contains("confluent on all terms"), "{}", report.message);
}

/// The words of the alternating group of degree 5 have many overlaps with a redex in the middle. All the same, the
/// checker must find every pair joined.
#[test]
fn overlaps_with_a_step_between_are_not_needed() {
    let text = format!("{GROUP}a*a = e\nb*(b*b) = e\n(a*b)*((a*b)*((a*b)*((a*b)*(a*b)))) = e");
    for family in [Family::Kbo, Family::Lpo] {
        let report = completed(&text, 2_000_000, |options| options.order.family = Some(family));
        assert!(report.is_verified() && report.message.contains("confluent on all terms"), "{}", report.message);
    }
}
