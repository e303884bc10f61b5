"""The true answer to a problem, and whether a run's verdict agrees with it.

`verify` is the one judge. It accepts an optimum, or a certificate that there is none, only if that
holds on the problem's own numbers. Everything else only makes `proposals`: the run's own point,
the `extended` method, and HiGHS (`highs`, `second_opinion`). `scaling` offers a solver other units,
for when its answer is refused. `verdict` holds a run against the verified answer, and `cautions`
puts what was found into words. Nothing is estimated: where no answer can be verified, that is what
is said.
"""
