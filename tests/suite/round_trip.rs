//! Writing a certificate and reading it back gives the same certificate.

use ceta_completion::Step;
use ceta_cpf::{Version, WriteError, read_into, write};
use ceta_orders::{KboEntry, KboParameters, LinearPolynomial, OrderParameters, RpoEntry, Status};
use ceta_proofs::*;
use ceta_report::Verdict;
use ceta_terms::{Equation, Name, Position, Signature, Symbol, Term};
use fastrand::Rng;
use proptest::prelude::*;

use crate::support::{case, check, read, seeded};

/// Makes certificates that are well formed, and almost never correct, in the forms that are native to a version.
struct Generator {
    random: Rng,
    signature: Signature,
    is_old: bool,
}

impl Generator {
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.random.usize(..3)).map(|_| item(self)).collect()
    }

    fn name(&mut self) -> Name {
        match self.random.u8(..12) {
            0 => Name::Sharp(Box::new(self.name())),
            1 => Name::Numbered(Box::new(self.name()), self.list(|g| g.random.u64(..))),
            2 => Name::Labelled(Box::new(self.name()), self.list(Self::name)),
            _ => {
                ["f", "x", "<&>", "a b", "群", "]]>", "\"'", "&amp;", " <\"", "\u{1}\r"][self.random.usize(..10)].into()
            }
        }
    }

    fn symbol(&mut self, arity: usize) -> Symbol {
        let name = self.name();
        self.signature.named_symbol(&name, arity)
    }

    fn listed_symbol(&mut self) -> (Symbol, usize) {
        let arity = self.random.usize(..3);
        (self.symbol(arity), arity)
    }

    fn variable(&mut self) -> ceta_terms::Var {
        self.signature.variable(["x", "f", "<y>", "x\t"][self.random.usize(..4)])
    }

    fn term(&mut self) -> Term {
        if self.random.bool() {
            return Term::var(self.variable());
        }
        let arguments = self.list(Self::term);
        Term::apply(self.symbol(arguments.len()), arguments.iter().map(Term::view))
    }

    fn pair(&mut self) -> Equation {
        Equation::new(self.term(), self.term())
    }

    fn pairs(&mut self) -> Vec<Equation> {
        self.list(Self::pair)
    }

    fn rule(&mut self) -> ConditionalRule {
        ConditionalRule { rule: self.pair(), conditions: self.pairs() }
    }

    fn position(&mut self) -> Position {
        Position(self.list(|g| g.random.usize(1..9)))
    }

    fn kbo(&mut self) -> KboParameters {
        let entry = |g: &mut Self| KboEntry {
            symbol: g.listed_symbol().0,
            precedence: g.random.u64(..),
            weight: g.random.u64(..),
            coefficients: g.random.bool().then(|| g.list(|g| g.random.u64(..))),
        };
        KboParameters { variable_weight: self.random.u64(..), entries: self.list(entry) }
    }

    fn system(&mut self) -> OrderedSystem {
        let order = if self.random.bool() {
            OrderParameters::Kbo(self.kbo())
        } else {
            OrderParameters::Lpo(self.list(|g| (g.listed_symbol().0, g.random.u64(..))))
        };
        OrderedSystem { rules: self.pairs(), equations: self.pairs(), order }
    }

    fn run(&mut self) -> Run {
        let steps = self.list(|g| match (g.random.usize(..8), g.term(), g.term(), g.term()) {
            (5, s, t, _) => Step::OrientLeft(s, t),
            (6, s, t, _) => Step::OrientRight(s, t),
            (7, s, ..) => Step::Delete(s),
            (kind, s, t, u) => {
                [Step::Deduce, Step::SimplifyLeft, Step::SimplifyRight, Step::Compose, Step::Collapse][kind](s, t, u)
            }
        });
        Run { steps, origins: Vec::new() }
    }

    fn ordered_completion(&mut self) -> OrderedCompletion {
        OrderedCompletion { system: self.system(), run: self.run() }
    }

    fn conversion(&mut self) -> Conversion {
        let step = |g: &mut Self| EquationStep {
            position: g.position(),
            equation: g.pair(),
            flipped: g.random.bool(),
            result: g.term(),
        };
        if self.is_old {
            Conversion::Steps(self.term(), self.list(step))
        } else {
            Conversion::Terms(self.list(Self::term))
        }
    }

    fn lemmas(&mut self) -> Vec<Lemma> {
        self.list(|g| Lemma { equation: g.pair(), conversion: g.conversion(), origin: Origin(None) })
    }

    fn removal(&mut self) -> RuleRemoval {
        let filters = self.list(|g| {
            (
                g.listed_symbol().0,
                if g.random.bool() { ArgumentFilter::Collapse(1) } else { ArgumentFilter::Keep(g.position().0) },
            )
        });
        let entry = |g: &mut Self| RpoEntry {
            symbol: g.listed_symbol().0,
            precedence: g.random.u64(..),
            status: [Status::Lexicographic, Status::Multiset][g.random.usize(..2)],
        };
        let order = match self.random.u8(..3) {
            0 => TerminationOrder::Kbo(self.kbo(), filters),
            1 => TerminationOrder::Rpo(self.list(entry), filters),
            _ => TerminationOrder::Polynomial(self.list(|g| {
                let (symbol, arity) = g.listed_symbol();
                (
                    symbol,
                    LinearPolynomial {
                        constant: g.random.u64(..),
                        coefficients: (0..arity).map(|_| g.random.u64(..3)).collect(),
                    },
                )
            })),
        };
        RuleRemoval {
            order,
            selection: if self.is_old { Selection::Remaining(self.pairs()) } else { Selection::Removed(self.pairs()) },
        }
    }

    fn completion(&mut self, exact: bool) -> CompletionProof {
        let sequence = |g: &mut Self| RewriteSequence {
            start: g.term(),
            steps: g.list(|g| RewriteStep { position: g.position(), rule: g.pair(), result: g.term() }),
        };
        let joins = match self.random.u8(..3) {
            0 => JoinProof::NormalForms,
            1 => JoinProof::BreadthFirst(self.random.u64(..)),
            _ if self.is_old => JoinProof::Sequences(self.list(|g| [sequence(g), sequence(g)])),
            _ => JoinProof::Valleys(self.list(|g| [vec![g.term(), g.term()], g.list(Self::term)].concat())),
        };
        let rules_follow = if exact { self.lemmas() } else { Vec::new() };
        CompletionProof {
            joins,
            termination: self.list(Self::removal),
            rules_follow,
            equations_follow: self.random.bool().then(|| self.lemmas()),
        }
    }

    fn tree(&mut self) -> Vec<Inference> {
        let (premises, inference) = match self.random.u8(..8) {
            0 => (1, Inference::Symmetry),
            1 => (2, Inference::Transitivity),
            2 => {
                let (symbol, arity) = self.listed_symbol();
                (arity, Inference::Congruence(symbol))
            }
            3..6 => {
                (0, Inference::Assumption(self.pair(), self.list(|g| (g.variable(), g.term())).into_iter().collect()))
            }
            _ => (0, Inference::Reflexivity(self.term())),
        };
        (0..premises).flat_map(|_| self.tree()).chain([inference]).collect()
    }

    fn disproof(&mut self) -> Disproof {
        match self.random.u8(..if self.is_old { 2 } else { 4 }) {
            0 => Disproof::Completion(self.pairs(), self.completion(true)),
            1 => Disproof::OrderedCompletion(self.ordered_completion()),
            2 => Disproof::ApproximateCompletion(self.pairs(), self.completion(false)),
            _ => Disproof::ApproximateOrderedCompletion(self.system()),
        }
    }

    fn non_reachability(&mut self) -> NonReachabilityProof {
        let conclusion = match self.random.u8(..if self.is_old { 2 } else { 3 }) {
            0 => Unreachable::Tcap,
            1 => Unreachable::Encoded {
                symbols: [2, 0, 0].map(|arity| self.symbol(arity)),
                completion: self.ordered_completion(),
            },
            _ => Unreachable::Disproof(self.disproof()),
        };
        NonReachabilityProof {
            reductions: self.list(|g| {
                if g.random.bool() { SystemReduction::Reverse } else { SystemReduction::Generalize(g.pairs()) }
            }),
            conclusion,
        }
    }

    fn infeasibility(&mut self) -> InfeasibilityProof {
        let (terms, proof) = ([(); 3].map(|()| self.term()), self.non_reachability());
        let conclusion = match self.random.u8(..if self.is_old { 5 } else { 6 }) {
            0 => Infeasible::Compound(self.name(), proof),
            1 => Infeasible::Single(self.pair(), proof),
            2 => Infeasible::Transitivity(terms, proof),
            3 => Infeasible::RightSidesEqual(terms, NonJoinabilityProof::Tcap),
            4 => Infeasible::RightSidesEqual(terms, NonJoinabilityProof::GroundNormalForm(proof)),
            _ => Infeasible::SplitIf(
                SplitIf {
                    condition: self.pair(),
                    entries: self.list(|g| Unraveling { rule: g.rule(), name: g.name(), context: g.list(Self::term) }),
                },
                proof,
            ),
        };
        let reductions = self.list(|g| match g.random.u8(..if g.is_old { 4 } else { 5 }) {
            0 => QueryReduction::Subset(g.pairs()),
            1 => QueryReduction::Inline(InlinedSide::Left, g.inlining()),
            2 => QueryReduction::Inline(InlinedSide::Right, g.inlining()),
            3 => QueryReduction::IfritRules(g.list(Self::rule)),
            _ => QueryReduction::GoalLifting(g.symbol(0), g.symbol(0)),
        });
        InfeasibilityProof { reductions, conclusion }
    }

    fn inlining(&mut self) -> Inlining {
        Inlining { result: self.list(Self::rule), entries: self.list(|g| (g.rule(), g.pairs())) }
    }

    fn confluence(&mut self) -> ConfluenceProof {
        let proof = ConfluenceProof::AlmostOrthogonal(self.list(|g| {
            let conclusion = Infeasible::LeftSidesEqual([(); 3].map(|()| g.term()), NonJoinabilityProof::Tcap);
            let proof = if g.random.bool() {
                g.infeasibility()
            } else {
                InfeasibilityProof { reductions: Vec::new(), conclusion }
            };
            InfeasibleOverlap { outer: g.pairs(), inner: g.pairs(), proof }
        }));
        let inlinings = self.list(Self::inlining);
        if inlinings.is_empty() { proof } else { ConfluenceProof::Inlined(inlinings, Box::new(proof)) }
    }

    fn certificate(mut self) -> Certificate {
        let (equations, goal, rules) = (self.pairs(), self.pair(), self.list(Self::rule));
        let (claim, proof) = match self.random.u8(..if self.is_old { 10 } else { 9 }) {
            0 => (Claim::OrderedCompletion { equations, system: self.system() }, Proof::OrderedCompletion(self.run())),
            1 => (Claim::Completion { equations, rules: self.pairs() }, Proof::Completion(self.completion(true))),
            2 => (Claim::Follows { equations, goal }, Proof::Equational(EquationalProof::Tree(self.tree()))),
            3 => {
                (Claim::Follows { equations, goal }, Proof::Equational(EquationalProof::Conversion(self.conversion())))
            }
            4 => (Claim::Follows { equations, goal }, Proof::Equational(EquationalProof::Lemmas(self.lemmas()))),
            5 => (
                Claim::Follows { equations, goal },
                Proof::Equational(EquationalProof::Completion(self.pairs(), self.completion(true))),
            ),
            6 => (Claim::DoesNotFollow { equations, goal }, Proof::Disproof(self.disproof())),
            7 => (Claim::Infeasible { rules, query: equations }, Proof::Infeasibility(self.infeasibility())),
            8 => (Claim::Confluent { rules }, Proof::Confluence(self.confluence())),
            _ => (
                Claim::InstanceFollows { equations, goal },
                Proof::Disproof(Disproof::ConvertibleInstance(self.lemmas())),
            ),
        };
        Certificate { signature: self.signature, claim, proof }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn what_is_written_is_read_back(seed in any::<u64>(), is_old in any::<bool>()) {
        let certificate = Generator { random: Rng::with_seed(seed), signature: Signature::new(), is_old }.certificate();
        let text = write(&certificate, if is_old { Version::Cpf2 } else { Version::Cpf3 }).unwrap();
        prop_assert_eq!(&read_into(certificate.signature.clone(), &text.clone().into(), &Default::default()).unwrap(), &certificate);
        // Nonsense of any shape gets a verdict too.
        prop_assert!(check(&text).verdict.exit_code() < 3);
    }
}

