"""Turn training samples and reference data, as vectors or rasters, into labelled pixels."""
