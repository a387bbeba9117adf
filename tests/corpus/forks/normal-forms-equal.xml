<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonWcrAndSN><wcrDisproof><nonJoinableCriticalPairsAuto/></wcrDisproof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>2</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>1</arity><precedence>3</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>c</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></nonWcrAndSN></crDisproof></proof></certificationProblem>
