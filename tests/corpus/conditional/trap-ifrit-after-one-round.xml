<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp><conditions><condition><funapp><name>a</name></funapp><funapp><name>b</name></funapp></condition></conditions></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><yes/></answer>
<proof><infeasibilityProof><ifritRules><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules><infeasibilityProof><infeasibleEquation>
<rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></ifritRules></infeasibilityProof></proof></certificationProblem>
