<?xml version="1.0"?>
<certificationProblem><input><ctrsInput><rules>
<rule><lhs><funapp><name>f</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><var>x</var></rhs></condition></conditions></rule>
<rule><lhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></ctrsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><conditionalCrDisproof><inlineConditions><rules>
<rule><lhs><funapp><name>f</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules><inlinedRules><inlinedRule>
<rule><lhs><funapp><name>f</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs><conditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><var>x</var></rhs></condition></conditions></rule><inlinedConditions><condition><lhs><funapp><name>a</name></funapp></lhs><rhs><var>x</var></rhs></condition></inlinedConditions></inlinedRule></inlinedRules><conditionalCrDisproof><unconditional><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>f</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule><funapp><name>d</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></unconditional></conditionalCrDisproof></inlineConditions></conditionalCrDisproof></proof><origin/></certificationProblem>
