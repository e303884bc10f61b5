"""The printed listing: writing one, reading one back, comparing two."""
