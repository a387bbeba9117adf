<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>e</name><var>x</var></funapp><funapp><name>t</name></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>a</name></funapp></condition></conditions></rule>
<rule><funapp><name>e</name><var>x</var></funapp><funapp><name>n</name></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>b</name></funapp></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><unraveling><unravelingInformation><unravelingEntry>
<conditionalRule><funapp><name>e</name><var>x</var></funapp><funapp><name>t</name></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>a</name></funapp></condition></conditions></conditionalRule>
<rule><funapp><name>e</name><var>x</var></funapp><funapp><name>U</name><funapp><name>g</name><var>x</var></funapp><var>x</var></funapp></rule>
<rule><funapp><name>U</name><funapp><name>a</name></funapp><var>x</var></funapp><funapp><name>t</name></funapp></rule></unravelingEntry><unravelingEntry>
<conditionalRule><funapp><name>e</name><var>x</var></funapp><funapp><name>n</name></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>b</name></funapp></condition></conditions></conditionalRule>
<rule><funapp><name>e</name><var>x</var></funapp><funapp><name>U</name><funapp><name>g</name><var>x</var></funapp><var>x</var></funapp></rule>
<rule><funapp><name>U</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>n</name></funapp></rule></unravelingEntry></unravelingInformation><crProof><orthogonal/></crProof></unraveling></conditionalCrProof></proof></certificationProblem>
