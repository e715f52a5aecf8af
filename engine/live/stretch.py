"""The bands and limits with which to show both dates, so that a colour means the same in each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..feedback import Feedback
from ..jobs.live import StretchJob
from ..pairs.date import Date
from ..rasters.bands import Band, true_colour
from ..rasters.raster import Raster
from ..rasters.stacks import file_scaling
from .opened import opened

_NEAR_INFRARED, _NEAR_ENOUGH = 850, 110  # nanometres
_OVERVIEW_SIDE = 256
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


def own_channels(raster: Raster) -> list[dict[str, float]] | None:
    """True colour for one image on its own. None if it has no three bands of known wavelength, or no data."""
    bands = [band for band in raster.bands if band.wavelength and not band.bad]
    if len(bands) < 3:
        return None
    numbers = [bands[index].number for index in true_colour(bands)]
    stored = raster.overview(numbers, -(-max(raster.grid.width, raster.grid.height) // _OVERVIEW_SIDE))
    valid = np.all([raster.is_data(plane, number) for plane, number in zip(stored, numbers)], 0)
    if not valid.any():
        return None
    # Cloud is not masked here, and must not darken the ground.
    values = raster.physical(stored, numbers)[:, valid]
    low, middle, high = np.percentile(values, [1, 25, 99], axis=1)
    lows, highs = _spread(low[None], np.minimum(high, low + 12 * (middle - low).max())[None], balanced=True)
    return [{"band": n, "low": float(a), "high": float(b)} for n, a, b in zip(numbers, lows[0], highs[0])]


def _near_infrared(date: Date) -> int | None:
    gaps = [abs((band.wavelength or 0) - _NEAR_INFRARED) for band in date.bands]
    named = [index for index, band in enumerate(date.bands) if band.name.lower() == "nir"]
    return gaps.index(min(gaps)) if min(gaps) <= _NEAR_ENOUGH else next(iter(named), None)


def _channels(
    dates: Sequence[Date], spectra: Sequence[Floats], picks: Sequence[Sequence[int]], balanced: bool
) -> list[list[dict[str, float]]]:
    """`balanced` gives all three bands one contrast, which keeps natural colours natural."""
    spectra = [date.radar.restore(values) if date.radar else values for date, values in zip(dates, spectra)]
    limits = np.array([np.percentile(values[list(pick)], [1, 99], axis=1) for values, pick in zip(spectra, picks)])
    low, high = limits[:, 0], limits[:, 1]  # (dates, channels)
    together = (high.max(0) - low.min(0)).mean()
    if together <= _UNLIKE * (high - low).mean(1).min():
        low[:], high[:] = low.min(0), high.max(0)
    low, high = _spread(low, high, balanced)
    return [
        [_channel(date.raster, date.bands[index], a, b) for index, a, b in zip(pick, lows, highs)]
        for date, pick, lows, highs in zip(dates, picks, low, high)
    ]


def _spread(low: Floats, high: Floats, balanced: bool) -> tuple[Floats, Floats]:
    contrast = np.broadcast_to((high - low).max(1, keepdims=True), low.shape) if balanced else high - low
    contrast = np.where(contrast > 0, contrast, 1)
    return low - 0.1 * contrast, low + contrast  # the darkest ground is not black


def _channel(raster: Raster, band: Band, low: float, high: float) -> dict[str, float]:
    """The limits in the layer's units. QGIS shows a product's own file without the calibration in its metadata."""
    if not raster.path.lower().endswith(".vrt"):
        scale, offset = file_scaling(raster.dataset.GetRasterBand(band.number))
        if (scale, offset) != (band.scale, band.offset):
            low, high = ((limit - band.offset) / band.scale * scale + offset for limit in (low, high))
    return {"band": band.number, "low": float(low), "high": float(high)}
