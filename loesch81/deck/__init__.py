"""Card decks: reading card types 1 to 5, and punching them.

`media` turns bytes into `cards`. `reader` follows the order of the card types, `rows` reads types
4 and 5, and `scanner` and `fields` read each field as IBM's FORTRAN IV did. The values are always
those that 1981 would have read. Where that is likely not what was meant, `advice` says so, and
changes nothing. What `punch` writes reads back as the same problem, or it warns of the loss.
"""
