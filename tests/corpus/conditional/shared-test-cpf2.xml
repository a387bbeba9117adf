<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>t</name></funapp></rhs><conditions><condition><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></condition></conditions></rule>
<rule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>n</name></funapp></rhs><conditions><condition><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></condition></conditions></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrProof><unraveling><unravelingInformation><unravelingEntry>
<conditionalRule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>t</name></funapp></rhs><conditions><condition><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></condition></conditions></conditionalRule>
<rule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>U</name><arg><funapp><name>g</name><arg><var>x</var></arg></funapp></arg><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>U</name><arg><funapp><name>a</name></funapp></arg><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>t</name></funapp></rhs></rule></unravelingEntry><unravelingEntry>
<conditionalRule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>n</name></funapp></rhs><conditions><condition><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></condition></conditions></conditionalRule>
<rule><lhs><funapp><name>e</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>U</name><arg><funapp><name>g</name><arg><var>x</var></arg></funapp></arg><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>U</name><arg><funapp><name>b</name></funapp></arg><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>n</name></funapp></rhs></rule></unravelingEntry></unravelingInformation><crProof><orthogonal/></crProof></unraveling></conditionalCrProof></proof><origin/></certificationProblem>
