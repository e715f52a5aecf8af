"""Find, make and check the Python that runs the engine."""
