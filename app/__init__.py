"""Prozvonka: a fault-finding assistant for railway signalling electromechanics."""
