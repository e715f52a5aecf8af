"""A fitted model becomes a probability map, tile by tile, and then a change map."""
