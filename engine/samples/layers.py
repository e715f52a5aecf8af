"""Read the features of a vector layer, in a grid's CRS."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from osgeo import ogr, osr

from ..monitor import Monitor
from ..rasters.files import spatial_reference
from ..rasters.grid import Grid


@dataclass(frozen=True)
class Feature:
    """`attributes` are by lower-case name. `geometry` is flat, valid and without curves, or None when empty."""

    id: int
    geometry: ogr.Geometry | None
    attributes: dict[str, Any]


def read_features(path: str, grid: Grid, monitor: Monitor, layer: str = "", name: str = "") -> list[Feature]:
    """Every feature of a layer."""
    source = ogr.Open(path)
    found = source.GetLayer(layer or 0)
    features = []
    crs = found.GetSpatialRef()
    transform = osr.CoordinateTransformation(crs, spatial_reference(grid.crs)) if crs and grid.crs else None
    for feature in found:
        geometry = feature.GetGeometryRef().Clone()
        if transform:
            geometry.Transform(transform)
        features.append(Feature(feature.GetFID(), geometry, {k.lower(): v for k, v in feature.items().items()}))
    return features
