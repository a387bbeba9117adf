<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><funapp><name>c</name></funapp></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></rhs></rule><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></rewriteStep></rewriteSequence><subterm><positionInTerm><position>1</position></positionInTerm><distinctNormalForms/></subterm></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
