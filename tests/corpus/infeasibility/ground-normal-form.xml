<?xml version="1.0"?>
<certificationProblem><input><infeasibilityInput><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules><probs><rules>
<rule><lhs><funapp><name>h</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>k</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></probs></infeasibilityInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><infeasibilityProof><infeasibleRhssEqual><funapp><name>h</name><arg><funapp><name>a</name></funapp></arg></funapp><funapp><name>k</name><arg><funapp><name>b</name></funapp></arg></funapp><var>x</var><nonjoinabilityProof><nonjoinableGroundNF><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></nonjoinableGroundNF></nonjoinabilityProof></infeasibleRhssEqual></infeasibilityProof></proof><origin/></certificationProblem>
