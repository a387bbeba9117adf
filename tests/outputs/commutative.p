% Commutativity cannot be oriented, so the saturation is only ground complete.
cnf(associativity, axiom, p(p(X,Y),Z) = p(X,p(Y,Z))).
cnf(commutativity, axiom, p(X,Y) = p(Y,X)).
cnf(double, axiom, h(X) = p(X,X)).
cnf(goal, negated_conjecture, p(a,b) != p(a,a)).
