<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>h</name><funapp><name>c</name></funapp></funapp></rule>
<rule><funapp><name>h</name><var>x</var></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><strictDecrease><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>2</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>g</name><arity>1</arity><precedence>3</precedence><lex/></statusPrecedenceEntry></statusPrecedence><argumentFilter><argumentFilterEntry><name>h</name><arity>1</arity><collapsing>1</collapsing></argumentFilterEntry></argumentFilter></recursivePathOrder></strictDecrease></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
