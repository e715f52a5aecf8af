"""The GeoPackage that "New sample layer" makes."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsEditorWidgetSetup, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.language import tr
from ..layers import outputs, styles
from ..layers.files import reference_of, writing

FORMAT = 1
_FORMAT_ITEM = "CHANGESCOPE_SAMPLES_FORMAT"


def create_sample_layer(path: Path, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    with writing(path):
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        if file is None:
            raise OSError(path)
        file.StartTransaction()  # one wait for the disk, and not one for each table
        table = file.CreateLayer("samples", reference_of(crs), ogr.wkbMultiPolygon)
        for name in ("class", "kind"):
            table.CreateField(ogr.FieldDefn(name, ogr.OFTString))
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


def is_ours(layer: QgsVectorLayer) -> bool:
    """Whether ChangeScope made the layer's file. Refuses one that a newer version made."""
    version = None
    if layer.storageType() == "GPKG":
        with suppress(RuntimeError):
            file = ogr.Open(layer.source().split("|")[0])
            table = file.GetLayerByName("samples") if file is not None else None
            version = table.GetMetadataItem(_FORMAT_ITEM) if table is not None else None
    if version and not (version.isdigit() and int(version) <= FORMAT):
        raise InputError(tr('"{name}" was made by a newer ChangeScope. Update the plugin.').format(name=layer.name()))
    return bool(version)
