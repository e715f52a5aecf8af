"""The GeoPackage that "New sample layer" makes, and its versions.

Version 1 has the text fields "class" and "kind". Version 2 adds the boolean field "correction".
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsEditorWidgetSetup, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.language import tr
from ..layers import outputs, styles
from ..layers.files import file_of, is_example, reference_of, writing
from ..layers.notes import CORRECTION

FORMAT = 2
_FORMAT_ITEM = "CHANGESCOPE_SAMPLES_FORMAT"
_TABLE = "samples"


def create_sample_layer(
    path: Path, crs: QgsCoordinateReferenceSystem, geometry: int = ogr.wkbMultiPolygon
) -> QgsVectorLayer:
    with writing(path):
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        if file is None:
            raise OSError(path)
        file.StartTransaction()  # one wait for the disk, and not one for each table
        table = file.CreateLayer(_TABLE, reference_of(crs), geometry)
        for name in ("class", "kind"):
            table.CreateField(ogr.FieldDefn(name, ogr.OFTString))
        mark = ogr.FieldDefn(CORRECTION, ogr.OFTInteger)
        mark.SetSubType(ogr.OFSTBoolean)
        table.CreateField(mark)
        table.SetMetadataItem(_FORMAT_ITEM, str(FORMAT))
        table.SyncToDisk()
        file.CommitTransaction()
        del table, file
        layer = outputs.open_vector(path, path.stem)
        if not layer.isValid():
            raise OSError(path)
    set_up_sample_layer(layer)
    return layer


def set_up_sample_layer(layer: QgsVectorLayer) -> None:
    """Style a layer of samples, and offer its classes in QGIS's own forms."""
    outputs.mark(layer, "samples")
    outputs.drop_placeholder_crs(layer)
    styles.style_samples(layer)
    choices = [{tr(name): value} for value, name in styles.CLASS_NAMES.items()]
    layer.setEditorWidgetSetup(layer.fields().lookupField("class"), QgsEditorWidgetSetup("ValueMap", {"map": choices}))
    _hide_mark(layer)


def version_of(layer: QgsVectorLayer) -> int:
    """The version of a file that ChangeScope made, and 0 for any other. Refuses one that a newer version made."""
    if layer.storageType() != "GPKG" or layer.source().partition("|layername=")[2].split("|")[0] not in ("", _TABLE):
        return 0
    version = None
    with suppress(RuntimeError):
        file = ogr.Open(file_of(layer))
        table = file.GetLayerByName(_TABLE) if file is not None else None
        version = table.GetMetadataItem(_FORMAT_ITEM) if table is not None else None
    if version and not (version.isdigit() and int(version) <= FORMAT):
        raise InputError(tr('"{name}" was made by a newer ChangeScope. Update the plugin.').format(name=layer.name()))
    return int(version) if version else int(is_example(layer))


def migrate(layer: QgsVectorLayer) -> None:
    """Bring a file of version 1 up to date. Its samples stay unmarked. A file that is read-only stays as it is."""
    if add_correction_field(layer):
        with suppress(RuntimeError):
            if (file := ogr.Open(file_of(layer), 1)) is not None:
                file.GetLayerByName(_TABLE).SetMetadataItem(_FORMAT_ITEM, str(FORMAT))


def add_correction_field(layer: QgsVectorLayer) -> bool:
    """Returns whether the layer now has the field."""
    if layer.fields().lookupField(CORRECTION) < 0:
        # QGIS 3 and 4 name a field's type differently, but both read this.
        template = QgsVectorLayer(f"None?field={CORRECTION}:boolean", "", "memory")
        layer.dataProvider().addAttributes(template.fields().toList())
        layer.updateFields()
        _hide_mark(layer)
    return bool(layer.fields().lookupField(CORRECTION) >= 0)


def _hide_mark(layer: QgsVectorLayer) -> None:
    """QGIS's form for a new feature would store an untouched tick box as false."""
    if (index := layer.fields().lookupField(CORRECTION)) >= 0:
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
