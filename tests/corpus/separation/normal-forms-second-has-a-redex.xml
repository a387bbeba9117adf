<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof></certificationProblem>
