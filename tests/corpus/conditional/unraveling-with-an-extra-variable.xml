<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>c</name></funapp><var>z</var><conditions><condition><funapp><name>a</name></funapp><var>z</var></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><unraveling><unravelingInformation><unravelingEntry>
<conditionalRule><funapp><name>c</name></funapp><var>z</var><conditions><condition><funapp><name>a</name></funapp><var>z</var></condition></conditions></conditionalRule>
<rule><funapp><name>c</name></funapp><funapp><name>U</name><funapp><name>a</name></funapp><var>y</var></funapp></rule>
<rule><funapp><name>U</name><var>z</var><var>y</var></funapp><var>z</var></rule></unravelingEntry></unravelingInformation><crProof><stronglyClosed><joinAutoBfs>1</joinAutoBfs></stronglyClosed></crProof></unraveling></conditionalCrProof></proof></certificationProblem>
