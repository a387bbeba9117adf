<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></equations><equation><funapp><name>g</name><funapp><name>f</name><funapp><name>f</name><funapp><name>a</name></funapp></funapp></funapp><funapp><name>b</name></funapp></funapp><funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>a</name></funapp></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><conversion><funapp><name>g</name><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>a</name></funapp></funapp></conversion></equationalProof></proof></certificationProblem>
