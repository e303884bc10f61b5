"""Running decks, alone or in parallel, and reporting on them."""
