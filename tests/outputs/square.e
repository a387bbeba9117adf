% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPS-FFSF22-SFFFFFNN
% Configuration: SubtermCWHack

% Proof found!
% SZS status Unsatisfiable
% SZS output start CNFRefutation
cnf(square, axiom, (sq(X1)=m(X1,X1)), file('square.p', square)).
cnf(involution, axiom, (sq(X1)=e), file('square.p', involution)).
cnf(associativity, axiom, (m(m(X1,X2),X3)=m(X1,m(X2,X3))), file('square.p', associativity)).
cnf(unit, axiom, (m(e,X1)=X1), file('square.p', unit)).
cnf(goal, negated_conjecture, (m(m(a,b),sq(c))!=m(b,a)), file('square.p', goal)).
cnf(c_0_5, axiom, (sq(X1)=m(X1,X1)), square).
cnf(c_0_6, axiom, (sq(X1)=e), involution).
cnf(c_0_7, axiom, (m(m(X1,X2),X3)=m(X1,m(X2,X3))), associativity).
cnf(c_0_8, plain, (e=m(X1,X1)), inference(rw,[status(thm)],[c_0_5, c_0_6])).
cnf(c_0_9, axiom, (m(e,X1)=X1), unit).
cnf(c_0_10, negated_conjecture, (m(m(a,b),sq(c))!=m(b,a)), inference(fof_simplification,[status(thm)],[goal])).
cnf(c_0_11, plain, (m(X1,m(X1,X2))=X2), inference(rw,[status(thm)],[inference(spm,[status(thm)],[c_0_7, c_0_8]), c_0_9])).
cnf(c_0_12, negated_conjecture, (m(m(a,b),sq(c))!=m(b,a)), c_0_10).
cnf(c_0_13, plain, (m(X1,m(X2,m(X1,X2)))=e), inference(spm,[status(thm)],[c_0_8, c_0_7])).
cnf(c_0_14, plain, (m(X1,e)=X1), inference(spm,[status(thm)],[c_0_11, c_0_8])).
cnf(c_0_15, negated_conjecture, (m(m(a,b),e)!=m(b,a)), inference(rw,[status(thm)],[c_0_12, c_0_6])).
cnf(c_0_16, plain, (m(X1,m(X2,X1))=X2), inference(rw,[status(thm)],[inference(spm,[status(thm)],[c_0_11, c_0_13]), c_0_14])).
cnf(c_0_17, negated_conjecture, (m(b,a)!=m(a,b)), inference(rw,[status(thm)],[inference(rw,[status(thm)],[c_0_15, c_0_7]), c_0_14])).
cnf(c_0_18, plain, (m(X1,X2)=m(X2,X1)), inference(spm,[status(thm)],[c_0_11, c_0_16])).
cnf(c_0_19, negated_conjecture, ($false), inference(cn,[status(thm)],[inference(rw,[status(thm)],[c_0_17, c_0_18])]), ['proof']).
% SZS output end CNFRefutation
