<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><var>z</var></arg><arg><var>u</var></arg></funapp></rhs><conditions><condition><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>s</name><arg><var>z</var></arg></funapp></rhs></condition><condition><lhs><funapp><name>g</name><arg><var>z</var></arg></funapp></lhs><rhs><var>u</var></rhs></condition><condition><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></condition></conditions></rule>
<rule><lhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>s</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>h</name><arg><funapp><name>a</name></funapp></arg><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>h</name><arg><var>x</var></arg><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrProof><al94/></conditionalCrProof></proof><origin/></certificationProblem>
