<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></trs><strategy><innermost/></strategy></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><orthogonal/></crProof></proof><origin/></certificationProblem>
