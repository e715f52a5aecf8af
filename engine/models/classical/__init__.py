"""Methods that need no samples and no torch."""
