"""Practice on a simulated point with a hidden fault."""
