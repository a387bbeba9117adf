<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>s</name><var>x</var></funapp></funapp><funapp><name>f</name><var>x</var></funapp></rule>
<rule><funapp><name>g</name><var>x</var></funapp><funapp><name>f</name><var>x</var></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><yes/></answer>
<proof><crProof><wcrAndSN><wcrProof><joinAutoNF/></wcrProof><trsTerminationProof><dpTrans><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule>
<rule><funapp><sharp><name>g</name></sharp><var>x</var></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule></rules></dps><dpProof><depGraphProc><component><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule>
<rule><funapp><sharp><name>g</name></sharp><var>x</var></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule></rules></dps></component><component><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule></rules></dps><dpProof><redPairUrProc><recursivePathOrder><statusPrecedence/></recursivePathOrder><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>s</name><var>x</var></funapp></funapp><funapp><sharp><name>f</name></sharp><var>x</var></funapp></rule></rules></dps><usableRules><rules/></usableRules><dpProof><pIsEmpty/></dpProof></redPairUrProc></dpProof></component></depGraphProc></dpProof></dpTrans></trsTerminationProof></wcrAndSN></crProof></proof></certificationProblem>
