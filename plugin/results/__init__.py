"""What the dock does with a finished run: finish its map, check it, and apply its model."""
