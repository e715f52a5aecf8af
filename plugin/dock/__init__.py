"""The panel. Its widgets show the session and pass on what the user wants."""
