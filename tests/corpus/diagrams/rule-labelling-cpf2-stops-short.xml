<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><ruleLabeling><ruleLabelingFunction><ruleLabelingFunctionEntry>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><label>1</label></ruleLabelingFunctionEntry><ruleLabelingFunctionEntry>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><label>1</label></ruleLabelingFunctionEntry></ruleLabelingFunction><joinableCriticalPairs><joinableCriticalPair><rewriteSequence><startTerm><funapp><name>b</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule><funapp><name>d</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>c</name></funapp></startTerm></rewriteSequence></joinableCriticalPair></joinableCriticalPairs></ruleLabeling></crProof></proof><origin/></certificationProblem>
