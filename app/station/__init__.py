"""Circuits as a mechanic meets them, and the verification of graphs against them."""
