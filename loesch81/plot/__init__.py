"""Pictures of a run. They need matplotlib, the `plot` extra.

`figures` makes the figure, and a file of it. Its left panel is `distances`. Its right panel, for a
model with two variables, is `region`, drawn in the model's own coordinates and under its names;
`plane` has the geometry for that. The same run always gives the same file.
"""
