<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>f</name><funapp><name>g</name><var>x</var></funapp></funapp></rule></rules></equations><equation><funapp><name>h</name><funapp><name>a</name></funapp></funapp><funapp><name>h</name><funapp><name>b</name></funapp></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><no/></answer>
<proof><equationalDisproof><confluenceAndNonJoinability><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>f</name><funapp><name>g</name><var>x</var></funapp></funapp></rule></rules></trs><crProof><orthogonal/></crProof><rewriteSequence><startTerm><funapp><name>h</name><funapp><name>a</name></funapp></funapp></startTerm><rewriteStep><positionInTerm><position>1</position></positionInTerm>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>h</name><funapp><name>b</name></funapp></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>h</name><funapp><name>b</name></funapp></funapp></startTerm></rewriteSequence><capNotUnif/></confluenceAndNonJoinability></equationalDisproof></proof></certificationProblem>
