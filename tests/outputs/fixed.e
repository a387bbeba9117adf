% Preprocessing class: FSSSSMSSSSSNFFN.
% Configuration: G-E--_302_C18_F1_URBAN_RG_S04BN
% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = Auto)
% No SInE strategy applied
% Search class: FUUPF-FFSF11-SFFFFFNN
% Configuration: SubtermCWHack

% No proof found!
% SZS status Satisfiable
% SZS output start Saturation
cnf(goal, negated_conjecture, (f(X1)!=X1), file('fixed.p', goal)).
cnf(involution, axiom, (f(f(X1))=X1), file('fixed.p', involution)).
cnf(c_0_2, negated_conjecture, (f(X1)!=X1), inference(fof_simplification,[status(thm)],[goal])).
cnf(c_0_3, negated_conjecture, (f(X1)!=X1), c_0_2, ['final']).
cnf(c_0_4, axiom, (f(f(X1))=X1), involution, ['final']).
% SZS output end Saturation
