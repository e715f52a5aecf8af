"""A pair as models see it: without edges, and with ways to reach scattered pixels cheaply."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Protocol

import numpy as np

from ..arrays import Array, Floats, Integers
from ..pairs.block import Block
from ..rasters.grid import Grid, Window

_CELL = 64
_SPECTRA = 20_000
_BYTES_KEPT = 48 << 20


class Source(Protocol):
    """An aligned pair: `pairs.pair.Pair`, or arrays in memory."""

    @property
    def grid(self) -> Grid: ...

    @property
    def survey(self) -> Sequence[Block]: ...

    def read(self, window: Window) -> Block: ...


class Scene:
    """Reads any window of a pair, also one that reaches beyond it."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.grid = source.grid
        self._kept: list[Block] = []

    def keep(self, rows: Integers, cols: Integers, halo: int) -> None:
        """Hold the surroundings of these pixels in memory, as far as they fit: training comes back to them."""
        self._kept, size = [], 0
        for _, window in clusters(rows, cols):
            if size < _BYTES_KEPT:
                self._kept.append(self.source.read(window.grown(halo).clipped(self.grid.window)))
                size += self._kept[-1].before.nbytes + self._kept[-1].after.nbytes

    def read(self, window: Window) -> Block:
        """The pixels of a window that meets the grid, mirrored where it reaches beyond it."""
        inside = window.clipped(self.grid.window)
        for block in self._kept:
            if inside.clipped(block.window) == inside:
                return block.cut(inside).mirrored(window)
        return self.source.read(inside).mirrored(window)

    @cached_property
    def spectra(self) -> tuple[Floats, Floats]:
        """An even sample of the valid pixels: (bands, pixels) of each date."""
        blocks = self.source.survey
        share = min(1.0, _SPECTRA / max(1, sum(int(block.valid.sum()) for block in blocks)))
        rng = np.random.default_rng(0)
        before, after = [], []
        for block in blocks:
            rows, cols = np.nonzero(block.valid & (rng.random(block.valid.shape) < share))
            before.append(block.before[:, rows, cols])
            after.append(block.after[:, rows, cols])
        return np.concatenate(before, 1), np.concatenate(after, 1)

    def gather(self, rows: Integers, cols: Integers, halo: int, compute: Callable[[Block], Array]) -> Array:
        """Values (pixels, ...) at scattered pixels. `compute` gives (..., rows, columns) of a block less its halo."""
        order, parts = [], []
        for members, window in clusters(rows, cols):
            planes = compute(self.read(window.grown(halo)))
            order.append(members)
            parts.append(np.moveaxis(planes[..., rows[members] - window.row, cols[members] - window.col], -1, 0))
        return np.concatenate(parts)[np.argsort(np.concatenate(order))]


def clusters(rows: Integers, cols: Integers) -> Iterator[tuple[Integers, Window]]:
    """Groups of nearby pixels: their indices, and the smallest window that holds them."""
    cells = (rows.astype(np.int64) // _CELL << 32) + cols // _CELL
    order = np.argsort(cells, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(cells[order])) + 1):
        top, left = int(rows[members].min()), int(cols[members].min())
        yield members, Window(left, top, int(cols[members].max()) - left + 1, int(rows[members].max()) - top + 1)
