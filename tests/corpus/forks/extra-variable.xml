<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>f</name><var>x</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>f</name><var>x</var></funapp></rule><funapp><name>f</name><var>y</var></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>f</name><var>x</var></funapp></rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof></certificationProblem>
