<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>c</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule><funapp><name>d</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof></certificationProblem>
