<?xml version="1.0"?>
<certificationProblem><input><equationalReasoningInput><equations><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>f</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></equations><equation><funapp><name>f</name><arg><funapp><name>f</name><arg><var>y</var></arg></funapp></arg></funapp><var>z</var></equation></equationalReasoningInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><equationalDisproof><completionAndNormalization><trs><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></trs><completionProof><wcrProof><joinableCriticalPairsAuto/></wcrProof><trsTerminationProof><ruleRemoval><orderingConstraintProof><redPair><pathOrder><statusPrecedence/></pathOrder></redPair></orderingConstraintProof><trs><rules/></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof><equivalenceProof><subsumptionProof><ruleSubsumptionProof>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule><conversion><startTerm><funapp><name>f</name><arg><var>x</var></arg></funapp></startTerm><equationStep><positionInTerm/>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule><leftRight/><var>x</var></equationStep></conversion></ruleSubsumptionProof></subsumptionProof></equivalenceProof></completionProof></completionAndNormalization></equationalDisproof></proof><origin/></certificationProblem>
