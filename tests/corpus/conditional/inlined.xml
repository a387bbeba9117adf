<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>z</var><conditions><condition><funapp><name>g</name><var>x</var></funapp><var>y</var></condition><condition><funapp><name>h</name><var>y</var></funapp><var>z</var></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><conditionalCrProof><inlineConditions><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>h</name><funapp><name>g</name><var>x</var></funapp></funapp></rule></rules><inlinedRules><inlinedRule>
<rule><funapp><name>f</name><var>x</var></funapp><var>z</var><conditions><condition><funapp><name>g</name><var>x</var></funapp><var>y</var></condition><condition><funapp><name>h</name><var>y</var></funapp><var>z</var></condition></conditions></rule><inlinedConditions><condition><funapp><name>g</name><var>x</var></funapp><var>y</var></condition><condition><funapp><name>h</name><var>y</var></funapp><var>z</var></condition></inlinedConditions></inlinedRule></inlinedRules><conditionalCrProof><unconditional><crProof><orthogonal/></crProof></unconditional></conditionalCrProof></inlineConditions></conditionalCrProof></proof></certificationProblem>
