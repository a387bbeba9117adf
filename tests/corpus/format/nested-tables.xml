<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables><termIndexTable><indexToTerm><index>1</index><funapp><name>f</name><var>x</var><var>y</var></funapp></indexToTerm><indexToTerm><index>2</index><funapp><name>f</name><var>y</var><var>x</var></funapp></indexToTerm><indexToTerm><index>3</index><funapp><name>g</name><termIndex>1</termIndex><var>z</var></funapp></indexToTerm><indexToTerm><index>4</index><funapp><name>h</name><termIndex>3</termIndex><termIndex>2</termIndex><var>u</var></funapp></indexToTerm></termIndexTable></lookupTables>
<input><equationalReasoningInput><equations><rules/></equations><equation><termIndex>4</termIndex><funapp><name>h</name><funapp><name>g</name><funapp><name>f</name><var>x</var><var>y</var></funapp><var>z</var></funapp><funapp><name>f</name><var>y</var><var>x</var></funapp><var>u</var></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><conversion/></equationalProof></proof></certificationProblem>
