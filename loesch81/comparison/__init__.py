"""Reading listings back, however they survived, and comparing them by meaning."""
