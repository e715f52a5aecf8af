"""A black border that the file does not declare as no data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Mask
from ..rasters.grid import Window
from ..rasters.raster import Raster

FILLS = (0, -9999, -32768, 65535)
_RUN = 8
_MAP_SIDE = 2048


@dataclass(frozen=True)
class Border:
    """`region` is a coarse map of where `fill` means no data. Elsewhere it is a value like any other."""

    fill: int
    region: Mask
    size: tuple[int, int]  # the image's width and height

    def covers(self, window: Window, stored: Array) -> Mask:
        """Which pixels of a window are border."""
        rows = np.arange(window.row, window.row + window.height) * self.region.shape[0] // self.size[1]
        cols = np.arange(window.col, window.col + window.width) * self.region.shape[1] // self.size[0]
        covered = self.region[rows][:, cols]
        if covered.any():
            covered &= (stored == self.fill).all(0)
        return covered


def find_border(raster: Raster, numbers: Sequence[int]) -> Border | None:
    """The areas of one fill value, in all these bands, that reach the image's edge and are not dark ground."""
    fill = _fill_at_edge(raster, numbers)
    if fill is None:
        return None
    from scipy import ndimage

    step = -(-max(raster.grid.width, raster.grid.height) // _MAP_SIDE)
    stored = raster.overview(numbers, step)
    filled = (stored == fill).all(0)
    patches, count = ndimage.label(filled)
    edges = (patches[0], patches[-1], patches[:, 0], patches[:, -1])
    contact = np.bincount(np.concatenate(edges), minlength=count + 1)
    is_border = contact >= max(1, _RUN // step)
    is_border[0] = False
    if fill == 0 and len(numbers) < 3 and not filled.all():
        # Calm water in radar is zero too, but fades into dark pixels, where a border cuts through any ground.
        beside = ndimage.maximum_filter(patches * is_border[patches], 3)[~filled]
        ground = np.nan_to_num(np.abs(stored[0][~filled].astype(np.float32)))
        bright = np.bincount(beside, ground > np.median(ground) / 3, count + 1)
        whole_side = np.isin(np.arange(count + 1), [edge[0] for edge in edges if (edge == edge[0]).all()])
        is_border &= whole_side | (bright >= 0.5 * np.bincount(beside, minlength=count + 1))
    region = is_border[patches]
    if step > 1:
        region = ndimage.binary_dilation(region, np.ones((3, 3)), iterations=2, border_value=1)
    return Border(fill, region, (raster.grid.width, raster.grid.height)) if region.any() else None


def _fill_at_edge(raster: Raster, numbers: Sequence[int]) -> int | None:
    """Look at the corners and the middle of each side, which spares most images a search."""
    width, height = raster.grid.width, raster.grid.height
    if min(width, height) < 2 * _RUN:
        return None
    runs = [Window(col, row, _RUN, 1) for row in (0, height - 1) for col in (0, width // 2, width - _RUN)]
    runs += [Window(col, row, 1, _RUN) for row in (0, height // 2, height - _RUN) for col in (0, width - 1)]
    declared = raster.bands[numbers[0] - 1].nodata
    for run in runs:
        stored = raster.stored(run, numbers)
        value = stored.flat[0].item()
        if value in FILLS and value != declared and (stored == value).all():
            return int(value)
    return None
