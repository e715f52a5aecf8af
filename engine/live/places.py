"""Between the map that QGIS shows and a pair's pixels."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Array, Mask
from ..errors import InputError
from ..jobs.live import View
from ..language import tr
from ..rasters.files import spatial_reference
from ..rasters.grid import Grid, Window
from ..vectors.memory import memory_layer

_POINTS_ACROSS = 17


def raster_of(grid: Grid, values: Array | None = None) -> gdal.Dataset:
    """A raster of bytes in memory, or with no values just its place."""
    raster = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, int(values is not None))
    raster.SetGeoTransform(grid.transform)
    raster.SetProjection(grid.crs)
    if values is not None:
        raster.GetRasterBand(1).WriteArray(values.astype(np.uint8))
    return raster


def window_in_view(grid: Grid, view: View) -> Window:
    """The pixels that the view covers, which may be none."""
    screen, image = _comparable(view, grid)
    transformer = gdal.Transformer(raster_of(screen), raster_of(image), [])
    mesh = [
        (x, y) for x in np.linspace(0, view.width, _POINTS_ACROSS) for y in np.linspace(0, view.height, _POINTS_ACROSS)
    ]
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # a view of the world has corners that are nowhere
    try:
        points, placed = transformer.TransformPoints(0, mesh)
    except RuntimeError:
        return grid.window
    finally:
        gdal.PopErrorHandler()
    if not all(placed) or not np.isfinite(points).all():
        return grid.window
    return _around(np.array(points)[:, :2]).clipped(grid.window)


def onto_view(values: Array, grid: Grid, window: Window, view: View, picture: Array) -> Array:
    """The view's `picture`, with bytes that span a window of `grid` drawn over it."""
    screen, image = _comparable(view, grid)
    target = raster_of(screen, picture)
    source = raster_of(resized(image.cut(window), *values.shape[::-1]), values)
    # Where a view reaches beyond the poles, GDAL 3.12's approximate transformer draws a stripe along the equator.
    gdal.Warp(target, source, errorThreshold=0 if _is_beyond_the_poles(screen) else None)
    return target.ReadAsArray()


def _is_beyond_the_poles(screen: Grid) -> bool:
    crs = spatial_reference(screen.crs)
    corners = [gdal.ApplyGeoTransform(screen.transform, x, y) for x in (0, screen.width) for y in (0, screen.height)]
    return bool(crs and crs.IsGeographic()) and max(abs(latitude) for _, latitude in corners) > 90


def resized(grid: Grid, width: int, height: int) -> Grid:
    """The same ground in another number of pixels."""
    across, down = grid.width / width, grid.height / height
    transform = tuple(value * scale for value, scale in zip(grid.transform, (1, across, down) * 2))
    return Grid(width, height, transform, grid.crs)


def on_grid(wkt: str, crs: str, grid: Grid) -> ogr.Geometry:
    """A geometry in the coordinates of the grid."""
    return _moved(ogr.CreateGeometryFromWkt(wkt), crs, grid.crs)


def window_around(geometry: ogr.Geometry, grid: Grid) -> Window:
    left, right, bottom, top = geometry.GetEnvelope()
    inverse = gdal.InvGeoTransform(grid.transform)
    corners = [gdal.ApplyGeoTransform(inverse, x, y) for x in (left, right) for y in (bottom, top)]
    return _around(np.array(corners)).clipped(grid.window)


def burn(geometry: ogr.Geometry, grid: Grid, window: Window, touched: bool = False) -> Mask:
    """The pixels of a window whose centres the geometry covers, or all that it touches."""
    raster = raster_of(replace(grid.cut(window), crs=""), np.zeros((window.height, window.width)))
    layer = memory_layer()
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(geometry)
    layer.CreateFeature(feature)
    gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=[f"ALL_TOUCHED={touched}"])
    return raster.ReadAsArray() > 0


def outline(mask: Mask, grid: Grid, window: Window, crs: str) -> str:
    """WKT, in `crs`, of one connected patch of pixels."""
    raster = raster_of(grid.cut(window), mask)
    layer = memory_layer()
    gdal.Polygonize(raster.GetRasterBand(1), raster.GetRasterBand(1), layer, -1)
    feature = layer.GetNextFeature()
    return str(_moved(feature.GetGeometryRef().Clone(), grid.crs, crs).ExportToWkt())


def _moved(geometry: ogr.Geometry, source: str, target: str) -> ogr.Geometry:
    if source and target:
        geometry.AssignSpatialReference(spatial_reference(source))
        try:
            geometry.TransformTo(spatial_reference(target))
        except RuntimeError as error:
            raise InputError(tr("Draw inside the images.")) from error
        geometry.AssignSpatialReference(None)
    return geometry


def _comparable(view: View, grid: Grid) -> tuple[Grid, Grid]:
    """Where either has no CRS, QGIS takes coordinates as they are."""
    both = bool(view.crs and grid.crs)
    screen = Grid(view.width, view.height, view.transform, view.crs if both else "")
    return screen, replace(grid, crs=grid.crs if both else "")


def _around(points: Array) -> Window:
    (col, row), (right, bottom) = np.floor(points.min(0)), np.floor(points.max(0)) + 1
    return Window(int(col), int(row), int(right - col), int(bottom - row))
