"""The judge of every answer that loesch81 calls true.

`verify` accepts an optimum, or a certificate that there is none, only if it holds on the data as
punched. It trusts no solver. `scaling` offers a solver other units, for when its answer is refused.
"""
