<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>h</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><decreasingDiagrams><trsTerminationProof><ruleRemoval><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><name>g</name><arity>1</arity><sum><product><integer>2</integer><variable>1</variable></product><integer>1</integer></sum></interpret><interpret><name>h</name><arity>2</arity><sum><variable>1</variable><variable>2</variable></sum></interpret><interpret><name>a</name><arity>0</arity><integer>0</integer></interpret><interpret><name>b</name><arity>0</arity><integer>0</integer></interpret><interpret><name>c</name><arity>0</arity><integer>1</integer></interpret></interpretation><trs><rules>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>h</name><var>x</var><var>x</var></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof><ruleLabeling><ruleLabelingFunction/><joinSequences><critPairInfo><left><funapp><name>b</name></funapp></left><right><funapp><name>c</name></funapp></right><intermediateTerms/></critPairInfo></joinSequences></ruleLabeling></decreasingDiagrams></crProof></proof></certificationProblem>
