<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></condition></conditions></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrProof><infeasibleRuleRemoval><infeasibleRules><infeasibleRule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></condition></conditions></rule><infeasibilityProof><infeasibleEquation>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></infeasibleRule></infeasibleRules><conditionalCrProof><unconditional><crProof><orthogonal/></crProof></unconditional></conditionalCrProof></infeasibleRuleRemoval></conditionalCrProof></proof><origin/></certificationProblem>
