"""Keep finished tiles on disk, where a resumed run and the machines of a cluster find them."""

from __future__ import annotations

import json
import math
import uuid
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..rasters.grid import Window


class ScoredTile(NamedTuple):
    """All are empty for a tile with no data."""

    scores: Array  # NaN where there is no data
    kinds: Array  # no rows when kinds are not mapped
    picture: Array  # red, green and blue of both dates, on the thinned grid


class Scores:
    """A folder with one file for each finished tile: a line that describes its arrays, then their bytes."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def has(self, tile: Window) -> bool:
        """Whether the tile is there in full. A power cut can leave less."""
        try:
            self.read(tile)
        except (OSError, ValueError):
            return False
        return True

    def write(self, tile: Window, scored: ScoredTile) -> None:
        partial = self.folder / f"{uuid.uuid4().hex}.partial"
        with partial.open("wb") as file:
            file.write(json.dumps([(array.dtype.str, array.shape) for array in scored]).encode() + b"\n")
            file.writelines(array.tobytes() for array in scored)
        partial.replace(self._path(tile))

    def read(self, tile: Window) -> ScoredTile:
        with self._path(tile).open("rb") as file:
            arrays = [
                np.frombuffer(file.read(np.dtype(kind).itemsize * math.prod(shape)), kind).reshape(shape)
                for kind, shape in json.loads(file.readline())
            ]
        return ScoredTile(*arrays)

    def _path(self, tile: Window) -> Path:
        return self.folder / f"{tile.row}_{tile.col}_{tile.height}_{tile.width}.tile"
