"""Measure the misregistration of the later image, by phase correlation in many patches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats, Mask
from ..rasters.grid import Window
from .block import Block

_SIDE = 128
_SMALLEST_SIDE = 24
_PATCHES = 16
_WILD = 8  # times the usual range: a value further out would flatten the rest of its patch
# In standard deviations of the correlation surface. Unrelated patches of real images peak at up to 7.
_CLEAR_PEAK = 8.0
_AGREEMENT = 0.35  # pixels
# Below this, the blur of resampling costs as much as the shift.
_WORTH_CORRECTING = 0.5


@dataclass(frozen=True)
class Shift:
    """A feature lies this many pixels further right and down in AFTER than in BEFORE."""

    columns: float
    rows: float
    sure: bool  # patches all over the image agree

    @property
    def matters(self) -> bool:
        return max(abs(self.columns), abs(self.rows)) >= _WORTH_CORRECTING


def measure_shift(blocks: Sequence[Block], before: Sequence[int], after: Sequence[int]) -> Shift | None:
    """The shift between the mean of some bands of each date, or None when the patches show none clearly."""
    patches = _patches(blocks)
    peaks = [
        _peak(_grey(patch.before[list(before)], patch.valid), _grey(patch.after[list(after)], patch.valid))
        for patch in patches
    ]
    clear = np.array([peak for peak in peaks if peak]).reshape(-1, 2)
    if len(clear) < 2:
        return None
    middle = np.median(clear, 0)
    # A patch agrees when the correction would at least halve its own shift.
    agreeing = int((np.hypot(*(clear - middle).T) <= max(_AGREEMENT, 0.5 * np.hypot(*middle))).sum())
    sure = agreeing >= max(3, 0.7 * len(clear), 0.25 * len(patches))
    return Shift(round(float(middle[0]), 2) + 0.0, round(float(middle[1]), 2) + 0.0, sure)


def _patches(blocks: Sequence[Block]) -> list[Block]:
    """Squares that are mostly data, as large as leaves several of them."""
    side = min(_SIDE, max(min(block.valid.shape) for block in blocks)) // 8 * 8
    patches: list[Block] = []
    while len(patches) < 4 and side >= _SMALLEST_SIDE:
        cuts = [block.cut(window) for block in blocks for window in _squares(block.window, side)]
        patches = [cut for cut in cuts if cut.valid.mean() > 0.6]
        side = side // 16 * 8
    return [patches[round(place)] for place in np.linspace(0, len(patches) - 1, min(_PATCHES, len(patches)))]


def _squares(window: Window, side: int) -> list[Window]:
    cols, rows = (
        np.linspace(0, size - side, round(size / side) if size >= side else 0).astype(int).tolist()
        for size in (window.width, window.height)
    )
    return [Window(window.col + col, window.row + row, side, side) for row in rows for col in cols]


def _grey(bands: Array, valid: Mask) -> Floats:
    """The bands' mean, tapered at the patch's edge and around gaps, which would correlate at zero shift."""
    known = bands.reshape(len(bands), -1)[:, np.flatnonzero(valid)[::5]].astype(np.float64)
    low, high = np.percentile(known, [5, 95], axis=1)[:, :, None]
    limits = low - _WILD * (high - low), high + _WILD * (high - low)
    known, bands = known.clip(*limits), bands.clip(*(limit[:, None] for limit in limits))
    centred = (bands - known.mean(1)[:, None, None]) / (known.std(1)[:, None, None] + 1e-30)
    taper = np.hanning(len(valid))
    weight = valid.astype(np.float64)
    for _ in range(0 if valid.all() else 6):
        weight = valid * sum(np.roll(weight, step, axis) for step in (-1, 1) for axis in (0, 1)) / 4
    return centred.mean(0).clip(-3, 3) * weight**2 * taper * taper[:, None]


def _peak(before: Floats, after: Floats) -> tuple[float, float] | None:
    side = len(before)
    down, across = np.fft.fftfreq(side, 1.0), np.fft.rfftfreq(side, 1.0)
    cross = np.fft.rfft2(after) * np.fft.rfft2(before).conj()
    # The finest detail is mostly noise and aliasing.
    cross *= np.exp(-(down[:, None] ** 2 + across**2) / (2 * 0.2**2)) / (np.abs(cross) + 1e-12)
    surface = np.fft.irfft2(cross, before.shape)
    if surface.max() <= _CLEAR_PEAK * surface.std():
        return None
    row, col = ((index + side // 2) % side - side // 2 for index in divmod(int(surface.argmax()), side))
    # Upsample the surface near the peak for a subpixel estimate. Doubling stands for the spectrum's mirrored half.
    steps = np.linspace(-1, 1, 41)
    cross[:, 1:] *= 2
    fine = (
        np.exp(2j * np.pi * np.outer(row + steps, down)) @ cross @ np.exp(2j * np.pi * np.outer(across, col + steps))
    ).real
    best_row, best_col = divmod(int(fine.argmax()), len(steps))
    return col + steps[best_col], row + steps[best_row]
