<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>f</name><arg><var>x</var></arg></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>f</name><arg><var>x</var></arg></funapp></rhs></rule><funapp><name>f</name><arg><var>y</var></arg></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>f</name><arg><var>x</var></arg></funapp></rhs></rule><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
