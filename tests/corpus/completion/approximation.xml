<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>f</name><funapp><name>f</name><var>x</var></funapp></funapp><var>x</var></rule></rules></equations><equation><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>b</name></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><no/></answer>
<proof><equationalDisproof><approxAndCompletionAndNormalization><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs><approxCompletionProof><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence/></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></approxCompletionProof></approxAndCompletionAndNormalization></equationalDisproof></proof></certificationProblem>
