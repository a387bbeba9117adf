<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><funapp><name>b</name></funapp></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><infeasibleRuleRemoval><infeasibleRules><infeasibleRule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp><conditions><condition><funapp><name>a</name></funapp><funapp><name>b</name></funapp></condition></conditions></rule><infeasibilityProof><infeasibleEquation>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule><nonreachabilityProof><nonreachableTcap/></nonreachabilityProof></infeasibleEquation></infeasibilityProof></infeasibleRule></infeasibleRules><conditionalCrProof><unconditional><crProof><orthogonal/></crProof></unconditional></conditionalCrProof></infeasibleRuleRemoval></conditionalCrProof></proof></certificationProblem>
