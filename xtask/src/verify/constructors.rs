//! The constructors of claims and evidence, in Coq and in Rust. A letter stands for each field.

use anyhow::{Result, bail};
use ceta_kernel::Context;
use ceta_kernel::generated::automata_separation::*;
use ceta_kernel::generated::check::*;
use ceta_kernel::generated::closedness::*;
use ceta_kernel::generated::conditional_confluence::*;
use ceta_kernel::generated::criteria::*;
use ceta_kernel::generated::derivations::*;
use ceta_kernel::generated::descents::*;
use ceta_kernel::generated::disproof::*;
use ceta_kernel::generated::evidence::*;
use ceta_kernel::generated::filter::*;
use ceta_kernel::generated::infeasibility::*;
use ceta_kernel::generated::model_separation::*;
use ceta_kernel::generated::modular_arithmetic::*;
use ceta_kernel::generated::non_confluence::*;
use ceta_kernel::generated::non_joinability::*;
use ceta_kernel::generated::parallel_labelling::*;
use ceta_kernel::generated::peak_system::*;
use ceta_kernel::generated::rule_labelling::*;
use ceta_kernel::generated::rule_removal::*;
use ceta_kernel::generated::sequences::*;
use ceta_kernel::generated::sorted_components::*;
use ceta_kernel::generated::specification::*;
use ceta_kernel::generated::term_orders::*;

use super::mirror::{Mirror, by_value, in_arena, mirror};
use super::tree::{Head, Tree};

