"""Practice on the simulated station, with a hidden fault."""
