"""Frozen, serialisable descriptions of work. The plugin imports them, so they load neither NumPy nor GDAL."""
