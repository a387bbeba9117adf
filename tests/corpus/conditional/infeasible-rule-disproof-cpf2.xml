<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></condition></conditions></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrDisproof><infeasibleRuleRemoval><infeasibleRules><infeasibleRule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></condition></conditions></rule><infeasibilityProof><infeasibleEquation>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></infeasibleRule></infeasibleRules><conditionalCrDisproof><unconditional><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></unconditional></conditionalCrDisproof></infeasibleRuleRemoval></conditionalCrDisproof></proof><origin/></certificationProblem>
