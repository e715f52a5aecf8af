"""Open a raster by whatever name the user has for it."""

from __future__ import annotations

from osgeo import gdal, osr

from ..errors import InputError
from ..language import tr
from .grid import Grid

gdal.UseExceptions()


def open_raster(path: str) -> gdal.Dataset:
    """A raster file, ENVI header, subdataset, folder of bands or .mat array."""
    try:
        return gdal.Open(path)
    except RuntimeError as error:
        raise InputError(tr("{file} does not exist. Check the path.").format(file=path)) from error


def grid_of(dataset: gdal.Dataset) -> Grid:
    """The grid of a raster."""
    return Grid(dataset.RasterXSize, dataset.RasterYSize, tuple(dataset.GetGeoTransform()), dataset.GetProjection())


def spatial_reference(crs: str) -> osr.SpatialReference | None:
    """A grid's CRS with x before y, or None when it has none."""
    if not crs:
        return None
    reference = osr.SpatialReference(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
