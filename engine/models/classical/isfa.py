"""Iterative slow feature analysis (Wu, Du and Zhang 2014)."""

import numpy as np

from ...arrays import Array, Floats
from ...features.mad import Mad, inverse_root
from .reweighted import RIDGE, Reweighted


class Isfa(Reweighted):
    """Differences of the band combinations that vary least between the dates, for their variance in the scene."""

    def solve(self, before: Floats, after: Floats, iterations: int) -> Mad:
        from scipy.special import chdtrc

        stacked = np.concatenate([before, after]).astype(np.float64)
        slow = _slow_features(stacked, np.ones(stacked.shape[1]))
        for _ in range(iterations - 1):
            slow = _slow_features(stacked, chdtrc(len(before), slow.chi_square(stacked)) + 1e-9)
        return slow


def _slow_features(stacked: Array, weights: Array) -> Mad:
    """Solve A w = λ B w, where A is the covariance of the dates' difference and B the mean of their own."""
    count = len(stacked) // 2
    mean = np.average(stacked, axis=1, weights=weights)
    covariance = np.cov(stacked, aweights=weights, bias=True) + RIDGE * np.eye(2 * count)
    gain = 1 / np.sqrt(np.diag(covariance))
    first, second = np.diag(gain)[:count], np.diag(gain)[count:]
    whitening = inverse_root((first @ covariance @ first.T + second @ covariance @ second.T) / 2, 0)
    difference = whitening @ (first - second)
    slowness, features = np.linalg.eigh(difference @ covariance @ difference.T)
    matrix = features.T @ difference / np.sqrt(slowness)[:, None]
    return Mad(matrix, -matrix @ mean)
