<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>c</name></funapp></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><emptyTreeAutomataIntersection><firstAutomaton><treeAutomaton><finalStates><state>3</state></finalStates><transitions><transition><lhs><name>a</name></lhs><rhs><state>1</state></rhs></transition><transition><lhs><name>b</name></lhs><rhs><state>2</state></rhs></transition><transition><lhs><name>f</name><state>1</state></lhs><rhs><state>3</state></rhs></transition><transition><lhs><name>f</name><state>2</state></lhs><rhs><state>4</state></rhs></transition></transitions></treeAutomaton><criterion><decisionProcedure/></criterion></firstAutomaton><secondAutomaton><treeAutomaton><finalStates><state>1</state></finalStates><transitions><transition><lhs><name>c</name></lhs><rhs><state>1</state></rhs></transition></transitions></treeAutomaton><criterion><stateCompatibility><relation/></stateCompatibility></criterion></secondAutomaton></emptyTreeAutomataIntersection></nonJoinableFork></crDisproof></proof></certificationProblem>
