% A monoid in which each element is its own inverse is commutative.
cnf(associativity, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
cnf(unit, axiom, m(e,X) = X).
cnf(square, axiom, sq(X) = m(X,X)).
cnf(involution, axiom, sq(X) = e).
cnf(goal, negated_conjecture, m(m(a,b),sq(c)) != m(b,a)).