/// Parts of the tags of the forms that only one version has.
const IN_ONE_VERSION: [&str; 8] = [
    "approx",
    "inequality",
    "SplitIf",
    "<compositional",
    "<removedRules",
    "<finitelyReachable",
    "<feasibilityProof",
    "<confluenceAndNonJoinability",
];

#[test]
fn every_accepted_case_stays_accepted_in_each_version_that_can_say_it() {
    for case in ceta_tests::cases::cases().unwrap().into_iter().filter(|case| case.verdict == "CERTIFIED") {
        let expected = check(&case.xml).message;
        for versions in [[Version::Cpf2, Version::Cpf3], [Version::Cpf3, Version::Cpf2]] {
            match versions.into_iter().try_fold(case.xml.clone(), |xml, version| {
                write(&read(&xml), version).inspect(|xml| assert_eq!(check(xml).message, expected, "{}", case.file))
            }) {
                Err(WriteError::Inexpressible(_)) => {
                    assert!(IN_ONE_VERSION.iter().any(|form| case.xml.contains(form)), "{}", case.file)
                }
                converted => assert!(converted.is_ok(), "{}: {converted:?}", case.file),
            }
        }
    }
}

#[test]
fn every_trap_stays_rejected_in_each_version_that_can_say_it() {
    let traps = ceta_tests::cases::cases().unwrap().into_iter().filter(|case| case.file.contains("/trap-"));
    let mut written = 0;
    for case in traps.filter(|case| case.verdict == "REJECTED") {
        for xml in [Version::Cpf2, Version::Cpf3].map(|version| write(&read(&case.xml), version)).into_iter().flatten()
        {
            assert_eq!(check(&xml).verdict, Verdict::Rejected, "{}", case.file);
            written += 1;
        }
    }
    assert!(written >= 80, "{written}");
}

