"""Stratified random sampling of a map: the strata, the allocation of points to them, and the draw."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array, Floats, Integers
from ..rasters.grid import Window
from ..rasters.strips import strips
from .changemap import ChangeMap
from .estimators import Z95
from .training import NOT_TRAINED

NAMES = ("change", "likely miss", "possible miss", "no change")
FEWEST_POINTS = 2  # in a stratum, for it to have a variance
MOST_SUGGESTED = 2000

# For Neyman allocation. These rates of real change err towards one half, which costs little when they are wrong.
_PLANNED_RATES = np.array([0.5, 0.15, 0.03, 0.01])
_LEAST_SHARES = np.array([0.15, 0.1, 0.1, 0.1])
_BUFFER_SHARE = 0.1  # of the area mapped as unchanged
_NEIGHBOURHOOD = 11
# Pixels are ranked by the leading bits of their omission score, so that one histogram finds the strata's limits.
_CHANGED, _LEFT_OUT = 0x4100, 0x4101
_LEAST_SCORE = 1e-6
_NO_STRATUM = 255


@dataclass(frozen=True)
class Points:
    """Pixels in random order, so that the first few are a random sample too. `stratum` indexes NAMES."""

    rows: Integers
    cols: Integers
    stratum: Integers


class Strata:
    """Mapped change, a buffer stratum where omission errors are likeliest, and the rest. Training pixels are in none.

    Pixels mapped as unchanged are ranked by an omission score: their probability plus its neighbourhood mean. Where
    change is very rare, the buffer is split in two, so that the few pixels beside mapped change get enough points.
    `weights` are the strata's shares of the area and `pixels` their sizes. Both are zero for an empty stratum.
    """

    def __init__(self, change_map: ChangeMap) -> None:
        self._map = change_map
        pixels, areas = np.zeros(_LEFT_OUT + 1, np.int64), np.zeros(_LEFT_OUT + 1)
        for strip in strips(change_map.grid):
            levels = self._levels(strip).ravel()
            pixels += np.bincount(levels, minlength=len(pixels))
            areas += np.bincount(levels, change_map.areas.of(strip).ravel(), len(areas))
        above = np.cumsum(areas[:_CHANGED][::-1])[::-1]
        buffer = _BUFFER_SHARE * above[0]
        likeliest = 3 * areas[_CHANGED] if 0 < 10 * areas[_CHANGED] < buffer else buffer
        self._stratum = np.r_[1 + (above > likeliest) + (above > buffer), 0, _NO_STRATUM].astype(np.uint8)
        self.pixels: Integers = np.bincount(self._stratum, pixels)[: len(NAMES)].astype(np.int64)
        sizes = np.bincount(self._stratum, areas)[: len(NAMES)]
        self.weights: Floats = sizes / (sizes.sum() or 1)

    def strips(self) -> Iterator[tuple[Window, Array, Floats]]:
        """Each strip with its pixels' strata and areas."""
        for strip in strips(self._map.grid):
            yield strip, self._stratum[self._levels(strip)], self._map.areas.of(strip)

    def allocate(self, count: int) -> Integers:
        """Neyman allocation of `count` points, with a floor for each stratum. None gets more than it has pixels."""
        ideal = self.weights * np.sqrt(_PLANNED_RATES * (1 - _PLANNED_RATES))
        ideal = np.maximum(ideal / ideal.sum(), _LEAST_SHARES)
        sizes: Integers = np.minimum(self.pixels, FEWEST_POINTS)
        while (spare := min(count, self.pixels.sum()) - sizes.sum()) > 0:
            neediest = np.argmax(ideal / (sizes + 0.5) * (sizes < self.pixels))
            sizes[neediest] = min(sizes[neediest] + max(spare // 50, 1), self.pixels[neediest])
        return sizes

    def expected_precision(self, sizes: Integers) -> float | None:
        """Half the 95% interval as a share of the changed area, for planning the sample size.

        It assumes a typical map: a user's accuracy of 70%, and omitted change of half the mapped area.
        """
        used = sizes > 0
        weights, sizes = self.weights[used], sizes[used]
        misses = np.array([0, 0.6, 0.2, 0.2]) if used[2] else np.array([0, 0.8, 0, 0.2])
        changed = np.minimum((self.weights[0] * np.r_[0.7, 0.5 * misses[1:]])[used], 0.7 * weights)
        rates = (changed / weights * sizes + 0.5) / (sizes + 1)
        margin = Z95 * np.sqrt(weights**2 @ (rates * (1 - rates) / sizes))
        return float(margin / changed.sum()) if changed.any() else None

    def suggest(self, precision: float) -> int:
        """The smallest sample that is expected to reach this precision, up to MOST_SUGGESTED."""
        for count in range(100, MOST_SUGGESTED, 50):
            expected = self.expected_precision(self.allocate(count))
            if expected is not None and expected <= precision:
                return count
        return MOST_SUGGESTED

    def _levels(self, strip: Window) -> Array:
        wide = strip.grown(_NEIGHBOURHOOD // 2).clipped(self._map.grid.window)
        inner = strip.slices(wide)
        if self._map.probability:
            classes, evidence = self._map.classes.read(strip), self._map.probability.read(wide).clip(0, 1)
        else:
            classes = self._map.classes.read(wide)
            classes, evidence = classes[inner], (classes == 1).astype(np.float32)
        score = np.maximum((evidence + ndimage.uniform_filter(evidence, _NEIGHBOURHOOD))[inner], _LEAST_SCORE)
        levels: Array = (score.astype(np.float32).view(np.uint32) >> 16).astype(np.uint16)
        levels[classes == 1] = _CHANGED
        levels[(classes > 1) | (self._map.training.read(strip) != NOT_TRAINED)] = _LEFT_OUT
        return levels


def draw(parts: Iterable[tuple[Window, Array, Floats]], sizes: Integers, seed: int) -> Points:
    """Draw from each stratum without replacement, in one pass over `Strata.strips`.

    Each pixel gets a random key divided by its area, and the lowest keys win, so every hectare has the same chance.
    """
    rng = np.random.default_rng(seed)
    best = {stratum: np.zeros((3, 0)) for stratum in np.flatnonzero(sizes)}  # keys, rows and columns
    for strip, strata, areas in parts:
        keys = rng.random(strata.size)
        keys /= areas.ravel()
        for stratum, kept in best.items():
            size = sizes[stratum]
            limit = kept[0].max() if kept.shape[1] == size else np.inf
            places = np.flatnonzero((strata.ravel() == stratum) & (keys < limit))
            if len(places) > size:
                places = places[np.argpartition(keys[places], size)[:size]]
            candidates = np.c_[kept, np.stack([keys[places], strip.row + places // strip.width, places % strip.width])]
            best[stratum] = candidates[:, np.argsort(candidates[0])[:size]]
    order = rng.permutation(sizes.sum())
    rows, cols = np.concatenate(list(best.values()), 1)[1:, order].astype(np.int64)
    return Points(rows, cols, np.repeat(np.arange(len(sizes)), sizes)[order])
