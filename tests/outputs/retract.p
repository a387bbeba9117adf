% A left inverse need not be a right inverse.
fof(retraction, axiom, ![X]: r(s(X)) = X).
fof(projection, axiom, ![X]: p(X) = s(r(X))).
fof(section, conjecture, ![X]: p(X) = X).
