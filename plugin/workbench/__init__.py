"""Aids to drawing on the map: tools, keys, preview and views of the two dates."""
