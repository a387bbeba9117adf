% An involution need not have a fixed point.
cnf(involution, axiom, f(f(X)) = X).
cnf(goal, negated_conjecture, f(X) != X).
