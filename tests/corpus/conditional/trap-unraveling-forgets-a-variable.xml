<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp><conditions><condition><funapp><name>d</name></funapp><funapp><name>e</name></funapp></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><unraveling><unravelingInformation><unravelingEntry>
<conditionalRule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></conditionalRule>
<rule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule></unravelingEntry><unravelingEntry>
<conditionalRule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></conditionalRule>
<rule><funapp><name>c</name></funapp><funapp><name>f</name><funapp><name>b</name></funapp></funapp></rule></unravelingEntry><unravelingEntry>
<conditionalRule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp><conditions><condition><funapp><name>d</name></funapp><funapp><name>e</name></funapp></condition></conditions></conditionalRule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>U</name><funapp><name>d</name></funapp></funapp></rule>
<rule><funapp><name>U</name><funapp><name>e</name></funapp></funapp><funapp><name>a</name></funapp></rule></unravelingEntry></unravelingInformation><crProof><stronglyClosed><joinAutoBfs>1</joinAutoBfs></stronglyClosed></crProof></unraveling></conditionalCrProof></proof></certificationProblem>
