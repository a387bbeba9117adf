<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>g</name><funapp><name>a</name></funapp></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><developmentClosed><joinAutoBfs>2</joinAutoBfs></developmentClosed></crProof></proof></certificationProblem>
