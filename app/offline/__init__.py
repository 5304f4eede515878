"""Working with no network: what a tablet is given, and how its outbox is taken in. See docs/offline.md."""
