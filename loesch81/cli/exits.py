"""The exit statuses other than 0."""

DIFFERENT = 1
TROUBLE = 2
INTERRUPTED = 130  # these two as a shell reports SIGINT and SIGPIPE
PIPE_CLOSED = 141
