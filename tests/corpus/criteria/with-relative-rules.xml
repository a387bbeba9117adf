<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></trs><relativeRules><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></relativeRules></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><orthogonal/></crProof></proof><origin/></certificationProblem>
