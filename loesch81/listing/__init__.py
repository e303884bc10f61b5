"""Printing the listing, and reading one back."""
