"""A district's own graphs: remarks, drafts, approval and the resulting library. See docs/local-graphs.md."""
