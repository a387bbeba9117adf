<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><ruleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>g</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinSequences><critPairInfo><left><funapp><name>f</name><var>x</var></funapp></left><right><funapp><name>g</name><var>x</var><funapp><name>b</name></funapp></funapp></right><intermediateTerms/></critPairInfo><critPairInfo><left><funapp><name>g</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></left><right><funapp><name>g</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp></right><intermediateTerms/></critPairInfo></joinSequences></ruleLabeling></crProof></proof></certificationProblem>
