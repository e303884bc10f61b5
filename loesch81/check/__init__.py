"""Knowing whether a run's verdict is true.

`truth` gives the verified answer to a problem. The run's own point, the extended method and HiGHS
(`second_opinion`) only propose answers, and the verifier accepts or refuses each. `verdict` holds
a run against that answer, and `cautions` puts what was found into words. Nothing is estimated:
where no answer can be verified, that is what is said.
"""
