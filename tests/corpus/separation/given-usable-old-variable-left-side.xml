<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>h</name><var>x</var></funapp></rule>
<rule><var>x</var><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><left/><usableRules><rules>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>h</name><var>x</var></funapp></rule></rules></usableRules><usableRulesNonJoin><right/><usableRules><rules/></usableRules><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>g</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>h</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
