"""The calculators: a module each, with its fields, its arithmetic and the account of its method."""
