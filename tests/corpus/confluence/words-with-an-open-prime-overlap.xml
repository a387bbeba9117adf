<?xml version="1.0"?>
<certificationProblem><input><orderedCompletionInput><equations><rules>
<rule><lhs><funapp><name>a</name><arg><funapp><name>a</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>b</name><arg><funapp><name>b</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>b</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><name>a</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></rhs></rule></rules></equations><orderedCompletionResult><trs><rules/></trs><equations><rules>
<rule><lhs><funapp><name>a</name><arg><funapp><name>a</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>b</name><arg><funapp><name>b</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>b</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><name>a</name><arg><funapp><name>a</name><arg><var>x</var></arg></funapp></arg></funapp></rhs></rule></rules></equations><reductionOrder><knuthBendixOrder><w0>1</w0><precedenceWeight><precedenceWeightEntry><name>c</name><arity>0</arity><precedence>0</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>a</name><arity>1</arity><precedence>1</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>b</name><arity>1</arity><precedence>2</precedence><weight>1</weight></precedenceWeightEntry></precedenceWeight></knuthBendixOrder></reductionOrder></orderedCompletionResult></orderedCompletionInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><orderedCompletionProof><run/></orderedCompletionProof></proof><origin/></certificationProblem>
