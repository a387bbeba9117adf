<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><persistentDecomposition><manySortedSignature><manySortedFunction><name>a</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>b</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>c</name><args/><result><sort>A</sort></result></manySortedFunction></manySortedSignature><component><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></rules></trs><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>a</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></component></persistentDecomposition></crDisproof></proof></certificationProblem>
