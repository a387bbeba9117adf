<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></equations><equation><funapp><name>f</name><funapp><name>f</name><funapp><name>f</name><funapp><name>f</name><var>x</var></funapp></funapp></funapp></funapp><var>x</var></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><subsumptionProof><ruleSubsumptionProof>
<rule><var>y</var><funapp><name>f</name><funapp><name>f</name><var>y</var></funapp></funapp></rule><conversion><funapp><name>f</name><var>y</var></funapp></conversion></ruleSubsumptionProof><ruleSubsumptionProof>
<rule><funapp><name>f</name><funapp><name>f</name><funapp><name>f</name><funapp><name>f</name><var>x</var></funapp></funapp></funapp></funapp><var>x</var></rule><conversion><funapp><name>f</name><funapp><name>f</name><var>x</var></funapp></funapp></conversion></ruleSubsumptionProof></subsumptionProof></equationalProof></proof></certificationProblem>
