<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><infeasibilityInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></ctrs><infeasibilityQuery>
<rule><funapp><name>f</name><funapp><name>c</name></funapp></funapp><funapp><name>b</name></funapp></rule></infeasibilityQuery></infeasibilityInput></input>
<property><infeasibility/></property>
<answer><yes/></answer>
<proof><infeasibilityProof><infeasibleEquation>
<rule><funapp><name>f</name><funapp><name>c</name></funapp></funapp><funapp><name>b</name></funapp></rule><nonreachabilityProof><nonreachableEquationalDisproof><equationalDisproof><approxAndCompletionAndNormalization><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs><approxCompletionProof><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>1</arity><precedence>1</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></approxCompletionProof></approxAndCompletionAndNormalization></equationalDisproof></nonreachableEquationalDisproof></nonreachabilityProof></infeasibleEquation></infeasibilityProof></proof></certificationProblem>
