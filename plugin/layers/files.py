"""Turn QGIS layers into files that the worker can read."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any, Protocol

from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...engine.errors import InputError
from ...engine.jobs.example import EXAMPLE_FILES, EXAMPLE_MARK
from ...engine.language import tr
from ...engine.rasters.options import gdal_options
from ...engine.vectors import classes
from .notes import CORRECTION, place_of, read_marks
from .overrides import RasterView, has_own_crs, nodata_text

_ID_COLUMN = "changescope_id"
_GEOMETRY_COLUMN = "changescope_geometry"


def file_of(layer: QgsMapLayer) -> str:
    """A layer's source without the table's name and the filter."""
    return str(layer.source().split("|")[0])


def is_example(layer: QgsMapLayer) -> bool:
    """Whether the layer reads one of the files of the built-in example."""
    if layer.providerType() in ("gdal", "ogr") and Path(file_of(layer)).name in EXAMPLE_FILES.values():
        with suppress(RuntimeError, AttributeError):
            return bool(EXAMPLE_MARK.items() <= gdal.OpenEx(file_of(layer)).GetMetadata().items())
    return False


def raster_source(layer: QgsRasterLayer) -> str:
    """The name under which GDAL opens a raster layer."""
    if layer.providerType() != "gdal":
        text = tr(
            '"{name}" is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. '
            "Right-click it, choose Export > Save As, and then choose the GeoTIFF."
        )
        raise InputError(text.format(name=layer.name()))
    return file_of(layer)


def image_fields(layer: QgsRasterLayer, date: str) -> dict[str, str]:
    """The fields of the job `Images` for "before" or "after": the file, and what the layer's properties override."""
    return {date: raster_source(layer), f"{date}_crs": _own_crs(layer), f"{date}_nodata": nodata_text(layer)}


def _own_crs(layer: QgsRasterLayer) -> str:
    return wkt_of(layer.crs()) if has_own_crs(layer) else ""


