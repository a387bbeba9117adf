<?xml version="1.0"?>
<certificationProblem><input><orderedCompletionInput><equations><rules>
<rule><lhs><funapp><name>p</name><arg><funapp><name>0</name></funapp></arg><arg><var>y</var></arg></funapp></lhs><rhs><var>y</var></rhs></rule>
<rule><lhs><funapp><name>p</name><arg><funapp><name>s</name><arg><var>x</var></arg></funapp></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>s</name><arg><funapp><name>p</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><var>x</var></arg><arg><funapp><name>0</name></funapp></arg></funapp></rhs></rule></rules></equations><orderedCompletionResult><trs><rules/></trs><equations><rules>
<rule><lhs><funapp><name>p</name><arg><funapp><name>0</name></funapp></arg><arg><var>y</var></arg></funapp></lhs><rhs><var>y</var></rhs></rule>
<rule><lhs><funapp><name>p</name><arg><funapp><name>s</name><arg><var>x</var></arg></funapp></arg><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>s</name><arg><funapp><name>p</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>p</name><arg><var>x</var></arg><arg><funapp><name>0</name></funapp></arg></funapp></rhs></rule></rules></equations><reductionOrder><knuthBendixOrder><w0>1</w0><precedenceWeight><precedenceWeightEntry><name>0</name><arity>0</arity><precedence>0</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>s</name><arity>1</arity><precedence>1</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>p</name><arity>2</arity><precedence>2</precedence><weight>1</weight></precedenceWeightEntry><precedenceWeightEntry><name>f</name><arity>1</arity><precedence>3</precedence><weight>5</weight></precedenceWeightEntry></precedenceWeight></knuthBendixOrder></reductionOrder></orderedCompletionResult></orderedCompletionInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><orderedCompletionProof><run/></orderedCompletionProof></proof><origin/></certificationProblem>
