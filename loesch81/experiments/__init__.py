"""Rerunning the dissertation's experiments, and drawing its figures."""
