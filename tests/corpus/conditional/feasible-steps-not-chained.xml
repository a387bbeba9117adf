<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><var>y</var></condition></conditions></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>f</name><funapp><name>c</name></funapp></funapp></rule>
<rule><var>x</var><funapp><name>a</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><no/></answer>
<proof><feasibilityProof><substitutionAndSteps><substitution><substEntry><var>x</var><funapp><name>a</name></funapp></substEntry></substitution><conditionalRewritingSequence><conditionalRewriteStep>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><var>y</var></condition></conditions></rule><positionInTerm><position>1</position></positionInTerm><substitution><substEntry><var>y</var><funapp><name>a</name></funapp></substEntry></substitution><source><funapp><name>f</name><funapp><name>b</name></funapp></funapp></source><target><funapp><name>f</name><funapp><name>c</name></funapp></funapp></target><conditions><conditionalRewritingSequence/></conditions></conditionalRewriteStep></conditionalRewritingSequence><conditionalRewritingSequence/></substitutionAndSteps></feasibilityProof></proof></certificationProblem>
