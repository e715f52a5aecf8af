"""Two images on one grid."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..jobs.inputs import Images
from ..monitor import Monitor
from .block import Block
from .files import grid_of, open_raster
from .grid import Window


@dataclass(frozen=True)
class Band:
    number: int
    name: str = ""
    wavelength: float | None = None


@dataclass(frozen=True)
class Date:
    name: str
    bands: tuple[Band, ...]
    rgb: tuple[int, ...]
    dropped: tuple[tuple[int, str], ...] = ()


class Pair:
    """Both dates on BEFORE's grid."""

    def __init__(self, images: Images) -> None:
        datasets = [open_raster(path) for path in (images.before, images.after)]
        self.grid = grid_of(datasets[0])
        arrays = [d.ReadAsArray().astype(np.float32).reshape(-1, d.RasterYSize, d.RasterXSize) for d in datasets]
        valid = np.ones(arrays[0].shape[1:], bool)
        dates = []
        for index, (dataset, path) in enumerate(zip(datasets, (images.before, images.after))):
            good = np.isfinite(arrays[index]) & (arrays[index] != dataset.GetRasterBand(1).GetNoDataValue())
            kept = np.flatnonzero(good.any((1, 2)))
            arrays[index] = np.where(good, arrays[index], 0)[kept]
            valid &= good[kept].all(0)
            rgb = (2, 1, 0) if len(kept) > 2 else (0, 0, 0)
            dates.append(Date(Path(path).name, tuple(Band(int(n) + 1) for n in kept), rgb))
        self.before, self.after = dates
        self.survey = [Block(self.grid.window, arrays[0], arrays[1], valid)]
        self.block_size = (256, 256)
        self.matched = len(arrays[0]) == len(arrays[1])
        self.band_choice: dict[str, Any] = {}
        self.plan: dict[str, Any] = asdict(images)
        self.summary: dict[str, Any] = {
            key: {"name": date.name, "width": self.grid.width, "height": self.grid.height, "dropped": []}
            | {"bands": [band.number for band in date.bands], "wavelengths": None}
            for key, date in zip(("before", "after"), dates)
        } | {"width": self.grid.width, "height": self.grid.height, "crs": "", "matched": self.matched, "shift": None}

    def read(self, window: Window) -> Block:
        """The pixels of a window inside the grid."""
        return self.survey[0].cut(window)


def open_pair(images: Images, monitor: Monitor, bands: dict[str, Any] | None = None) -> Pair:
    """Open both dates."""
    return Pair(images)


def reopen(plan: dict[str, Any]) -> Pair:
    """The pair whose `plan` this is."""
    return Pair(Images(**plan))
