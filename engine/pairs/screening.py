"""Find the empty, constant, noisy and quality bands of an image from a sample of its pixels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array, Mask
from ..language import translatable
from ..rasters import quality
from ..rasters.bands import Band
from ..rasters.grid import Window
from ..rasters.raster import Raster
from .clouds.bands import QualityBands, named_quality_bands, unnamed_coding
from .clouds.reading import Evidence
from .clouds.roles import role_of_band
from .fill.scout import flat_area

EMPTY = translatable("empty")
CONSTANT = translatable("constant")
NOISE = translatable("pure noise")
LISTED = translatable("on the bad-band list")
FLAGS = translatable("quality or transparency band")

_PIXELS = 8_000
_PIXELS_TO_JUDGE_NOISE = 4_000
_NOISE_AUTOCORRELATION = 0.04
_IMAGE_AUTOCORRELATION = 0.3


@dataclass(frozen=True)
class Screening:
    """By band number: why a band is of no use, and the coding of those that say where the ground is hidden."""

    faults: dict[int, str]
    codings: dict[int, str]
    warnings: list[str] = field(default_factory=list)


def probe_bands(bands: Sequence[Band]) -> list[int]:
    """Up to three bands that are likely to be sound, to tell cheaply where an image has data."""
    sound = [
        band for band in bands if not (band.bad or band.colour == "alpha" or band.is_mask or role_of_band(band))
    ] or list(bands)
    # The last band of a stack is often an unnamed quality band.
    return sorted({sound[len(sound) * sixths // 6].number for sixths in (0, 2, 4)})


def has_data(raster: Raster, stored: Array, numbers: Sequence[int]) -> Mask:
    """Where any of these bands has data, outside a flat area that may be fill."""
    found = np.logical_or.reduce([raster.is_data(plane, number) for plane, number in zip(stored, numbers)])
    return found & ~flat_area(np.nan_to_num(stored) if stored.dtype.kind == "f" else stored, found)


def screen(raster: Raster, windows: Sequence[Window]) -> Screening:
    """Judge every band by its pixels in these windows of the raster."""
    values, beside = _neighbours(raster, windows)
    data = [raster.is_data(row, band.number) for row, band in zip(values, raster.bands)]
    flags = _quality_bands(raster, values, beside)
    faults = dict.fromkeys(flags.numbers, FLAGS)
    fullest = max((known.sum() for band, known in zip(raster.bands, data) if band.number not in faults), default=0)
    autocorrelation = {}
    for band, row, others, known in zip(raster.bands, values, beside, data):
        if band.number in faults:
            continue
        if 2 * known.sum() <= fullest:
            faults[band.number] = EMPTY
        elif band.bad:
            faults[band.number] = LISTED
        elif np.ptp(row[known].astype(np.float64)) == 0:
            faults[band.number] = CONSTANT
        elif len(raster.bands) >= 3 and known.sum() >= _PIXELS_TO_JUDGE_NOISE:
            autocorrelation[band.number] = _autocorrelation(row[known], others[known])
    # Speckle lowers the autocorrelation of every band, so a band counts as noise only if most others have a high one.
    if len(autocorrelation) >= 3 and np.median(list(autocorrelation.values())) > _IMAGE_AUTOCORRELATION:
        faults.update(
            {number: NOISE for number, value in autocorrelation.items() if abs(value) < _NOISE_AUTOCORRELATION}
        )
    return Screening(faults, flags.codings, flags.warnings)


def _neighbours(raster: Raster, windows: Sequence[Window]) -> tuple[Array, Array]:
    """(bands, pixels) of an even sample of the pixels with data, and of those to their right."""
    numbers, chosen = [band.number for band in raster.bands], probe_bands(raster.bands)
    parts = [np.zeros((2, len(numbers), 0), np.uint8)]
    for window in windows:
        stored = raster.stored(window, numbers)
        probed = stored[np.subtract(chosen, 1)]
        data = has_data(raster, probed, chosen)
        if not data.any():
            data = has_data(raster, stored, numbers)
        elif (probed[0][data] == probed[0].flat[data.argmax()]).all():
            data |= raster.is_data(probed[0], chosen[0])  # A drawing of two colours is not constant.
        places = np.flatnonzero(data)
        count = min(len(places), _PIXELS // len(windows))
        rows, cols = np.divmod(places[np.linspace(0, len(places) - 1, count).astype(int)], window.width)
        parts.append(np.stack([stored[:, rows, cols], stored[:, rows, (cols + 1) % window.width]]))
    values, beside = np.concatenate(parts, 2)
    return values, beside


def _quality_bands(raster: Raster, values: Array, beside: Array) -> QualityBands:
    """The bands that are no measurements, from a sample (bands, pixels) and the pixels beside it."""
    if len(raster.bands) == 1:
        return QualityBands()
    probes = probe_bands(raster.bands)

    def evidence_of(band: Band) -> Evidence:
        row = values[band.number - 1]
        known = raster.is_data(row, band.number) | (row == 0)
        bright = values[next((number for number in probes if number != band.number), 1) - 1]
        return Evidence(row[known], lambda chosen: bright[known][None, chosen].astype(np.float64))

    found = named_quality_bands(raster.name, raster.bands, evidence_of)
    has_named_mask = bool(found.codings)
    for band in raster.bands:
        coding = _alpha(values[band.number - 1]) if band.colour == "alpha" else None
        if coding is None and band.number not in found.numbers and not band.wavelength:
            is_candidate = band.number == len(raster.bands) or not has_named_mask
            coding = unnamed_coding(band, evidence_of(band), values, beside) if is_candidate else None
        if coding is not None:
            found.numbers.append(band.number)
            found.codings.update({band.number: coding} if coding else {})
    return found


def _alpha(row: Array) -> str | None:
    """GDAL labels the fourth of four byte bands as alpha, also when it is near infrared."""
    opaque = row.max(initial=0)
    is_alpha = opaque in (0, 1, 100, 255, 65535) and np.isin(row, (0, opaque)).sum() >= 0.9 * len(row)
    return (quality.ALPHA if opaque else "") if is_alpha else None


def _autocorrelation(values: Array, beside: Array) -> float:
    """Spatial autocorrelation at a lag of one pixel, of being above the median, so that outliers have no weight."""
    middle = np.median(values[::8])
    high, high_beside = values > middle, beside > middle
    share = float(high.mean())
    if not 0.1 < share < 0.9:
        return 1.0
    return (float((high & high_beside).mean()) - share * float(high_beside.mean())) / (share * (1 - share))
