<?xml version="1.0"?>
<certificationProblem><input><equationalReasoningInput><equations><rules>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules></equations><equation><funapp><name>g</name><arg><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></arg><arg><funapp><name>b</name></funapp></arg></funapp><funapp><name>g</name><arg><funapp><name>a</name></funapp></arg><arg><funapp><name>a</name></funapp></arg></funapp></equation></equationalReasoningInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><equationalProof><equationalProofTree><trans><cong><name>g</name><assm>
<rule><lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule><substitution><substEntry><var>x</var><funapp><name>a</name></funapp></substEntry></substitution></assm><refl><funapp><name>b</name></funapp></refl></cong><cong><name>g</name><refl><funapp><name>a</name></funapp></refl><sym><assm>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule><substitution/></assm></sym></cong></trans></equationalProofTree></equationalProof></proof><origin/></certificationProblem>
