<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></ctrs><infeasibilityQuery>
<rule><var>x</var><funapp><name>b</name></funapp></rule>
<rule><var>x</var><funapp><name>c</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><no/></answer>
<proof><feasibilityProof><substitutionAndSteps><substitution><substEntry><var>x</var><funapp><name>a</name></funapp></substEntry><substEntry><var>x</var><funapp><name>c</name></funapp></substEntry></substitution><conditionalRewritingSequence><conditionalRewriteStep>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><positionInTerm/><substitution/><source><funapp><name>a</name></funapp></source><target><funapp><name>b</name></funapp></target><conditions/></conditionalRewriteStep></conditionalRewritingSequence><conditionalRewritingSequence/></substitutionAndSteps></feasibilityProof></proof></certificationProblem>
