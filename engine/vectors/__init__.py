"""Read any vector layer or table of points, and rasterise its geometries."""
