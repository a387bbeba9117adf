<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules>
<rule><funapp><name>p</name><var>x</var><funapp><name>0</name></funapp></funapp><var>x</var></rule></rules></equations><equation><funapp><name>0</name></funapp><funapp><name>s</name><funapp><name>0</name></funapp></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><no/></answer>
<proof><equationalDisproof><approxAndOrderedCompletionAndNormalization><trs><rules>
<rule><funapp><name>p</name><funapp><name>0</name></funapp><var>y</var></funapp><var>y</var></rule>
<rule><funapp><name>p</name><funapp><name>s</name><var>x</var></funapp><var>y</var></funapp><funapp><name>s</name><funapp><name>p</name><var>x</var><var>y</var></funapp></funapp></rule></rules></trs><equations><rules/></equations><reductionOrder><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>0</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>s</name><arity>1</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>p</name><arity>2</arity><precedence>2</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder></reductionOrder></approxAndOrderedCompletionAndNormalization></equationalDisproof></proof></certificationProblem>
