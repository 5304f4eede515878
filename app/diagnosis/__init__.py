"""Runs: a person's walk through a graph, stored as events."""
