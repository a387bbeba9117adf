<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equations><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule></rules></equations></input>
<property><completion/></property>
<answer><completedTrs><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule></rules></trs></completedTrs></answer>
<proof><completionProof><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs><trsTerminationProof><ruleRemoval><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><name>c</name><arity>0</arity><integer>2</integer></interpret></interpretation><trs><rules>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule></rules></trs><trsTerminationProof><dpTrans/></trsTerminationProof></ruleRemoval></trsTerminationProof></ruleRemoval></trsTerminationProof><equivalenceProof><subsumptionProof><ruleSubsumptionProof>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><conversion/></ruleSubsumptionProof><ruleSubsumptionProof>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule><conversion/></ruleSubsumptionProof></subsumptionProof></equivalenceProof></completionProof></proof></certificationProblem>
