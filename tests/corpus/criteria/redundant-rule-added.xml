<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>d</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><redundantRules><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>d</name></funapp></rule></rules></trs><nrSteps>2</nrSteps><crProof><orthogonal/></crProof></redundantRules></crProof></proof></certificationProblem>
