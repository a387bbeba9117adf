<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>g</name><funapp><name>a</name></funapp></funapp></rule>
<rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>a</name></funapp></rule><funapp><name>a</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>d</name></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><strictDecrease><interpretation><type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type><interpret><name>a</name><arity>0</arity><integer>1</integer></interpret><interpret><name>g</name><arity>1</arity><sum><product><integer>-1</integer><variable>1</variable></product><integer>2</integer></sum></interpret><interpret><name>b</name><arity>0</arity><integer>0</integer></interpret><interpret><name>c</name><arity>0</arity><integer>0</integer></interpret></interpretation></strictDecrease></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
