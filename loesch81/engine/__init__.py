"""Running problems under a user's settings.

`running.run_problems` is the one way in for `run`, `solve`, `plot` and Python: it skips to the
wanted problem, runs it, checks the verdict and words the warnings. (`study` needs none of that, and
calls `methods` itself.) `settings` holds what a user may change, `methods` hands a problem to
the module of its method, `of_1981` or `extended`, and `allowance` is the rule of --allow.

A new setting is a field of `Settings`, named by each `Method` that uses it. Beyond that it needs
only its option in `cli/options.py`, and its place in the signature of `run`, in `api/runs.py`.
"""
