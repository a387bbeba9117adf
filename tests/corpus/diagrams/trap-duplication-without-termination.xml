<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>f</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>f</name><var>x</var><funapp><name>b</name></funapp></funapp><funapp><name>f</name><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><decreasingDiagrams><ruleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinSequences><critPairInfo><left><funapp><name>c</name></funapp></left><right><funapp><name>f</name><funapp><name>b</name></funapp><funapp><name>a</name></funapp></funapp></right><intermediateTerms><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></intermediateTerms></critPairInfo><critPairInfo><left><funapp><name>c</name></funapp></left><right><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp></right><intermediateTerms><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></intermediateTerms></critPairInfo></joinSequences></ruleLabeling></decreasingDiagrams></crProof></proof></certificationProblem>
