<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>a</name><arity>0</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>b</name><arity>0</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>g</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
