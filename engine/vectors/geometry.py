"""Repair geometries, and reproject them into a grid's CRS."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Optional

import numpy as np
from osgeo import gdal, ogr, osr

from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from ..rasters.files import crs_name, spatial_reference
from ..rasters.grid import Grid
from .shapes import pixel_bounds

LONGITUDE_LATITUDE = osr.SRS_WKT_WGS84_LAT_LONG
_Geometries = Sequence[Optional[ogr.Geometry]]


def flattened(geometry: ogr.Geometry | None) -> ogr.Geometry | None:
    """A 2D copy with closed rings and with its curves made into segments, or None for an empty geometry."""
    if geometry is None or geometry.IsEmpty():
        return None
    try:
        geometry = geometry.GetLinearGeometry() if geometry.HasCurveGeometry() else geometry.Clone()
        geometry.FlattenTo2D()
        geometry.AssignSpatialReference(None)
        geometry.CloseRings()
    except RuntimeError:
        return None
    return geometry if np.isfinite(geometry.GetEnvelope()).all() else None


def repaired(geometry: ogr.Geometry | None) -> ogr.Geometry | None:
    """The geometry, or a valid copy of an invalid polygon, or None for one that is beyond repair."""
    if geometry is None or geometry.GetDimension() < 2:
        return geometry
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return geometry if geometry.IsValid() else flattened(geometry.MakeValid())
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def onto_grid(geometries: _Geometries, crs: str, grid: Grid, name: str, feedback: Feedback) -> _Geometries:
    """Reproject and repair geometries. If `crs` is empty or impossible, infer it from the coordinates."""
    said = Feedback()
    placed = _placed(geometries, crs, grid, name, said)
    if grid.placed and any(geometries) and not _meeting(placed, grid):
        swapped = [geometry and _mapped(geometry, lambda x, y: (y, x)) for geometry in geometries]
        if 2 * _meeting(_placed(swapped, crs, grid, name, Feedback()), grid) > sum(map(bool, geometries)):
            text = tr(
                "{file} lies on the images only if x and y, or longitude and latitude, change places. "
                "Swap the names of the columns, or use Swap X and Y Coordinates in QGIS."
            )
            raise InputError(text.format(file=name))
    for note in said.notes:
        feedback.note(note)
    # A polygon that crosses the antimeridian may be valid only now.
    return [repaired(geometry) for geometry in placed]


def transformed(geometries: _Geometries, crs: str, target: str) -> _Geometries:
    """Copies in another CRS, with None for each geometry that has no place in it."""
    origin = spatial_reference(crs)
    if origin and origin.IsSame(spatial_reference(target)):
        return geometries
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        transformation = osr.CoordinateTransformation(origin, spatial_reference(target))
        moved = [geometry and _moved(geometry, transformation) for geometry in geometries]
    except RuntimeError:
        moved = [None] * len(geometries)
    finally:
        gdal.PopErrorHandler()
    return moved


def wrapped(geometry: ogr.Geometry, west: float, east: float) -> ogr.Geometry:
    """A geometry in degrees, moved by whole turns to lie near these longitudes, and joined across the antimeridian."""
    if geometry.GetGeometryName().startswith(("MULTI", "GEOMETRY")):
        whole = ogr.Geometry(geometry.GetGeometryType())
        for index in range(geometry.GetGeometryCount()):
            whole.AddGeometry(wrapped(geometry.GetGeometryRef(index), west, east))
        return whole
    middle, (left, right, _, _) = (west + east) / 2, geometry.GetEnvelope()
    if right - left > 180:
        joined = _mapped(geometry, lambda x, y: (x + 360 * round((middle - x) / 360), y))
        low, high, _, _ = joined.GetEnvelope()
        if 0 < high - low < 180 and low <= east and high >= west:
            return joined
    turns = 0 if left <= east and right >= west else round((middle - (left + right) / 2) / 360)
    return _mapped(geometry, lambda x, y: (x + 360 * turns, y)) if turns else geometry


def _placed(geometries: _Geometries, crs: str, grid: Grid, name: str, feedback: Feedback) -> _Geometries:
    envelopes = np.array([geometry.GetEnvelope() for geometry in geometries if geometry]).reshape(-1, 4)
    if not len(envelopes):
        return geometries
    if not grid.placed:
        # QGIS puts an image without georeferencing at negative y, and other programs at positive y.
        if np.median(envelopes[:, 2:]) > 0:
            return [geometry and _mapped(geometry, lambda x, y: (x, -y)) for geometry in geometries]
        return geometries
    if not grid.crs:
        return geometries
    could_be_degrees = bool(np.median(np.abs(envelopes[:, :2])) <= 360 and np.median(np.abs(envelopes[:, 2:])) <= 90)
    # GDAL reports WGS 84 for GeoJSON that names no CRS, even when its coordinates are metres.
    if crs and (could_be_degrees or not osr.SpatialReference(crs).IsGeographic()):
        return _reprojected(geometries, crs, grid)
    assumed, placed = grid.crs, _reprojected(geometries, grid.crs, grid)
    if could_be_degrees and not _meeting(placed, grid):
        moved = _reprojected(geometries, LONGITUDE_LATITUDE, grid)
        if _meeting(moved, grid):
            placed, assumed = moved, LONGITUDE_LATITUDE
    feedback.note(tr("{file} has no CRS. It is taken to be {crs}.").format(file=name, crs=crs_name(assumed)))
    return placed


def _meeting(geometries: _Geometries, grid: Grid) -> int:
    """How many of the geometries have a bounding box that meets the grid."""
    left, top, right, bottom = pixel_bounds([geometry for geometry in geometries if geometry], grid).T
    return int(((right > 0) & (bottom > 0) & (left < grid.width) & (top < grid.height)).sum())


def _reprojected(geometries: _Geometries, crs: str, grid: Grid) -> _Geometries:
    moved = transformed(geometries, crs, grid.crs)
    if not osr.SpatialReference(grid.crs).IsGeographic():
        return moved
    longitudes = [grid.place(col, row)[0] for col in (0, grid.width) for row in (0, grid.height)]
    west, east = min(longitudes), max(longitudes)
    # Metres that were mistaken for degrees must stay far away.
    return [wrapped(g, west, east) if g and max(map(abs, g.GetEnvelope())) <= 720 else g for g in moved]


def _moved(geometry: ogr.Geometry, transformation: osr.CoordinateTransformation) -> ogr.Geometry | None:
    moved = geometry.Clone()
    try:
        moved.Transform(transformation)
    except (RuntimeError, TypeError):
        return None
    return flattened(moved)


def _mapped(geometry: ogr.Geometry, move: Callable[[float, float], tuple[float, float]]) -> ogr.Geometry:
    """A copy with each vertex moved."""
    copy = geometry.Clone()
    waiting = [copy]
    while waiting:
        part = waiting.pop()
        waiting += [part.GetGeometryRef(index) for index in range(part.GetGeometryCount())]
        for index in range(0 if part.GetGeometryCount() else part.GetPointCount()):
            part.SetPoint_2D(index, *move(part.GetX(index), part.GetY(index)))
    return copy
