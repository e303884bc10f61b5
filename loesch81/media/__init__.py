"""From the bytes of any file to its lines of text.

`text` is the one way in. What is particular to files from a mainframe has a module of its own:
`ebcdic`, and `records`, of fixed or of variable length, which stand in the place of lines.
"""
