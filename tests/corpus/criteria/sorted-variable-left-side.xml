<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule>
<rule><var>x</var><funapp><name>g</name><var>x</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><persistentDecomposition><manySortedSignature><manySortedFunction><name>f</name><args><sort>A</sort><sort>A</sort></args><result><sort>B</sort></result></manySortedFunction><manySortedFunction><name>a</name><args/><result><sort>B</sort></result></manySortedFunction><manySortedFunction><name>g</name><args><sort>C</sort></args><result><sort>C</sort></result></manySortedFunction><manySortedFunction><name>k</name><args/><result><sort>D</sort></result></manySortedFunction></manySortedSignature><component><trs><rules>
<rule><funapp><name>g</name><var>y</var></funapp><funapp><name>g</name><funapp><name>g</name><var>y</var></funapp></funapp></rule></rules></trs><crProof><orthogonal/></crProof></component><component><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><ruleRemoval><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>a</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>2</arity><precedence>1</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder><trs><rules>
<rule><funapp><name>f</name><var>x</var><var>x</var></funapp><funapp><name>a</name></funapp></rule></rules></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof></wcrAndSN></crProof></component></persistentDecomposition></crProof></proof></certificationProblem>
