"""Quantities, norms and the content files' common ground."""
