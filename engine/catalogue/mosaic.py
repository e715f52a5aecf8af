"""Download one day's tiles, and join them into one image of physical values with its cloud mask."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..language import tr
from ..rasters import quality
from ..rasters.acquisition import Acquisition
from ..rasters.bands import Band, band_metadata
from ..rasters.cog import Draft, draft, write_cog
from ..rasters.grid import Grid, Window
from .access import UnreadableError
from .days import Day
from .items import Asset, Item
from .remote import NODATA, Progress, Remote, share_of

# What a pixel shows. A mosaic takes the tile that shows most.
UNSEEN, CLOUDY, CLEAR = 0, 1, 2

_VALUES_AT_ONCE = 3_000_000
_COLOURS = {"red": gdal.GCI_RedBand, "green": gdal.GCI_GreenBand, "blue": gdal.GCI_BlueBand}


def visibility(codes: Array, name: str) -> Array:
    """UNSEEN, CLOUDY or CLEAR for each value of the quality band `name`."""
    fill = {"scl": 0, "fmask": 255}.get(name.lower(), 1)
    covered = (codes != NODATA) & (codes != fill)
    seen = np.zeros(codes.shape, np.uint8)
    if covered.any():
        seen[covered] = np.where(
            quality.obscured(codes[covered], quality.coding_of(name, codes[covered])), CLOUDY, CLEAR
        )
    return seen


def windows(grid: Grid, planes: int) -> list[Window]:
    """Windows in which so many planes fit into memory."""
    side = max(int((_VALUES_AT_ONCE / planes) ** 0.5) // 256 * 256, 64)
    return grid.window.split(side, side)


def read(dataset: gdal.Dataset, window: Window) -> Array:
    """(bands, rows, columns)"""
    values = dataset.ReadAsArray(window.col, window.row, window.width, window.height)
    return values.reshape(-1, window.height, window.width)


def write(image: Draft, window: Window, values: Array) -> None:
    for number, plane in enumerate(values, 1):
        image.dataset.GetRasterBand(number).WriteArray(plane, window.col, window.row)


@contextmanager
def new_image(path: Path, grid: Grid, bands: Sequence[Band], acquisition: Acquisition, **about: str) -> Iterator[Draft]:
    """An image without data, to fill. It is written to `path` at the end."""
    with draft(grid, path.parent, gdal.GDT_Float32, NODATA, len(bands)) as image:
        image.dataset.SetMetadata(acquisition.metadata | about)
        for number, band in enumerate(bands, 1):
            own = image.dataset.GetRasterBand(number)
            own.Fill(NODATA)
            own.SetDescription(band.name)
            own.SetMetadata(band_metadata(band))
            own.SetColorInterpretation(_COLOURS.get(band.colour, gdal.GCI_Undefined))
        yield image
        write_cog(image.dataset, path, classes=True)  # averaged overviews would invent cloud codes


def write_day(day: Day, grid: Grid, remote: Remote, path: Path, progress: Progress) -> None:
    """A tile's bands are downloaded only if it shows something that the tiles before it do not."""
    seen, first = np.zeros((grid.height, grid.width), np.uint8), day.items[0]
    with ExitStack() as stack:
        image: Draft | None = None
        for index, item in enumerate(day.items):
            with _Tile(item, grid, remote, path.parent) as tile:
                if seen.min() == CLEAR or (image and not tile.adds_to(seen)):
                    continue
                bands = tile.download(share_of(progress, index, len(day.items)))
                if image is None:
                    sources = " ".join(item.id for item in day.items)
                    image = stack.enter_context(new_image(path, grid, bands, first.acquisition, STAC_ITEMS=sources))
                if len(bands) != image.dataset.RasterCount:
                    raise UnreadableError(tr("The tiles of this date have different bands."))
                for window in windows(grid, len(bands)):
                    values, shown = tile.read(window)
                    better = shown > seen[window.slices()]
                    if better.any():
                        write(image, window, np.where(better, values, read(image.dataset, window)))
                        seen[window.slices()][better] = shown[better]


class _Tile:
    """One item's files, copied onto the grid in a scratch folder."""

    def __init__(self, item: Item, grid: Grid, remote: Remote, folder: Path) -> None:
        self._item, self._grid, self._remote = item, grid, remote
        self._scratch = tempfile.TemporaryDirectory(prefix=".tile", dir=folder)
        self._copies: dict[Asset, tuple[gdal.Dataset, tuple[Band, ...]]] = {}
        self._bands: list[Band] = []

    def __enter__(self) -> _Tile:
        return self

    def __exit__(self, *_: object) -> None:
        self._copies.clear()  # Windows cannot delete an open file
        with suppress(OSError):  # a traceback may hold one open, and the folder around it is removed later anyway
            self._scratch.cleanup()

    def adds_to(self, seen: Array) -> bool:
        """Whether its cloud mask promises a better view of any pixel."""
        if self._item.quality is None:
            return True
        self._copy([self._item.quality], lambda _: None)
        return any((self._quality(window)[1] > seen[window.slices()]).any() for window in windows(self._grid, 4))

    def download(self, progress: Progress) -> list[Band]:
        """Returns the bands, with the quality band last."""
        item = self._item
        self._copy([*item.assets, *filter(None, [item.quality])], progress)
        self._bands = [band for asset in item.assets for band in self._copies[asset][1]]
        if self._remote.has_lost_its_offset(item):
            self._bands = [replace(band, offset=0.0) for band in self._bands]
        return self._bands + ([Band(0, item.quality.key)] if item.quality else [])

    def read(self, window: Window) -> tuple[Array, Array]:
        """The physical values with the quality band, and what each pixel shows."""
        parts = [read(self._copies[asset][0], window) for asset in self._item.assets]
        known = [(part != NODATA) & np.isfinite(part) for part in parts]
        # A cube may have empty bands, but a pixel that one of the files lacks is on the tile's ragged edge.
        shown = np.all([own.any(0) for own in known], 0).astype(np.uint8) * np.uint8(CLEAR)
        scales, offsets = np.array([(band.scale, band.offset) for band in self._bands]).T[:, :, None, None]
        values = np.where(np.concatenate(known), np.concatenate(parts) * scales + offsets, NODATA).astype(np.float32)
        if self._item.quality is None:
            return values, shown
        codes, visible = self._quality(window)
        return np.concatenate([values, codes[None]]), np.minimum(shown, visible)

    def _quality(self, window: Window) -> tuple[Array, Array]:
        dataset, bands = self._copies[self._item.quality or self._item.assets[0]]
        codes = read(dataset, window)[0]
        return codes, visibility(codes, bands[0].name)

    def _copy(self, assets: Sequence[Asset], progress: Progress) -> None:
        numbered = list(enumerate((asset for asset in assets if asset not in self._copies), len(self._copies)))

        def copy(task: tuple[int, Asset], report: Progress) -> None:
            number, asset = task
            path = str(Path(self._scratch.name) / f"{number}.tif")
            self._copies[asset] = self._remote.copy(asset, self._grid, path, report, asset is self._item.quality)

        self._remote.each(copy, numbered, progress)
