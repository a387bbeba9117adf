<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><trsWithSignature><signature/><trs><rules>
<rule><funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>b</name></funapp><var>x</var></funapp><funapp><name>f</name><var>x</var><var>x</var><var>x</var></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>a</name></funapp></rule>
<rule><funapp><name>c</name></funapp><funapp><name>b</name></funapp></rule></rules></trs></trsWithSignature></input>
<property><confluence/></property>
<answer><no/></answer>
<proof><crDisproof><nonWcrAndSN><wcrDisproof><nonJoinableCriticalPairsAuto/></wcrDisproof><trsTerminationProof><dpTrans><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>a</name></funapp><funapp><name>b</name></funapp><var>x</var></funapp><funapp><sharp><name>f</name></sharp><var>x</var><var>x</var><var>x</var></funapp></rule></rules></dps><dpProof><depGraphProc><component><dps><rules>
<rule><funapp><sharp><name>f</name></sharp><funapp><name>a</name></funapp><funapp><name>b</name></funapp><var>x</var></funapp><funapp><sharp><name>f</name></sharp><var>x</var><var>x</var><var>x</var></funapp></rule></rules></dps></component></depGraphProc></dpProof></dpTrans></trsTerminationProof></nonWcrAndSN></crDisproof></proof></certificationProblem>
