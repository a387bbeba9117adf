<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><var>x</var></condition></conditions></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><conditionalCrDisproof><inlineConditions><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule></rules><inlinedRules><inlinedRule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><var>x</var></condition></conditions></rule><inlinedConditions><condition><funapp><name>a</name></funapp><var>x</var></condition></inlinedConditions></inlinedRule></inlinedRules><conditionalCrDisproof><unconditional><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>f</name><funapp><name>b</name></funapp></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>f</name><funapp><name>b</name></funapp></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule><funapp><name>d</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></unconditional></conditionalCrDisproof></inlineConditions></conditionalCrDisproof></proof></certificationProblem>
