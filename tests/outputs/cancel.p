% A long sum in a commutative group, which E sorts step by step.
cnf(associativity, axiom, p(p(X,Y),Z) = p(X,p(Y,Z))).
cnf(commutativity, axiom, p(X,Y) = p(Y,X)).
cnf(zero, axiom, p(X,o) = X).
cnf(negative, axiom, p(X,n(X)) = o).
cnf(goal, negated_conjecture, p(p(p(n(a),h),p(b,p(g,f))),p(p(c,p(a,e)),d)) != p(p(p(d,c),b),p(p(h,g),p(f,e)))).
