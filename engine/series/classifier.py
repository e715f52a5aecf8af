"""Learn from samples which departures from the baseline matter.

A Gaussian process classifier, in the Laplace approximation, whose prior mean is the control chart's own verdict. So a
few samples only correct the chart, and many can overrule it. Priors of several widths are averaged by their evidence.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats, Integers, Mask
from ..models.calibration import sigmoid
from .baseline import Baseline, mean_square
from .chart import Chart

_SLOPE = 5.0  # of the chart's logit, on the logarithm of its peak over the control limit
_STRONGEST = 0.7  # beyond twice the limit, a departure is surely real, and only the samples tell whether it matters
# The prior's standard deviations, in logits: of the intercept, the slope, the linear part and the radial part.
_INTERCEPT, _TILT, _LINEAR, _RADIAL = 0.7, 2.0, 0.5, 2.0
_WIDTHS = (0.3, 1.0, 3.0, 9.0)
_FINEST = 0.25  # differences in a feature below this are noise, however alike the samples are
_GROUPS = 5
_CENTRES = 48
_PIXELS_A_SAMPLE = 24
_MOST_WEIGHT = 3  # of a large polygon, in points: its pixels are far from independent
_PIXELS_IN_CACHE = 4096


def strength(chart: Chart) -> Floats:
    """The logarithm of the peak over the control limit."""
    return np.log(chart.peak * np.float32(1 / chart.limit))


def chart_probability(chart: Chart) -> Floats:
    """The probability of change without samples. It is one half at the control limit."""
    return sigmoid(np.float32(_SLOPE) * strength(chart))


def features(chart: Chart, baseline: Baseline) -> Floats:
    """(features, pixels): the strength, then the departure at its peak and since, and what the ground was before."""
    mean = chart.total / np.maximum(chart.weight, np.float32(1))
    persistence = np.log(np.sqrt(mean_square(mean)) / np.float32(chart.limit) + np.float32(0.1))
    seasonality = np.log(np.sqrt(mean_square(baseline.coefficients[1:]).sum(0)) + np.float32(0.1))
    noise = np.log(np.maximum(baseline.deviation, np.float32(0.1)))
    capped = np.minimum(strength(chart), np.float32(_STRONGEST))
    return np.vstack([capped, chart.at_peak, mean, baseline.coefficients[0], persistence, seasonality, noise])


@dataclass(frozen=True)
class Classifier:
    mean: Floats  # of the features after the first, in the samples
    deviation: Floats
    centres: Floats  # (centres, features), standardised
    weights: Floats  # of a constant, the strength, the standardised features and the centres

    def probability(self, values: Floats) -> Floats:
        logits = np.empty(values.shape[1], np.float32)
        for start in range(0, len(logits), _PIXELS_IN_CACHE):
            part = slice(start, start + _PIXELS_IN_CACHE)
            logits[part] = self.weights @ self.basis(values[:, part])
        return sigmoid(logits)

    def standardised(self, values: Floats) -> Floats:
        """Each group of features has about unit length, however many bands there are."""
        components = (len(values) - 4) // 3
        sizes = np.array([components] * 3 * components + [1, 2, 2], np.float32)
        scores: Floats = ((values[1:] - self.mean[:, None]) / self.deviation[:, None]).clip(-3, 3)
        scores /= np.sqrt(sizes)[:, None]
        return scores

    def basis(self, values: Floats) -> Floats:
        scores = self.standardised(values)
        return np.vstack([np.ones_like(values[0]), values[0], scores, _kernel(self.centres, scores)])


def train(values: Floats, changed: Mask, sample: Integers) -> Classifier:
    """From the `features` of labelled pixels of both classes. `sample` numbers the polygon or point of each."""
    chosen, weights = _balanced(changed, sample)
    values, changed = values[:, chosen], changed[chosen]
    mean = np.average(values[1:], 1, weights)
    deviation = np.sqrt(np.average(np.square(values[1:] - mean[:, None]), 1, weights) + _FINEST**2)
    scaling = mean.astype(np.float32), deviation.astype(np.float32)
    scores = Classifier(*scaling, mean, mean).standardised(values)
    order = np.argsort(changed, kind="stable")
    shares = np.cumsum(weights[order]) / weights.sum()
    picks = np.unique(order[np.searchsorted(shares, (np.arange(_CENTRES) + 0.5) / _CENTRES)])
    centres = np.ascontiguousarray(scores[:, picks if len(order) > _CENTRES else order].T)
    basis = Classifier(*scaling, centres, mean).basis(values).astype(float)
    variances, axes = np.linalg.eigh(_kernel(centres, centres.T).astype(float))
    fits, evidences = [], []
    for width in _WIDTHS:
        # Under this transform of the basis, the prior of the weights is standard normal.
        root = np.diag([width * _INTERCEPT, _TILT, *[width * _LINEAR] * len(scores), *[0.0] * len(centres)])
        root[-len(centres) :, -len(centres) :] = width * _RADIAL * axes / np.sqrt(np.maximum(variances, 1e-3))
        mode, evidence = _laplace(basis.T @ root, _SLOPE * basis[1], changed, weights)
        fits.append(root @ mode)
        evidences.append(evidence)
    average = np.average(fits, 0, np.exp(np.array(evidences) - max(evidences)))
    average[1] += _SLOPE
    return Classifier(*scaling, centres, average.astype(np.float32))


def _balanced(changed: Mask, sample: Integers) -> tuple[Integers, Floats]:
    """An even choice of each sample's pixels, with weights that bring the two classes nearer to equal."""
    order = np.argsort(sample, kind="stable")
    _, starts, sizes = np.unique(sample[order], return_index=True, return_counts=True)
    counts = np.minimum(sizes, _PIXELS_A_SAMPLE if len(sizes) < 500 else 1)
    picks = [start + (2 * np.arange(n) + 1) * size // (2 * n) for start, size, n in zip(starts, sizes, counts)]
    chosen = order[np.concatenate(picks)]
    weights = np.repeat(np.minimum(np.sqrt(sizes), _MOST_WEIGHT) / counts, counts)
    share = np.average(changed[chosen], weights=weights)
    return chosen, weights * np.minimum(0.5 / np.where(changed[chosen], share, 1 - share), 2)


def _kernel(centres: Floats, scores: Floats) -> Floats:
    exponents: Floats = (centres * np.float32(2 / _GROUPS)) @ scores
    exponents -= np.square(centres).sum(1, keepdims=True) / np.float32(_GROUPS)
    exponents -= np.square(scores).sum(0) / np.float32(_GROUPS)
    return np.exp(exponents, out=exponents)


def _laplace(design: Array, prior: Array, changed: Mask, weights: Floats) -> tuple[Array, float]:
    """The posterior mode of a logistic regression with standard normal weights, and its log evidence."""

    def loss(mode: Array) -> float:
        logits = prior + design @ mode
        return float(weights @ (np.logaddexp(0, logits) - changed * logits) + mode @ mode / 2)

    mode = np.zeros(design.shape[1])
    for _ in range(50):
        probability = sigmoid(prior + design @ mode)
        hessian = (design.T * weights * probability * (1 - probability)) @ design + np.eye(len(mode))
        step, current = np.linalg.solve(hessian, design.T @ (weights * (changed - probability)) - mode), loss(mode)
        while loss(mode + step) > current + 1e-9:
            step /= 2
        mode += step
        if np.abs(step).max() < 1e-4:
            break
    return mode, -loss(mode) - np.linalg.slogdet(hessian)[1] / 2
