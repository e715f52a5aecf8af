"""Write rasters as compressed Cloud Optimised GeoTIFFs, which QGIS draws at once."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ..arrays import Array
from .grid import Grid, Window
from .options import gdal_options

gdal.UseExceptions()

_LARGEST_DRAFT_IN_MEMORY = 32 * 2**20


def write_cog(source: gdal.Dataset | Path | str, path: Path | str, classes: bool = False) -> None:
    """Copy a raster to `path`, with overviews: averaged for floats, unless they hold `classes`, and else decimated."""
    dataset = source if isinstance(source, gdal.Dataset) else gdal.Open(str(source))
    real = not classes and dataset.GetRasterBand(1).DataType in (gdal.GDT_Float32, gdal.GDT_Float64)
    options = ["COMPRESS=DEFLATE", "LEVEL=1", "NUM_THREADS=ALL_CPUS", "BIGTIFF=IF_SAFER"]
    options.append("RESAMPLING=AVERAGE" if real else "RESAMPLING=NEAREST")
    # The driver would compress its temporary overviews hard, only to read them back.
    with gdal_options(COG_TMP_COMPRESSION="NONE"):
        gdal.GetDriverByName("COG").CreateCopy(str(path), dataset, options=options).FlushCache()


class Draft:
    """A temporary raster that is being written. Keep no reference to `band`: GDAL frees it with the dataset."""

    def __init__(self, dataset: gdal.Dataset) -> None:
        self.dataset = dataset

    @property
    def band(self) -> gdal.Band:
        return self.dataset.GetRasterBand(1)

    def write(self, window: Window, values: Array) -> None:
        """Fill a window, and keep no blocks waiting in GDAL's cache."""
        self.band.WriteArray(values, window.col, window.row)
        self.dataset.FlushCache()

    def name_classes(self, classes: Sequence[tuple[str, str]]) -> None:
        """Give the values from 0 up a name and a colour, such as "#d55e00"."""
        table = gdal.ColorTable()
        for value, (name, colour) in enumerate(classes):
            table.SetColorEntry(value, (*bytes.fromhex(colour[1:]), 255))
            # Category names go to a side file, which is lost when the raster is sent on alone.
            self.band.SetMetadataItem(f"CLASS_{value}", name)
        self.band.SetColorTable(table)
        self.band.SetCategoryNames([name for name, _ in classes])


@contextmanager
def draft(
    grid: Grid, folder: Path, data_type: int = gdal.GDT_Byte, nodata: float = 255, bands: int = 1
) -> Iterator[Draft]:
    """A temporary raster: in memory if it is small, else in `folder`, as the system's temp folder may be a RAM disk."""
    size = bands * grid.width * grid.height * gdal.GetDataTypeSize(data_type) // 8
    with tempfile.TemporaryDirectory(prefix=".draft", dir=folder) as scratch:
        if size <= _LARGEST_DRAFT_IN_MEMORY:
            driver, name, options = "MEM", "", []
        else:
            driver, name, options = (
                "GTiff",
                str(Path(scratch) / "draft.tif"),
                ["TILED=YES", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"],
            )
        made = Draft(gdal.GetDriverByName(driver).Create(name, grid.width, grid.height, bands, data_type, options))
        try:
            if grid.placed:
                made.dataset.SetGeoTransform(grid.transform)
            made.dataset.SetProjection(grid.crs)
            for number in range(1, bands + 1):
                made.dataset.GetRasterBand(number).SetNoDataValue(nodata)
            yield made
        finally:
            made.dataset = None  # Windows cannot delete an open file.
