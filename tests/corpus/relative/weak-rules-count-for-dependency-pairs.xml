<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>k</name></funapp><funapp><name>k</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcps><trsC><rules/></trsC><trsP><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trsP><joinAutoBfs>0</joinAutoBfs><joinAutoBfs>0</joinAutoBfs><trsTerminationProof><dpTrans><dps><rules>
<rule><funapp><sharp><name>a</name></sharp></funapp><funapp><sharp><name>b</name></sharp></funapp></rule></rules></dps><dpProof><pIsEmpty/></dpProof></dpTrans></trsTerminationProof><crProof><orthogonal/></crProof></compositionalPcps></crProof></proof></certificationProblem>
