% A left unit and left inverses, both by existential quantifiers.
fof(associativity, axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
fof(unit_and_inverse, axiom, ?[E]: ![X]: (m(E,X) = X & ?[Y]: m(Y,X) = E)).
fof(division, conjecture, ![A,B]: ?[X]: m(A,X) = B).
