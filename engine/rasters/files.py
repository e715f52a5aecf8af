"""Open a raster from any path that a user may give: a file, a header, a subdataset, a folder or an archive."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal, gdal_array, ogr, osr

from ..errors import InputError, listed, missing
from ..jobs.detection import Resources
from ..language import tr
from . import matlab, stacks
from .bands import Band
from .blockcache import budget_cache
from .damage import damaged, has_missing_sources, is_truncated
from .grid import UNPLACED, Grid
from .options import gdal_options
from .products.registry import open_product, open_renamed, open_sentinel_subdataset

MAX_BANDS = 2_000
MAX_PIXELS = 100_000_000_000
_ENVI_ENDINGS = ("", ".img", ".dat", ".bsq", ".bil", ".bip", ".raw", ".bin", ".envi")
_COORDINATES = re.compile(r"(lat|lon|latitude|longitude|\w+_bnds|\w+_bounds)", re.IGNORECASE)

for _library in (gdal, ogr, osr):
    _library.UseExceptions()
budget_cache(Resources.memory_mb)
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
        if has_missing_sources(path):
            raise damaged(path) from error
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
    if path.startswith(("SENTINEL2_L1C:", "SENTINEL2_L2A:")) and not re.search(":(TCI|PREVIEW):", path):
        return open_sentinel_subdataset(path)
    is_gdal_folder = file and file.is_dir() and gdal.IdentifyDriverEx(path, allowed_drivers=["AIG", "Zarr"])
    if file and not is_gdal_folder and (product := open_product(path, file)):
        return product
    if file and ending == ".hdr":
        path = str(_data_beside(file))
    dataset = gdal.Open(path)
    if not dataset.RasterCount:
        if product := open_renamed(path, [name for name, _ in dataset.GetSubDatasets()]):
            return product
        dataset = _open_subdatasets(dataset, path)
    if is_truncated(dataset):
        raise damaged(path)
    if dataset.GetDriver().ShortName == "GTiff" and dataset.GetMetadata("IMAGE_STRUCTURE") == {"INTERLEAVE": "BAND"}:
        dataset = _open_direct(path)
    if dataset.GetGCPCount() and dataset.GetGCPProjection() and not dataset.GetGeoTransform(can_return_null=True):
        return gdal.Warp("", path, format="VRT", errorThreshold=0)
    return dataset


def _open_direct(path: str) -> gdal.Dataset:
    """Bypass GDAL's block cache: fastest for band-interleaved files, but ten times slower for pixel-interleaved."""
    with gdal_options(GTIFF_DIRECT_IO="YES"):
        return gdal.Open(path)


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
    if is_truncated(parts[0], len(parts)):
        raise damaged(path)
    return stacks.stack([stacks.Member(name, Band(1, _variable(name))) for name in names], path)


def _variable(subdataset: str) -> str:
    return re.split("[:/]", subdataset)[-1]
