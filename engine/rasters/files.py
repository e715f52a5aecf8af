"""Open a raster from any path that a user may give: a file, a header, a subdataset, a folder or an archive."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal, gdal_array, ogr, osr

from ..errors import InputError, listed, missing
from ..language import tr
from . import matlab, stacks
from .bands import Band
from .grid import UNPLACED, Grid
from .products.registry import open_product

MAX_BANDS = 2_000
MAX_PIXELS = 100_000_000_000
_CACHE_BYTES = 128 << 20
_ENVI_ENDINGS = ("", ".img", ".dat", ".bsq", ".bil", ".bip", ".raw", ".bin", ".envi")
_PRODUCT_FILE = re.compile(r"MTD_MSIL\w+\.xml|\w+_MTL\.(txt|xml|json)", re.IGNORECASE)
_COORDINATES = re.compile(r"(lat|lon|latitude|longitude|\w+_bnds|\w+_bounds)", re.IGNORECASE)

for _library in (gdal, ogr, osr):
    _library.UseExceptions()
# Each byte is read about once, so GDAL's default block cache, 5% of the memory, would be wasted.
if "GDAL_CACHEMAX" not in os.environ:
    gdal.SetCacheMax(_CACHE_BYTES)
# Otherwise the missing part of a truncated JPEG is read as grey.
gdal.SetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "TRUE")


def open_raster(path: str) -> gdal.Dataset:
    """A raster file, ENVI header, subdataset, folder or archive of bands, or .mat array."""
    path = str(path)
    try:
        dataset = _open(path)
    except RuntimeError as error:
        if not on_disk(path):
            raise missing(path) from error
        text = tr("{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.")
        raise InputError(text.format(file=path)) from error
    if dataset.RasterCount > MAX_BANDS or dataset.RasterXSize * dataset.RasterYSize > MAX_PIXELS:
        text = tr("{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.")
        raise InputError(text.format(file=path, bands=MAX_BANDS, pixels=f"{MAX_PIXELS:,}"))
    return dataset


def on_disk(path: str) -> Path | None:
    """The file or folder behind a name, which may also give a subdataset or a .mat variable."""
    quoted = re.match(r'\w+:"(.+)"', path)
    for name in (path, quoted[1] if quoted else matlab.split(path.partition("|layername=")[0])[0]):
        if os.path.exists(name):  # noqa: PTH110 (Path.exists raises on a name that is too long, as a VRT's text is)
            return Path(name)
    return None


def absolute(path: str) -> str:
    """The same name with an absolute path, also inside a subdataset's name."""
    file = on_disk(path) if path else None
    if not file:
        return path
    pattern = f"{re.escape(str(file))}|{re.escape(file.as_posix())}"
    return str(file.resolve()) if Path(path) == file else re.sub(pattern, lambda _: str(file.resolve()), path, count=1)


def short_name(path: str) -> str:
    """What messages and reports call a raster."""
    file = on_disk(path)
    return path.replace(str(file), file.name).rstrip("/\\") if file and file.name else path


def damaged(path: str) -> InputError:
    """The error for a file that opens but cannot be read to its end."""
    return InputError(tr("{file} is truncated or damaged. Copy or download it again.").format(file=path))


def grid_of(dataset: gdal.Dataset) -> Grid:
    """The grid of a raster. One without georeferencing lies where QGIS draws it, below and right of the origin."""
    t = tuple(dataset.GetGeoTransform())
    if (*t[:5], abs(t[5])) == (0, 1, 0, 0, 0, 1) or t[1] * t[5] == t[2] * t[4]:
        return Grid(dataset.RasterXSize, dataset.RasterYSize, UNPLACED, "")
    crs = dataset.GetProjection()
    return Grid(dataset.RasterXSize, dataset.RasterYSize, t, "" if crs.startswith(("LOCAL_CS", "ENGCRS")) else crs)


