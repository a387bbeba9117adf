<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>k</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crDisproof><persistentDecomposition><manySortedSignature><manySortedFunction><name>g</name><args><sort>A</sort></args><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>b</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>c</name><args/><result><sort>A</sort></result></manySortedFunction><manySortedFunction><name>f</name><args><sort>A</sort></args><result><sort>B</sort></result></manySortedFunction><manySortedFunction><name>k</name><args/><result><sort>B</sort></result></manySortedFunction></manySortedSignature><component><trs><rules>
<rule><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule></rules></trs><crDisproof><nonJoinableFork><rewriteSequence><startTerm><funapp><name>g</name><arg><funapp><name>b</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><funapp><name>b</name></funapp></rewriteStep></rewriteSequence><rewriteSequence><startTerm><funapp><name>g</name><arg><funapp><name>b</name></funapp></arg></funapp></startTerm><rewriteStep><positionInTerm/>
<rule><lhs><funapp><name>g</name><arg><var>y</var></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule><funapp><name>c</name></funapp></rewriteStep></rewriteSequence><distinctNormalForms/></nonJoinableFork></crDisproof></component></persistentDecomposition></crDisproof></proof><origin/></certificationProblem>
