"""Subsample the pixels of very large samples evenly, so that memory stays bounded."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from ..pairs.survey import dither


class Thinner:
    """Collects pixels. Beyond `limit`, large samples are thinned to about one size, and small ones stay whole."""

    def __init__(self, limit: int) -> None:
        self.thinned = False
        self._limit, self._count, self._cutoff = limit, 0, np.inf
        self._pixels: list[Integers] = [np.zeros((3, 0), np.int64)]
        self._ranks: list[Floats] = [np.zeros(0)]

    def add(self, rows: Integers, cols: Integers, sample: Integers, size: Floats) -> None:
        """`size` is, for each pixel, about how many pixels its sample has."""
        ranks = dither(rows, cols) * size
        kept = ranks < self._cutoff
        self._pixels.append(np.stack([rows[kept], cols[kept], sample[kept]]))
        self._ranks.append(ranks[kept])
        self._count += len(self._ranks[-1])
        if self._count > 2 * self._limit:
            self._thin()

    def result(self) -> Integers:
        """Rows, columns and samples, in the order of the grid's rows."""
        if self._count > self._limit:
            self._thin()
        pixels = np.concatenate(self._pixels, 1)
        return pixels[:, np.lexsort((pixels[1], pixels[0]))]

    def _thin(self) -> None:
        ranks = np.concatenate(self._ranks)
        self._cutoff = np.partition(ranks, self._limit)[self._limit]
        kept = ranks < self._cutoff
        self._pixels, self._ranks = [np.concatenate(self._pixels, 1)[:, kept]], [ranks[kept]]
        self._count, self.thinned = len(self._ranks[0]), True
