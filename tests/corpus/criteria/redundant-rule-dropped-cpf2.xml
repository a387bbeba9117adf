<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><redundantRules><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></trs><nrSteps>2</nrSteps><crProof><orthogonal/></crProof></redundantRules></crProof></proof><origin/></certificationProblem>
