<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>h</name><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>d</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><left/><usableRules><rules>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>h</name><arg><var>x</var></arg></funapp></rhs></rule></rules></usableRules><usableRulesNonJoin><right/><usableRules><rules/></usableRules><differentInterpretation><model><finiteModel><carrierSize>2</carrierSize><interpret><name>g</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret><interpret><name>h</name><arity>1</arity><arithFunction><natural>1</natural></arithFunction></interpret></finiteModel></model></differentInterpretation></usableRulesNonJoin></usableRulesNonJoin></nonJoinableFork></crDisproof></proof><origin/></certificationProblem>
