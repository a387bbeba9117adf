<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>h</name><var>x</var><var>x</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><parallelClosed><joinAutoBfs>-1</joinAutoBfs></parallelClosed></crProof></proof></certificationProblem>
