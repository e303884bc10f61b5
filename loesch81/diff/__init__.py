"""Comparing listings by meaning."""
