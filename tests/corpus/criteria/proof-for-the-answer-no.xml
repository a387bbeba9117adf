<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature><symbol><name>g</name><arity>1</arity></symbol></signature><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crProof><orthogonal/></crProof></proof></certificationProblem>
