<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><ctrsInput><ctrs><conditionType><oriented/></conditionType><rules>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>g</name><funapp><name>c</name></funapp></funapp><conditions><condition><funapp><name>d</name></funapp><funapp><name>d</name></funapp></condition></conditions></rule></rules></ctrs></ctrsInput></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><conditionalCrDisproof><nonJoinableFork><terms><funapp><name>a</name></funapp><funapp><name>b</name></funapp><funapp><name>c</name></funapp></terms><conditionalRewritingSequence><conditionalRewriteStep>
<rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule><positionInTerm/><substitution/><source><funapp><name>a</name></funapp></source><target><funapp><name>b</name></funapp></target><conditions/></conditionalRewriteStep></conditionalRewritingSequence><conditionalRewritingSequence><conditionalRewriteStep>
<rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule><positionInTerm/><substitution/><source><funapp><name>a</name></funapp></source><target><funapp><name>c</name></funapp></target><conditions/></conditionalRewriteStep></conditionalRewritingSequence><usableRulesNonJoin><strictDecrease><recursivePathOrder><statusPrecedence><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry></statusPrecedence></recursivePathOrder></strictDecrease></usableRulesNonJoin></nonJoinableFork></conditionalCrDisproof></proof></certificationProblem>
