"""Work out what the values of a cloud mask or a quality band mean."""
