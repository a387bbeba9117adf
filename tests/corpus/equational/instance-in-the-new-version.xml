<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></equations><equation><funapp><name>a</name></funapp><funapp><name>b</name></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><no/></answer>
<proof><equationalDisproof><convertibleInstance><subsumptionProof/></convertibleInstance></equationalDisproof></proof></certificationProblem>
