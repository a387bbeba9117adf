<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>k</name></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>m</name></funapp></rhs></rule>
<rule><lhs><funapp><name>m</name></funapp></lhs><rhs><funapp><name>k</name></funapp></rhs></rule>
<rule><lhs><funapp><name>k</name></funapp></lhs><rhs><funapp><name>m</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><stronglyClosed>2</stronglyClosed></crProof></proof><origin/></certificationProblem>
