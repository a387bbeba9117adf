<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var><funapp><name>g</name><var>x</var></funapp></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>c</name></funapp></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><criticalPairClosingSystem><trs><rules/></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof><joinAutoBfs>0</joinAutoBfs></criticalPairClosingSystem></crProof></proof></certificationProblem>
