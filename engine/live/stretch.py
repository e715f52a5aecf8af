"""The bands and limits with which to show both dates, so that a colour means the same in each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..feedback import Feedback
from ..jobs.workbench import StretchJob
from ..pairs.date import Date
from .opened import opened

_NEAR_INFRARED, _NEAR_ENOUGH = 850, 110  # nanometres
_UNLIKE = 2.5  # dates whose contrasts differ by more than this factor are in other units


def run(job: StretchJob, feedback: Feedback) -> dict[str, Any]:
    """For true and for false colour: each date's red, green and blue as band, low and high. None if there is none."""
    pair, scene = opened(job.images)
    dates = pair.before, pair.after
    true = [date.rgb for date in dates]
    infrared = [_near_infrared(date) for date in dates]
    false = [(index, *rgb[:2]) for index, rgb in zip(infrared, true) if index is not None]
    return {
        "true": _channels(dates, scene.spectra, true, balanced=True),
        "false": _channels(dates, scene.spectra, false, balanced=False) if len(false) == 2 else None,
    }


def _near_infrared(date: Date) -> int | None:
    gaps = [abs((band.wavelength or 0) - _NEAR_INFRARED) for band in date.bands]
    named = [index for index, band in enumerate(date.bands) if band.name.lower() == "nir"]
    return gaps.index(min(gaps)) if min(gaps) <= _NEAR_ENOUGH else next(iter(named), None)


def _channels(
    dates: Sequence[Date], spectra: Sequence[Floats], picks: Sequence[Sequence[int]], balanced: bool
) -> list[list[dict[str, float]]]:
    """`balanced` gives all three bands one contrast, which keeps natural colours natural."""
    limits = np.array([np.percentile(values[list(pick)], [1, 99], axis=1) for values, pick in zip(spectra, picks)])
    low, high = limits[:, 0], limits[:, 1]  # (dates, channels)
    together = (high.max(0) - low.min(0)).mean()
    if together <= _UNLIKE * (high - low).mean(1).min():
        low[:], high[:] = low.min(0), high.max(0)
    contrast = np.broadcast_to((high - low).max(1, keepdims=True), low.shape) if balanced else high - low
    contrast = np.where(contrast > 0, contrast, 1)
    low, high = low - 0.1 * contrast, low + contrast  # the darkest ground is not black
    return [
        [
            {"band": date.bands[index].number, "low": float(a), "high": float(b)}
            for index, a, b in zip(pick, lows, highs)
        ]
        for date, pick, lows, highs in zip(dates, picks, low, high)
    ]
