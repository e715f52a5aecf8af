"""Iteratively reweighted multivariate alteration detection (Nielsen 2007, IEEE TIP 16(2))."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats

_RIDGE = 1e-4
_LEAST_VARIANCE = 1e-4


@dataclass(frozen=True)
class Mad:
    """Maps both dates' stacked channels to MAD variates, which have unit variance where nothing changed."""

    weights: Array  # (variates, channels of before + channels of after), the most alike pair first
    offset: Array  # (variates,)

    def variates(self, stacked: Floats) -> Floats:
        """(channels, pixels) -> (variates, pixels)."""
        variates = self.weights @ stacked
        variates += self.offset[:, None]
        return variates

    def chi_square(self, stacked: Floats) -> Floats:
        """(channels, pixels) -> (pixels,), high where the pixel changed."""
        variates = self.variates(stacked)
        return np.einsum("vp,vp->p", variates, variates)


def fit_mad(before: Floats, after: Floats, iterations: int = 10, ridge: float = _RIDGE) -> Mad:
    """Fit to (channels, pixels) of each date. The channels should be few, and of about unit variance.

    `ridge` is the variance of a noise that each channel is taken to have besides its own.
    """
    stacked = np.concatenate([before, after]).astype(np.float64)
    mad = _weighted_mad(stacked, len(before), np.ones(stacked.shape[1]), ridge)
    for _ in range(iterations - 1):
        unchanged = chi_square_tail(len(mad.weights), mad.chi_square(stacked)) + 1e-9
        mad = _weighted_mad(stacked, len(before), unchanged, ridge)
    return Mad(mad.weights.astype(np.float32), mad.offset.astype(np.float32))


def chi_square_tail(freedom: int, values: Floats) -> Floats:
    """The chance of a higher value, by its finite series. Importing scipy.special would add a tenth to a small run."""
    half, odd = values / 2, freedom % 2
    tail = np.array(list(map(math.erfc, np.sqrt(half).tolist()))) if odd else np.zeros_like(half)
    term = np.exp(-half) * half ** (odd / 2) / math.gamma(1 + odd / 2)
    for index in range(1, freedom // 2 + 1):
        tail += term
        term *= half / (index + odd / 2)
    return tail


def _weighted_mad(stacked: Array, split: int, weights: Array, ridge: float) -> Mad:
    weights = weights / weights.sum()
    mean = stacked @ weights
    centred = stacked - mean[:, None]
    covariance = (centred * weights) @ centred.T
    first, second = inverse_root(covariance[:split, :split], ridge), inverse_root(covariance[split:, split:], ridge)
    left, correlation, right = np.linalg.svd(first @ covariance[:split, split:] @ second, full_matrices=False)
    deviation = np.sqrt(np.maximum(2 * (1 - correlation), _LEAST_VARIANCE))
    matrix = np.concatenate([left.T @ first, -right @ second], 1) / deviation[:, None]
    return Mad(matrix, -matrix @ mean)


def inverse_root(covariance: Array, ridge: float) -> Array:
    """The symmetric matrix that whitens channels of this covariance, with `ridge` added to its diagonal."""
    values, vectors = np.linalg.eigh(covariance)
    return (vectors / np.sqrt(np.maximum(values, 0) + ridge)) @ vectors.T
