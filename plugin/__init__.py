"""All that knows Qt or QGIS."""
