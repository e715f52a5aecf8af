"""The state that all parts of the panel share, and how a project stores it."""
