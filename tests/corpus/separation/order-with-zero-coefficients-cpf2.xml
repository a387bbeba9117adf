<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><strictDecrease><orderingConstraintProof><redPair><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><name>a</name><arity>0</arity><polynomial><coefficient><integer>1</integer></coefficient></polynomial></interpret><interpret><name>g</name><arity>1</arity><polynomial><coefficient><integer>1</integer></coefficient></polynomial></interpret><interpret><name>b</name><arity>0</arity><polynomial><coefficient><integer>0</integer></coefficient></polynomial></interpret><interpret><name>c</name><arity>0</arity><polynomial><coefficient><integer>0</integer></coefficient></polynomial></interpret></interpretation></redPair></orderingConstraintProof></strictDecrease></usableRulesNonJoin></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
