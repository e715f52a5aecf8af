"""The report's pictures, drawn from overviews and embedded in the page."""

from __future__ import annotations

import base64
import math
import uuid
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..finishing.areas import on_the_ellipsoid
from ..formatting import number
from ..rasters.grid import Grid
from ..rasters.strips import Layer

_LONGEST_SIDE = 1200
_NO_DATA = 255
_BACKDROP = (178, 64)  # the darkest grey under the classes, and the range of greys


@dataclass(frozen=True)
class Scale:
    """A scale bar, whose length is `share` of the picture's width."""

    share: float
    label: str


class Pictures:
    """Pictures of one run, as data URIs. All have the same shape: `aspect` is width over height."""

    def __init__(self, grid: Grid, quicklook: Path | None) -> None:
        self._grid = grid
        shrink = min(_LONGEST_SIDE / max(grid.width, grid.height), 1)
        self._size = {"buf_xsize": max(int(grid.width * shrink), 1), "buf_ysize": max(int(grid.height * shrink), 1)}
        self._dates = self._read(quicklook) if quicklook else None
        width, height = _ground_size(grid) or (0.0, 0.0)
        self.aspect = width / height if width else grid.width / grid.height
        self.scale = _scale(width) if width else None

    def dates(self) -> list[str]:
        """The quicklooks of the before and after images, if the run has them."""
        if self._dates is None:
            return []
        blank = ~self._dates.any(0)
        return [_data_uri(np.where(blank, np.uint8(255), date), "JPEG") for date in (self._dates[:3], self._dates[3:])]

    def classes(self, path: Path) -> str:
        """A class raster in its colour table. Where its value is 0, the after image shows through in pale grey."""
        values = self._read(path)
        layer = Layer(path)
        own = layer.dataset.GetRasterBand(1).GetColorTable()
        used = len(layer.names())
        table = gdal.ColorTable()
        table.SetColorEntry(_NO_DATA, (255, 255, 255))
        for value in range(used):
            table.SetColorEntry(value, own.GetColorEntry(value))
        if self._dates is not None:
            shades = max(min(16, _NO_DATA - used), 1)
            for shade in range(shades):
                table.SetColorEntry(used + shade, (_BACKDROP[0] + _BACKDROP[1] * shade // shades,) * 3)
            brightness = self._dates[3:].sum(0, dtype=np.uint16) * shades // (3 * 256)
            values = np.where(values == 0, used + brightness, values).astype(np.uint8)
        return _data_uri(values[None], "PNG", table)

    def _read(self, path: Path) -> Array:
        layer = Layer(path)
        values: Array = layer.dataset.ReadAsArray(**self._size)
        south_up = self._grid.crs and self._grid.transform[5] > 0
        return values[..., ::-1, :] if south_up else values


def _ground_size(grid: Grid) -> tuple[float, float] | None:
    """The width and height in metres, from the pixel size at the centre."""
    if not grid.crs:
        return None
    points = on_the_ellipsoid(grid, grid.width / 2 + np.array([0, 1, 0]), grid.height / 2 + np.array([0, 0, 1]))
    if points is None or not np.isfinite(points).all():
        return None
    across, down = np.linalg.norm(points[1:] - points[0], axis=1)
    return float(across * grid.width), float(down * grid.height)


def _scale(width: float) -> Scale:
    power = 10.0 ** math.floor(math.log10(width / 4))
    length = max(step * power for step in (1, 2, 5) if step * power <= width / 4 or step == 1)
    label = f"{number(length / 1000)} km" if length >= 1000 else f"{number(length, 0 if length >= 1 else 2)} m"
    return Scale(length / width, label)


def _data_uri(bands: Array, driver: str, table: gdal.ColorTable | None = None) -> str:
    picture = gdal.GetDriverByName("MEM").Create("", bands.shape[2], bands.shape[1], len(bands))
    picture.WriteRaster(0, 0, bands.shape[2], bands.shape[1], bands.tobytes())
    if table:
        picture.GetRasterBand(1).SetColorTable(table)
    name = f"/vsimem/{uuid.uuid4().hex}"
    gdal.GetDriverByName(driver).CreateCopy(name, picture, options=["ZLEVEL=3" if table else "QUALITY=85"])
    file = gdal.VSIFOpenL(name, "rb")
    content = gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file)
    gdal.VSIFCloseL(file)
    gdal.Unlink(name)
    return f"data:image/{driver.lower()};base64,{base64.b64encode(content).decode()}"
