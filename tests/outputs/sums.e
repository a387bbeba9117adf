% (lift_lambdas = 1, lambda_to_forall = 1,unroll_only_formulas = 1, sine = (null))

% Proof found!
% SZS status Unsatisfiable
% SZS output start CNFRefutation
cnf(goal, negated_conjecture, (p(p(h(a),p(d,b)),p(e,c))!=p(p(c,p(b,a)),p(p(a,e),d))), file('sums.p', goal)).
cnf(double, axiom, (h(X1)=p(X1,X1)), file('sums.p', double)).
cnf(commutativity, axiom, (p(X1,X2)=p(X2,X1)), file('sums.p', commutativity)).
cnf(associativity, axiom, (p(p(X1,X2),X3)=p(X1,p(X2,X3))), file('sums.p', associativity)).
cnf(c_0_4, negated_conjecture, (p(p(h(a),p(d,b)),p(e,c))!=p(p(c,p(b,a)),p(p(a,e),d))), inference(fof_simplification,[status(thm)],[goal])).
cnf(c_0_5, negated_conjecture, (p(p(h(a),p(d,b)),p(e,c))!=p(p(c,p(b,a)),p(p(a,e),d))), c_0_4).
cnf(c_0_6, axiom, (h(X1)=p(X1,X1)), double).
cnf(c_0_7, axiom, (p(X1,X2)=p(X2,X1)), commutativity).
cnf(c_0_8, axiom, (p(p(X1,X2),X3)=p(X1,p(X2,X3))), associativity).
cnf(c_0_9, negated_conjecture, (p(p(p(a,a),p(d,b)),p(e,c))!=p(p(c,p(b,a)),p(p(a,e),d))), inference(rw,[status(thm)],[c_0_5, c_0_6])).
cnf(c_0_10, plain, (p(X1,p(X2,X3))=p(X3,p(X1,X2))), inference(pm,[status(thm)],[c_0_7, c_0_8])).
cnf(c_0_11, plain, (p(X1,X2)=p(X2,X1)), c_0_7).
cnf(c_0_12, plain, (p(p(X1,X2),X3)=p(X1,p(X2,X3))), c_0_8).
cnf(c_0_13, negated_conjecture, ($false), inference(ar,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[inference(rw,[status(thm)],[c_0_9, c_0_8]), c_0_8]), c_0_8]), c_0_8]), c_0_7]), c_0_10]), c_0_7]), c_0_8]), c_0_7]), c_0_8]), c_0_8]), c_0_11, c_0_12]), ['proof']).
% SZS output end CNFRefutation
