"""Rasterise geometries, one window at a time."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Integers, Mask
from ..rasters.grid import Grid, Window
from .memory import memory_layer


class Shapes:
    """Geometries in a grid's CRS. A polygon takes the pixels whose centres it holds, a line those it crosses."""

    def __init__(self, geometries: Sequence[ogr.Geometry], grid: Grid) -> None:
        self.geometries, self.grid = geometries, grid
        self.bounds = pixel_bounds(geometries, grid)
        # Small shapes are drawn last, so that a large one that overlaps them does not hide them.
        self._order = np.argsort([-area(geometry) for geometry in geometries], kind="stable").astype(np.intp)
        self._lock = threading.Lock()

    def windows(self, side: int) -> Iterator[Window]:
        """The tiles, `side` pixels wide, that meet some shape's bounding box, in row order."""
        reached = np.zeros((-(-self.grid.height // side), -(-self.grid.width // side)), bool)
        for left, top, right, bottom in self.bounds[self._hits(self.grid.window)].clip(0).tolist():
            reached[top // side : (bottom - 1) // side + 1, left // side : (right - 1) // side + 1] = True
        for row, col in np.argwhere(reached).tolist():
            yield Window(col * side, row * side, side, side).clipped(self.grid.window)

    def burn(self, window: Window) -> Integers:
        """The index of the shape on each pixel, or -1."""
        burnt = np.full((window.height, window.width), -1, np.int32)
        hits = self._hits(window)
        if not len(hits):
            return burnt
        (left, top), (right, bottom) = self.bounds[hits, :2].min(0).tolist(), self.bounds[hits, 2:].max(0).tolist()
        part = Window(left, top, right - left, bottom - top).clipped(window)
        canvas = gdal.GetDriverByName("MEM").Create("", part.width, part.height, 1, gdal.GDT_Int32)
        canvas.SetGeoTransform(self.grid.cut(part).transform)
        layer = memory_layer()
        layer.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
        with self._lock:
            for index in hits.tolist():
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometry(self.geometries[index])
                feature.SetField(0, index + 1)
                layer.CreateFeature(feature)
        # GDAL warns that the layer has no CRS, though it needs none.
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            gdal.RasterizeLayer(canvas, [1], layer, options=["ATTRIBUTE=number"])
        finally:
            gdal.PopErrorHandler()
        burnt[part.slices(window)] = canvas.ReadAsArray() - 1
        return burnt

    def covers(self, window: Window) -> Mask:
        """The pixels under any shape."""
        return self.burn(window) >= 0

    def outside(self) -> Integers:
        """The indices of the shapes whose bounding boxes lie outside the grid."""
        return np.setdiff1d(self._order, self._hits(self.grid.window))

    def _hits(self, window: Window) -> Integers:
        left, top, right, bottom = self.bounds[self._order].T
        across = (right > window.col) & (left < window.col + window.width)
        return self._order[across & (bottom > window.row) & (top < window.row + window.height)]


def pixel_bounds(geometries: Sequence[ogr.Geometry], grid: Grid) -> Integers:
    """For each geometry: left, top, right and bottom of a window that contains all its pixels."""
    envelopes = np.array([geometry.GetEnvelope() for geometry in geometries]).reshape(-1, 4)
    x, y = envelopes[:, [0, 0, 1, 1]], envelopes[:, [2, 3, 2, 3]]
    back = gdal.InvGeoTransform(grid.transform)
    cols, rows = back[0] + x * back[1] + y * back[2], back[3] + x * back[4] + y * back[5]
    sides = (cols.min(1) - 1e-6, rows.min(1) - 1e-6, cols.max(1) + 1 + 1e-6, rows.max(1) + 1 + 1e-6)
    return np.floor(np.stack(sides, 1).clip(-1e9, 1e9)).astype(np.int64)


def area(geometry: ogr.Geometry) -> float:
    """The area in the CRS's units, squared. It is 0 for lines and points."""
    return float(geometry.GetArea()) if geometry.GetDimension() == 2 else 0.0