def plain(value: Any) -> str | None:
    """An attribute as text, or None for NULL."""
    if value is None or (hasattr(value, "isNull") and value.isNull()):
        return None
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def yes_or_no(value: Any) -> bool | None:
    """An attribute as the engine reads a mark: None unless it is a boolean, 1, 0 or a word such as "yes"."""
    return {classes.CHANGED: True, classes.UNCHANGED: False}.get(classes.meaning(plain(value)) or "")


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def reference_of(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference | None:
    if not crs.isValid():
        return None
    reference = osr.SpatialReference(wkt_of(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def edit_signals(layer: QgsMapLayer) -> list[Any]:
    """The signals after which a layer's content may have changed."""
    signals = [layer.dataSourceChanged, layer.crsChanged]
    if isinstance(layer, QgsVectorLayer):
        signals += [layer.dataChanged, layer.layerModified, layer.subsetStringChanged, layer.updatedFields]
        signals += [layer.afterRollBack, layer.afterCommitChanges]
    return signals


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Make a file's folder, and turn a failure to write there into a message."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except (OSError, RuntimeError) as error:
        text = tr('Cannot write to "{folder}". Check that the disk has room, or choose another folder.')
        raise InputError(text.format(folder=path.parent)) from error


def write_features(
    features: Iterable[QgsFeature],
    fields: QgsFields,
    crs: QgsCoordinateReferenceSystem,
    path: Path,
    corrections: Mapping[str, bool] | None = None,
) -> str:
    """Write a GeoPackage of one layer, with attributes as text, and with the feature ids that the user sees.

    `corrections` are the marks kept outside the layer, which go into the field of features that have none there.
    """
    with writing(path), _without_waiting_for_the_disk():
        path.unlink(missing_ok=True)
        _write(features, fields, crs, path, corrections or {})
    return str(path)


def _without_waiting_for_the_disk() -> AbstractContextManager[None]:
    """A copy is written after every edit, and can be made again, so SQLite need not guard it against a power cut."""
    return gdal_options(OGR_SQLITE_SYNCHRONOUS="OFF", OGR_SQLITE_JOURNAL="MEMORY")


def _write(
    features: Iterable[QgsFeature],
    fields: QgsFields,
    crs: QgsCoordinateReferenceSystem,
    path: Path,
    corrections: Mapping[str, bool],
) -> None:
    # Whether GDAL raises or returns a code is QGIS's choice, for the whole process, so both are handled.
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    if file is None:
        raise OSError(path)
    file.StartTransaction()
    options = [f"FID={_ID_COLUMN}", f"GEOMETRY_NAME={_GEOMETRY_COLUMN}", "SPATIAL_INDEX=NO"]
    layer = file.CreateLayer("features", reference_of(crs), ogr.wkbUnknown, options)
    if layer is None:
        raise OSError(path)
    # SQLite ignores letter case, so of "Class" and "class" only one fits.
    columns = {name.lower(): name for name in reversed(fields.names()) if name not in (_ID_COLUMN, _GEOMETRY_COLUMN)}
    names = list(columns.values())[::-1]
    mark_field = columns.get(CORRECTION, CORRECTION)
    for name in dict.fromkeys([*names, mark_field] if corrections else names):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    for feature in features:
        row = ogr.Feature(layer.GetLayerDefn())
        row.SetFID(feature.id())
        for index, name in enumerate(names):
            if (value := plain(feature[name])) is not None:
                row.SetField(index, value)
        if feature.hasGeometry():
            row.SetGeometry(ogr.CreateGeometryFromWkb(bytes(feature.geometry().asWkb())))
        mark = corrections.get(place_of(feature.geometry())) if corrections else None
        if mark is not None and yes_or_no(row.GetField(mark_field)) is None:
            row.SetField(mark_field, plain(mark))
        if layer.CreateFeature(row):
            raise OSError(path)
    if file.CommitTransaction():
        raise OSError(path)


class LayerCopy:
    """A vector layer as it is now, with its unsaved edits and its filter.

    Take it on the main thread, which costs next to nothing, and `write` it on any.
    """

    def __init__(self, layer: QgsVectorLayer, path: Path, selected_only: bool = False, only: str = "") -> None:
        self.path = path
        self.corrections: Mapping[str, bool] = {}
        self._source: QgsVectorLayerFeatureSource | None = QgsVectorLayerFeatureSource(layer)
        self._fields, self._crs = layer.fields(), layer.crs()
        self._request = QgsFeatureRequest()
        if selected_only:
            self._request.setFilterFids(layer.selectedFeatureIds())
        elif only:
            self._request.setFilterExpression(only)
        self._lock = threading.Lock()

    def write(self) -> None:
        """Write the file, unless another thread has."""
        with self._lock:
            if self._source is not None:
                features = self._source.getFeatures(self._request)
                write_features(features, self._fields, self._crs, self.path, self.corrections)
                self._source = None  # it holds the layer's file open


class Copy(Protocol):
    """A file that stands for a layer, and is written off the main thread before the job starts."""

    path: Path

    def write(self) -> None: ...


class Inputs:
    """Names the file for each layer of one job, and gathers the copies to write before the job starts."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.copies: list[Copy] = []

    def path(self, layer: QgsMapLayer | None, role: str, selected_only: bool = False, only: str = "") -> str:
        """Where the layer will be as QGIS shows it: for most rasters, their own file. Empty for no layer."""
        if layer is None:
            return ""
        if isinstance(layer, QgsRasterLayer):
            source, crs = raster_source(layer), _own_crs(layer)
            if not crs and not nodata_text(layer):
                return source
            # The file's name is kept, since it tells which kind of quality band a mask is.
            self.copies.append(RasterView(layer, source, crs, self.folder / role / f"{Path(source).stem}.vrt"))
            return str(self.copies[-1].path)
        self.copies.append(LayerCopy(layer, self.folder / f"{role}.gpkg", selected_only, only))
        return str(self.copies[-1].path)

    def samples(self, layer: QgsMapLayer | None, role: str, selected_only: bool = False, only: str = "") -> str:
        """As `path`, and the copy gets the marks of corrections that are kept outside the layer."""
        path = self.path(layer, role, selected_only, only)
        if isinstance(layer, QgsVectorLayer) and isinstance(copy := self.copies[-1], LayerCopy):
            copy.corrections = read_marks(layer.project() or QgsProject.instance(), layer)
        return path
