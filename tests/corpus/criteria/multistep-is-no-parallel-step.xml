<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>h</name><funapp><name>a</name></funapp></funapp><funapp><name>h</name><funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>c</name></funapp></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><parallelClosed><joinAutoBfs>-1</joinAutoBfs></parallelClosed></crProof></proof></certificationProblem>
