<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcps><trsC><rules>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trsC><trsP><rules/></trsP><joinSequences><critPairInfo><left><funapp><name>c</name></funapp></left><right><funapp><name>f</name><funapp><name>b</name></funapp></funapp></right><intermediateTerms/></critPairInfo></joinSequences><joinAutoBfs>1</joinAutoBfs><trsTerminationProof><rIsEmpty/></trsTerminationProof><crProof><orthogonal/></crProof></compositionalPcps></crProof></proof></certificationProblem>
