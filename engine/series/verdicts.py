"""verdicts.gpkg: the outlines of the alerts that a user has reviewed. It is a sample layer, and no run replaces it.

The panel writes it too, so this module imports nothing heavy, and works whether or not GDAL raises exceptions.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr, osr

from ..errors import InputError
from ..language import tr
from ..runfolder.files import ALERTS_FILE, VERDICTS_FILE
from ..vectors.classes import CHANGED, UNCHANGED, meaning
from ..vectors.closing import close_store

FORMAT = 1
_FIELDS = ("class", "date", "first_date", "seen_until", "note")


@dataclass(frozen=True)
class Verdict:
    """`label` is a class of `vectors.classes`, or empty. `seen_until` is the date of the newest image at the time."""

    outline: ogr.Geometry
    label: str
    first_date: str
    seen_until: str
    note: str = ""


def carried(label: str, note: str) -> str:
    """What an alert's field "carried" holds. Where it differs from the alert's verdict and note, those were edited."""
    return f"{label}|{note}" if label or note else ""


def record(folder: Path, crs: osr.SpatialReference | None, verdicts: Sequence[Verdict]) -> None:
    """Add verdicts. Each takes the place of earlier ones where they overlap, and an empty one only removes them."""
    with _opened(folder / VERDICTS_FILE, crs) as layer:
        failed = layer.StartTransaction()
        for verdict in verdicts:
            layer.SetSpatialFilter(verdict.outline)
            for earlier in list(layer):
                rest = earlier.GetGeometryRef().Difference(verdict.outline)
                if rest is None or rest.IsEmpty():
                    failed |= layer.DeleteFeature(earlier.GetFID())
                else:
                    earlier.SetGeometry(ogr.ForceToMultiPolygon(rest))
                    failed |= layer.SetFeature(earlier)
            if verdict.label or verdict.note:
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometry(ogr.ForceToMultiPolygon(verdict.outline.Clone()))
                date = {CHANGED: verdict.first_date, UNCHANGED: verdict.seen_until}.get(verdict.label, "")
                values = verdict.label or "?", date, verdict.first_date, verdict.seen_until, verdict.note
                for name, value in zip(_FIELDS, values):
                    feature.SetField(name, value)
                failed |= layer.CreateFeature(feature)
        if failed or layer.CommitTransaction():
            raise RuntimeError(VERDICTS_FILE)


def collect(folder: Path, seen_until: str) -> None:
    """Record the verdicts and notes that a user has typed into alerts.gpkg, before that file is replaced."""
    try:
        store = ogr.Open(str(folder / ALERTS_FILE)) if (folder / ALERTS_FILE).exists() else None
        layer = store.GetLayerByName("alerts") if store else None
        if layer is None:
            return
        layer.SetAttributeFilter("verdict <> '' OR note <> '' OR carried <> ''")
        edited = []
        for alert in layer:
            typed, note, known = (alert[name] or "" for name in ("verdict", "note", "carried"))
            if carried(typed, note) != known and alert.GetGeometryRef():
                first = (alert["first_date"] or "").replace("/", "-")
                edited.append(Verdict(alert.GetGeometryRef().Clone(), _label(typed), first, seen_until, note))
    except (RuntimeError, KeyError):
        return  # a damaged file is made again
    if edited:
        record(folder, layer.GetSpatialRef(), edited)


def _label(typed: str) -> str:
    label = meaning(typed)
    if label is None:
        text = tr('{file} has the verdict "{value}". Write changed, unchanged or cannot tell.')
        raise InputError(text.format(file=ALERTS_FILE, value=" ".join(typed.split())[:40]))
    return label


@contextmanager
def _opened(path: Path, crs: osr.SpatialReference | None) -> Iterator[ogr.Layer]:
    try:
        store = ogr.Open(str(path), 1) if path.exists() else ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        if store is None:
            raise RuntimeError(path)
        try:
            layer = store.GetLayerByName("verdicts")
            if layer is None:
                layer = store.CreateLayer("verdicts", crs, ogr.wkbMultiPolygon)
                layer.SetMetadataItem("CHANGESCOPE_FORMAT", str(FORMAT))
                for name in _FIELDS:
                    layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
            yield layer
        finally:
            close_store(store)
    except (RuntimeError, AttributeError) as error:
        text = tr('The edit could not be saved in "{name}". Check that the disk has room and the file is not locked.')
        raise InputError(text.format(name=path)) from error
