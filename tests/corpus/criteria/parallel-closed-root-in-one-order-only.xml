<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>k</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>m</name></funapp></rule>
<rule><funapp><name>m</name></funapp><funapp><name>k</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><parallelClosed><joinAutoBfs>2</joinAutoBfs></parallelClosed></crProof></proof></certificationProblem>
