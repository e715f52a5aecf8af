"""Fit each pixel's seasonal baseline: a robust harmonic regression on the images of the history period.

Values are (dates, components, pixels), and are zero where `valid` (dates, pixels) is false.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, Floats, Mask

TERMS = 5  # a constant, and the yearly and half-yearly harmonics
LEAST_OBSERVATIONS = 4
MOST_COMPONENTS = 6
SMOOTHING = 0.3  # the lambda of the control chart's EWMA
SAMPLE = 700  # pixels that are enough to measure the noise of an image

_YEAR = 365.25
_REWEIGHTINGS = 2
_OUTLIER = 2.0  # standard deviations at which an observation's weight is halved
_POOLED = 30  # the scene's variance counts as this many observations of a pixel's own
_ESTIMATION = 5  # a baseline from n observations adds about this / n to the variance of later residuals
_SHRINKAGE = 0.03  # of the bands' correlations, so that no combination of bands seems free of noise
_BETWEEN_YEARS = 0.4  # the share of a pixel's seasonal cycle by which one year may differ from the next
_TOLERATED = 1.1  # the widening by autocorrelation for which the control limit leaves room
_VALUES_IN_CACHE = 260_000
_ROWS, _COLS = np.triu_indices(TERMS)


@dataclass(frozen=True)
class Noise:
    """What all pixels of a scene share. Whitening gives the residuals of the history unit covariance."""

    centre: Floats  # (bands,)
    whitening: Floats  # (components, bands)
    colouring: Floats  # (bands, components), its inverse
    ridge: Floats  # (TERMS,), the penalty on each coefficient

    def whiten(self, values: Floats, valid: Mask) -> Floats:
        """(bands, pixels) to (components, pixels)."""
        centred = values - self.centre[:, None]
        return mix(self.whitening, centred if valid.all() else np.where(valid, centred, np.float32(0)))

    def colour(self, components: Floats) -> Floats:
        """(components, pixels) back to the images' own bands and units."""
        return mix(self.colouring, components) + self.centre[:, None]


@dataclass(frozen=True)
class Baseline:
    """`deviation` scales new residuals to a standard deviation of 1, and is 0 where the history is too short."""

    coefficients: Floats  # (TERMS, components, pixels)
    deviation: Floats  # (pixels,)

    @classmethod
    def of(cls, planes: Floats) -> Baseline:
        return cls(planes[1:].reshape(TERMS, -1, planes.shape[1]), planes[0])

    @property
    def planes(self) -> Floats:
        return np.concatenate([self.deviation[None], self.coefficients.reshape(-1, len(self.deviation))])

    @cached_property
    def scale(self) -> Floats:
        """The inverse of `deviation`, or 0."""
        return (self.deviation > 0) / np.maximum(self.deviation, np.float32(1e-6))

    def at(self, pixels: Array) -> Baseline:
        return Baseline(self.coefficients[:, :, pixels], self.deviation[pixels])

    def predict(self, day: int) -> Floats:
        flat: Floats = harmonics([day])[0] @ self.coefficients.reshape(TERMS, -1)
        return flat.reshape(self.coefficients.shape[1:])


def harmonics(days: Sequence[int]) -> Floats:
    """The design matrix (dates, TERMS) of days given as ordinals."""
    angle = 2 * np.pi * np.asarray(days, float) / _YEAR
    columns = [np.ones_like(angle), np.cos(angle), np.sin(angle), np.cos(2 * angle), np.sin(2 * angle)]
    return np.stack(columns, 1).astype(np.float32)


def mix(matrix: Floats, values: Floats) -> Floats:
    """A matrix product over the second last axis. BLAS is slow for a single band."""
    return values * matrix[0, 0] if matrix.size == 1 else matrix @ values


def mean_square(vectors: Floats) -> Floats:
    """The mean over the components, which are the second last axis."""
    if vectors.shape[-2] == 1:
        return np.square(vectors[..., 0, :])
    squares: Floats = np.einsum("...cp,...cp->...p", vectors, vectors)
    squares *= np.float32(1 / vectors.shape[-2])
    return squares


