"""Files, text, the terminal and processes. Nothing here knows of linear programs.

Input is bounded in size (`files`). Output is UTF-8. It replaces a file only when whole (`writing`),
only after saving what would be lost (`backups`), and never an input (`paths`). A user's text is
shown, never obeyed (`text`). Bad input is an `InputError`, which carries the `Diagnostic` to print
(`diagnostics`).
"""
