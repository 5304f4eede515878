"""Looking things up: search, norms, alarm codes, abbreviations and coverage."""
