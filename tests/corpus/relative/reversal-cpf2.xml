<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name><arg><funapp><name>b</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><name>c</name><arg><var>x</var></arg></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><wcrAndSN><wcrProof><joinableCriticalPairsAuto/></wcrProof><trsTerminationProof><stringReversal><trs><rules>
<rule><lhs><funapp><name>b</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><name>c</name><arg><var>x</var></arg></funapp></rhs></rule></rules></trs><trsTerminationProof><ruleRemoval><orderingConstraintProof><redPair><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type></interpretation></redPair></orderingConstraintProof><trs><rules/></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></stringReversal></trsTerminationProof></wcrAndSN></crProof></proof><origin/></certificationProblem>
