<?xml version="1.0"?>
<certificationProblem><input><dpInput><equations><rules>
<rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule></rules></equations><equation><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></equation></dpInput></input>
<cpfVersion>2.1</cpfVersion>
<proof><equationalProof><equationalProofTree><refl><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></refl></equationalProofTree></equationalProof></proof><origin/></certificationProblem>
