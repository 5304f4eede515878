"""Investigation reports: drafts, review, and the signed document."""
