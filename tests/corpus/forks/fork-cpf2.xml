<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>f</name><arg><var>z</var></arg><arg><funapp><name>a</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>f</name><arg><var>y</var></arg><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>y</var></arg></funapp></rhs></rule><funapp><name>g</name><arg><var>z</var></arg></funapp></rewriteStep><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule><var>z</var></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>f</name><arg><var>z</var></arg><arg><funapp><name>a</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm><position>2</position></positionInTerm>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><funapp><name>f</name><arg><var>z</var></arg><arg><funapp><name>b</name></funapp></arg></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
