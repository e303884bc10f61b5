"""`loesch81 run`: decks go in, and a stream of records comes out.

`finding` chooses the files, and `decks` gives each to `job`, which runs it and emits `records`:
pieces of listing, messages and solved problems. `output` sends them on to the terminal, to the
file of -o and to the `out_dir`, as a listing, a `summary` or `json_lines`. `parallel` makes the
same records in the same order with several processes, so the bytes never depend on --jobs. A file
is replaced only once its successor is complete.
"""
