"""Both dates' spectra under a point or a sample."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats
from ..feedback import Feedback
from ..jobs.live import SpectraJob
from ..pairs.date import Date
from ..pairs.pair import Pair
from .opened import opened
from .places import burn, on_grid, window_around

_SIDE, _MOST_WINDOWS = 64, 16  # of a larger sample, an even part is read


def run(job: SpectraJob, feedback: Feedback) -> dict[str, Any]:
    """Each date's x, mean and spread. x is in nanometres where both dates say them, and else the band's number."""
    pair, _ = opened(job.images)
    values = _values_under(pair, job)
    if not values or not values[0].shape[1]:
        return {"pixels": 0}
    dates = pair.before, pair.after
    by_wavelength = all(band.wavelength for date in dates for band in date.bands)
    before, after = (_curve(date, each, by_wavelength) for date, each in zip(dates, values))
    dropped = _merged([span for date in dates for span in _dropped(date, by_wavelength)])
    pixels = values[0].shape[1]
    return {"pixels": pixels, "wavelengths": by_wavelength, "before": before, "after": after, "dropped": dropped}


def _values_under(pair: Pair, job: SpectraJob) -> list[Floats]:
    """(bands, pixels) of each date."""
    shape = on_grid(job.geometry, job.crs, pair.grid)
    around = window_around(shape, pair.grid)
    windows = around.split(_SIDE, _SIDE) if around.pixels else []
    windows = windows[:: len(windows) // (_MOST_WINDOWS * _MOST_WINDOWS) + 1]
    for touched in (False, True):  # a sample may be too thin to cover any pixel's centre
        covered = [(window, mask) for window in windows if (mask := burn(shape, pair.grid, window, touched)).any()]
        if covered:
            blocks = [(pair.read(window), mask) for window, mask in covered[:: -(-len(covered) // _MOST_WINDOWS)]]
            before = [block.before[:, mask & block.valid] for block, mask in blocks]
            after = [block.after[:, mask & block.valid] for block, mask in blocks]
            return [np.concatenate(before, 1), np.concatenate(after, 1)]
    return []


def _curve(date: Date, values: Floats, by_wavelength: bool) -> dict[str, list[float]]:
    x = np.array([band.wavelength if by_wavelength else band.number for band in date.bands], float)
    order = np.argsort(x, kind="stable")
    mean, spread = values.mean(1, np.float64), values.std(1, np.float64)
    return {"x": x[order].tolist(), "mean": mean[order].tolist(), "spread": spread[order].tolist()}


def _dropped(date: Date, by_wavelength: bool) -> list[list[float]]:
    """For each band that is not used, the span of x that is nearer to it than to any other."""
    places = {band.number: band.wavelength if by_wavelength else band.number for band in date.raster.bands}
    known = sorted({float(x) for x in places.values() if x})
    kept = {places[band.number] for band in date.bands}
    halfway = [(first + second) / 2 for first, second in zip(known[:1] + known, known + known[-1:])]
    return [halfway[index : index + 2] for index, x in enumerate(known) if x not in kept]


def _merged(spans: list[list[float]]) -> list[list[float]]:
    merged: list[list[float]] = []
    for start, stop in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1][1] = max(merged[-1][1], stop)
        else:
            merged.append([start, stop])
    return merged
