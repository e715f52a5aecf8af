"""Bring every radar image of a series to one logarithmic scale, whether it holds power, amplitude or decibels.

The scale is that of a typical image of the history. Whitening removes any factor that all images share, so it does
not matter whether that image holds power or amplitude. It matters only which images differ from it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats, Mask
from ..pairs.radar import as_trained, recognise
from ..rasters.bands import Band

_LOWEST_POWER = 1e-6
_SPECKLE_APART = 0.4  # in octaves. Power has twice the speckle of amplitude.


@dataclass(frozen=True)
class Unit:
    """An image's values become `factor` times themselves, or times their decibels if `logarithm`."""

    logarithm: bool = False
    factor: float = 1.0

    def convert(self, values: Floats) -> Floats:
        """Overwrites the values."""
        if self.logarithm:
            np.log10(np.maximum(values, np.float32(_LOWEST_POWER ** (1 / self.factor)), out=values), out=values)
            values *= 10
        if self.factor != 1:
            values *= self.factor
        return values


def typical_radar(
    bands: Sequence[Band], images: Sequence[Sequence[tuple[Array, Mask]]]
) -> tuple[bool, tuple[float, ...]]:
    """From pieces of some images' first band: whether a typical one is linear, and its level and speckle.

    Those two are empty unless most of the images are radar.
    """
    seen = [planes for planes in images if any(valid.any() for _, valid in planes)]
    found = sorted(
        (not radar.decibels, _level(planes, Unit(not radar.decibels)), radar.speckle)
        for planes in seen
        if (radar := recognise(bands, planes))
    )
    if 2 * len(found) <= len(seen):
        return False, ()
    linear, *measures = found[len(found) // 2]
    return linear, tuple(measures)


def unit_of(
    bands: Sequence[Band], planes: Sequence[tuple[Array, Mask]], usual: Unit, level: float, speckle: float
) -> Unit:
    """The unit of one image. It is another than the `usual` only if both its speckle and its level say so.

    Either alone would mislead: a speckle filter halves the one, and a flood doubles the other.
    """
    radar = recognise(bands, planes, known=True)
    if not (radar and radar.speckle and speckle):
        return usual
    unit = Unit(not radar.decibels, as_trained(radar, speckle).exponent)
    options = [unit] if abs(math.log2(unit.factor * radar.speckle / speckle)) < _SPECKLE_APART else []
    if radar.decibels and usual.logarithm:
        # Whatever their speckle, decibels must get no second logarithm.
        options.append(min(Unit(), Unit(factor=0.5), key=lambda each: abs(_level(planes, each) - level)))
    usual_gap = abs(_level(planes, usual) - level)
    return next((each for each in options if 2 * abs(_level(planes, each) - level) < usual_gap), usual)


def _level(planes: Sequence[tuple[Array, Mask]], unit: Unit) -> float:
    """The median on the logarithmic scale."""
    values = np.concatenate([plane[valid] for plane, valid in planes])
    return float(unit.convert(np.array([np.median(values[:: len(values) // 10_000 + 1])], np.float32))[0])
