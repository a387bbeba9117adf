<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>f</name><var>x</var><funapp><name>g</name><var>y</var></funapp></funapp><funapp><name>f</name><funapp><name>g</name><var>y</var></funapp><var>x</var></funapp></rule>
<rule><funapp><name>g</name><funapp><name>g</name><var>x</var></funapp></funapp><funapp><name>g</name><var>x</var></funapp></rule></rules></equations><equation><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp></funapp><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><no/></answer>
<proof><equationalDisproof><approxAndOrderedCompletionAndNormalization><trs><rules>
<rule><funapp><name>g</name><var>x</var></funapp><var>x</var></rule>
<rule><funapp><name>f</name><var>x</var><var>y</var></funapp><funapp><name>f</name><var>y</var><var>x</var></funapp></rule></rules></trs><equations><rules>
<rule><funapp><name>f</name><var>x</var><var>y</var></funapp><funapp><name>f</name><var>y</var><var>x</var></funapp></rule></rules></equations><reductionOrder><knuthBendixOrder><w0>1</w0><precedenceWeight><precedenceWeightEntry><name>a</name><arity>0</arity><precedence>0</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>b</name><arity>0</arity><precedence>1</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>f</name><arity>2</arity><precedence>2</precedence><weight>0</weight></precedenceWeightEntry><precedenceWeightEntry><name>g</name><arity>1</arity><precedence>3</precedence><weight>1</weight></precedenceWeightEntry></precedenceWeight></knuthBendixOrder></reductionOrder></approxAndOrderedCompletionAndNormalization></equationalDisproof></proof></certificationProblem>
