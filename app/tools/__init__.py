"""The calculators' pages and API. Their arithmetic is in app.reference.calculators."""
