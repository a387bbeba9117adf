% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPF-FFSF11-SFFFFFNN
% Configuration: SubtermCWHack

% No proof found!
% SZS status CounterSatisfiable
% SZS output start Saturation
fof(section, conjecture, ![X1]:(p(X1)=X1), file('retract.p', section)).
fof(projection, axiom, ![X1]:(p(X1)=s(r(X1))), file('retract.p', projection)).
fof(retraction, axiom, ![X1]:(r(s(X1))=X1), file('retract.p', retraction)).
fof(c_0_3, negated_conjecture, ~(![X1]:(p(X1)=X1)), inference(assume_negation,[status(cth)],[section])).
fof(c_0_4, negated_conjecture, p(esk1_0)!=esk1_0, inference(fof_nnf,[status(thm)],[inference(skolemize,[status(esa)],[inference(variable_rename,[status(thm)],[inference(fof_nnf,[status(thm)],[c_0_3])])])])).
fof(c_0_5, plain, ![X3]:(p(X3)=s(r(X3))), inference(variable_rename,[status(thm)],[projection])).
cnf(c_0_6, negated_conjecture, (p(esk1_0)!=esk1_0), inference(split_conjunct,[status(thm)],[c_0_4])).
cnf(c_0_7, plain, (p(X1)=s(r(X1))), inference(split_conjunct,[status(thm)],[c_0_5])).
fof(c_0_8, plain, ![X2]:(r(s(X2))=X2), inference(variable_rename,[status(thm)],[retraction])).
cnf(c_0_9, negated_conjecture, (s(r(esk1_0))!=esk1_0), inference(rw,[status(thm)],[c_0_6, c_0_7]), ['final']).
cnf(c_0_10, plain, (r(s(X1))=X1), inference(split_conjunct,[status(thm)],[c_0_8]), ['final']).
% SZS output end Saturation
