<?xml version="1.0"?>
<certificationProblem><input><equationalReasoningInput><equations><rules>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></equations><inequality><funapp><name>f</name><arg><var>x</var></arg></funapp><var>x</var></inequality></equationalReasoningInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><equationalDisproof><convertibleInstance><subsumptionProof><ruleSubsumptionProof>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><conversion><startTerm><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></startTerm><equationStep><positionInTerm/>
<rule><lhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><leftRight/><funapp><name>b</name></funapp></equationStep></conversion></ruleSubsumptionProof></subsumptionProof></convertibleInstance></equationalDisproof></proof><origin/></certificationProblem>
