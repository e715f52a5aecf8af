"""Products whose bands are all in one file that GDAL reads as a raster."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal

from ...errors import InputError
from ...language import tr
from ..bands import Band
from ..damage import damaged, is_truncated
from ..stacks import Member
from .cache import cached

TILED = ["TILED=YES", "INTERLEAVE=BAND", "SPARSE_OK=TRUE", "BIGTIFF=IF_SAFER"]
_SMALL_BYTES = 256 << 10
_FEW_BANDS = 16


def cube_members(path: str, bands: Sequence[Band]) -> list[Member]:
    """The members for a cube, whose metadata describes these bands in the order of the file."""
    dataset = gdal.Open(path)
    if dataset.RasterCount != len(bands):
        text = tr("{file} has {count} bands, but its metadata lists {listed}. Download the product again.")
        raise InputError(text.format(file=Path(path).name, count=dataset.RasterCount, listed=len(bands)))
    if is_truncated(dataset):
        raise damaged(path)

    def rewrite(folder: Path) -> None:
        gdal.Translate(str(folder / "cube.tif"), dataset, creationOptions=TILED)

    source = str(cached([path], rewrite) / "cube.tif") if _is_slow(dataset, path) else path
    return [Member(source, band) for band in bands]


def _is_slow(dataset: gdal.Dataset, path: str) -> bool:
    """A stack is read band by band, which would inflate a zipped or pixel-interleaved cube once for each band."""
    bits = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType)
    if dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount * bits // 8 <= _SMALL_BYTES:
        return False
    by_pixel = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"
    return path.startswith("/vsizip/") or (by_pixel and dataset.RasterCount > _FEW_BANDS)
