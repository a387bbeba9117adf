<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>s</name><var>x</var></funapp></funapp><funapp><name>f</name><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp></funapp></funapp></rule>
<rule><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp></funapp><var>x</var></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><dpTrans><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp></funapp></funapp></rule>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>y</var></funapp></funapp><funapp><sharp><name>p</name></sharp><funapp><name>s</name><var>y</var></funapp></funapp></rule></rules></dps><dpProof><redPairUrProc><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><sharp><name>f</name></sharp><arity>1</arity><variable>1</variable></interpret><interpret><sharp><name>p</name></sharp><arity>1</arity><integer>0</integer></interpret><interpret><name>s</name><arity>1</arity><sum><variable>1</variable><integer>2</integer></sum></interpret><interpret><name>p</name><arity>1</arity><sum><variable>1</variable><integer>-3</integer></sum></interpret></interpretation><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp></funapp></funapp></rule>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>y</var></funapp></funapp><funapp><sharp><name>p</name></sharp><funapp><name>s</name><var>y</var></funapp></funapp></rule></rules></dps><usableRules><rules>
<rule><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp></funapp><var>x</var></rule></rules></usableRules><dpProof><pIsEmpty/></dpProof></redPairUrProc></dpProof></dpTrans></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
