"""Telling a true answer from a false one."""
