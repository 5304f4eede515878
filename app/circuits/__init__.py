"""Circuit models: elements, solver, relays, faults and meters."""