def medians(values: Floats, valid: Mask) -> Floats:
    """The median of the valid values along the last axis, or infinity where there is none."""
    ordered = np.sort(np.where(valid, values, np.float32(np.inf)), -1)
    return np.take_along_axis(ordered, np.maximum(valid.sum(-1, keepdims=True) - 1, 0) // 2, -1)[..., 0]


def clear_level(levels: Floats) -> float:
    """The noise level of a clear image: the lower quartile over the dates."""
    known = levels[np.isfinite(levels)]
    return max(float(np.percentile(known, 25)), 0.05) if len(known) else 1.0


def image_weights(levels: Floats, clear: float) -> Floats:
    """The weight of whole images, from their median squared noise.

    Haze and unmasked cloud make an image several times noisier than a clear one. Rain and soil moisture do not, so
    an image keeps its full weight up to twice the standard deviation.
    """
    return np.square(4 * clear / np.maximum(levels, 4 * clear)).astype(np.float32)


def sample_of(valid: Mask) -> Array:
    """The indices of an even sample of the pixels that have a long enough history."""
    enough = np.flatnonzero(valid.sum(0, dtype=np.int16) >= LEAST_OBSERVATIONS)
    return enough[np.linspace(0, len(enough) - 1, min(len(enough), SAMPLE)).astype(int)]


def estimate_noise(days: Sequence[int], values: Floats, valid: Mask) -> Noise:
    """From a sample of a scene's pixels, in their own bands. Each must have LEAST_OBSERVATIONS."""
    centre, axes = _principal_axes(values, valid)
    values = (axes @ np.where(valid[:, None], values - centre[:, None], 0)).astype(np.float32)
    design, ridge = harmonics(days), np.array([1e-4, 1, 1, 1, 1], np.float32)
    residuals = values - medians(values.transpose(1, 2, 0), np.broadcast_to(valid.T, (*values.shape[1:], len(days))))
    spread = np.abs(residuals.transpose(1, 0, 2)[:, valid])
    floor = 1e-3 * max(float(values.std()), 1e-12)  # a simulated or gap-filled series can be free of noise
    whitening = np.diag(1 / np.maximum(1.48 * np.median(spread, 1), 0.1 * spread.mean(1) + floor))
    for _ in range(4):
        squares = mean_square(whitening.astype(np.float32) @ residuals)
        levels = medians(squares, valid)
        weights = _robust(squares, valid * image_weights(levels, clear_level(levels))[:, None])
        coefficients = _solve(design, values, weights, ridge)
        residuals = values - np.tensordot(design, coefficients, 1)
        covariance = np.einsum("tap,tbp->ab", residuals * weights[:, None], residuals, dtype=float) / weights.sum()
        whitening = _whitening(covariance + floor**2 * np.eye(len(covariance)))
        # Empirical Bayes: a harmonic is penalised less the stronger it is in this scene.
        power = np.square(whitening @ coefficients[1:]).mean(2).max(1).reshape(2, 2).mean(1).repeat(2)
        ridge[1:] = 1 / np.clip(power, 0.02, 20)
    parts = centre, whitening @ axes, axes.T @ np.linalg.inv(whitening), ridge
    return Noise(*(np.asarray(part, np.float32) for part in parts))


def fit(days: Sequence[int], values: Floats, valid: Mask, ridge: Floats) -> Baseline:
    """Iteratively reweighted ridge regression, on whitened values of neighbouring pixels."""
    design, pixels = harmonics(days), valid.shape[1]
    baseline = Baseline(np.zeros((TERMS, *values.shape[1:]), np.float32), np.zeros(pixels, np.float32))
    sample = sample_of(valid)
    if not len(sample):
        return baseline
    some, known = values[:, :, sample], valid[:, sample]
    trust = np.ones(len(days), np.float32)
    for _ in range(2):
        levels = medians(mean_square(_reweighted(design, some, known * trust[:, None], ridge)[1]), known)
        trust = np.maximum(image_weights(levels, clear_level(levels)), np.float32(1e-3))
    step = max(1024, _VALUES_IN_CACHE // (len(days) * values.shape[1]))
    correlation, pairs = np.zeros((2, pixels), np.float32)
    for start in range(0, pixels, step):
        part = slice(start, start + step)
        prior = valid[:, part] * trust[:, None]
        baseline.coefficients[:, :, part], residuals = _reweighted(design, values[:, :, part], prior, ridge)
        count, squares = valid[:, part].sum(0, dtype=np.int16), mean_square(residuals)
        weights = _robust(squares, prior)
        seasonal = mean_square(baseline.coefficients[1:, :, part]).sum(0) / 2
        baseline.deviation[part] = np.sqrt(_variance(squares, weights) + _BETWEEN_YEARS**2 * seasonal)
        baseline.deviation[part] *= count >= LEAST_OBSERVATIONS
        residuals *= weights[:, None]
        pairs[part] = (valid[1:, part] & valid[:-1, part]).sum(0, dtype=np.int16)
        lagged, total = (np.einsum("tcp,tcp->p", *both) for both in ((residuals[1:], residuals[:-1]), (residuals,) * 2))
        correlation[part] = lagged * count / (total * np.maximum(pairs[part], 1) + np.float32(1e-6))
    baseline.deviation[:] *= _widening(correlation, pairs, float(np.median(correlation[sample])))
    return baseline


def _widening(correlation: Floats, pairs: Floats, usual: float) -> Floats:
    """How much wider an EWMA scatters than for independent residuals, given their autocorrelation at a lag of one.

    Without it, smoothed products and slow swings such as a dry year would raise alarms almost everywhere.
    """
    pooled = ((pairs * correlation + _POOLED * usual) / (pairs + _POOLED)).clip(0, 0.9) * np.float32(1 - SMOOTHING)
    return np.maximum(np.sqrt((1 + pooled) / (1 - pooled)) / np.float32(_TOLERATED), 1)


def _reweighted(design: Floats, values: Floats, prior: Floats, ridge: Floats) -> tuple[Floats, Floats]:
    """The coefficients, and the fitted values minus the observations."""
    # A cheap start that cloud does not sway: the level alone, reweighted towards the mode.
    weights = prior
    for _ in range(2):
        level = np.einsum("tcp,tp->cp", values, weights) / (weights.sum(0) + np.float32(1e-12))
        squares = mean_square(values - level)
        weights = _robust(squares, prior)
    # With strong seasons these first weights are all small, and the ridge penalty would outweigh them.
    weights *= prior.sum(0) / (weights.sum(0) + np.float32(1e-12))
    for turn in range(_REWEIGHTINGS):
        coefficients = _solve(design, values, weights, ridge)
        residuals = (design @ coefficients.reshape(TERMS, -1)).reshape(values.shape)
        residuals -= values
        if turn + 1 < _REWEIGHTINGS:
            weights = _robust(mean_square(residuals), prior)
    return coefficients, residuals


def _robust(squares: Floats, prior: Floats) -> Floats:
    """Cauchy weights."""
    weights = squares * np.float32(_OUTLIER**-2)
    weights += 1
    return np.divide(prior, weights, out=weights)


def _variance(squares: Floats, weights: Floats) -> Floats:
    total, count = np.einsum("tp,tp->p", weights, squares), weights.sum(0) + np.float32(1e-3)
    # A pixel that is clearly noisier than the scene, such as a field among forest, keeps its own variance.
    variance = np.maximum((total + _POOLED) / (count + _POOLED), total / (1.5 * count))
    return variance * (1 + _ESTIMATION / np.maximum(count, 1))


def _solve(design: Floats, values: Floats, weights: Floats, ridge: Floats) -> Floats:
    """Weighted ridge regression for all pixels at once, by Gaussian elimination on the symmetric normal equations."""
    products = (design[:, _ROWS] * design[:, _COLS]).T @ weights
    normal = np.split(products, np.flatnonzero(np.diff(_ROWS)) + 1)  # each row from its diagonal on
    right: Floats = design.T @ (values * weights[:, None]).reshape(len(design), -1)
    right = right.reshape(TERMS, *values.shape[1:])
    for row in range(TERMS):
        normal[row][0] += ridge[row]
        factors = normal[row][1:] / normal[row][0]
        for step, factor in enumerate(factors, 1):
            normal[row + step] -= factor * normal[row][step:]
        right[row + 1 :] -= factors[:, None] * right[row]
    for row in reversed(range(TERMS)):
        right[row] /= normal[row][0]
        for above in range(row):
            right[above] -= normal[above][row - above] * right[row]
    return right


def _principal_axes(values: Floats, valid: Mask) -> tuple[Floats, Floats]:
    """The centre, and the axes to keep. More than MOST_COMPONENTS bands are reduced to their principal components."""
    spectra = values.transpose(1, 0, 2)[:, valid].astype(float)
    centre = np.median(spectra, 1)
    if len(centre) <= MOST_COMPONENTS:
        return centre, np.eye(len(centre))
    return centre, np.linalg.eigh(np.cov(spectra))[1][:, : -MOST_COMPONENTS - 1 : -1].T


def _whitening(covariance: Floats) -> Floats:
    """Symmetric (ZCA) whitening, so that each component stays close to its band."""
    scale = np.sqrt(np.diag(covariance))
    correlation = (1 - _SHRINKAGE) * covariance / np.outer(scale, scale) + _SHRINKAGE * np.eye(len(scale))
    variances, axes = np.linalg.eigh(correlation)
    return (axes / np.sqrt(variances)) @ axes.T / scale
