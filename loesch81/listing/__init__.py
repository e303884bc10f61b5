"""Printing the listing."""
