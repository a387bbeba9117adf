<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>x</var></arg><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrProof><unconditional><crProof><orthogonal/></crProof></unconditional></conditionalCrProof></proof><origin/></certificationProblem>
