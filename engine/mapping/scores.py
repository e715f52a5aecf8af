"""Keep finished tiles on disk, where a resumed run and the machines of a cluster find them."""

from __future__ import annotations

import uuid
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..rasters.grid import Window


class ScoredTile(NamedTuple):
    scores: Array  # NaN where there is no data
    kinds: Array  # no rows when kinds are not mapped
    picture: Array  # red, green and blue of both dates, on the thinned grid


class Scores:
    """A folder with one file for each finished tile. An empty tile's arrays are empty."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def has(self, tile: Window) -> bool:
        """Whether the tile is there in full. A power cut can leave less."""
        try:
            with self._path(tile).open("rb") as file:
                for _ in ScoredTile._fields:
                    np.load(file)
        except (OSError, ValueError, EOFError):
            return False
        return True

    def write(self, tile: Window, scored: ScoredTile) -> None:
        partial = self.folder / f"{uuid.uuid4().hex}.partial"
        with partial.open("wb") as file:
            for array in scored:
                # Given a real file, numpy would write past Python, and lose the reason for a failure.
                np.lib.format.write_array_header_1_0(file, np.lib.format.header_data_from_array_1_0(array))
                file.write(array.tobytes("A"))
        partial.replace(self._path(tile))

    def read(self, tile: Window) -> ScoredTile:
        with self._path(tile).open("rb") as file:
            return ScoredTile(*(np.load(file) for _ in ScoredTile._fields))

    def _path(self, tile: Window) -> Path:
        return self.folder / f"{tile.row}_{tile.col}_{tile.height}_{tile.width}.tile"
