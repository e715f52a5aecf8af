"""Repair geometries, and reproject them into a grid's CRS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Optional

import numpy as np
from osgeo import gdal, ogr, osr

from ..feedback import Feedback
from ..language import tr
from ..rasters.files import crs_name, spatial_reference
from ..rasters.grid import Grid
from .shapes import pixel_bounds

LONGITUDE_LATITUDE = osr.SRS_WKT_WGS84_LAT_LONG
_Geometries = Sequence[Optional[ogr.Geometry]]


def repaired(geometry: ogr.Geometry | None) -> ogr.Geometry | None:
    """A valid 2D copy with its curves made into segments, or None for a geometry that is empty or beyond repair."""
    if geometry is None or geometry.IsEmpty():
        return None
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        geometry = geometry.GetLinearGeometry() if geometry.HasCurveGeometry() else geometry.Clone()
        geometry.FlattenTo2D()
        geometry.AssignSpatialReference(None)
        if geometry.GetDimension() == 2:
            geometry.CloseRings()
            if not geometry.IsValid():
                geometry = geometry.MakeValid()
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()
    return geometry if geometry and not geometry.IsEmpty() and np.isfinite(geometry.GetEnvelope()).all() else None


def onto_grid(geometries: _Geometries, crs: str, grid: Grid, name: str, feedback: Feedback) -> _Geometries:
    """Reproject geometries into the grid's CRS. If `crs` is empty or impossible, infer it from the coordinates."""
    envelopes = np.array([geometry.GetEnvelope() for geometry in geometries if geometry]).reshape(-1, 4)
    if not len(envelopes):
        return geometries
    if not grid.placed:
        # QGIS puts an image without georeferencing at negative y, and other programs at positive y.
        return [_mirrored(geometry) for geometry in geometries] if np.median(envelopes[:, 2:]) > 0 else geometries
    if not grid.crs:
        return geometries
    could_be_degrees = bool(np.median(np.abs(envelopes[:, :2])) <= 360 and np.median(np.abs(envelopes[:, 2:])) <= 90)
    # GDAL reports WGS 84 for GeoJSON that names no CRS, even when its coordinates are metres.
    if crs and (could_be_degrees or not osr.SpatialReference(crs).IsGeographic()):
        return _transformed(geometries, crs, grid.crs)
    assumed = grid.crs
    if could_be_degrees and not _meets(geometries, grid):
        moved = _transformed(geometries, LONGITUDE_LATITUDE, grid.crs)
        if _meets(moved, grid):
            geometries, assumed = moved, LONGITUDE_LATITUDE
    feedback.note(tr("{file} has no CRS. It is taken to be {crs}.").format(file=name, crs=crs_name(assumed)))
    return geometries


def _meets(geometries: _Geometries, grid: Grid) -> bool:
    left, top, right, bottom = pixel_bounds([geometry for geometry in geometries if geometry], grid).T
    return bool(((right > 0) & (bottom > 0) & (left < grid.width) & (top < grid.height)).any())


def _transformed(geometries: _Geometries, crs: str, target: str) -> _Geometries:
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


def _moved(geometry: ogr.Geometry, transformation: osr.CoordinateTransformation) -> ogr.Geometry | None:
    moved = geometry.Clone()
    try:
        moved.Transform(transformation)
    except (RuntimeError, TypeError):
        return None
    return repaired(moved)


def _mirrored(geometry: ogr.Geometry | None) -> ogr.Geometry | None:
    if geometry:
        for index in range(geometry.GetGeometryCount()):
            _mirrored(geometry.GetGeometryRef(index))
        for index in range(0 if geometry.GetGeometryCount() else geometry.GetPointCount()):
            geometry.SetPoint_2D(index, geometry.GetX(index), -geometry.GetY(index))
    return geometry