mirror! {
    [] bool, by_value, "bool" { true = true; false = false; }
    [A] Option<A>, by_value, "(option {})" { Some = Some(a); None = None; }

    [] Claim<'a>, in_arena, "claim" {
        OrderedCompletion = ClaimNode::OrderedCompletion(a, b);
        Follows = ClaimNode::Follows(a, b);
        DoesNotFollow = ClaimNode::DoesNotFollow(a, b);
        InstanceFollows = ClaimNode::InstanceFollows(a, b);
        Completion = ClaimNode::Completion(a, b);
        TrsConfluent = ClaimNode::TrsConfluent(a);
        TrsNotConfluent = ClaimNode::TrsNotConfluent(a);
        Confluent = ClaimNode::Confluent(a);
        NotConfluent = ClaimNode::NotConfluent(a);
        Feasible = ClaimNode::Feasible(a, b);
        Infeasible = ClaimNode::Infeasible(a, b);
    }
    [] Term<'a>, in_arena, "term" { Var = TermNode::Var(a); Fun = TermNode::Fun(a, b); }
    [] System<'a>, in_arena, "system" { Build_system = SystemNode(a, b, c); }
    [] Order<'a>, in_arena, "order" { Build_order = OrderNode(a, b); }
    [] Family, by_value, "family" { Lpo = Family::Lpo; Kbo = Family::Kbo(a); }
    [] Entry<'a>, in_arena, "entry" { Build_entry = EntryNode(a, b, c, d); }

    [] Derivation<'a>, in_arena, "derivation" { Build_derivation = DerivationNode(a, b); }
    [] Lemma<'a>, in_arena, "lemma" { Build_lemma = LemmaNode(a, b); }
    [] Conversion<'a>, in_arena, "conversion" { Build_conversion = ConversionNode(a, b); }
    [A] Steps<'a, A>, in_arena, "(steps {})" {
        Stop = StepsNode::Stop;
        AtRoot = StepsNode::AtRoot(a, b);
        InArguments = StepsNode::InArguments(a, b);
    }
    [] Use<'a>, in_arena, "use" { Build_use = UseNode(a, b, c); }
    [] Completeness<'a>, in_arena, "completeness" { Build_completeness = CompletenessNode(a, b, c, d, e, f, g, h, i); }
    [] Direction<'a>, in_arena, "direction" { Build_direction = DirectionNode(a, b, c); }
    [] AcLaws, by_value, "ac_laws" { Build_ac_laws = AcLaws(a, b, c, d); }
    [] Algebra<'a>, in_arena, "algebra" { Build_algebra = AlgebraNode(a, b); }
    [] Confluence, by_value, "confluence" {
        ByCriticalPairs = Confluence::ByCriticalPairs;
        ByAlgebra = Confluence::ByAlgebra;
    }
    [] Cover<'a>, in_arena, "cover" { Derived = CoverNode::Derived(a); OnGroundTerms = CoverNode::OnGroundTerms(a); }
    [] Join<'a>, in_arena, "join" {
        Equal = JoinNode::Equal;
        Instance = JoinNode::Instance(a, b);
        Rewrite = JoinNode::Rewrite(a, b, c);
        Arguments = JoinNode::Arguments(a);
        Operands = JoinNode::Operands(a, b);
        Split = JoinNode::Split(a, b, c, d, e);
        Generalize = JoinNode::Generalize(a, b);
    }
    [] Separation<'a>, in_arena, "separation" { Build_separation = SeparationNode(a, b, c); }
    [] Answer<'a>, in_arena, "answer" { Yes = AnswerNode::Yes(a); No = AnswerNode::No(a); }

    [] DisjointAutomata<'a>, in_arena, "disjoint_automata" { Build_disjoint_automata = DisjointAutomataNode(a, b, c); }
    [] ClosedAutomaton<'a>, in_arena, "closed_automaton" { Build_closed_automaton = ClosedAutomatonNode(a, b, c, d); }

    [] Grounds<'a>, in_arena, "grounds" {
        OfCompletion = GroundsNode::OfCompletion(a, b);
        OfCompleteRules = GroundsNode::OfCompleteRules(a, b, c, d);
        OfProof = GroundsNode::OfProof(a, b, c, d);
        OfDisproof = GroundsNode::OfDisproof(a, b);
        OfTrsConfluence = GroundsNode::OfTrsConfluence(a);
        OfTrsNonConfluence = GroundsNode::OfTrsNonConfluence(a);
        OfConfluence = GroundsNode::OfConfluence(a, b);
        OfNonConfluence = GroundsNode::OfNonConfluence(a, b);
        OfSolution = GroundsNode::OfSolution(a, b);
        OfInfeasibility = GroundsNode::OfInfeasibility(a);
    }

    [] ClosedPairs<'a>, in_arena, "closed_pairs" { Build_closed_pairs = ClosedPairsNode(a, b); }

    [] Simplification<'a>, in_arena, "simplification" { Build_simplification = SimplificationNode(a, b, c); }
    [] ConditionalCriterion<'a>, in_arena, "conditional_criterion" {
        ConfluentWithoutConditions = ConditionalCriterionNode::ConfluentWithoutConditions(a);
        AlmostOrthogonal = ConditionalCriterionNode::AlmostOrthogonal(a);
        Unraveled = ConditionalCriterionNode::Unraveled(a, b, c);
    }
    [] Exclusion<'a>, in_arena, "exclusion" {
        InfeasibleTogether = ExclusionNode::InfeasibleTogether(a);
        EqualLeftSides = ExclusionNode::EqualLeftSides(a, b, c, d);
    }
    [] ConditionalRefutation<'a>, in_arena, "conditional_refutation" {
        NotConfluentWithoutConditions = ConditionalRefutationNode::NotConfluentWithoutConditions(a);
        ConditionalFork = ConditionalRefutationNode::ConditionalFork(a, b, c, d);
    }

    [] Criterion<'a>, in_arena, "criterion" {
        KnuthBendix = CriterionNode::KnuthBendix(a, b);
        StronglyClosed = CriterionNode::StronglyClosed(a);
        ParallelClosed = CriterionNode::ParallelClosed(a);
        DevelopmentClosed = CriterionNode::DevelopmentClosed(a);
        ClosingSystem = CriterionNode::ClosingSystem(a, b, c);
        RedundantRules = CriterionNode::RedundantRules(a, b, c, d);
        RuleLabelling = CriterionNode::RuleLabelling(a, b);
        ParallelLabelling = CriterionNode::ParallelLabelling(a, b, c, d);
        PeakSystem = CriterionNode::PeakSystem(a, b, c, d, e);
        Decomposition = CriterionNode::Decomposition(a, b);
    }
    [] RuleDiagram<'a>, in_arena, "rule_diagram" { Build_rule_diagram = RuleDiagramNode(a, b, c); }
    [] ParallelDiagram<'a>, in_arena, "parallel_diagram" {
        Build_parallel_diagram = ParallelDiagramNode(a, b, c, d, e);
    }
    [] ResolvedPeak<'a>, in_arena, "resolved_peak" { Build_resolved_peak = ResolvedPeakNode(a, b, c, d, e, f); }
    [] SortAssignment<'a>, in_arena, "sort_assignment" { Build_sort_assignment = SortAssignmentNode(a, b, c); }
    [] Region<'a>, in_arena, "region" { Build_region = RegionNode(a, b, c, d); }

    [] ConditionalUse<'a>, in_arena, "conditional_use" {
        ByAssumption = ConditionalUseNode::ByAssumption(a);
        ByRule = ConditionalUseNode::ByRule(a, b, c);
    }

    [] Descent<'a>, in_arena, "descent" {
        Evident = DescentNode::Evident;
        FromArgument = DescentNode::FromArgument(a, b);
        Outranks = DescentNode::Outranks(a);
        FromTheLeft = DescentNode::FromTheLeft(a);
        AsMultisets = DescentNode::AsMultisets(a);
    }

    [] ConfluentModel<'a>, in_arena, "confluent_model" { Build_confluent_model = ConfluentModelNode(a, b, c); }
    [] Disproof<'a>, in_arena, "disproof" {
        ByGroundCompleteness = DisproofNode::ByGroundCompleteness(a, b, c);
        ByConfluence = DisproofNode::ByConfluence(a, b);
    }

    [] FilterEntry<'a>, in_arena, "filter_entry" {
        Collapse = FilterEntryNode::Collapse(a);
        Keep = FilterEntryNode::Keep(a, b);
    }

    [A] Fate<'a, A>, in_arena, "(fate {})" { Simulated = FateNode::Simulated(a); Idle = FateNode::Idle(a); }
    [] Infeasibility<'a>, in_arena, "infeasibility" {
        InSystem = InfeasibilityNode::InSystem(a, b, c);
        ForQuery = InfeasibilityNode::ForQuery(a, b, c);
        Backwards = InfeasibilityNode::Backwards(a);
        ToNormalForm = InfeasibilityNode::ToNormalForm(a);
        ExcludedByCaps = InfeasibilityNode::ExcludedByCaps;
        NotConvertible = InfeasibilityNode::NotConvertible(a);
    }

    [] FiniteModel<'a>, in_arena, "finite_model" { Build_finite_model = FiniteModelNode(a, b, c); }

    [] ModularExpression<'a>, in_arena, "modular_expression" {
        FixedValue = ModularExpressionNode::FixedValue(a);
        ArgumentValue = ModularExpressionNode::ArgumentValue(a);
        CombinedValues = ModularExpressionNode::CombinedValues(a, b, c);
        ValueByCases = ModularExpressionNode::ValueByCases(a, b, c, d);
    }
    [] ModularOperator, by_value, "modular_operator" {
        ModularSum = ModularOperator::ModularSum;
        ModularProduct = ModularOperator::ModularProduct;
        GreaterValue = ModularOperator::GreaterValue;
        LesserValue = ModularOperator::LesserValue;
    }

    [] Divergence<'a>, in_arena, "divergence" { Build_divergence = DivergenceNode(a, b, c); }
    [] NonConfluence<'a>, in_arena, "non_confluence" {
        Fork = NonConfluenceNode::Fork(a, b);
        WithSameReducts = NonConfluenceNode::WithSameReducts(a, b, c, d);
        InClosedPart = NonConfluenceNode::InClosedPart(a, b, c, d);
    }

    [] NonJoinability<'a>, in_arena, "non_joinability" {
        DifferentNormalForms = NonJoinabilityNode::DifferentNormalForms;
        CapsClash = NonJoinabilityNode::CapsClash;
        FinitelyManyReducts = NonJoinabilityNode::FinitelyManyReducts(a, b);
        ByOrder = NonJoinabilityNode::ByOrder(a);
        ByModel = NonJoinabilityNode::ByModel(a);
        ByAutomata = NonJoinabilityNode::ByAutomata(a);
        ForInstance = NonJoinabilityNode::ForInstance(a, b);
        ForSubterms = NonJoinabilityNode::ForSubterms(a, b);
        AfterFilter = NonJoinabilityNode::AfterFilter(a, b);
        WithUsableRules = NonJoinabilityNode::WithUsableRules(a, b);
        Exchanged = NonJoinabilityNode::Exchanged(a);
    }

    [] TerminationStep<'a>, in_arena, "termination_step" {
        RemoveRules = TerminationStepNode::RemoveRules(a, b, c);
        ReverseStrings = TerminationStepNode::ReverseStrings;
    }

    [] Contraction<'a>, in_arena, "contraction" { Build_contraction = ContractionNode(a, b); }

    [] PairParameters<'a>, in_arena, "pair_parameters" {
        LinearPolynomials = PairParametersNode::LinearPolynomials(a);
        WeightedPaths = PairParametersNode::WeightedPaths(a, b, c);
        PolynomialVectors = PairParametersNode::PolynomialVectors(a, b, c);
    }
    [] TermOrder<'a>, in_arena, "term_order" { Build_term_order = TermOrderNode(a, b, c, d); }
}
