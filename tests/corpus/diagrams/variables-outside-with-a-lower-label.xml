<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>h</name><var>x</var></funapp><var>y</var></funapp><funapp><name>g</name><var>x</var><var>y</var></funapp></rule>
<rule><funapp><name>h</name><var>x</var></funapp><funapp><name>k</name><var>x</var></funapp></rule>
<rule><funapp><name>g</name><var>x</var><var>y</var></funapp><funapp><name>f</name><funapp><name>k</name><var>x</var></funapp><var>y</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><compositionalPcpRuleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><funapp><name>f</name><funapp><name>h</name><var>x</var></funapp><var>y</var></funapp><funapp><name>g</name><var>x</var><var>y</var></funapp></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><funapp><name>h</name><var>x</var></funapp><funapp><name>k</name><var>x</var></funapp></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinsRS><joinSequences><critPairInfo><left><funapp><name>f</name><funapp><name>k</name><var>z</var></funapp><var>y</var></funapp></left><peak><funapp><name>f</name><funapp><name>h</name><var>z</var></funapp><var>y</var></funapp></peak><right><funapp><name>g</name><var>z</var><var>y</var></funapp></right><overlapPositions><positionInTerm><position>1</position></positionInTerm></overlapPositions><labels><maxLeft>1</maxLeft><right>1</right></labels><intermediateTerms/></critPairInfo></joinSequences></joinsRS><trs><rules>
<rule><funapp><name>g</name><var>x</var><var>y</var></funapp><funapp><name>f</name><funapp><name>k</name><var>x</var></funapp><var>y</var></funapp></rule></rules></trs><crProof><orthogonal/></crProof></compositionalPcpRuleLabeling></crProof></proof></certificationProblem>
