"""Read the features of a vector layer, in a grid's CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ..errors import InputError, listed
from ..feedback import Feedback
from ..language import tr
from ..rasters.grid import Grid
from . import classes
from .geometry import LONGITUDE_LATITUDE, onto_grid, repaired
from .sources import TABLE_ENDINGS, decode, is_vector, open_layers, split_layer
from .tables import read_table

__all__ = ["Feature", "is_vector", "read_features"]

MAX_FEATURES = 1_000_000
_SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True)
class Feature:
    """`attributes` are keyed by lower-case field name. `geometry` is valid, 2D and without curves, or None."""

    id: int
    geometry: ogr.Geometry | None
    attributes: dict[str, Any]


def read_features(
    path: str, grid: Grid, feedback: Feedback, layer: str = "", name: str = "", field: str = ""
) -> list[Feature]:
    """Every feature of a layer. `name` is what messages call it. Each feature has the attribute `field`, if given."""
    path, named_layer = split_layer(path)
    name, field = name or Path(path).name, field.strip().lower()
    if Path(path).suffix.lower() in TABLE_ENDINGS:
        table = read_table(path, name)
        _check_count(len(table.rows), name)
        features = [Feature(number, repaired(shape), cells) for number, (shape, cells) in enumerate(table.rows, 1)]
        crs = LONGITUDE_LATITUDE if table.in_degrees else _crs_beside(Path(path))
        return _placed(_with_field(features, table.fields, field, name), crs, grid, name, feedback)
    features = []
    with open_layers(path, name) as layers:
        is_kml = path.lower().endswith((".kml", ".kmz"))
        chosen = _choose(layers, layer or named_layer, field, is_kml, name)
        _check_count(sum(each.GetFeatureCount() for each in chosen), name)
        if len(chosen) == 1 < len(layers) and not (layer or named_layer):
            feedback.note(
                tr("The layer {layer} of {file} is used.").format(layer=_text(chosen[0].GetName()), file=name)
            )
        for each in chosen:
            found, fields = _read(each), _fields(each)
            if field and field not in fields and found and (is_kml or len(chosen) > 1):
                found, fields = _classed_by_name(found, field, _text(each.GetName()), fields)
            features += _placed(_with_field(found, fields, field, name), _crs(each), grid, name, feedback)
    return features


def _choose(layers: list[ogr.Layer], wanted: str, field: str, is_kml: bool, name: str) -> list[ogr.Layer]:
    names = [_text(layer.GetName()) for layer in layers]
    if wanted:
        found = [layer for layer, own in zip(layers, names) if own.lower() == wanted.lower()]
        if not found:
            text = tr("{file} has no layer {layer}. Choose one of: {names}.")
            raise InputError(text.format(file=name, layer=wanted, names=listed(names)))
        return found[:1]
    if not layers:
        raise InputError(tr("{file} has no layer with geometry. Choose another file.").format(file=name))
    # The folders of a KML file are parts of one drawing.
    if len(layers) == 1 or is_kml:
        return layers
    by_class = [(layer, classes.meaning(own)) for layer, own in zip(layers, names)]
    if field and {classes.CHANGED, classes.UNCHANGED} <= {meaning for _, meaning in by_class}:
        return [layer for layer, meaning in by_class if meaning in (classes.CHANGED, classes.UNCHANGED)]
    with_field = [layer for layer in layers if field in _fields(layer)]
    if len(with_field) != 1:
        text = tr("{file} has several layers ({names}). Choose one, as in “{example}”.")
        raise InputError(text.format(file=name, names=listed(names), example=f"{name}|layername={names[0]}"))
    return with_field


def _fields(layer: ogr.Layer) -> list[str]:
    return [_text(field.GetName()).strip().lower() for field in layer.schema]


def _read(layer: ogr.Layer) -> list[Feature]:
    fields, features = _fields(layer), []
    gdal.ErrorReset()
    for feature in layer:
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
        attributes: dict[str, Any] = {}
        for index, field in enumerate(fields):
            # GeoJSON can hold both "Class" and "class". The first that has a value counts.
            if attributes.get(field) is None:
                value = feature.GetField(index)
                attributes[field] = _text(value) if isinstance(value, (str, bytes)) else value
        features.append(Feature(feature.GetFID(), repaired(feature.GetGeometryRef()), attributes))
        gdal.ErrorReset()
    return features


def _classed_by_name(
    features: list[Feature], field: str, layer_name: str, fields: list[str]
) -> tuple[list[Feature], list[str]]:
    """Google Earth has no fields to fill in, so people name the placemark or its folder after the class."""
    texts = [(each.attributes.get("name"), each.attributes.get("description"), layer_name) for each in features]
    values = [
        next((text for text in own if classes.meaning(str(text or "").rstrip("0123456789"))), "") for own in texts
    ]
    if not any(values):
        return features, fields
    classed = [{**each.attributes, field: str(value).rstrip("0123456789")} for each, value in zip(features, values)]
    return [replace(each, attributes=attributes) for each, attributes in zip(features, classed)], [*fields, field]


def _with_field(features: list[Feature], fields: Sequence[str], field: str, name: str) -> list[Feature]:
    if not field or field in fields or not features:
        return features
    stored = next((own for own in fields if own in (field[:_SHAPEFILE_NAME_LENGTH], classes.plain(field))), None)
    if stored is None:
        text = tr("{file} has no field “{field}”. Choose one of its fields: {names}.")
        raise InputError(text.format(file=name, field=field, names=listed(fields) or "–"))
    return [replace(each, attributes={**each.attributes, field: each.attributes.get(stored)}) for each in features]


def _placed(features: list[Feature], crs: str, grid: Grid, name: str, feedback: Feedback) -> list[Feature]:
    geometries = onto_grid([feature.geometry for feature in features], crs, grid, name, feedback)
    return [replace(feature, geometry=geometry) for feature, geometry in zip(features, geometries)]


def _crs(layer: ogr.Layer) -> str:
    reference = layer.GetSpatialRef()
    # A GeoPackage layer must have a CRS, so the format defines two placeholders named "Undefined".
    if not reference or reference.IsLocal() or (reference.GetName() or "").lower().startswith("undefined"):
        return ""
    return str(reference.ExportToWkt(["FORMAT=WKT2"]))


def _crs_beside(table: Path) -> str:
    try:
        reference = osr.SpatialReference()
        reference.ImportFromESRI([table.with_suffix(".prj").read_text("utf-8-sig")])
        return str(reference.ExportToWkt())
    except (OSError, RuntimeError, UnicodeError):
        return ""


def _check_count(count: int, name: str) -> None:
    if count > MAX_FEATURES:
        text = tr("{file} exceeds the limit of {count} features. Use a selection of them.")
        raise InputError(text.format(file=name, count=f"{MAX_FEATURES:,}"))


def _text(value: str | bytes) -> str:
    """A shapefile that does not declare its code page comes from GDAL undecoded."""
    return decode(value if isinstance(value, bytes) else value.encode("utf-8", "surrogateescape"))
