<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>k</name></funapp><funapp><name>p</name><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>c</name></funapp></funapp></funapp></rule>
<rule><funapp><name>k</name></funapp><funapp><name>p</name><funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>c</name></funapp></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><developmentClosed><joinAutoBfs>-1</joinAutoBfs></developmentClosed></crProof></proof></certificationProblem>
