<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>h</name><var>x</var><var>y</var></funapp><funapp><name>p</name><funapp><name>a</name></funapp><var>x</var></funapp></rule>
<rule><funapp><name>h</name><var>x</var><var>y</var></funapp><funapp><name>p</name><funapp><name>b</name></funapp><var>x</var></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>h</name><var>x</var><var>y</var></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>h</name><var>x</var><var>y</var></funapp><funapp><name>p</name><funapp><name>a</name></funapp><var>x</var></funapp></rule><funapp><name>p</name><funapp><name>a</name></funapp><var>x</var></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>h</name><var>x</var><var>y</var></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>h</name><var>x</var><var>y</var></funapp><funapp><name>p</name><funapp><name>b</name></funapp><var>x</var></funapp></rule><funapp><name>p</name><funapp><name>b</name></funapp><var>x</var></funapp></rewriteStep></rewriteSequence><capNotUnif/></nonJoinableFork></crDisproof></proof></certificationProblem>
