"""One raster: opening, reading, resampling and writing it, and its grid."""
