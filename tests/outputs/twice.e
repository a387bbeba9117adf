% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPF-FFSF11-SFFFFFNN
% Configuration: SubtermCWHack

% Proof found!
% SZS status Unsatisfiable
% SZS output start CNFRefutation
cnf(goal, negated_conjecture, (f(b)!=a), file('twice.p', goal)).
cnf(involution, axiom, (f(f(X1))=X1), file('twice.p', involution)).
cnf(image, axiom, (f(a)=b), file('twice.p', image)).
cnf(c_0_3, negated_conjecture, (f(b)!=a), inference(fof_simplification,[status(thm)],[goal])).
cnf(c_0_4, axiom, (f(f(X1))=X1), involution).
cnf(c_0_5, axiom, (f(a)=b), image).
cnf(c_0_6, negated_conjecture, (f(b)!=a), c_0_3).
cnf(c_0_7, plain, ($false), inference(sr,[status(thm)],[inference(spm,[status(thm)],[c_0_4, c_0_5]), c_0_6]), ['proof']).
% SZS output end CNFRefutation
