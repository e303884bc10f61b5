"""Everything that needs highspy, the `highs` extra."""
