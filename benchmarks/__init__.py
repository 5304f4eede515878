"""Speed and memory targets. Run with `make bench`."""
