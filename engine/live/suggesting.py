"""Choose the spots whose answers would teach a model most."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Floats, Integers

_CANDIDATES = 1200
_DOUBT = (-2.3, 3.7)  # logits from the threshold; false alarms teach more than misses
_MOST_LABELLED = 2000


def choose_spots(inputs: Array, logits: Floats, labelled: Array, count: int) -> Integers:
    """Indices of pixels that between them cover the kinds of ground that the map is unsure of, best first.

    `inputs` (pixels, features) and `logits` (0 at the threshold) describe an even sample of the scene, and
    `labelled` the pixels that have a label. Each spot in turn is the one that brings most candidates closest to a
    label, so large kinds that no sample shows come first.
    """
    doubtful = max(int(((logits > _DOUBT[0]) & (logits < _DOUBT[1])).sum()), 5 * count)
    candidates = np.argsort(np.abs(logits - sum(_DOUBT) / 2), kind="stable")[:doubtful]
    candidates = candidates[:: max(1, len(candidates) // max(_CANDIDATES, 2 * count))]
    distances = _distances(inputs[candidates], inputs[candidates])
    nearest = distances.max(1)
    if len(labelled):
        nearest = _distances(inputs[candidates], labelled[:: len(labelled) // _MOST_LABELLED + 1]).min(1)
    chosen: list[int] = []
    for _ in range(min(count, len(candidates))):
        gain = np.maximum(nearest - distances, 0).sum(1)
        gain[chosen] = -1
        chosen.append(int(gain.argmax()))
        nearest = np.minimum(nearest, distances[chosen[-1]])
    return candidates[chosen]


def _distances(first: Array, second: Array) -> Array:
    squares = np.square(first).sum(1)[:, None] + np.square(second).sum(1) - 2 * first @ second.T
    return np.sqrt(np.maximum(squares, 0))
