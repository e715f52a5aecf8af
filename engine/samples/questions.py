"""Write points with an empty class, for the user to answer. Answers are never overwritten."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr

from ..errors import InputError, never_overwritten
from ..language import tr
from ..rasters.files import spatial_reference
from ..rasters.grid import Grid
from ..vectors.classes import plain
from ..vectors.closing import close_store
from ..vectors.sources import open_layers

_DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".json": "GeoJSON", ".shp": "ESRI Shapefile"}


def check_target(path: Path, fields: Iterable[str]) -> None:
    """Refuse a format that cannot be written, and an existing file unless it is one of ours without any answer."""
    if path.suffix.lower() not in _DRIVERS:
        raise InputError(tr("{file} must end in .gpkg, .geojson or .shp.").format(file=path))
    if path.exists() and not _is_unanswered(path, set(fields)):
        raise never_overwritten(path)


def write_questions(
    path: Path, name: str, grid: Grid, fields: Mapping[str, int], points: Iterable[tuple[int, int, Sequence[Any]]]
) -> None:
    """Each point is a pixel's column, its row, and a value for each of the `fields`, which are OGR's types by name."""
    driver, crs = _DRIVERS[path.suffix.lower()], spatial_reference(grid.crs)
    # GeoJSON can name a CRS only by its code, so points in any other are written in degrees.
    nameless = crs is not None and not crs.IsLocal() and not crs.GetAuthorityCode(None)
    options = ["RFC7946=YES", "COORDINATE_PRECISION=10"] if nameless and driver == "GeoJSON" else []
    store = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    try:
        layer = store.CreateLayer(name, crs, ogr.wkbPoint, options)
        for field, kind in fields.items():
            layer.CreateField(ogr.FieldDefn(field, kind))
        layer.StartTransaction()
        for col, row, values in points:
            feature = ogr.Feature(layer.GetLayerDefn())
            for field, value in zip(fields, values):
                feature.SetField(field, value)
            place = ogr.Geometry(ogr.wkbPoint)
            place.AddPoint_2D(*grid.place(col + 0.5, row + 0.5))
            feature.SetGeometry(place)
            layer.CreateFeature(feature)
        layer.CommitTransaction()
    finally:
        close_store(store)


def _is_unanswered(path: Path, fields: set[str]) -> bool:
    try:
        with open_layers(str(path), path.name) as layers:
            ours = [{field.name for field in layer.schema} for layer in layers] == [fields]
            return ours and not any(plain(point["class"]) for point in layers[0])
    except InputError:
        return False
