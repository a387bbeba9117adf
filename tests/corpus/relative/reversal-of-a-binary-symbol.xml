<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name><funapp><name>b</name><var>x</var></funapp></funapp><funapp><name>c</name><funapp><name>d</name></funapp><var>x</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><stringReversal><trs><rules>
<rule><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp><funapp><name>c</name><funapp><name>d</name></funapp><var>x</var></funapp></rule></rules></trs><trsTerminationProof><ruleRemoval><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type></interpretation><trs><rules>
<rule><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp><funapp><name>c</name><funapp><name>d</name></funapp><var>x</var></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></stringReversal></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
