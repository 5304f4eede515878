"""What differs between SQLite and PostgreSQL: connecting, locking, failing and migrating."""
