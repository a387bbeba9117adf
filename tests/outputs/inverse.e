% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPS-FFSF21-SFFFFFNN
% Configuration: SubtermCWHack

% Proof found!
% SZS status Theorem
% SZS output start CNFRefutation
fof(associativity, axiom, ![X1, X2, X3]:(m(m(X1,X2),X3)=m(X1,m(X2,X3))), file('inverse.p', associativity)).
fof(unit_and_inverse, axiom, ?[X4]:(![X1]:((m(X4,X1)=X1&?[X2]:(m(X2,X1)=X4)))), file('inverse.p', unit_and_inverse)).
fof(division, conjecture, ![X5, X6]:(?[X1]:(m(X5,X1)=X6)), file('inverse.p', division)).
fof(c_0_3, plain, ![X7, X8, X9]:(m(m(X7,X8),X9)=m(X7,m(X8,X9))), inference(variable_rename,[status(thm)],[associativity])).
fof(c_0_4, plain, ![X11]:((m(esk1_0,X11)=X11&m(esk2_1(X11),X11)=esk1_0)), inference(skolemize,[status(esa)],[inference(variable_rename,[status(thm)],[unit_and_inverse])])).
cnf(c_0_5, plain, (m(m(X1,X2),X3)=m(X1,m(X2,X3))), inference(split_conjunct,[status(thm)],[c_0_3])).
cnf(c_0_6, plain, (m(esk2_1(X1),X1)=esk1_0), inference(split_conjunct,[status(thm)],[c_0_4])).
cnf(c_0_7, plain, (m(esk1_0,X1)=X1), inference(split_conjunct,[status(thm)],[c_0_4])).
cnf(c_0_8, plain, (m(esk2_1(X1),m(X1,X2))=X2), inference(rw,[status(thm)],[inference(spm,[status(thm)],[c_0_5, c_0_6]), c_0_7])).
cnf(c_0_9, plain, (m(esk2_1(esk2_1(X1)),esk1_0)=X1), inference(spm,[status(thm)],[c_0_8, c_0_6])).
cnf(c_0_10, plain, (m(esk2_1(esk2_1(X1)),X2)=m(X1,X2)), inference(spm,[status(thm)],[c_0_8, c_0_8])).
fof(c_0_11, negated_conjecture, ~(![X5, X6]:(?[X1]:(m(X5,X1)=X6))), inference(assume_negation,[status(cth)],[division])).
cnf(c_0_12, plain, (m(X1,esk1_0)=X1), inference(rw,[status(thm)],[c_0_9, c_0_10])).
fof(c_0_13, negated_conjecture, ![X15]:(m(esk3_0,X15)!=esk4_0), inference(fof_nnf,[status(thm)],[inference(skolemize,[status(esa)],[inference(variable_rename,[status(thm)],[inference(fof_nnf,[status(thm)],[c_0_11])])])])).
cnf(c_0_14, plain, (esk2_1(esk2_1(X1))=X1), inference(rw,[status(thm)],[inference(spm,[status(thm)],[c_0_10, c_0_12]), c_0_12])).
cnf(c_0_15, negated_conjecture, (m(esk3_0,X1)!=esk4_0), inference(split_conjunct,[status(thm)],[c_0_13])).
cnf(c_0_16, plain, (m(X1,m(esk2_1(X1),X2))=X2), inference(spm,[status(thm)],[c_0_8, c_0_14])).
cnf(c_0_17, negated_conjecture, ($false), inference(er,[status(thm)],[inference(spm,[status(thm)],[c_0_15, c_0_16])]), ['proof']).
% SZS output end CNFRefutation
