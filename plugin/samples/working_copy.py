"""Copy a user's own layer into a sample layer, so that editing leaves their file as it is."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip

from ..layers.files import plain, writing
from .file import create_sample_layer
from .sources import Source

_GEOMETRIES = {
    QgsWkbTypes.GeometryType.PointGeometry: ogr.wkbMultiPoint,
    QgsWkbTypes.GeometryType.LineGeometry: ogr.wkbMultiLineString,
}


def working_copy(source: Source, path: Path) -> tuple[QgsVectorLayer, dict[int, int]]:
    """The copy, and each feature's id in it by its id in the source.

    It holds what the layer shows, with its unsaved edits. Classes, kinds and marks go into the copy's own fields,
    and the user's fields follow with their values, which the panel never edits.
    """
    layer = source.layer
    copy = create_sample_layer(path, layer.crs(), _GEOMETRIES.get(layer.geometryType(), ogr.wkbMultiPolygon))
    originals = list(layer.getFeatures())
    with writing(path):
        try:
            kept = _add_fields(source, copy)
            features = [_copied(source, each, copy, kept) for each in originals]
            written, added = copy.dataProvider().addFeatures(features)
            if not written:
                raise OSError(path)
        except OSError:
            sip.delete(copy)
            with suppress(OSError):
                path.unlink()
            raise
    copy.updateExtents()
    return copy, {original.id(): feature.id() for original, feature in zip(originals, added)}


def _add_fields(source: Source, copy: QgsVectorLayer) -> dict[int, bool]:
    """Returns the indices of the source's fields that were added, each with whether it had to become text."""
    provider, kept, fields = copy.dataProvider(), {}, []
    taken = {"geom", *copy.fields().names()}
    for index, original in enumerate(source.layer.fields()):
        name = original.name()
        if index == source.mark_index or (index == source.kind_index and name.lower() == "kind"):
            continue
        while name.lower() in taken:
            name += "_original"
        taken.add(name.lower())
        field = QgsField(name, original.type())
        kept[index] = not provider.supportedType(field)
        if kept[index]:
            field.setType(copy.fields().field("class").type())
        fields.append(field)
    if fields and not provider.addAttributes(fields):
        raise OSError(copy.source())
    copy.updateFields()
    return kept


def _copied(source: Source, original: QgsFeature, copy: QgsVectorLayer, kept: dict[int, bool]) -> QgsFeature:
    feature = QgsFeature(copy.fields())
    own = [None, source.label_of(original) or None, source.kind_of(original) or None, source.mark_of(original)]
    feature.setAttributes(own + [plain(original[index]) if text else original[index] for index, text in kept.items()])
    if original.hasGeometry():
        feature.setGeometry(QgsGeometry.collectGeometry(original.geometry().coerceToType(copy.wkbType())))
    return feature
