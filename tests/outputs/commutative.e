% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPS-FFSF22-SFFFFFNN
% Configuration: SubtermCWHack

% No proof found!
% SZS status Satisfiable
% SZS output start Saturation
cnf(commutativity, axiom, (p(X1,X2)=p(X2,X1)), file('commutative.p', commutativity)).
cnf(associativity, axiom, (p(p(X1,X2),X3)=p(X1,p(X2,X3))), file('commutative.p', associativity)).
cnf(goal, negated_conjecture, (p(a,b)!=p(a,a)), file('commutative.p', goal)).
cnf(c_0_3, axiom, (p(X1,X2)=p(X2,X1)), commutativity, ['final']).
cnf(c_0_4, axiom, (p(p(X1,X2),X3)=p(X1,p(X2,X3))), associativity, ['final']).
cnf(c_0_5, negated_conjecture, (p(a,b)!=p(a,a)), inference(fof_simplification,[status(thm)],[goal])).
cnf(c_0_6, plain, (p(X1,p(X2,X3))=p(X3,p(X1,X2))), inference(spm,[status(thm)],[c_0_3, c_0_4]), ['final']).
cnf(c_0_7, negated_conjecture, (p(a,b)!=p(a,a)), c_0_5, ['final']).
cnf(c_0_8, plain, (p(X1,p(X2,X3))=p(X3,p(X2,X1))), inference(spm,[status(thm)],[c_0_6, c_0_3]), ['final']).
cnf(c_0_9, plain, (p(X1,p(X2,X3))=p(X2,p(X1,X3))), inference(rw,[status(thm)],[inference(spm,[status(thm)],[c_0_4, c_0_3]), c_0_4]), ['final']).
% SZS output end Saturation
