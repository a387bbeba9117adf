<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></equations><inequality><funapp><name>a</name></funapp><funapp><name>b</name></funapp></inequality></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><conversion/></equationalProof></proof></certificationProblem>
