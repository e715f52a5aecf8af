"""Two rasters, as people have them, become one aligned pair."""
