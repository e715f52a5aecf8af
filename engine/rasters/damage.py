"""Notice a raster that is not whole."""

from __future__ import annotations

import html
import re
from pathlib import Path

from osgeo import gdal

from ..errors import InputError, listed
from ..language import tr

_ARCHIVE_TAIL = 66_000  # a zip ends with a record of 22 bytes and a comment of up to 65,535

_SOURCE = re.compile(r"<Source(?:Filename|Dataset)([^>]*)>([^<]+)<")
_VRT_BYTES = 50_000_000
_VRT_DEPTH = 4


def damaged(path: str) -> InputError:
    """The error for a file that opens but cannot be read to its end."""
    if lost := _missing_sources(path):
        text = tr("{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.")
        return InputError(text.format(file=path, names=listed(lost, 200)))
    return InputError(tr("{file} is truncated or damaged. Copy or download it again.").format(file=path))


def has_missing_sources(path: str) -> bool:
    """Whether this is a virtual raster that refers to a file that is not there."""
    return bool(_missing_sources(path))


def _missing_sources(path: str, depth: int = _VRT_DEPTH) -> list[str]:
    """GDAL leaves missing files out of a VRT's list of files, so they are looked for in its text."""
    file = Path(path)
    if not depth or file.suffix.lower() != ".vrt" or not file.is_file() or file.stat().st_size > _VRT_BYTES:
        return []
    lost: list[str] = []
    for attributes, name in dict.fromkeys(_SOURCE.findall(file.read_text("utf-8", "replace"))):
        name = html.unescape(name)
        if not re.match(r"/vsi|\w\w+:", name):  # Only GDAL can tell about an address, an archive or a subdataset.
            source = file.parent / name if re.search("""ToVRT=["']1""", attributes, re.IGNORECASE) else Path(name)
            lost += _missing_sources(str(source), depth - 1) if source.exists() else [str(source)]
    return list(dict.fromkeys(lost))


def is_truncated(dataset: gdal.Dataset, copies: int = 1) -> bool:
    """GDAL reads the missing end of an ENVI or classic NetCDF file as zeros, and reports no error."""
    driver, files = dataset.GetDriver().ShortName, dataset.GetFileList()
    if driver not in ("ENVI", "netCDF") or not files or not (status := gdal.VSIStatL(files[0])):
        return False
    header = dataset.GetMetadata("ENVI") or {}
    plain = _is_classic(files[0]) if driver == "netCDF" else header.get("file_compression", "0") == "0"
    values = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount * copies
    needed = values * gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    offset = header.get("header_offset", "")
    return plain and status.size < needed + (int(offset) if offset.isdigit() else 0)


def is_broken_off(archive: str) -> bool:
    """Whether a zip or tar file lacks its end. GDAL would list the files before the break as if they were all."""
    with Path(archive).open("rb") as file:
        file.seek(max(0, Path(archive).stat().st_size - _ARCHIVE_TAIL))
        tail = file.read()
    if archive.lower().endswith(".tar"):
        return not tail.endswith(bytes(1024))
    return archive.lower().endswith(".zip") and b"PK\x05\x06" not in tail


def _is_classic(path: str) -> bool:
    handle = gdal.VSIFOpenL(path, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, 3, handle)) == b"CDF"
    finally:
        gdal.VSIFCloseL(handle)
