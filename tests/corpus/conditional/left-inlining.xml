<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var><var>y</var></funapp><funapp><name>c</name></funapp><conditions><condition><var>x</var><funapp><name>a</name></funapp></condition><condition><var>y</var><funapp><name>b</name></funapp></condition></conditions></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>f</name><funapp><name>d</name></funapp><funapp><name>d</name></funapp></funapp><funapp><name>c</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><yes/></answer>
<proof><infeasibilityProof><leftInlineConditions><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules><inlinedRules><inlinedRule>
<rule><funapp><name>f</name><var>x</var><var>y</var></funapp><funapp><name>c</name></funapp><conditions><condition><var>x</var><funapp><name>a</name></funapp></condition><condition><var>y</var><funapp><name>b</name></funapp></condition></conditions></rule><inlinedConditions><condition><var>x</var><funapp><name>a</name></funapp></condition><condition><var>y</var><funapp><name>b</name></funapp></condition></inlinedConditions></inlinedRule></inlinedRules><infeasibilityProof><infeasibleEquation>
<rule><funapp><name>f</name><funapp><name>d</name></funapp><funapp><name>d</name></funapp></funapp><funapp><name>c</name></funapp></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></leftInlineConditions></infeasibilityProof></proof></certificationProblem>
