<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>m</name><funapp><name>s</name><var>x</var></funapp><var>y</var></funapp><funapp><name>p</name><funapp><name>m</name><var>x</var><var>y</var></funapp><var>y</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><interpretation><type><polynomial><domain><naturals/></domain><degree>2</degree></polynomial></type><interpret><name>m</name><arity>2</arity><sum><product><variable>1</variable><variable>2</variable></product><variable>1</variable><variable>2</variable></sum></interpret><interpret><name>s</name><arity>1</arity><sum><product><variable>1</variable><variable>1</variable><variable>1</variable></product><variable>1</variable><integer>1</integer></sum></interpret><interpret><name>p</name><arity>2</arity><sum><variable>1</variable><variable>2</variable></sum></interpret></interpretation><trs><rules>
<rule><funapp><name>m</name><funapp><name>s</name><var>x</var></funapp><var>y</var></funapp><funapp><name>p</name><funapp><name>m</name><var>x</var><var>y</var></funapp><var>y</var></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
