"""The listing: `printer` prints it as the 1981 program did, and `reading` reads one back.

`fields` writes numbers by the rules of IBM's FORTRAN IV, and `phrases` holds the sentences that
the printer writes and the reader must know again.
"""
