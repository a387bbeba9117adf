<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><strictDecrease><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>0</precedence><mul/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>1</precedence><mul/></statusPrecedenceEntry><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>2</precedence><mul/></statusPrecedenceEntry><statusPrecedenceEntry><name>g</name><arity>1</arity><precedence>3</precedence><mul/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder></strictDecrease></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
