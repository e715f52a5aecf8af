"""The stored pixels in which fill is looked for, and the statistics of the ground in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Floats, Mask
from ...errors import listed
from ...rasters.grid import Window
from ...rasters.raster import Raster

_LEVELS = 101
_PIXELS = 3000
_ROWS = 24
_FEWEST_VALUES = 12


@dataclass(frozen=True)
class Pattern:
    """A possible fill: the value of each of some bands, which are counted from 0 among those that are read."""

    bands: tuple[int, ...]
    values: tuple[float, ...]

    @property
    def judged(self) -> Pattern:
        """Up to three of the bands, which stand for all in the statistics."""
        picks = sorted({len(self.bands) * sixths // 6 for sixths in (0, 2, 4)})
        return Pattern(tuple(self.bands[pick] for pick in picks), tuple(self.values[pick] for pick in picks))

    @property
    def text(self) -> str:
        """The values, for the user."""
        values = [f"{value:.7g}" for value in self.values]
        return values[0] if len(set(values)) == 1 else f"({listed(values)})"

    def matches(self, stored: Array) -> Mask:
        """The pixels of (bands, rows, columns) that have these values."""
        found = stored[self.bands[0]] == stored.dtype.type(self.values[0])
        for band, value in zip(self.bands[1:], self.values[1:]):
            if not found.any():
                break
            found &= stored[band] == stored.dtype.type(value)
        return found


@dataclass(frozen=True)
class Piece:
    """A window's stored values (bands, rows, columns). `free` marks the data that is not yet known to be fill."""

    stored: Array
    free: Mask
    lossy: bool = False  # its compression has changed values

    @classmethod
    def read(cls, raster: Raster, window: Window, numbers: Sequence[int]) -> Piece:
        stored = raster.stored(window, numbers)
        return cls(stored, raster.valid(window, stored, numbers), raster.is_lossy)

    def at(self, bands: Sequence[int], rows: Array, cols: Array) -> Floats:
        """The values (bands, pixels) of some pixels."""
        return np.array([self.stored[band][rows, cols] for band in bands], np.float64)


@dataclass(frozen=True)
class Ground:
    """What the pixels beside a pattern are like, in each of its judged bands."""

    percentiles: tuple[tuple[float, ...], ...]  # from 0 to 100
    quanta: tuple[float, ...]  # the usual distance from one value to the next that occurs
    grain: int  # how many pixels in a row usually repeat a value: 6 for a 60 m band on a 10 m grid

    @classmethod
    def of(cls, pieces: Sequence[Piece], hits: Sequence[Mask], bands: Sequence[int]) -> Ground | None:
        """None for a drawing or a class map, which has too few values to tell fill from its content."""
        samples, runs, steps = [], [], []
        for piece, hit in zip(pieces, hits):
            ground = piece.free & ~hit
            rows = np.flatnonzero(ground.any(1))
            rows = rows[:: max(1, len(rows) * len(pieces) // _ROWS)]
            row, col = np.nonzero(ground[rows])
            line = piece.stored[bands[0]][rows[row], col]
            runs.append(np.diff(np.flatnonzero(line[1:] != line[:-1])))
            steps.append(np.abs(np.diff(line.astype(np.float64))))
            step = max(1, len(row) * len(pieces) // _PIXELS)
            samples.append(piece.at(bands, rows[row[::step]], col[::step]))
        ordered, lengths = np.sort(np.concatenate(samples, 1)), np.concatenate(runs)
        quanta = []
        for values in ordered:
            distinct, counts = np.unique(values, return_counts=True)
            if len(distinct) < 2:
                return None
            quanta.append(float(np.median(np.repeat(np.diff(distinct), counts[1:]))))
        if not len(lengths) or (np.diff(ordered) > 0).sum(1).max() < _FEWEST_VALUES:
            return None
        differences = np.concatenate(steps)
        if np.median(lengths) == 1 and np.mean(differences == 0) > 0.15:
            # Coarse counts that were calibrated by tables have many values, in clusters that one count parts.
            quanta[0] = max(quanta[0], float(np.percentile(differences[differences > 0], 25)))
        percentiles = ordered[:, np.linspace(0, ordered.shape[1] - 1, _LEVELS).astype(int)]
        return cls(tuple(map(tuple, percentiles.tolist())), tuple(quanta), int(np.median(lengths)))

    @property
    def least(self) -> int:
        """The fewest pixels of one value that cannot be a few repeated pixels of the ground."""
        return 12 + 4 * self.grain**2

    def level(self, percent: int) -> Floats:
        """One percentile (bands,)."""
        return np.array([band[percent] for band in self.percentiles])

    def spread(self, tail: int = 1) -> Floats:
        """The range (bands,) without this many per cent at each end."""
        return np.maximum(self.level(100 - tail) - self.level(tail), 4 * np.array(self.quanta))

    def ends_at(self, pattern: Pattern) -> bool:
        """Whether the pattern lies at an end of the range, where saturation and dark water lie too."""
        values = np.array(pattern.judged.values)
        return bool(((values <= self.level(1)) | (values >= self.level(99))).any())

    def share_between(self, values: Sequence[float], others: Floats) -> Floats:
        """The share of the ground (pixels,) that lies strictly between each band's value and `others`."""
        counts = [
            np.searchsorted(levels, np.maximum(other, value))
            - np.searchsorted(levels, np.minimum(other, value), "right")
            for levels, value, other in zip(self.percentiles, values, others)
        ]
        return np.mean(np.maximum(counts, 0), 0) / _LEVELS
