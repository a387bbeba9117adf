<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><funapp><name>g</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>g</name><arity>1</arity><arithFunction><sum><arithFunction><variable>1</variable></arithFunction><arithFunction><natural>1</natural></arithFunction></sum></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
