"""Files, text, the terminal and processes. Nothing here knows of linear programs.

Input is bounded in size, and decoded in one place (`containers`, `encoding`). Output is UTF-8, and
replaces a file only when whole (`files`), and never an input (`paths`); `backups` saves what would
be lost. A user's text is shown, never obeyed (`text`). Bad input is an `InputError`, which carries
the `Diagnostic` to print (`diagnostics`).
"""
