"""What a file is. Every command asks here, and every answer is a `Kind`.

`kind` says what a name tells. `contents` says what the bytes show: a picture by its first bytes,
a listing by its lines, a deck by its first cards. `guesses` says what any other file looks
like, which serves only to choose a reader or to word an error, and never to pass over a file.
"""
