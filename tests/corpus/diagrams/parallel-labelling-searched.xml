<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcpRuleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinsRS><joinAutoBfs>1</joinAutoBfs></joinsRS><trs><rules>
<rule><funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs><crProof><orthogonal/></crProof></compositionalPcpRuleLabeling></crProof></proof></certificationProblem>
