<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp><var>x</var><conditions><condition><funapp><name>c</name></funapp><var>x</var></condition></conditions></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>f</name><funapp><name>d</name></funapp><funapp><name>d</name></funapp></funapp><funapp><name>c</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><yes/></answer>
<proof><infeasibilityProof><rightInlineConditions><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules><inlinedRules><inlinedRule>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp><var>x</var><conditions><condition><funapp><name>c</name></funapp><var>x</var></condition></conditions></rule><inlinedConditions><condition><funapp><name>c</name></funapp><var>x</var></condition></inlinedConditions></inlinedRule></inlinedRules><infeasibilityProof><infeasibleEquation>
<rule><funapp><name>f</name><funapp><name>d</name></funapp><funapp><name>d</name></funapp></funapp><funapp><name>c</name></funapp></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></rightInlineConditions></infeasibilityProof></proof></certificationProblem>
