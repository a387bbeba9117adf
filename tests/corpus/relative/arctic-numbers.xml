<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name><funapp><name>a</name><var>x</var></funapp></funapp><funapp><name>a</name><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><dpTrans><dps><rules>
<rule><funapp><sharp><name>a</name></sharp><funapp><name>a</name><var>x</var></funapp></funapp><funapp><sharp><name>a</name></sharp><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp></funapp></rule></rules></dps><dpProof><redPairUrProc><interpretation><type><polynomial><domain><arctic><domain><naturals/></domain></arctic></domain><degree>1</degree></polynomial></type><interpret><sharp><name>a</name></sharp><arity>1</arity><product><integer>0</integer><variable>1</variable></product></interpret><interpret><name>a</name><arity>1</arity><sum><product><integer>1</integer><variable>1</variable></product><integer>1</integer></sum></interpret><interpret><name>b</name><arity>1</arity><integer>0</integer></interpret></interpretation><dps><rules>
<rule><funapp><sharp><name>a</name></sharp><funapp><name>a</name><var>x</var></funapp></funapp><funapp><sharp><name>a</name></sharp><funapp><name>b</name><funapp><name>a</name><var>x</var></funapp></funapp></funapp></rule></rules></dps><usableRules><rules/></usableRules><dpProof><pIsEmpty/></dpProof></redPairUrProc></dpProof></dpTrans></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
