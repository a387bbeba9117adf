<?xml version="1.0"?>
<certificationProblem><input><orderedCompletionInput><equations><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>y</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>f</name><arg><var>y</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>y</var></arg></funapp></rhs></rule></rules></equations><orderedCompletionResult><trs><rules/></trs><equations><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>y</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>f</name><arg><var>y</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>g</name><arg><var>y</var></arg></funapp></rhs></rule></rules></equations><reductionOrder><knuthBendixOrder><w0>1</w0><precedenceWeight><precedenceWeightEntry><name>a</name><arity>0</arity><precedence>0</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>b</name><arity>0</arity><precedence>1</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>g</name><arity>1</arity><precedence>2</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>f</name><arity>1</arity><precedence>3</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>h</name><arity>1</arity><precedence>4</precedence><weight>1</weight></precedenceWeightEntry></precedenceWeight></knuthBendixOrder></reductionOrder></orderedCompletionResult></orderedCompletionInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><orderedCompletionProof><run/></orderedCompletionProof></proof><origin/></certificationProblem>
