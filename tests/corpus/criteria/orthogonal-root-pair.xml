<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var><funapp><name>a</name></funapp></funapp><funapp><name>g</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><var>x</var></funapp><var>x</var></rule>
<rule><funapp><name>k</name></funapp><funapp><name>h</name><funapp><name>k</name></funapp></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><orthogonal/></crProof></proof></certificationProblem>
