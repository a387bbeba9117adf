<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
<rule><funapp><name>g</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>a</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinSequences><critPairInfo><left><funapp><name>g</name><funapp><name>b</name></funapp></funapp></left><right><funapp><name>a</name></funapp></right><intermediateTerms><funapp><name>c</name></funapp></intermediateTerms></critPairInfo></joinSequences></wcrProof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>2</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>g</name><arity>1</arity><precedence>3</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>2</arity><precedence>4</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
<rule><funapp><name>g</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>a</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
