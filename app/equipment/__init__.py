"""The register of stations, line sections and their devices."""
