<?xml version="1.0"?>
<certificationProblem><input><infeasibilityInput><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs><conditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></condition></conditions></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule></rules><probs><rules>
<rule><lhs><var>x</var></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><var>y</var></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></probs></infeasibilityInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><infeasibilityProof><infeasibleCompoundConditions><name>p</name><nonreachabilityProof><nonreachableReverse><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></nonreachableReverse></nonreachabilityProof></infeasibleCompoundConditions></infeasibilityProof></proof><origin/></certificationProblem>
