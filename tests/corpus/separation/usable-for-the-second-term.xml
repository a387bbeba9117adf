<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>a</name><arity>0</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>b</name><arity>0</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>g</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
