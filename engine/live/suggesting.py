"""Choose the spots whose answers are expected to put most pixels right (active learning).

The error of the map's scores is taken to be a Gaussian process: pixels that look alike err alike, and the more so
where they lie close together. An answer therefore moves the scores of all such pixels. A spot is worth as much as
those moves can be expected to carry pixels across the threshold, which is its knowledge gradient (Frazier, Powell
and Dayanik 2009, INFORMS Journal on Computing 21(4)).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Integers
from ..features.distances import squared_distances

_CANDIDATES = 1500
_LEAST_CANDIDATES = 300
_DOUBT = (-4.0, 5.0)  # logits from the threshold
_EVEN_ODDS = 0.6  # the logit at which either answer is as likely; the threshold that suits kappa lies below it
_ERROR = 2.5  # the deviation of the error that like pixels share, in logits, and again of the one that near ones share
_RANGE = 40.0  # pixels
_NOISE_OF_A_LABEL = 6.0  # a variance: a class says little of the exact score


class Pixels(NamedTuple):
    inputs: Array  # (pixels, scaled features)
    places: Array  # (pixels, 2): row and column


def choose_spots(scene: Pixels, logits: Floats, labelled: Pixels, count: int) -> Integers:
    """Indices into an even sample of the `scene`, best first. Its `logits` are 0 at the threshold.

    Each spot is chosen as if those before it had been answered, so that they do not ask the same question twice.
    """
    doubtful = max(int(((logits > _DOUBT[0]) & (logits < _DOUBT[1])).sum()), _LEAST_CANDIDATES, 2 * count)
    candidates = np.argsort(np.abs(logits - sum(_DOUBT) / 2), kind="stable")[:doubtful]
    candidates = np.random.default_rng(0).permutation(candidates)[:_CANDIDATES]
    covariance = _covariance(Pixels(*(part[candidates] for part in scene)), labelled)
    scores = logits[candidates].astype(np.float32)
    chosen: list[int] = []
    for _ in range(min(count, len(candidates))):
        variance = covariance.diagonal() + 1
        # What a yes or a no tells of a normal variable: 2 / pi of its variance at even odds, and less at others.
        information = 2 / np.pi * np.exp(-0.4 * np.square(scores - _EVEN_ODDS) / variance) / variance
        moves = np.abs(covariance) * np.sqrt(information)[:, None] + 1e-4
        # A normal move of deviation s carries a score z beyond 0 by about 0.4 * s * exp(-1.6 * |z| / s) on average.
        worth = (moves * np.exp(np.maximum(-1.6 * np.abs(scores) / moves, -30))).sum(1)
        worth[chosen] = -1
        chosen.append(best := int(worth.argmax()))
        covariance -= np.outer(information[best] * covariance[best], covariance[best])
    return candidates[chosen]


def _covariance(candidates: Pixels, labelled: Pixels) -> Array:
    """How the candidates' errors vary together, given that the labelled pixels' classes are known."""
    inputs, places = (np.concatenate(parts) for parts in zip(candidates, labelled))
    likeness = np.exp(-squared_distances(inputs) / max(2 * float(candidates.inputs.var(0).sum()), 1e-6))
    prior = _ERROR**2 * likeness * (1 + np.exp(-np.sqrt(squared_distances(places)) / _RANGE))
    count = len(candidates.inputs)
    known = prior[count:, count:] + _NOISE_OF_A_LABEL * np.eye(len(prior) - count)
    explained = prior[:count, count:] @ np.linalg.solve(known, prior[count:, :count])
    return (prior[:count, :count] - explained).astype(np.float32)
