"""The features of a window, stored so that those which neighbouring pixels share are held only once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Integers, Mask
from ..rasters.grid import Window


@dataclass(frozen=True)
class Cells:
    """Square cells of pixels, aligned with the scene's grid, that cover `window` and may reach beyond it."""

    window: Window
    own: Array  # (side, side, features, cell rows, cell columns): each pixel's features, by its place in its cell
    shared: Array  # (features, cell rows, cell columns)
    guide: Array  # (planes, rows, columns) of `window`: the colours whose edges bound the smoothing of scores
    valid: Mask  # (rows, columns) of `window`

    @property
    def nbytes(self) -> int:
        return self.own.nbytes + self.shared.nbytes + self.guide.nbytes + self.valid.nbytes

    def at(self, rows: Integers, cols: Integers) -> Array:
        """The features (pixels, features) of some of the window's pixels, given on the scene's grid."""
        side = len(self.own)
        down, across = rows // side - self.window.row // side, cols // side - self.window.col // side
        return np.concatenate([self.own[rows % side, cols % side, :, down, across], self.shared[:, down, across].T], 1)

    def halved(self) -> Cells:
        """The first pixel of each cell of 2 x 2, on a grid of half the resolution. The window starts on a cell."""
        valid = self.valid[::2, ::2]
        height, width = valid.shape
        window = Window(self.window.col // 2, self.window.row // 2, width, height)
        return Cells(window, self.own[:1, :1], self.shared, self.guide[:, ::2, ::2], valid)

    def image(self, values: Array) -> Array:
        """Lay (side, side, cell rows, cell columns) out as the window's (rows, columns)."""
        side, _, height, width = values.shape
        whole = np.empty((side * height, side * width), values.dtype)
        for row, col in np.ndindex(side, side):
            whole[row::side, col::side] = values[row, col]
        top, left = self.window.row % side, self.window.col % side
        return whole[top : top + self.window.height, left : left + self.window.width]