#[test]
fn what_a_version_cannot_say_is_an_error() {
    assert!(matches!(write(&read(&case("disproof/instance")), Version::Cpf3), Err(WriteError::Inexpressible(_))));
    assert!(matches!(write(&read(&case("infeasibility/split-if")), Version::Cpf2), Err(WriteError::Inexpressible(_))));
    assert!(matches!(write(&read(&case("equational/terms-nested-steps")), Version::Cpf2), Err(WriteError::NoStep(_))));
    let mut certificate = read(&case("format/plain"));
    let nameless = Inference::Congruence(certificate.signature.symbol("", 0));
    certificate.proof = Proof::Equational(EquationalProof::Tree(vec![nameless]));
    assert!(matches!(write(&certificate, Version::Cpf3), Err(WriteError::Name(_))));
}

#[test]
fn equal_left_sides_prove_no_query_infeasible() {
    let mut certificate = read(&case("infeasibility/equal-right-sides"));
    let [s, t, u] = ["k", "m", "n"].map(|name| certificate.signature.parse_term(name).unwrap());
    let query = vec![Equation::new(s.clone(), t.clone()), Equation::new(s.clone(), u.clone())];
    let rules = query.iter().map(|rule| ConditionalRule { rule: rule.clone(), conditions: Vec::new() }).collect();
    let conclusion = Infeasible::LeftSidesEqual([s, t, u], NonJoinabilityProof::Tcap);
    certificate.claim = Claim::Infeasible { rules, query };
    certificate.proof = Proof::Infeasibility(InfeasibilityProof { reductions: Vec::new(), conclusion });
    assert!(matches!(ceta_proofs::check(&certificate, Limits::default()), Err(Failure::Rejected(_))));
    assert!(matches!(write(&certificate, Version::Cpf3), Err(WriteError::Inexpressible(_))));
}
