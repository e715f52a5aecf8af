"""Read the features of a vector layer, in a grid's CRS."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ..errors import InputError, listed
from ..feedback import Feedback
from ..language import tr
from ..rasters.grid import Grid
from . import classes, placemarks
from .encodings import decode, encoding_of
from .geometry import LONGITUDE_LATITUDE, flattened, onto_grid
from .sources import TABLE_ENDINGS, is_vector, open_layers, split_layer
from .tables import read_tables

__all__ = ["Feature", "Part", "is_vector", "read_features", "read_parts", "stored_name"]

MAX_FEATURES = 1_000_000
_SHAPEFILE_NAME_BYTES = 10


@dataclass(frozen=True)
class Feature:
    """`attributes` are keyed by lower-case field name. `geometry` is 2D and without curves, or None."""

    id: int
    geometry: ogr.Geometry | None
    attributes: dict[str, Any]


@dataclass(frozen=True)
class Part:
    """One layer, sheet or KML folder, in its own CRS, which is empty if the file states none."""

    name: str
    fields: list[str]
    crs: str
    features: list[Feature]


def read_features(
    path: str,
    grid: Grid,
    feedback: Feedback,
    layer: str = "",
    name: str = "",
    field: str = "",
    values: Collection[str] = (),
) -> list[Feature]:
    """Every feature of a layer, with a valid geometry or none, in the file's order.

    `name` is what messages call it. Each feature has the class field `field`, if one is given. `values` are expected
    in that field, which helps to find the file's code page.
    """
    name, field = name or Path(split_layer(path)[0]).name, field.strip().lower()
    parts = read_parts(path, name, feedback, layer, field, values)
    if field:
        parts = _with_field(parts, field, split_layer(path)[0], name)
    features = []
    for part in parts:
        geometries = onto_grid([feature.geometry for feature in part.features], part.crs, grid, name, feedback)
        features += [replace(feature, geometry=geometry) for feature, geometry in zip(part.features, geometries)]
    return features


def read_parts(
    path: str, name: str, feedback: Feedback, layer: str = "", field: str = "", values: Collection[str] = ()
) -> list[Part]:
    """The layer or sheet that is named, or else those that hold the file's samples, as the file has them."""
    path, named = split_layer(path)
    wanted, expected = layer or named, [field, *values]
    if Path(path).suffix.lower() in TABLE_ENDINGS:
        tables = read_tables(path, name, wanted, expected)
        chosen = _choose([(table.name, table.fields) for table in tables], "", field, name, feedback)
        _check_count(sum(len(tables[index].rows) for index in chosen), name)
        crs = _crs_beside(Path(path))
        return [
            Part(table.name, table.fields, LONGITUDE_LATITUDE if table.in_degrees else crs, _numbered(table.rows))
            for table in (tables[index] for index in chosen)
        ]
    with open_layers(path, name) as layers:
        schemas = [(_text(each.GetName()), [_text(own.GetName()).lower() for own in each.schema]) for each in layers]
        # The folders of a KML file are parts of one drawing.
        chosen = range(len(layers)) if _is_kml(path) and not wanted else _choose(schemas, wanted, field, name, feedback)
        _check_count(sum(layers[index].GetFeatureCount() for index in chosen), name)
        return [_read(layers[index], expected) for index in chosen]


def stored_name(field: str, fields: Iterable[str]) -> str | None:
    """The name under which a field is stored. A shapefile cuts names at ten bytes, and LIBKML replaces accents."""
    cut = {
        field.encode(encoding, "replace")[:_SHAPEFILE_NAME_BYTES].decode(encoding, "ignore").strip()
        for encoding in ("utf-8", "gb18030")
    }
    laundered = "".join(c if c.isascii() and c.isalnum() else "_" * len(c.encode()) for c in field)
    known = list(fields)
    spellings = (field, classes.plain(field), field[:_SHAPEFILE_NAME_BYTES].strip(), *sorted(cut), laundered)
    return next((spelling for spelling in spellings if spelling in known), None)


def _is_kml(path: str) -> bool:
    return path.lower().endswith((".kml", ".kmz"))


def _numbered(rows: Iterable[tuple[ogr.Geometry | None, dict[str, str]]]) -> list[Feature]:
    return [Feature(number, flattened(shape), cells) for number, (shape, cells) in enumerate(rows, 1)]


