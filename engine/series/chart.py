"""A multivariate EWMA control chart on each pixel's residuals, advanced one image at a time.

After Lowry et al. (1992) and Brooks et al. (2014). Residuals are clipped and weighted, so that unmasked cloud does
not raise an alarm. The chart does not depend on the samples, so new samples need no image to be read again.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array, Floats, Mask
from .baseline import (
    SAMPLE,
    SMOOTHING,
    Baseline,
    clear_level,
    harmonics,
    image_weights,
    mean_square,
    medians,
    mix,
    sample_of,
)

OPEN = -1  # the value of `ended` while an alarm lasts
QUIET = 0.2  # of the control limit: a lower peak is not recorded

_CLIP = 4.0  # standard deviations
_SHEWHART = 3.0  # standard deviations at which one observation raises an alarm
_INCONSISTENT = 4.0  # standard deviations at which an observation's weight is halved
_EDGE = 3.0  # standard deviations between two neighbours at which smoothing is halved
_RELIABLE = 0.2  # the least weight of an observation that can confirm or withdraw an alarm
_CHI_SQUARE = (10.83, 13.82, 16.27, 18.47, 20.52, 22.46)  # the 0.999 quantiles, from one degree of freedom up
_SCALARS = 9
_VECTORS = 4


def control_limit(components: int) -> float:
    """The root mean square that the EWMA of independent normal residuals exceeds once in a thousand dates."""
    return float(np.sqrt(_CHI_SQUARE[components - 1] / components * SMOOTHING / (2 - SMOOTHING)))


def plane_count(components: int) -> int:
    return _SCALARS + _VECTORS * components


def estimate_metric(days: Sequence[int], values: Floats, valid: Mask, baseline: Baseline) -> Floats:
    """A matrix of determinant 1 that whitens the history's clipped residuals, outliers included.

    It discounts the spectral directions of cloud, shadow and haze, as far as the history shows them.
    """
    residuals = (values - np.tensordot(harmonics(days), baseline.coefficients, 1)) / baseline.deviation
    clipped = _clipped(residuals.transpose(1, 0, 2)[:, valid]).astype(float)
    variances, axes = np.linalg.eigh(clipped @ clipped.T / clipped.shape[1])
    # A band that repeats another, or a series without noise, has directions with no variance.
    variances = np.maximum(variances, max(0.02 * variances.max(), 1e-6))
    return np.asarray((axes * np.sqrt(np.exp(np.log(variances).mean()) / variances)) @ axes.T, np.float32)


def clear_noise(days: Sequence[int], values: Floats, valid: Mask, baseline: Baseline) -> float:
    """The noise level of a clear image of the history, as the chart measures that of a new one."""
    sample = sample_of(valid)
    some = baseline.at(sample)
    latest, levels = np.zeros((values.shape[1], len(sample)), np.float32), []
    for day, image, known in zip(days, values[:, :, sample], valid[:, sample]):
        residual = (image - some.predict(day)) / some.deviation
        levels.append(medians(np.minimum(mean_square(residual), mean_square(residual - latest)), known))
        latest = np.where(known, residual, latest)
    return clear_level(np.array(levels))


class Chart:
    """Views of one array (planes, pixels), which is all that is stored. Dates are ordinals, and 0 is none."""

    def __init__(self, planes: Floats, metric: Floats) -> None:
        self.planes, self._metric = planes, metric
        self.peak = planes[0]  # the highest level that the next observation confirmed
        self.first, self.confirmed = planes[1], planes[2]  # the dates of the first alarm, or else of that peak
        self.peak_onset = planes[3]  # the first date of the run that led to the peak
        self.onset = planes[4]  # the first date of the current run of anomalous observations
        self.raised, self.ended = planes[5], planes[6]  # the dates of the latest alarm, confirmed or not
        self.weight = planes[7]  # of the observations in `total`
        self.doubt = planes[8]  # the weight that the last observation lost by being unlike the one before it
        vectors = planes[_SCALARS:].reshape(_VECTORS, len(metric), planes.shape[1])
        self.ewma, self.at_peak = vectors[:2]
        self.total = vectors[2]  # the sum of the residuals since `confirmed`
        self.latest = vectors[3]  # the last residual, unclipped
        self.limit = control_limit(len(metric))

    @classmethod
    def start(cls, pixels: int, metric: Floats) -> Chart:
        chart = cls(np.zeros((plane_count(len(metric)), pixels), np.float32), metric)
        chart.peak[:] = QUIET * chart.limit
        return chart

    def at(self, pixels: Array) -> Chart:
        return Chart(self.planes[:, pixels], self._metric)

    def as_if_confirmed(self) -> Chart:
        """The chart that open alarms would have if three more images repeated the last."""
        chart = Chart(np.array(self.planes), self._metric)
        residual = mix(self._metric, _clipped(self.latest))
        chart.at_peak[:] = residual + (1 - SMOOTHING) ** 3 * (self.ewma - residual)
        chart.peak[:], chart.total[:], chart.weight[:] = np.sqrt(mean_square(chart.at_peak)), chart.at_peak, 1
        chart.peak[:], chart.first[:] = np.maximum(chart.peak, QUIET * self.limit), self.raised
        return chart

    def observe(self, day: int, image: Floats, valid: Mask, baseline: Baseline, clear: float, width: int) -> None:
        """Add a whitened image (components, pixels) that is later than all before it. A row has `width` pixels."""
        known = valid & (baseline.deviation > 0)
        if not known.any():
            return
        residual, seen = baseline.predict(day), known.astype(np.float32)  # floats multiply faster than booleans
        np.subtract(image, residual, out=residual)
        residual *= baseline.scale
        residual *= seen
        step = residual - self.latest
        step *= seen
        self.latest += step
        jump = mean_square(step)
        weight, trust = _weights(np.minimum(mean_square(residual), jump), known, seen, clear)
        _despeckle(residual, None if known.all() else seen, width)
        unlike = jump > 0.5 * mean_square(residual)
        residual = mix(self._metric, _clipped(residual))
        square, before, limit = mean_square(residual), mean_square(self.ewma), np.float32(self.limit**2)
        along = np.einsum("cp,cp->p", residual, self.ewma)
        after = self._smooth(residual, weight, trust, seen, unlike)
        # Until there is an alarm, a run starts again at each observation that is normal or unlike the one before.
        anomalous = square >= limit
        restart = known & (before < limit) & (unlike | ~anomalous)
        np.copyto(self.onset, 0, where=restart)
        starting = np.flatnonzero(anomalous)
        self.onset[starting[self.onset[starting] == 0]] = day
        # A level is confirmed by a reliable observation that lies at least as far out, in the same direction.
        held = np.minimum(before, after)
        rising = np.flatnonzero((held > np.square(self.peak)) & (weight >= _RELIABLE) & (along > 0))
        projected = np.square(along[rising] / len(residual)) / before[rising]
        self._confirm(day, rising, np.sqrt(np.minimum(held[rising], projected)))
        alarm = after >= limit
        if trust > 0.5:
            alarm |= square >= _SHEWHART**2
        turning = np.flatnonzero((alarm != (self.ended == OPEN)) & known & (alarm | (weight >= _RELIABLE)))
        self._turn(day, turning, alarm[turning])

    def _smooth(self, residual: Floats, weight: Floats, trust: float, seen: Floats, unlike: Mask) -> Floats:
        """Update the EWMA, and return its mean square. An observation that is repeated gets back its lost weight."""
        gain = self.doubt * ~unlike
        gain *= np.float32(1 - SMOOTHING)
        gain += 1
        gain *= weight
        self.doubt += seen * (np.float32(trust) - weight - self.doubt)
        self.total += weight * residual
        self.weight += weight
        gain *= np.float32(SMOOTHING)
        self.ewma += gain * (residual - self.ewma)
        return mean_square(self.ewma)

    def _confirm(self, day: int, pixels: Array, levels: Floats) -> None:
        higher = levels > self.peak[pixels]
        pixels, levels = pixels[higher], levels[higher]
        onset = self.onset[pixels]
        self.peak_onset[pixels] = np.where(onset > 0, onset, day)
        undated = pixels[self.peak[pixels] < self.limit]
        self.first[undated], self.confirmed[undated], self.weight[undated] = self.peak_onset[undated], day, 2
        self.peak[pixels] = levels
        for at_peak, total, ewma in zip(self.at_peak, self.total, self.ewma):
            at_peak[pixels], total[undated] = ewma[pixels], 2 * ewma[undated]

    def _turn(self, day: int, pixels: Array, raised: Mask) -> None:
        onset = self.onset[pixels[raised]]
        self.raised[pixels[raised]] = np.where(onset > 0, onset, day)
        self.ended[pixels] = np.where(raised, OPEN, day)


def _weights(innovation: Floats, known: Mask, seen: Floats, clear: float) -> tuple[Floats, float]:
    """Each pixel's weight, and the image's. Change repeats itself; cloud is unlike the baseline and the last image."""
    step = (len(known) // SAMPLE) | 1
    some = known[::step]
    level = medians(innovation[::step], some) if some.sum() >= 20 else medians(innovation, known)
    trust = float(image_weights(level, clear))
    innovation *= np.float32(_INCONSISTENT**-2)
    innovation += 1
    return np.divide(seen * np.float32(trust), innovation, out=innovation), trust


def _clipped(residual: Floats) -> Floats:
    square, clipped = mean_square(residual), residual.copy()
    far = np.flatnonzero(square > _CLIP**2)
    clipped[:, far] *= np.float32(_CLIP) / np.sqrt(square[far])
    return clipped


def _despeckle(residual: Floats, known: Floats | None, width: int) -> None:
    """A 3 x 3 binomial filter that does not cross strong edges or gaps: a step of Perona-Malik diffusion on each axis.

    At a tile's border it reaches inwards, so that tiles need no overlap and their noise shows no seam.
    """
    image, seen = residual.reshape(len(residual), -1, width), None if known is None else known.reshape(-1, width)
    for planes, mask in ((image, seen), (image.swapaxes(1, 2), None if seen is None else seen.T)):
        if planes.shape[1] >= 3:
            inner = _flux(planes, mask, slice(None, -1), slice(1, None))
            borders = _flux(planes, mask, [0, -1], [2, -3])
            planes[:, :-1] += inner
            planes[:, 1:] -= inner
            planes[:, [0, -1]] += borders


def _flux(planes: Floats, mask: Floats | None, into: slice | list[int], out_of: slice | list[int]) -> Floats:
    """What some rows take from others."""
    flux = planes[:, out_of] - planes[:, into]
    with np.errstate(over="ignore"):  # an infinite resistance rightly lets nothing through
        resistance = np.square(flux[0])
        for plane in flux[1:]:
            resistance += np.square(plane)
        resistance *= np.float32(2 / (len(flux) * _EDGE**2))
        np.square(resistance, out=resistance)
    resistance += 4
    flux /= resistance
    if mask is not None:
        flux *= mask[into]
        flux *= mask[out_of]
    return flux
