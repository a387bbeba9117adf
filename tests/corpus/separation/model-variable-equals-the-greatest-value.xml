<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>f</name><var>x</var></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule><var>x</var></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>f</name><var>x</var></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>f</name><var>x</var></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><differentInterpretation><model><finiteModel><carrierSize>3</carrierSize><interpret><name>a</name><arity>0</arity><arithFunction><natural>2</natural></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