def _choose(
    schemas: Sequence[tuple[str, list[str]]], wanted: str, field: str, name: str, feedback: Feedback
) -> Sequence[int]:
    """The indices of the layers to read, from the name and the fields of each."""
    names = [own for own, _ in schemas]
    if wanted:
        found = [index for index, own in enumerate(names) if own.lower() == wanted.lower()]
        if not found:
            text = tr("{file} has no layer {layer}. Choose one of: {names}.")
            raise InputError(text.format(file=name, layer=wanted, names=listed(names)))
        return found[:1]
    if not names:
        raise InputError(tr("{file} has no layer with geometry. Choose another file.").format(file=name))
    if len(names) == 1:
        return [0]
    meanings = [classes.meaning(own) for own in names]
    if field and {classes.CHANGED, classes.UNCHANGED} <= set(meanings):
        return [index for index, meaning in enumerate(meanings) if meaning in (classes.CHANGED, classes.UNCHANGED)]
    with_field = [index for index, (_, fields) in enumerate(schemas) if field and stored_name(field, fields)]
    if len(with_field) != 1:
        text = tr("{file} has several layers ({names}). Choose one, as in “{example}”.")
        raise InputError(text.format(file=name, names=listed(names), example=f"{name}|layername={names[0]}"))
    feedback.note(tr("The layer {layer} of {file} is used.").format(layer=names[with_field[0]], file=name))
    return with_field


def _read(layer: ogr.Layer, expected: Collection[str]) -> Part:
    names, rows = [_bytes(field.GetName()) for field in layer.schema], []
    gdal.ErrorReset()
    for feature in layer:
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
        cells = [_bytes(feature.GetField(index)) for index in range(len(names))]
        rows.append((feature.GetFID(), flattened(feature.GetGeometryRef()), cells))
        gdal.ErrorReset()
    texts = (cell for cells in (names, *(row[2] for row in rows)) for cell in cells if isinstance(cell, bytes))
    shapefile = layer.GetMetadata("SHAPEFILE") or {}
    declared = shapefile.get("CPG_VALUE") or shapefile.get("ENCODING_FROM_LDID", "")
    encoding = encoding_of(texts, shapefile.get("ENCODING_FROM_CPG") or declared, expected)
    fields = [own.decode(encoding, "ignore").strip().lower() for own in names]
    features, described = [], {}
    for number, geometry, cells in rows:
        attributes: dict[str, Any] = {}
        for field, cell in zip(fields, cells):
            # GeoJSON can hold both "Class" and "class". The first that has a value counts.
            if attributes.get(field) is None:
                attributes[field] = cell.decode(encoding, "ignore") if isinstance(cell, bytes) else cell
        more = placemarks.described_fields(attributes)
        described.update(more)
        attributes.update({field: value for field, value in more.items() if not classes.plain(attributes.get(field))})
        features.append(Feature(number, geometry, attributes))
    return Part(_text(layer.GetName()), list(dict.fromkeys([*fields, *described])), _crs(layer), features)


def _with_field(parts: list[Part], field: str, path: str, name: str) -> list[Part]:
    """Give each feature the class field. Without a value in it, a placemark's folder or name may tell its class."""
    pairs = [(index, feature) for index, part in enumerate(parts) for feature in part.features]
    stored = [stored_name(field, part.fields) for part in parts]
    values = [feature.attributes.get(stored[index] or "") for index, feature in pairs]
    found = any(stored[index] for index, _ in pairs)
    if (_is_kml(path) or len(parts) > 1) and not all(map(classes.plain, values)):
        names = [part.name for part in parts]
        folders = placemarks.folders_of(path, names) if _is_kml(path) else [(own,) for own in names]
        # A layer of another format is named as its class, and its fields called "name" are the user's own.
        texts = [feature.attributes if _is_kml(path) else {} for _, feature in pairs]
        implied = placemarks.implied_classes(texts, [folders[index] for index, _ in pairs])
        if any(map(classes.plain, values)):
            implied = [value if classes.meaning(value) else "" for value in implied]
        elif field != "class" and not all(map(classes.meaning, filter(None, implied))):
            implied = [""] * len(pairs)  # more likely a mistyped field
        values = [own if classes.plain(own) else other or own for own, other in zip(values, implied)]
        found = found or any(implied)
    if pairs and not found:
        text = tr("{file} has no field “{field}”. Choose one of its fields: {names}.")
        fields = list(dict.fromkeys(own for part in parts for own in part.fields))
        raise InputError(text.format(file=name, field=field, names=listed(fields) or "–"))
    for (_, feature), value in zip(pairs, values):
        feature.attributes[field] = value
    return parts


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


def _bytes(value: Any) -> Any:
    """Text as the file has it. GDAL's bindings give undecodable text as bytes, or with surrogates."""
    return value.encode("utf-8", "surrogateescape") if isinstance(value, str) else value


def _text(value: str | bytes) -> str:
    return decode(_bytes(value)).strip()
