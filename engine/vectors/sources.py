"""Open a vector file, a zip archive of them or a QGIS layer source."""

from __future__ import annotations

import re
import uuid
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ..errors import InputError, missing
from ..language import tr
from ..rasters.files import on_disk
from .encodings import decode

SAMPLES_FORMAT = 2
WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
TABLE_ENDINGS = (".csv", ".tsv", ".txt", *WORKBOOK_ENDINGS)
_JSON_ENDINGS = (".geojson", ".json")
_VECTOR_ENDINGS = (*TABLE_ENDINGS, *_JSON_ENDINGS, ".shp", ".kml", ".kmz", ".gml", ".fgb", ".gpx", ".tab")
_RASTER_ENDINGS = (".tif", ".tiff", ".png", ".bmp", ".jpg", ".jp2", ".mat", ".img", ".hdr", ".nc")
_LARGEST_RECODED = 200 << 20
_STRAY_BACKSLASH = re.compile(r'[^\x00-\x7f]\\[^"\\/bfnrtu]')
_COORDINATES = re.compile(r'("coordinates"\s*:)(\s*\[[-+\d.eE",\s\[\]]*\])')


def split_layer(path: str) -> tuple[str, str]:
    """The file and the layer in QGIS's "file.gpkg|layername=roads"."""
    file, _, layer = str(path).partition("|layername=")
    return file, layer


def is_vector(path: str) -> bool:
    """Whether a name is that of a vector layer, and not of a raster."""
    file, layer = split_layer(path)
    ending = (on_disk(file) or Path(file)).suffix.lower()
    if layer or ending in _VECTOR_ENDINGS or ending in _RASTER_ENDINGS:
        return ending not in _RASTER_ENDINGS
    try:
        with open_layers(file, file) as layers:
            return bool(layers)
    except InputError:
        return ending == ".gpkg" and not _opens_as_raster(file)


@contextmanager
def open_layers(path: str, name: str) -> Iterator[list[ogr.Layer]]:
    """The layers with geometry in a file or zip archive. They are valid only inside the context."""
    if not on_disk(path) and not path.startswith("/vsi") and ":" not in path[2:]:
        raise missing(path)
    with ExitStack() as stack:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        stack.callback(gdal.PopErrorHandler)
        try:
            datasets = [_open(part) for part in _parts(path, stack)]
            if not datasets or any(dataset is None for dataset in datasets):
                raise RuntimeError(path)
            layers = [dataset.GetLayer(index) for dataset in datasets for index in range(dataset.GetLayerCount())]
            for layer in layers:
                _check_format(layer, name)
            yield [layer for layer in layers if layer.GetGeomType() != ogr.wkbNone]
        except (RuntimeError, OSError, zipfile.BadZipFile) as error:
            text = tr("{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.")
            if path.lower().endswith(".shp") and ".shx" in str(error).lower():
                text = tr("{file} lacks its .shx file. Copy all the files of the shapefile together.")
            raise InputError(text.format(file=name)) from error


def _open(path: str) -> gdal.Dataset:
    """A shapefile's text is left undecoded, because the code page that it declares is often not its own."""
    return gdal.OpenEx(path, gdal.OF_VECTOR, open_options=["@ENCODING="])


def _parts(path: str, stack: ExitStack) -> list[str]:
    file = Path(path)
    if file.suffix.lower() == ".zip" and file.is_file():
        entries = sorted(gdal.ReadDirRecursive(f"/vsizip/{path}") or [])
        wanted = (".shp", ".gpkg", ".kml", ".gdb/", *_JSON_ENDINGS)
        return [f"/vsizip/{path}/{e}" for e in entries if e.lower().endswith(wanted) and "__MACOSX" not in e]
    if file.suffix.lower() in _JSON_ENDINGS and file.is_file() and file.stat().st_size < _LARGEST_RECODED:
        copy = f"/vsimem/{uuid.uuid4().hex}.geojson"
        gdal.FileFromMemBuffer(copy, _plain_json(file.read_bytes()).encode())
        stack.callback(gdal.Unlink, copy)
        return [copy]
    return [path]


def _plain_json(data: bytes) -> str:
    """Rewrite JSON as the strict UTF-8 that GDAL needs: without comments, code fences or quoted coordinates."""
    text = decode(data)
    if _STRAY_BACKSLASH.search(text):
        # In Shift JIS, the second byte of some characters is that of a backslash.
        text = data.decode("cp932", "replace")
    text = re.sub(r"(?m)^[ \t]*(```|//).*$", "", text).strip("\x1a\0 \t\r\n")
    return _COORDINATES.sub(lambda match: match[1] + match[2].replace('"', ""), text) + "\n"


def _check_format(layer: ogr.Layer, name: str) -> None:
    version = layer.GetMetadataItem("CHANGESCOPE_SAMPLES_FORMAT") or "0"
    if not version.isdecimal() or int(version) > SAMPLES_FORMAT:
        raise InputError(tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=name))


def _opens_as_raster(path: str) -> bool:
    try:
        return gdal.Open(path) is not None
    except RuntimeError:
        return False