def spatial_reference(crs: str) -> osr.SpatialReference | None:
    """A grid's CRS with x before y, or None when it has none."""
    if not crs:
        return None
    reference = osr.SpatialReference(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def crs_name(crs: str) -> str:
    """What messages and reports call a CRS."""
    return str(osr.SpatialReference(crs).GetName()) if crs else ""


def _open(path: str) -> gdal.Dataset:
    file = on_disk(path)
    ending = file.suffix.lower() if file else ""
    if file and ending == ".mat":
        array = matlab.read_array(path)
        return gdal_array.OpenArray(array.transpose(2, 0, 1) if array.ndim == 3 else array)
    if file and ending == ".hdr":
        path = str(_data_beside(file))
    elif file and _PRODUCT_FILE.fullmatch(file.name):
        return open_product(str(file.parent), path)
    elif file and ending in (".zip", ".tar"):
        return open_product(f"/vsi{ending[1:]}/{file}", path)
    elif file and file.is_dir() and not gdal.IdentifyDriverEx(path, allowed_drivers=["AIG", "Zarr"]):
        return open_product(path, path)
    dataset = gdal.Open(path)
    if not dataset.RasterCount:
        dataset = _open_subdatasets(dataset, path)
    if _is_truncated(dataset):
        raise damaged(path)
    if dataset.GetDriver().ShortName == "GTiff" and dataset.GetMetadata("IMAGE_STRUCTURE") == {"INTERLEAVE": "BAND"}:
        dataset = _open_direct(path)
    if dataset.GetGCPCount() and dataset.GetGCPProjection() and not dataset.GetGeoTransform(can_return_null=True):
        return gdal.Warp("", path, format="VRT", errorThreshold=0)
    return dataset


def _open_direct(path: str) -> gdal.Dataset:
    """Bypass GDAL's block cache: fastest for band-interleaved files, but ten times slower for pixel-interleaved."""
    gdal.SetThreadLocalConfigOption("GTIFF_DIRECT_IO", "YES")
    try:
        return gdal.Open(path)
    finally:
        gdal.SetThreadLocalConfigOption("GTIFF_DIRECT_IO", None)


def _data_beside(header: Path) -> Path:
    beside = {file.name.lower(): file for file in header.parent.iterdir() if file.is_file()}
    for ending in _ENVI_ENDINGS:
        if header.stem.lower() + ending in beside:
            return beside[header.stem.lower() + ending]
    raise InputError(tr("{file} is a header with no data file beside it. Choose the data file.").format(file=header))


def _open_subdatasets(container: gdal.Dataset, path: str) -> gdal.Dataset:
    """The only cube in a NetCDF or HDF file, or else its two-dimensional variables stacked as bands."""
    names = [name for name, _ in container.GetSubDatasets() if not _COORDINATES.fullmatch(_variable(name))]
    if not names:
        raise RuntimeError(path)
    parts = [gdal.Open(name) for name in names]
    cubes = [part for part in parts if part.RasterCount > 1]
    if len(cubes) == 1 or len(parts) == 1:
        return (cubes or parts)[0]
    if cubes or len({(part.RasterXSize, part.RasterYSize) for part in parts}) > 1:
        text = tr("{file} holds several rasters ({names}). Choose one, as in {example}.")
        raise InputError(text.format(file=path, names=listed([_variable(name) for name in names]), example=names[0]))
    if _is_truncated(parts[0], len(parts)):
        raise damaged(path)
    return stacks.stack([stacks.Member(name, Band(1, _variable(name))) for name in names], path)


def _variable(subdataset: str) -> str:
    return re.split("[:/]", subdataset)[-1]


def _is_truncated(dataset: gdal.Dataset, copies: int = 1) -> bool:
    """GDAL reads the missing end of an ENVI or classic NetCDF file as zeros, and reports no error."""
    driver, files = dataset.GetDriver().ShortName, dataset.GetFileList()
    if driver not in ("ENVI", "netCDF") or not files or not Path(files[0]).is_file():
        return False
    header = dataset.GetMetadata("ENVI") or {}
    with Path(files[0]).open("rb") as file:
        plain = file.read(3) == b"CDF" if driver == "netCDF" else header.get("file_compression", "0") == "0"
    values = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount * copies
    needed = values * gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    offset = header.get("header_offset", "")
    return plain and Path(files[0]).stat().st_size < needed + (int(offset) if offset.isdigit() else 0)
