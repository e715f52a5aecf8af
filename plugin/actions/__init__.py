"""What the panel's buttons do, apart from any widget."""
