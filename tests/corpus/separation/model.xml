<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>g</name><funapp><name>g</name><funapp><name>a</name></funapp></funapp></funapp></rule>
<rule><funapp><name>g</name><funapp><name>g</name><var>x</var></funapp></funapp><var>x</var></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>g</name><arity>1</arity><arithFunction><sum><arithFunction><variable>1</variable></arithFunction><arithFunction><natural>1</natural></arithFunction></sum></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
