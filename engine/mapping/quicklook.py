"""A small picture of both dates, so that a report never has to read the images again."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Array, Mask
from ..rasters.grid import Grid


def write_quicklook(path: Path, picture: Array, valid: Mask, grid: Grid) -> None:
    """Stretch six bands, which cover `grid` more coarsely, to 1..255. No data is 0."""
    height, width = valid.shape
    places = np.flatnonzero(valid)
    low, high = np.percentile(picture.reshape(6, -1)[:, places[:: len(places) // 10_000 + 1]], [1, 99], axis=1)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 6, gdal.GDT_Byte, ["INTERLEAVE=BAND"])
    across, down = grid.width / width, grid.height / height
    dataset.SetGeoTransform([value * scale for value, scale in zip(grid.transform, (1, across, down) * 2)])
    dataset.SetProjection(grid.crs)
    for index, plane in enumerate(picture):
        gain = 254 / float(high[index] - low[index] or 1)
        band = dataset.GetRasterBand(index + 1)
        band.SetNoDataValue(0)
        band.WriteArray(np.clip((plane - float(low[index])) * gain + 1, 1, 255).astype(np.uint8) * valid)
    dataset.FlushCache()
