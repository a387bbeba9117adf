cnf(involution, axiom, f(f(X)) = X).
cnf(image, axiom, f(a) = b).
cnf(goal, negated_conjecture, f(b) != a).
