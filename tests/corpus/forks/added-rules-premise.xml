<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><redundantRules><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>d</name></funapp></rule></rules></trs><nrSteps>2</nrSteps><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></redundantRules></crDisproof></proof></certificationProblem>
