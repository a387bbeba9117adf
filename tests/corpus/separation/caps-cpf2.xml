<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>y</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>x</var></arg></funapp></rhs></rule><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>x</var></arg></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>h</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>y</var></arg></funapp></rhs></rule><funapp><name>p</name><arg><funapp><name>a</name></funapp></arg><arg><var>y</var></arg></funapp></rewriteStep></rewriteSequence><capNotUnif/></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
