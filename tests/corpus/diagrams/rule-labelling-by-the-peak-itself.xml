<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><ruleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinSequences><critPairInfo><left><funapp><name>b</name></funapp></left><right><funapp><name>c</name></funapp></right><intermediateTerms><funapp><name>a</name></funapp></intermediateTerms></critPairInfo></joinSequences></ruleLabeling></crProof></proof></certificationProblem>
