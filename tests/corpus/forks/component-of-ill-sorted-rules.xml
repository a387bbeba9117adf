<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><persistentDecomposition><manySortedSignature><manySortedFunction><name>g</name><args><sort>A</sort></args><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>b</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>c</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>f</name><args><sort>A</sort></args><result><sort>B</sort></result></manySortedFunction><manySortedFunction><name>k</name><args/><result><sort>B</sort></result></manySortedFunction></manySortedSignature><component><trs><rules>
<rule><funapp><name>g</name><var>y</var></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>g</name><var>y</var></funapp><funapp><name>c</name></funapp></rule></rules></trs><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>g</name><funapp><name>b</name></funapp></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>g</name><var>y</var></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>g</name><funapp><name>b</name></funapp></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>g</name><var>y</var></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></component></persistentDecomposition></crDisproof></proof></certificationProblem>
