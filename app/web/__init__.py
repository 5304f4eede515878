"""What every page shares: rendering, errors and security headers."""
