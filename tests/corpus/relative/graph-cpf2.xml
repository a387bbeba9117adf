<?xml version="1.0"?>
<certificationProblem><input><trsInput><trs><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>s</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><name>f</name><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><name>g</name><arg><var>x</var></arg></funapp></lhs><rhs><funapp><name>f</name><arg><var>x</var></arg></funapp></rhs></rule></rules></trs></trsInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><crProof><wcrAndSN><wcrProof><joinableCriticalPairsAuto/></wcrProof><trsTerminationProof><dpTrans><dps><rules>
<rule><lhs><funapp><sharp><name>f</name></sharp><arg><funapp><name>s</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><sharp><name>f</name></sharp><arg><var>x</var></arg></funapp></rhs></rule>
<rule><lhs><funapp><sharp><name>g</name></sharp><arg><var>x</var></arg></funapp></lhs><rhs><funapp><sharp><name>f</name></sharp><arg><var>x</var></arg></funapp></rhs></rule></rules></dps><markedSymbols>true</markedSymbols><dpProof><depGraphProc><component><dps><rules>
<rule><lhs><funapp><sharp><name>g</name></sharp><arg><var>x</var></arg></funapp></lhs><rhs><funapp><sharp><name>f</name></sharp><arg><var>x</var></arg></funapp></rhs></rule></rules></dps><realScc>false</realScc></component><component><dps><rules>
<rule><lhs><funapp><sharp><name>f</name></sharp><arg><funapp><name>s</name><arg><var>x</var></arg></funapp></arg></funapp></lhs><rhs><funapp><sharp><name>f</name></sharp><arg><var>x</var></arg></funapp></rhs></rule></rules></dps><realScc>true</realScc><dpProof><redPairUrProc><orderingConstraintProof><redPair><pathOrder><statusPrecedence/></pathOrder></redPair></orderingConstraintProof><dps><rules/></dps><usableRules><rules/></usableRules><dpProof><pIsEmpty/></dpProof></redPairUrProc></dpProof></component></depGraphProc></dpProof></dpTrans></trsTerminationProof></wcrAndSN></crProof></proof><origin/></certificationProblem>
