"""Place a product's pixels on a map grid. A swath is orthorectified by nearest neighbour, which keeps its spectra."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import osr

from ...arrays import Array, Floats, Integers

_MAX_GROWTH = 16  # a grid with this many times the pixels of its swath shows that the geolocation is faulty


@dataclass(frozen=True)
class Gridding:
    """`lookup` holds, for each pixel of the grid, the flat index of its pixel in the swath, or -1 where it has none.

    A product that is delivered on a map grid has no lookup.
    """

    transform: tuple[float, ...]
    crs: str
    lookup: Integers | None = None

    def placed(self, plane: Array, fill: float) -> Array:
        """One band of the product on the grid."""
        if self.lookup is None:
            return np.ascontiguousarray(plane)
        return np.append(plane, plane.dtype.type(fill))[self.lookup]


def georeferenced(transform: Sequence[float] | Floats, crs: str | int, lookup: Integers | None = None) -> Gridding:
    """`crs` is WKT or an EPSG code."""
    if len(transform) != 6 or not np.isfinite(transform).all():
        raise ValueError("geotransform")
    reference = osr.SpatialReference()
    if isinstance(crs, int):
        reference.ImportFromEPSG(crs)
    else:
        reference.ImportFromWkt(crs)
    return Gridding(tuple(map(float, transform)), reference.ExportToWkt(), lookup)


def utm_code(zone: int, south: bool) -> int:
    """The EPSG code of a UTM zone on WGS 84."""
    return (32700 if south else 32600) + zone


def geolocated(longitudes: Array, latitudes: Array, metres: float) -> Gridding:
    """The UTM grid with pixels of this size that covers a swath, of which each pixel's centre is known."""
    known = _is_known(longitudes, latitudes)
    middle = known[len(known) // 2]
    zone = int((longitudes.flat[middle] + 180) // 6) % 60 + 1
    crs = georeferenced((0, 1, 0, 0, 0, -1), utm_code(zone, latitudes.flat[middle] < 0)).crs
    cells = np.floor(_projected(longitudes.flat[known], latitudes.flat[known], crs) / metres)
    (left, bottom), (right, top) = cells.min(0), cells.max(0) + 1
    if not (right - left) * (top - bottom) <= _MAX_GROWTH * longitudes.size:
        raise ValueError("geolocation")
    grid = georeferenced((left * metres, metres, 0, top * metres, 0, -metres), crs)
    return onto(grid, (int(top - bottom), int(right - left)), longitudes, latitudes)


def onto(grid: Gridding, shape: tuple[int, ...], longitudes: Array, latitudes: Array) -> Gridding:
    """The gridding of a swath onto a north-up grid of this many rows and columns."""
    from scipy.spatial import cKDTree

    known, t = _is_known(longitudes, latitudes), grid.transform
    tree = cKDTree(_projected(longitudes.flat[known], latitudes.flat[known], grid.crs), balanced_tree=False)
    x, y = np.meshgrid(t[0] + t[1] * (np.arange(shape[1]) + 0.5), t[3] + t[5] * (np.arange(shape[0]) + 0.5))
    # Pixels that are seen off nadir lie further apart than the grid's, and must leave no holes between them.
    _, nearest = tree.query(np.stack([x, y], -1), distance_upper_bound=0.99 * t[1])
    return Gridding(t, grid.crs, np.append(known, -1)[nearest])


def _is_known(longitudes: Array, latitudes: Array) -> Integers:
    return np.flatnonzero((np.abs(longitudes) <= 360) & (np.abs(latitudes) <= 90) & (longitudes * latitudes != 0))


def _projected(longitudes: Array, latitudes: Array, crs: str) -> Floats:
    degrees, target = osr.SpatialReference(osr.SRS_WKT_WGS84_LAT_LONG), osr.SpatialReference(crs)
    for reference in (degrees, target):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transformation = osr.CoordinateTransformation(degrees, target)
    parts = np.array_split(np.stack([longitudes, latitudes], 1), len(longitudes) // 100_000 + 1)
    return np.concatenate([np.array(transformation.TransformPoints(part.tolist()))[:, :2] for part in parts])
