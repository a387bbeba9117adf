<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name><funapp><name>a</name><var>x</var></funapp></funapp><funapp><name>a</name><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><interpretation><type><matrixInterpretation><domain><naturals/></domain><dimension>2</dimension><strictDimension>1</strictDimension></matrixInterpretation></type><interpret><name>a</name><arity>1</arity><sum><product><matrix><vector><integer>1</integer><integer>1</integer></vector><vector><integer>0</integer><integer>0</integer></vector></matrix><variable>1</variable></product><vector><integer>0</integer><integer>1</integer></vector></sum></interpret><interpret><name>b</name><arity>1</arity><product><matrix><vector><integer>1</integer><integer>0</integer></vector><vector><integer>0</integer><integer>0</integer></vector></matrix><variable>1</variable></product></interpret></interpretation><trs><rules>
<rule><funapp><name>a</name><funapp><name>a</name><var>x</var></funapp></funapp><funapp><name>a</name><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
