<?xml version="1.0"?>
<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables/>
<input><equationalReasoningInput><equations><rules><rule><funapp><labeledSymbol><name>f</name><numberLabel><number>1</number><number>2</number></numberLabel></labeledSymbol></funapp><funapp><labeledSymbol><name>f</name><symbolLabel><name>g</name><sharp><name>g</name></sharp></symbolLabel></labeledSymbol></funapp></rule></rules></equations><equation><funapp><sharp><name>f</name></sharp><funapp><labeledSymbol><name>f</name><numberLabel><number>+1</number><number>2</number></numberLabel></labeledSymbol></funapp></funapp><funapp><sharp><name>f</name></sharp><funapp><labeledSymbol><name>f</name><symbolLabel><name>g</name><sharp><name>g</name></sharp></symbolLabel></labeledSymbol></funapp></funapp></equation></equationalReasoningInput></input>
<property><entailment/></property>
<answer><yes/></answer>
<proof><equationalProof><conversion/></equationalProof></proof></certificationProblem>
