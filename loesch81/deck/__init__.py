"""Card decks: their media, their fields, reading them and punching them."""
