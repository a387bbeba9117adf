<?xml version="1.0"?>
<certificationProblem><input><infeasibilityInput><rules>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule></rules><probs><rules>
<rule><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></probs></infeasibilityInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><infeasibilityProof><infeasibleSubset><rules>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules><infeasibilityProof><infeasibleCompoundConditions><name>p</name><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleCompoundConditions></infeasibilityProof></infeasibleSubset></infeasibilityProof></proof><origin/></certificationProblem>
