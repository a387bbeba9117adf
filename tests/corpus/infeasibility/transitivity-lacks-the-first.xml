<?xml version="1.0"?>
<certificationProblem><input><infeasibilityInput><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules><probs><rules>
<rule><lhs><funapp><name>h</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><var>y</var></rhs></rule>
<rule><lhs><var>x</var></lhs><rhs><funapp><name>k</name><arg><funapp><name>b</name></funapp></arg></funapp></rhs></rule></rules></probs></infeasibilityInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><infeasibilityProof><infeasibleTrans><funapp><name>h</name><arg><funapp><name>a</name></funapp></arg></funapp><var>x</var><funapp><name>k</name><arg><funapp><name>b</name></funapp></arg></funapp><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleTrans></infeasibilityProof></proof><origin/></certificationProblem>
