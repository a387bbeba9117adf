<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg><arg><funapp><name>a</name></funapp></arg><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg><arg><funapp><name>b</name></funapp></arg><arg><funapp><name>b</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>h</name><arg><var>x</var></arg><arg><var>x</var></arg></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><parallelClosed/></crProof></proof><origin/></certificationProblem>
