<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><unconditional><crProof><orthogonal/></crProof></unconditional></conditionalCrProof></proof></certificationProblem>
