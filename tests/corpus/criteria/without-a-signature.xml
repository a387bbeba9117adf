<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsInput><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs></trsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><orthogonal/></crProof></proof></certificationProblem>
