"""Look at the area on each date before anything large is downloaded: its cloud, its picture and the size."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ..arrays import Array
from ..rasters.bands import true_colour
from ..rasters.files import grid_of
from ..rasters.grid import Grid
from ..vectors.shapes import Shapes
from .area import Area
from .choice import View
from .days import Day
from .items import Item
from .mosaic import CLEAR, CLOUDY, UNSEEN, read, visibility
from .remote import NODATA, Remote

_SIDE_FOR_CLOUD, _SIDE_OF_THUMBNAIL = 400, 160
_WHITE, _GAMMA = 0.3, 0.7  # the reflectance that a thumbnail shows as white


def plan(item: Item, area: Area, remote: Remote) -> tuple[Grid, int]:
    """The grid of an item's finest band around the area, and about how many bytes one date's download has."""

    def measure(source: gdal.Dataset) -> tuple[Grid, list[int], int]:
        band = source.GetRasterBand(1)
        return grid_of(source), band.GetBlockSize(), source.RasterCount * gdal.GetDataTypeSize(band.DataType) // 8

    assets = [*item.assets, *filter(None, [item.quality])]
    files = remote.each(lambda asset, _: remote.read(asset, measure), assets, lambda _: None)
    grids, size = [area.grid_like(own) for own, _, _ in files], 0
    for part, (whole, (across, down), depth) in zip(grids, files):
        # A server sends whole blocks, so on average one more each way than the area needs.
        width, height = min(part.width + across, whole.width), min(part.height + down, whole.height)
        size += depth * max(width * height, part.window.pixels)
    return max(grids[: len(item.assets)], key=lambda grid: grid.window.pixels), size


class Survey:
    """Reads coarse versions of the area. Threads may share it."""

    def __init__(self, area: Area, grid: Grid, remote: Remote) -> None:
        self._remote, self._grid, self._small = (
            remote,
            _coarse(grid, _SIDE_FOR_CLOUD),
            _coarse(grid, _SIDE_OF_THUMBNAIL),
        )
        polygons = area.projected(grid)
        parts = [polygons.GetGeometryRef(index).Clone() for index in range(polygons.GetGeometryCount())]
        inside = Shapes(parts, self._grid).covers(self._grid.window)
        self._inside = inside if inside.any() else ~inside

    def view(self, day: Day) -> View:
        """Without a cloud mask, the cloud is the catalogue's figure for the whole tile."""
        seen = np.zeros(int(self._inside.sum()), np.uint8)
        for item in day.items:
            if seen.min() < CLEAR:
                seen = np.maximum(seen, self._shown(item)[self._inside])
        covered = np.count_nonzero(seen != UNSEEN)
        first = day.items[0]
        cloud = np.count_nonzero(seen == CLOUDY) / max(covered, 1) if first.quality else first.cloud
        return View(day.date, cloud, covered / seen.size)

    def write_thumbnail(self, day: Day, path: Path) -> None:
        """A PNG of the area in true colour, transparent where it has no data."""
        picture = np.zeros((4, self._small.height, self._small.width), np.uint8)
        for item in day.items:
            if not picture[3].all():
                colours = self._colours(item)
                new = np.isfinite(colours).all(0) & (picture[3] == 0)
                picture[:3, new], picture[3, new] = 255 * colours[:, new].clip(0, 1), 255
        gdal.GetDriverByName("PNG").CreateCopy(str(path), gdal_array.OpenArray(picture))

    def _shown(self, item: Item) -> Array:
        copy, _ = self._remote.copy(item.quality or item.assets[0], self._grid, codes=bool(item.quality))
        values = read(copy, self._grid.window)
        if item.quality:
            return visibility(values[0], item.quality.key)
        return ((values != NODATA) & np.isfinite(values)).any(0).astype(np.uint8) * np.uint8(CLEAR)

    def _colours(self, item: Item) -> Array:
        """Red, green and blue from 0 to 1, and NaN without data."""
        assets = [item.visual] if item.visual else list(item.assets)
        if len(assets) > 3 and all(len(asset.bands) == 1 for asset in assets):
            assets = [assets[index] for index in true_colour([asset.bands[0] for asset in assets])]
        copies = [self._remote.copy(asset, self._small) for asset in assets[:3]]
        bands = [band for _, own in copies for band in own]
        chosen = list(true_colour(bands))
        stored = np.concatenate([read(copy, self._small.window) for copy, _ in copies])[chosen]
        stored[stored == NODATA] = np.nan
        if item.visual:
            return np.where(stored.any(0), stored / 255, np.nan)
        scales, offsets = np.array([(bands[index].scale, bands[index].offset) for index in chosen]).T[:, :, None, None]
        if item.acquisition.quantity and scales.max() < 1:
            return ((stored * scales + offsets) / _WHITE).clip(0) ** _GAMMA
        low, high = np.nanpercentile(stored, (2, 98)) if np.isfinite(stored).any() else (0, 1)
        return (stored - low) / ((high - low) or 1)


def _coarse(grid: Grid, side: int) -> Grid:
    step, t = max(max(grid.width, grid.height) / side, 1), grid.transform
    width, height = math.ceil(grid.width / step), math.ceil(grid.height / step)
    transform = (t[0], t[1] * grid.width / width, 0.0, t[3], 0.0, t[5] * grid.height / height)
    return Grid(width, height, transform, grid.crs)
