"""Group pixels into alerts: neighbours of one status whose first dates are close.

Pixels are kept as runs along their rows, so the memory follows the alerts' outlines and not the size of the map.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Array, Floats, Integers
from ..rasters.grid import Window

STATUS, FIRST, CONFIRMED, VERDICT = range(4)
_DAYS_APART = 60  # so that a clearing which grows months later makes a new alert


class Runs:
    """Collects pixels tile by tile. Each has the four facts named above, and a status above 0."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._parts: list[tuple[Array, Array, Array, Array]] = []

    def add(self, tile: Window, pixels: Integers, facts: Integers, area: Floats, probability: Floats) -> None:
        """`pixels` are ascending indices in the tile, and the other arrays have a value for each."""
        if len(pixels):
            rows, cols = np.divmod(pixels, tile.width)
            differs = (np.diff(pixels) != 1) | (cols[1:] == 0) | (facts[:, 1:] != facts[:, :-1]).any(0)
            starts = np.flatnonzero(np.concatenate([[True], differs]))
            places = (rows[starts] + tile.row).astype(np.int64) * (self._width + 1) + cols[starts] + tile.col
            sums = np.add.reduceat(np.stack([area, probability]).astype(float), starts, 1)
            self._parts.append((places, np.diff(starts, append=len(pixels)), facts[:, starts], sums))

    def grouped(self) -> Alerts:
        empty = np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros((4, 0), np.int32), np.zeros((2, 0))
        places, lengths, facts, sums = (np.concatenate(arrays, -1) for arrays in zip(empty, *self._parts))
        order = np.argsort(places)
        return Alerts(self._width, places[order], lengths[order], facts[:, order], sums[:, order])


class Alerts:
    """Each public array has a value for each alert. Dates are the medians of its pixels' dates."""

    def __init__(self, width: int, places: Integers, lengths: Integers, facts: Integers, sums: Floats) -> None:
        self._stride, self._places, self._lengths = width + 1, places, lengths
        one, other = _neighbours(places, lengths, self._stride)
        alike = facts[STATUS, one] == facts[STATUS, other]
        alike &= np.abs(facts[FIRST, one] - facts[FIRST, other]) <= _DAYS_APART
        graph = sparse.coo_matrix((np.ones(alike.sum(), bool), (one[alike], other[alike])), (len(places) + 1,) * 2)
        self._alert: Integers = connected_components(graph, directed=False)[1][:-1]
        self.pixels = np.bincount(self._alert, lengths).astype(np.int64)
        self.area = np.bincount(self._alert, sums[0])
        self.probability = np.bincount(self._alert, sums[1]) / self.pixels
        self.status, self.first, self.confirmed = (self._median(facts[fact]) for fact in (STATUS, FIRST, CONFIRMED))
        self.verdict = self._median(facts[VERDICT], upper=True)  # 0 unless verdicts cover half of the alert

    def paint(self, strip: Window, numbers: Integers) -> Integers:
        """Whole rows of the map, with `numbers[alert]` on the pixels of each alert, and 0 elsewhere."""
        start, stop = np.searchsorted(self._places, np.array([strip.row, strip.row + strip.height]) * self._stride)
        places, values = self._places[start:stop] - strip.row * self._stride, numbers[self._alert[start:stop]]
        steps = np.zeros(strip.height * self._stride, np.int32)
        steps[places] = values
        steps[places + self._lengths[start:stop]] -= values
        return np.cumsum(steps, out=steps).reshape(strip.height, -1)[:, :-1]

    def _median(self, values: Integers, upper: bool = False) -> Integers:
        order = np.lexsort((values, self._alert))
        middles = np.cumsum(self.pixels) - self.pixels + (self.pixels - (not upper)) // 2
        return values[order[np.searchsorted(np.cumsum(self._lengths[order]), middles, "right")]]


def _neighbours(places: Integers, lengths: Integers, stride: int) -> tuple[Integers, Integers]:
    """The pairs of runs that share an edge. Rows are one pixel apart in `places`, so none continues in the next."""
    ends = places + lengths
    beside = np.flatnonzero(ends[:-1] == places[1:])
    start, stop = np.searchsorted(ends, places + stride, "right"), np.searchsorted(places, ends + stride)
    counts = stop - start
    above = np.repeat(np.arange(len(places)), counts)
    below = np.arange(counts.sum()) + np.repeat(start - np.cumsum(counts) + counts, counts)
    return np.concatenate([beside, above]), np.concatenate([beside + 1, below])
