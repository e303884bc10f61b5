"""A faithful emulator of Claudio Loesch's 1981 linear-programming program."""

__version__ = "1.0.0"
