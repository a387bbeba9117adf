<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><persistentDecomposition><manySortedSignature><manySortedFunction><name>a</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>b</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>f</name><args><sort>A</sort></args><result><sort>B</sort></result></manySortedFunction><manySortedFunction><name>c</name><args/><result><sort>B</sort></result></manySortedFunction></manySortedSignature><component><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs><crProof><orthogonal/></crProof></component><component><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs><crProof><orthogonal/></crProof></component></persistentDecomposition></crProof></proof></certificationProblem>
