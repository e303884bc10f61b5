"""All that a deck's owner is told: traps, likely causes, and the view of `cards`."""
