"""Read a one-band output a strip at a time."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .files import grid_of
from .grid import Grid, Window

STRIP_PIXELS = 6_000_000
_BLOCK = 512


def strips(grid: Grid) -> list[Window]:
    """Cover the grid with whole rows, aligned with the blocks of a COG."""
    height = _BLOCK
    while height > 1 and height * grid.width > STRIP_PIXELS:
        height //= 2
    return grid.window.split(grid.width, height)


class Layer:
    """One of the rasters in a run's folder."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self.dataset = gdal.Open(str(path))
        except RuntimeError as error:
            raise self._unreadable() from error
        self.grid = grid_of(self.dataset)

    def read(self, window: Window) -> Array:
        try:
            values: Array = self.dataset.ReadAsArray(window.col, window.row, window.width, window.height)
        except RuntimeError as error:
            raise self._unreadable() from error
        if values is None:
            raise self._unreadable()
        if (window.row + window.height) % _BLOCK == 0:
            self.dataset.FlushCache()  # These blocks are done with, and would fill GDAL's cache.
        return values

    def names(self) -> list[str]:
        """The name of each class, from 0 up."""
        band = self.dataset.GetRasterBand(1)
        names: list[str] = []
        while (name := band.GetMetadataItem(f"CLASS_{len(names)}")) is not None:
            names.append(name)
        return names or band.GetCategoryNames() or []

    def close(self) -> None:
        """Windows cannot delete an open file."""
        self.dataset = None

    def _unreadable(self) -> InputError:
        return InputError(tr("{file} is missing or damaged. Run the detection again.").format(file=self.path))
