<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>y</var><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>s</name><var>y</var></funapp></condition></conditions></rule>
<rule><funapp><name>g</name><funapp><name>a</name></funapp></funapp><funapp><name>s</name><funapp><name>a</name></funapp></funapp></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><almostOrthogonal/></conditionalCrProof></proof></certificationProblem>
