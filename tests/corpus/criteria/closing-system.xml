<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>k</name></funapp><funapp><name>g</name><funapp><name>k</name></funapp></funapp></rule>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>d</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><criticalPairClosingSystem><trs><rules>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>d</name></funapp></rule></rules></trs><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>d</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>e</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>2</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>m</name><arity>0</arity><precedence>3</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>4</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>1</arity><precedence>5</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><funapp><name>b</name></funapp></funapp><funapp><name>d</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>e</name></funapp></rule>
<rule><funapp><name>e</name></funapp><funapp><name>d</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof><joinAutoBfs>2</joinAutoBfs></criticalPairClosingSystem></crProof></proof></certificationProblem>
