"""The pixels of both dates in one window."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Mask
from ..rasters.grid import Window


@dataclass(frozen=True)
class Block:
    """`before` and `after` are float32 (bands, rows, columns), and may differ in their bands.

    Every value is finite, but means nothing where `valid` (rows, columns) is False.
    """

    window: Window
    before: Array
    after: Array
    valid: Mask

    def cut(self, window: Window) -> Block:
        """A view of a window inside this one."""
        rows, cols = window.slices(self.window)
        return Block(window, self.before[:, rows, cols], self.after[:, rows, cols], self.valid[rows, cols])

    def mirrored(self, window: Window) -> Block:
        """This block widened to `window`, by reflection at its edges."""
        if window == self.window:
            return self
        rows, cols = self.window.slices(window)
        edges = ((rows.start, window.height - rows.stop), (cols.start, window.width - cols.stop))
        before, after = (np.pad(date, ((0, 0), *edges), "symmetric") for date in (self.before, self.after))
        return Block(window, before, after, np.pad(self.valid, edges, "symmetric"))
