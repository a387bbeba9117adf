<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var><funapp><name>a</name></funapp></funapp><funapp><name>g</name><var>x</var></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>g</name><var>x</var></funapp><var>x</var></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>f</name><var>z</var><funapp><name>a</name></funapp></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>f</name><var>y</var><funapp><name>a</name></funapp></funapp><funapp><name>g</name><var>y</var></funapp></rule><funapp><name>g</name><var>z</var></funapp></rewriteStep><rewriteStep><positionInTerm/>
<rule><funapp><name>g</name><var>x</var></funapp><var>x</var></rule><var>z</var></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>f</name><var>z</var><funapp><name>a</name></funapp></funapp></startTerm><rewriteStep><positionInTerm><position>2</position></positionInTerm>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>f</name><var>z</var><funapp><name>b</name></funapp></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></proof></certificationProblem>
