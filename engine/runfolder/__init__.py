"""A run's output folder: its file names, its report.json, and all-or-nothing writing."""
