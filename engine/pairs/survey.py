"""Choose a bounded, even sample of blocks from a large pair, following how its files are stored."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from ..arrays import Floats, Integers, Mask
from ..rasters.grid import Window

_FEWEST_CELLS = 16
_FEWEST_LARGE_CELLS = 8
_SHARE_DECODED = 0.1
_SIDES = (32, 256)


def dither(rows: Integers, cols: Integers) -> Floats:
    """The R2 low-discrepancy sequence: a number from 0 to 1 for each cell, evenly spread under any threshold."""
    return (0.5 + cols * 0.7548776662466927 + rows * 0.5698402909980532) % 1


class Sampler:
    """Splits a grid into cells that are stored together, and takes blocks from a few that are evenly spread."""

    def __init__(self, whole: Window, block_size: tuple[int, int], origin: tuple[int, int]) -> None:
        """`origin` is the column and row, in the file, of the grid's first pixel."""
        self._whole = whole
        self._striped = block_size[0] >= whole.width and block_size[1] < 128
        width, height = (min(size * math.ceil(256 / size), 1024) for size in block_size)
        self._cell = (whole.width, 128 if whole.height > 4096 else 64) if self._striped else (width, height)
        self._start = (0, 0) if self._striped else (-(origin[0] % width), -(origin[1] % height))
        self._across = math.ceil((whole.width - self._start[0]) / self._cell[0])
        down = math.ceil((whole.height - self._start[1]) / self._cell[1])
        self._order = np.argsort(dither(*np.divmod(np.arange(self._across * down), self._across)), kind="stable")
        self._empty: set[int] = set()

    def windows(self, pixels: int, has_data: Callable[[Window], Mask], cells: int = 0) -> Iterator[Window]:
        """Windows with data, of about `pixels` in all. Empty cells are passed over, and not tried again later."""
        fewest = _FEWEST_LARGE_CELLS if self._striped or min(self._cell) > 512 else _FEWEST_CELLS
        cells = cells or max(fewest, min(int(len(self._order) * _SHARE_DECODED), pixels // 128**2))
        side = int(np.clip(math.isqrt(pixels // cells) // 8 * 8, *_SIDES))
        side = min(side, 64 if pixels < 64 * 128**2 and self._striped else side, *self._cell)
        left = max(1, pixels // side**2)
        from_each = math.ceil(left / cells)
        spare: list[Window] = []
        for index in map(int, self._order):
            blocks = [] if index in self._empty else self._blocks(index, side, has_data)
            if not blocks:
                self._empty.add(index)
            taken = blocks[: min(from_each, left)]
            yield from taken
            left -= len(taken)
            if not left:
                return
            spare += blocks[len(taken) :]
        yield from _spread(spare, side)[:left]

    def _blocks(self, index: int, side: int, has_data: Callable[[Window], Mask]) -> list[Window]:
        row, col = divmod(index, self._across)
        width, height = self._cell
        cell = Window(self._start[0] + col * width, self._start[1] + row * height, width, height).clipped(self._whole)
        data = has_data(cell)
        if not data.any():
            return []
        blocks = _spread([block for block in cell.split(side, side) if data[block.slices(cell)].any()], side)
        return sorted(blocks, key=lambda block: bool(data[block.slices(cell)].sum() < 0.6 * side * side))


def _spread(windows: list[Window], side: int) -> list[Window]:
    """Order the windows so that the first few, however many, are spread evenly over the image."""
    keys = dither(np.array([w.row // side for w in windows]), np.array([w.col // side for w in windows]))
    return [windows[index] for index in np.argsort(keys, kind="stable")]
