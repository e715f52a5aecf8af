"""Tiles that are worth keeping between previews, in bounded memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

import numpy as np

from ..arrays import Array
from ..features.cells import Cells
from ..features.scene import Source
from ..pairs.block import Block
from ..rasters.grid import Grid, Window

TILE = 256
_Kept = TypeVar("_Kept", Array, Cells)


def tiles_over(window: Window, grid: Grid) -> list[Window]:
    """The tiles of one fixed tiling that meet a window, so that they are the same after a pan."""
    col, row = window.col // TILE * TILE, window.row // TILE * TILE
    rows, cols = range(row, window.row + window.height, TILE), range(col, window.col + window.width, TILE)
    return [Window(col, row, TILE, TILE).clipped(grid.window) for row in rows for col in cols]


class TileCache(Generic[_Kept]):
    """Arrays or features by tile. Threads may share it. When it is full, the tile that was used longest ago goes."""

    def __init__(self, make: Callable[[Window], _Kept], megabytes: int) -> None:
        self._make: Callable[[Window], _Kept] = make
        self._room = megabytes << 20
        self._arrays: OrderedDict[Window, _Kept] = OrderedDict()
        self._lock = threading.Lock()

    def __contains__(self, tile: Window) -> bool:
        return tile in self._arrays

    def __getitem__(self, tile: Window) -> _Kept:
        with self._lock:
            if tile in self._arrays:
                self._arrays.move_to_end(tile)
                return self._arrays[tile]
        array = self._make(tile)
        with self._lock:
            if tile not in self._arrays:
                self._arrays[tile] = array
                self._room -= array.nbytes
            while self._room < 0:
                self._room += self._arrays.popitem(last=False)[1].nbytes
        return array


class Reduced:
    """A pair with a few planes in place of its bands, each pixel of which is read from disk once."""

    survey: Sequence[Block] = ()

    def __init__(self, source: Source, reduce: Callable[[Block], Block], megabytes: int) -> None:
        self.grid = source.grid
        self._source, self._reduce = source, reduce
        self._before_planes = 0
        self._tiles = TileCache(self._stacked, megabytes)

    def read(self, window: Window) -> Block:
        parts = [(tile, self._tiles[tile]) for tile in tiles_over(window, self.grid)]
        planes = np.empty((len(parts[0][1]), window.height, window.width), np.float32)
        for tile, values in parts:
            shared = tile.clipped(window)
            planes[(..., *shared.slices(window))] = values[(..., *shared.slices(tile))]
        return Block(window, planes[: self._before_planes], planes[self._before_planes : -1], planes[-1] > 0)

    def _stacked(self, tile: Window) -> Array:
        block = self._reduce(self._source.read(tile))
        self._before_planes = len(block.before)
        return np.concatenate([block.before, block.after, block.valid[None]], dtype=np.float32)
