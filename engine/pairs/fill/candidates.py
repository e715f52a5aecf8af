"""The few values of an image that could be fill: those that form runs, and each band's repeated or lone extremes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...arrays import Array, Mask
from .pieces import Pattern, Piece

_FOUR_EQUAL = 0x01010101
_RUNS_COUNTED = 2000
_RIVAL = 5  # A value stands out if it forms three times as many runs as the one in this place.


def spectra(pieces: Sequence[Piece]) -> list[Pattern]:
    """Patterns in all bands at once."""
    every = tuple(range(len(pieces[0].stored)))
    probes = Pattern(every, every).judged.bands
    counts: Counter[tuple[float, ...]] = Counter()
    whole = {}
    for piece in pieces:
        flat = np.logical_and.reduce([_runs(piece.stored[band]) for band in probes])
        rows, cols, weight = _starts(flat, piece.free, len(pieces))
        keys = list(zip(*piece.at(probes, rows, cols).tolist()))
        counts.update({key: count * weight for key, count in Counter(keys).items()})
        whole.update({key: (piece, row, col) for key, row, col in zip(keys, rows, cols)})
    places = [whole[key] for key in _outstanding(counts)]
    return [Pattern(every, tuple(piece.stored[:, row, col].tolist())) for piece, row, col in places]


def values(pieces: Sequence[Piece], band: int) -> list[float]:
    """Values in one band."""
    counts: Counter[tuple[float, ...]] = Counter()
    lows, highs = [], []
    for piece in pieces:
        plane = piece.stored[band]
        rows, cols, weight = _starts(_runs(plane), piece.free, len(pieces))
        distinct, numbers = np.unique(plane[rows, cols], return_counts=True)
        counts.update(dict(zip(zip(distinct.tolist()), (numbers * weight).tolist())))
        if not piece.free.all():
            plane = plane[piece.free]
            plane = np.resize(plane, (-(-len(plane) // 256), 256))
        if plane.size:
            lows.append(plane.min(1))
            highs.append(plane.max(1))
    if not lows:
        return []
    low, high = (np.sort(np.concatenate(ends)).astype(np.float64) for ends in (lows, highs))
    usual = high[len(high) // 2] - low[len(low) // 2]
    found = [value for (value,) in _outstanding(counts)]
    for ends in (low, high[::-1]):
        others = ends[ends != ends[0]]
        if len(ends) - len(others) >= 3 or counts[ends[0],] or not len(others) or abs(others[0] - ends[0]) > usual / 2:
            found.append(float(ends[0]))
    return list(dict.fromkeys(found))


def _runs(plane: Array) -> Mask:
    """For every fourth pixel, row after row, whether the next four repeat it. Four flags are tested as one word."""
    line = plane.ravel()
    size = (len(line) - 1) // 4 * 4
    return (line[:size] == line[1 : size + 1]).view(np.uint32) == _FOUR_EQUAL


def _starts(runs: Mask, free: Mask, pieces: int) -> tuple[Array, Array, int]:
    """Rows and columns of an even sample of the runs in free pixels, and how many runs each stands for."""
    starts = 4 * np.flatnonzero(runs)
    starts = starts[free.ravel()[starts]]
    step = max(1, len(starts) * pieces // _RUNS_COUNTED)
    rows, cols = np.divmod(starts[::step], free.shape[1])
    return rows, cols, step


def _outstanding(counts: Counter[tuple[float, ...]]) -> list[tuple[float, ...]]:
    ranked = counts.most_common(_RIVAL)
    rival = ranked[-1][1] if len(ranked) == _RIVAL else 0
    return [key for key, count in ranked if count >= max(2, 3 * rival)]
