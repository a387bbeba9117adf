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
<rule><funapp><name>d</name></funapp><funapp><name>b</name></funapp></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><usableRulesNonJoin><strictDecrease><knuthBendixOrder><w0>1</w0><precedenceWeight><precedenceWeightEntry><name>c</name><arity>0</arity><precedence>0</precedence><weight>0</weight></precedenceWeightEntry><precedenceWeightEntry><name>b</name><arity>0</arity><precedence>1</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>a</name><arity>0</arity><precedence>2</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>g</name><arity>1</arity><precedence>3</precedence><weight>1</weight></precedenceWeightEntry></precedenceWeight></knuthBendixOrder></strictDecrease></usableRulesNonJoin></nonJoinableFork></crDisproof></proof></certificationProblem>
