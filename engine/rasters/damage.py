"""Notice a raster that is not whole."""

from __future__ import annotations

from osgeo import gdal

from ..errors import InputError
from ..language import tr


def damaged(path: str) -> InputError:
    """The error for a file that opens but cannot be read to its end."""
    return InputError(tr("{file} is truncated or damaged. Copy or download it again.").format(file=path))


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


def _is_classic(path: str) -> bool:
    handle = gdal.VSIFOpenL(path, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, 3, handle)) == b"CDF"
    finally:
        gdal.VSIFCloseL(handle)
