"""Bring radar backscatter to one scale, whether it was stored as power, as amplitude or in decibels.

Power cannot be told from amplitude by its values: it looks like the amplitude of a scene with more contrast and fewer
looks. So the scale is not named but chosen: the values, their root or their square, whichever has the contrast of a
usual amplitude image. All three units then arrive at the same values.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, Floats, Mask
from ..rasters.bands import Band

_NAMES = re.compile(r"(?<![a-z])(vv|vh|hh|hv|(sigma|gamma|beta)_?(0|nought)|backscatter)(?![a-z])", re.IGNORECASE)
# Standard deviations of the natural logarithm.
_CONTRAST = 0.67  # amplitudes are left alone from 0.47 to 0.95
_SPECKLE = 0.13  # of amplitude with 15 looks. Optical images of one band measure up to 0.06 in their bright parts.
_NEPERS = np.log(10) / 10
_ROWS = 48


@dataclass(frozen=True)
class Radar:
    """The stored values are turned from decibels into power if need be, and then raised to `exponent`."""

    decibels: bool
    exponent: float
    contrast: float  # before the exponent, as is the speckle
    speckle: float

    @property
    def converts(self) -> bool:
        return self.decibels or self.exponent != 1

    def convert(self, values: Array) -> Array:
        """Overwrites the float32 values."""
        with np.errstate(over="ignore", invalid="ignore"):
            if self.decibels:
                np.minimum(values, 150, out=values)
                values *= np.float32(_NEPERS * self.exponent)
                np.exp(values, out=values)
            elif self.exponent != 1:
                np.clip(values, 0, 1e15, out=values)
                (np.sqrt if self.exponent < 1 else np.square)(values, out=values)
        return values

    def restore(self, values: Array) -> Array:
        """Converted values in the file's unit."""
        if not self.converts:
            return values
        linear = np.maximum(values, 1e-15) ** (1 / self.exponent)
        return np.log(linear) / _NEPERS if self.decibels else linear


def may_be_radar(bands: Sequence[Band]) -> bool:
    """Whether the bands are named as polarisations, or are one or two about which nothing is known."""
    return _is_named(bands) or (len(bands) <= 2 and not any(band.wavelength or band.colour for band in bands))


def recognise(bands: Sequence[Band], planes: Sequence[tuple[Array, Mask]], known: bool = False) -> Radar | None:
    """From pieces of the first band with their valid pixels. `known` says that the image is radar."""
    parts = []
    for plane, valid in planes:
        step = max(1, len(plane) * len(planes) // _ROWS)
        rows, known_rows = plane[::step], valid[::step]
        whole = known_rows[:, :-2] & known_rows[:, 1:-1] & known_rows[:, 2:]
        parts.append(np.array([rows[:, :-2][whole], rows[:, 1:-1][whole], rows[:, 2:][whole]], np.float64))
    triples = np.concatenate(parts, 1)
    if triples.shape[1] < 100:
        return None
    low, middle, high = np.percentile(triples[1], [5, 50, 95])
    is_stated = known or _is_named(bands)
    is_fractional = bool((triples[1] % 1).any())
    # Calibrated backscatter lies between about -35 and 5 dB. Uncalibrated numbers give 20 to 70 dB.
    is_negative = low > -70 and middle < -1 and high < 20 and high - low > 2
    is_positive = is_fractional and low > 10 and high < min(90, low + 35) and high - low > 3
    readings = [True] if is_negative else [True, False] if is_positive else [False] if low >= 0 < middle else []
    for decibels in readings:
        logs = triples * _NEPERS if decibels else np.log(np.maximum(triples, middle * 1e-4))
        contrast, speckle = _contrast(logs[1] if decibels else logs[1][triples[1] > 0]), _speckle(logs)
        # Speckle filters leave less, but the range of power or of decibels still shows.
        is_plain = is_negative or (is_fractional and high < 20 and contrast > 1.1 and speckle > _SPECKLE / 2)
        if decibels and not is_negative:
            is_radar = speckle > 2 * _SPECKLE and _speckle(np.log(np.maximum(triples, 1))) < _SPECKLE
        else:
            is_radar = is_stated or is_plain or speckle > _SPECKLE
        if is_radar and contrast > 0:
            return Radar(decibels, _exponent(_CONTRAST / contrast), contrast, speckle)
    return None


def agreed(before: Radar | None, after: Radar | None) -> tuple[Radar | None, Radar | None]:
    """Two dates get one exponent, unless both contrast and speckle show that one is power and the other amplitude."""
    if not (before and after):
        return before, after
    ratios = np.log2(np.divide((before.contrast, before.speckle + 1e-9), (after.contrast, after.speckle + 1e-9)))
    if (before.decibels and after.decibels) or not (np.abs(ratios - np.sign(ratios[0])) < 0.35).all():
        exponent = _exponent(_CONTRAST / np.sqrt(before.contrast * after.contrast))
        return replace(before, exponent=exponent), replace(after, exponent=exponent)
    return before, after


def as_trained(radar: Radar, speckle: float) -> Radar:
    """The scale on which the image has the speckle that a model was trained on. Contrast depends on the place."""
    return replace(radar, exponent=_exponent(speckle / radar.speckle)) if speckle and radar.speckle else radar


def _is_named(bands: Sequence[Band]) -> bool:
    return len(bands) <= 4 and sum(bool(_NAMES.search(band.name)) for band in bands) >= min(2, len(bands))


def _exponent(wanted: float) -> float:
    return float(2 ** np.clip(np.round(np.log2(wanted)), -1, 1))


def _contrast(logs: Floats) -> float:
    low, high = np.percentile(logs, [5, 95])
    return float(high - low) / 3.29


def _speckle(logs: Floats) -> float:
    """The noise between three neighbours (3, pixels), in the brighter half, where a sensor's own noise is small."""
    level = logs.sum(0)
    bright = logs[:, level >= np.median(level)]
    return float(np.median(np.abs(bright[0] - 2 * bright[1] + bright[2]))) / (0.6745 * np.sqrt(6))
