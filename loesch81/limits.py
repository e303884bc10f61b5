"""The constants of the 1981 program, and then two of our own."""

MAX_SIZE = 99  # rows, and variables
MAX_PROBLEMS = 99
TITLE_WIDTH = 52
MAX_PROJECTIONS = 2000
TOLERANCE = 0.001
SMALLEST_PIVOT = 0.001
SIGN_OFFSET = 1000  # constraint 1000 + j says that component j of the point is not negative

AGREEMENT = 0.001  # an objective is right within this share of the optimum, or of 1 if that is more
# What the extended method's cap adds for each row and variable: a dozen searches in other units.
EXTENDED_PROJECTIONS = 200
