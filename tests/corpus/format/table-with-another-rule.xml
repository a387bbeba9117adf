<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables><termIndexTable><indexToTerm><index>1</index><funapp><name>f</name><var>x</var></funapp></indexToTerm><indexToTerm><index>01</index><funapp><name>g</name><termIndex>1</termIndex><termIndex>1</termIndex></funapp></indexToTerm><indexToTerm><index>same</index><termIndex>1</termIndex></indexToTerm></termIndexTable><ruleTable><indexToRule><index>1</index><rule><termIndex>same</termIndex><funapp><name>a</name></funapp></rule></indexToRule></ruleTable></lookupTables>
<input><equationalReasoningInput><equations><rules><ruleIndex>1</ruleIndex></rules></equations><equation><termIndex>01</termIndex><funapp><name>g</name><var>x</var><var>x</var></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><conversion/></equationalProof></proof></certificationProblem>
