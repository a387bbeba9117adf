% Two sums that differ only in the order of their terms.
cnf(associativity, axiom, p(p(X,Y),Z) = p(X,p(Y,Z))).
cnf(commutativity, axiom, p(X,Y) = p(Y,X)).
cnf(double, axiom, h(X) = p(X,X)).
cnf(goal, negated_conjecture, p(p(h(a),p(d,b)),p(e,c)) != p(p(c,p(b,a)),p(p(a,e),d))).
