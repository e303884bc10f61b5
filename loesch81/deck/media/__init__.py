"""From bytes to the cards of a deck: card images, job control, sequence numbers."""
