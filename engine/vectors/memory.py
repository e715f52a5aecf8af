"""OGR layers that live in memory."""

from __future__ import annotations

from osgeo import gdal, ogr, osr

# GDAL 3.11 merged the vector driver "Memory" into "MEM", and warns at every use of the old name.
_DRIVER = "MEM" if int(gdal.VersionInfo()) >= 3_11_00_00 else "Memory"


def memory_layer(crs: osr.SpatialReference | None = None, geometry_type: int = ogr.wkbUnknown) -> ogr.Layer:
    """An empty layer, which keeps its data source alive."""
    source = ogr.GetDriverByName(_DRIVER).CreateDataSource("")
    layer = source.CreateLayer("layer", crs, geometry_type)
    layer.source = source  # GDAL frees a layer together with its data source
    return layer
