<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcpRuleLabeling><ruleLabelingFunction/><joinsRS><joinSequences/></joinsRS><trs><rules/></trs><crProof><orthogonal/></crProof></compositionalPcpRuleLabeling></crProof></proof></certificationProblem>
