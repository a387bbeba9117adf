<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
<rule><lhs><funapp><name>k</name></funapp></lhs><rhs><funapp><name>g</name><arg><funapp><name>k</name></funapp></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><criticalPairClosingSystem><trs><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>b</name></funapp></arg></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule>
<rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>e</name></funapp></rhs></rule>
<rule><lhs><funapp><name>e</name></funapp></lhs><rhs><funapp><name>d</name></funapp></rhs></rule></rules></trs><trsTerminationProof><ruleRemoval><orderingConstraintProof><redPair><pathOrder><statusPrecedence><statusPrecedenceEntry><name>d</name><arity>0</arity><precedence>0</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>e</name><arity>0</arity><precedence>1</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>c</name><arity>0</arity><precedence>2</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>m</name><arity>0</arity><precedence>3</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>b</name><arity>0</arity><precedence>4</precedence><lex/></statusPrecedenceEntry><statusPrecedenceEntry><name>f</name><arity>1</arity><precedence>5</precedence><lex/></statusPrecedenceEntry></statusPrecedence></pathOrder></redPair></orderingConstraintProof><trs><rules/></trs><trsTerminationProof><rIsEmpty/></trsTerminationProof></ruleRemoval></trsTerminationProof><nrSteps>2</nrSteps></criticalPairClosingSystem></crProof></proof><origin/></certificationProblem>
