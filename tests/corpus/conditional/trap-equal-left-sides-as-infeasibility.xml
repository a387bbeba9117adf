<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><yes/></answer>
<proof><infeasibilityProof><aoLhssEqual><funapp><name>a</name></funapp><funapp><name>b</name></funapp><funapp><name>c</name></funapp><nonjoinabilityProof><nonjoinableTcap/></nonjoinabilityProof></aoLhssEqual></infeasibilityProof></proof></certificationProblem>
