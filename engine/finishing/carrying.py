"""Carry a user's edits from an earlier map's polygons over to a new map's.

Polygons are matched by their overlap, so the new map may have another threshold or come from another run.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..errors import InputError, missing
from ..language import tr
from ..rasters.grid import Grid, Window
from ..runfolder.schema import Carried
from ..vectors.closing import close_store
from .areas import PixelAreas
from .polygons import FIELDS

ogr.UseExceptions()

REVIEW = "review"  # the field that says why a polygon needs another look
_MEASURED = (*FIELDS, REVIEW)
# A patch grows as the threshold falls. One that has more than trebled is no longer taken for the one that was judged.
_SAME_PATCH = 1 / 3
_SLIVER = 1e-3  # of a pixel


@dataclass(frozen=True)
class _Polygon:
    shape: ogr.Geometry
    values: dict[str, Any]  # what the user entered


@dataclass(frozen=True)
class _Edits:
    fields: list[ogr.FieldDefn]  # those that the user added
    deleted: list[ogr.Geometry]  # traced polygons that were deleted or reshaped
    drawn: list[_Polygon]  # drawn or reshaped
    kept: list[_Polygon]  # with the outline that was traced


def carry_over(edited: Path, original: Path, new: Path, grid: Grid) -> Carried:
    """Apply to the file `new` what makes `edited` differ from `original`."""
    stores = [_open(edited), _open(original), ogr.Open(str(new), 1)]
    try:
        theirs, traced, layer = (store.GetLayerByName("change") or store.GetLayer(0) for store in stores)
        ours, other = layer.GetSpatialRef(), traced.GetSpatialRef()
        if bool(ours) != bool(other) or (ours and not ours.IsSame(other)):
            text = tr("{file} has another CRS than this map. Choose the polygons of a run on the same images.")
            raise InputError(text.format(file=edited))
        return _Carrier(layer, grid).apply(_edits(theirs, traced))
    finally:
        for store in stores:
            close_store(store)


def _open(path: Path) -> ogr.DataSource:
    if not path.exists():
        raise missing(str(path))
    try:
        return ogr.GetDriverByName("GPKG").Open(str(path)) or ogr.Open(str(path))
    except RuntimeError as error:
        raise InputError(tr("{file} is missing or damaged. Run the detection again.").format(file=path)) from error


def _edits(theirs: ogr.Layer, traced: ogr.Layer) -> _Edits:
    own = {field.name for field in traced.schema} | set(_MEASURED)
    added = [field for field in theirs.schema if field.name not in own]
    originals = {_outline(each.GetGeometryRef()): each for each in traced}
    drawn, kept = [], []
    for feature in theirs:
        shape = feature.GetGeometryRef()
        if shape is None or shape.IsEmpty():
            continue
        original, entered = originals.pop(_outline(shape), None), feature.items()
        values = {field.name: entered[field.name] for field in added}
        if "kind" in own and (original is None or entered.get("kind") != original["kind"]):
            values["kind"] = entered.get("kind")
        values = {name: value for name, value in values.items() if value not in (None, "")}
        if original is None:
            drawn.append(_Polygon(shape.Clone() if shape.IsValid() else shape.MakeValid(), values))
        else:
            kept.append(_Polygon(shape.Clone(), values))
    return _Edits(added, [each.GetGeometryRef().Clone() for each in originals.values()], drawn, kept)


def same_polygons(first: Path, second: Path) -> bool:
    """Whether two files have the same layers, with the same outlines and values."""
    contents = []
    for store in map(_open, (first, second)):
        try:
            layers = map(store.GetLayer, range(store.GetLayerCount()))
            contents.append({layer.GetName(): Counter(map(_content, layer)) for layer in layers})
        finally:
            close_store(store)
    return contents[0] == contents[1]


def _content(feature: ogr.Feature) -> tuple[bytes, str]:
    shape = feature.GetGeometryRef()
    return b"" if shape is None else _outline(shape), repr(feature.items())


def _outline(shape: ogr.Geometry) -> bytes:
    """The vertices in sorted order, because releases of GDAL trace one patch in different directions."""
    return np.array(sorted(set(_vertices(shape)))).tobytes()


def _vertices(shape: ogr.Geometry) -> Iterator[tuple[float, ...]]:
    if count := shape.GetGeometryCount():
        for index in range(count):
            yield from _vertices(shape.GetGeometryRef(index))
    elif not shape.IsEmpty():
        yield from shape.GetPoints(2)


class _Carrier:
    def __init__(self, layer: ogr.Layer, grid: Grid) -> None:
        self._layer, self._grid, self._areas = layer, grid, PixelAreas(grid)
        t = grid.transform
        self._pixel = abs(t[1] * t[5] - t[2] * t[4])

    def apply(self, edits: _Edits) -> Carried:
        layer = self._layer
        for field in (*edits.fields, ogr.FieldDefn(REVIEW, ogr.OFTString)):
            if layer.FindFieldIndex(field.name, 1) < 0:
                plain = ogr.FieldDefn(field.name, field.type)  # without constraints, which new polygons would break
                plain.SetSubType(field.GetSubType())
                layer.CreateField(plain)
        deleted, drawn = self._overlaps([_Polygon(shape, {}) for shape in edits.deleted]), self._overlaps(edits.drawn)
        kept = self._overlaps(self._involved(edits.kept, {*deleted, *drawn}))
        counts: Carried = {"deleted": 0, "drawn": len(edits.drawn), "annotated": 0, "to_review": 0}
        texts = {field.name for field in edits.fields if field.type == ogr.OFTString}
        layer.StartTransaction()
        for fid in sorted({*deleted, *drawn, *kept}):
            feature = layer.GetFeature(fid)
            judged = sum(area for area, _ in deleted[fid] or drawn[fid])
            if not kept[fid] and judged >= _SAME_PATCH * feature.GetGeometryRef().GetArea():
                layer.DeleteFeature(fid)
                counts["deleted"] += not drawn[fid]
                continue
            values, conflict = _merged([each for _, each in sorted(kept[fid], key=lambda pair: -pair[0])], texts)
            counts["annotated"] += bool(values)
            if deleted[fid] or conflict:
                values[REVIEW] = "partly deleted" if deleted[fid] else "merged"
                counts["to_review"] += 1
            if drawn[fid]:
                self._cut(feature, [polygon.shape for _, polygon in drawn[fid]], values)
            elif values:
                self._fill(feature, values)
                layer.SetFeature(feature)
        matched = {id(polygon) for pairs in kept.values() for _, polygon in pairs}
        lost = [polygon for polygon in edits.kept if polygon.values and id(polygon) not in matched]
        for polygon in edits.drawn:
            self._add(polygon.shape, polygon.values)
        for polygon in lost:
            self._add(polygon.shape, {**polygon.values, REVIEW: "not on the new map"})
        counts["to_review"] += len(lost)
        layer.CommitTransaction()
        return counts

    def _involved(self, kept: list[_Polygon], fids: set[int]) -> list[_Polygon]:
        """Those with values, or near one of these new polygons. Most of a large map's are neither."""
        involved = np.array([bool(polygon.values) for polygon in kept], bool)
        left, right, bottom, top = np.reshape([polygon.shape.GetEnvelope() for polygon in kept], (-1, 4)).T
        for feature in map(self._layer.GetFeature, fids):
            box = feature.GetGeometryRef().GetEnvelope()
            involved |= (left < box[1]) & (right > box[0]) & (bottom < box[3]) & (top > box[2])
        return [kept[index] for index in np.flatnonzero(involved)]

    def _overlaps(self, polygons: list[_Polygon]) -> dict[int, list[tuple[float, _Polygon]]]:
        """For each new polygon, those that overlap it and by how much."""
        found = defaultdict(list)
        for polygon in polygons:
            left, right, bottom, top = polygon.shape.GetEnvelope()
            self._layer.SetSpatialFilterRect(left, bottom, right, top)
            for feature in self._layer:
                shared = _parts(feature.GetGeometryRef().Intersection(polygon.shape))
                if (area := sum(part.GetArea() for part in shared)) > _SLIVER * self._pixel:
                    found[feature.GetFID()].append((area, polygon))
        self._layer.SetSpatialFilter(None)
        return found

    def _cut(self, feature: ogr.Feature, drawn: list[ogr.Geometry], values: dict[str, Any]) -> None:
        """Leave out what the user's own outlines cover, so that no ground is counted twice."""
        rest = feature.GetGeometryRef().Clone()
        for shape in drawn:
            for part in _parts(shape):
                rest = rest.Difference(part)
        self._layer.DeleteFeature(feature.GetFID())
        self._add(rest, {**feature.items(), **values})

    def _add(self, shape: ogr.Geometry, values: dict[str, Any]) -> None:
        for part in _parts(shape):
            feature, pixels = ogr.Feature(self._layer.GetLayerDefn()), part.GetArea() / self._pixel
            x, y = gdal.ApplyGeoTransform(gdal.InvGeoTransform(self._grid.transform), *part.Centroid().GetPoint_2D())
            col, row = min(max(int(x), 0), self._grid.width - 1), min(max(int(y), 0), self._grid.height - 1)
            hectares = self._areas.hectares(pixels * self._areas.of(Window(col, row, 1, 1))[0, 0])
            self._fill(feature, {**values, "pixels": round(pixels), "area_ha": hectares})
            feature.SetGeometry(part)
            self._layer.CreateFeature(feature)

    def _fill(self, feature: ogr.Feature, values: dict[str, Any]) -> None:
        for name, value in values.items():
            if value is not None and feature.GetFieldIndex(name) >= 0:
                feature[name] = value


def _merged(polygons: list[_Polygon], texts: set[str]) -> tuple[dict[str, Any], bool]:
    """The values of polygons that became one, largest overlap first, and whether they disagree. Texts are joined."""
    values: dict[str, Any] = {}
    conflict = False
    for name in dict.fromkeys(name for polygon in polygons for name in polygon.values):
        given = list(dict.fromkeys(polygon.values[name] for polygon in polygons if name in polygon.values))
        values[name] = "; ".join(given) if name in texts else given[0]
        conflict |= len(given) > 1
    return values, conflict


def _parts(shape: ogr.Geometry) -> Iterator[ogr.Geometry]:
    """The polygons in any geometry."""
    if ogr.GT_Flatten(shape.GetGeometryType()) == ogr.wkbPolygon:
        if not shape.IsEmpty():
            yield shape.Clone()
    elif ogr.GT_IsSubClassOf(shape.GetGeometryType(), ogr.wkbGeometryCollection):
        for index in range(shape.GetGeometryCount()):
            yield from _parts(shape.GetGeometryRef(index))
