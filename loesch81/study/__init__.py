"""Random problems, and the dissertation's experiment on them."""
