"""The log of real failures."""
