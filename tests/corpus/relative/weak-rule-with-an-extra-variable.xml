<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>k</name></funapp><funapp><name>k</name></funapp></rule>
<rule><funapp><name>b</name></funapp><var>y</var></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcps><trsC><rules/></trsC><trsP><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trsP><joinAutoBfs>0</joinAutoBfs><joinAutoBfs>0</joinAutoBfs><trsTerminationProof><ruleRemoval><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><name>a</name><arity>0</arity><integer>2</integer></interpret><interpret><name>b</name><arity>0</arity><integer>1</integer></interpret><interpret><name>c</name><arity>0</arity><integer>0</integer></interpret></interpretation><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof><crProof><orthogonal/></crProof></compositionalPcps></crProof></proof></certificationProblem>
