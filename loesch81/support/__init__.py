"""Files, text, the terminal and processes. Nothing here knows of linear programs."""
