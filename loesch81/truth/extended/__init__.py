"""The extended method: what the dissertation's last section asks for. It is not Loesch's.

`search` finds the point of a polyhedron that is nearest the origin, moving along the `hyperplanes`
that it keeps. `method` applies that to Loesch's joint primal-dual set, in one choice of units after
another, until the verifier accepts an answer. It gives that answer, or "undecided".
"""
