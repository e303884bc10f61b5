"""LP files: `tokens` cuts the text into words, numbers and signs, and `reader` makes the model."""
