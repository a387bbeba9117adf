<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>p</name><var>y</var><var>z</var></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>s</name><var>y</var></funapp></condition><condition><funapp><name>h</name><var>y</var></funapp><var>z</var></condition></conditions></rule>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>s</name><funapp><name>a</name></funapp></funapp></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><unraveling><unravelingInformation><unravelingEntry>
<conditionalRule><funapp><name>f</name><var>x</var></funapp><funapp><name>p</name><var>y</var><var>z</var></funapp><conditions><condition><funapp><name>g</name><var>x</var></funapp><funapp><name>s</name><var>y</var></funapp></condition><condition><funapp><name>h</name><var>y</var></funapp><var>z</var></condition></conditions></conditionalRule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>U1</name><funapp><name>g</name><var>x</var></funapp><var>x</var></funapp></rule>
<rule><funapp><name>U1</name><funapp><name>s</name><var>y</var></funapp><var>x</var></funapp><funapp><name>U2</name><funapp><name>h</name><var>y</var></funapp><var>y</var><var>x</var></funapp></rule>
<rule><funapp><name>U2</name><var>z</var><var>y</var><var>x</var></funapp><funapp><name>p</name><var>y</var><var>z</var></funapp></rule></unravelingEntry><unravelingEntry>
<conditionalRule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>s</name><funapp><name>a</name></funapp></funapp></conditionalRule>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>s</name><funapp><name>a</name></funapp></funapp></rule></unravelingEntry></unravelingInformation><crProof><orthogonal/></crProof></unraveling></conditionalCrProof></proof></certificationProblem>
