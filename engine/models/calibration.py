"""Turn a model's scores into probabilities of change."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

_ENOUGH = 100_000
_SHARES = (0.005, 0.95)


# scipy.special has these two, but importing it would add a tenth to a small run.
def logit(probability: float) -> float:
    return float(np.log(probability / (1 - probability)))


def sigmoid(logits: Floats) -> Floats:
    return 0.5 + 0.5 * np.tanh(0.5 * logits)


@dataclass(frozen=True)
class Calibration:
    """The probability is sigmoid(scale * score + offset). From `threshold` up, a pixel is changed."""

    scale: float = 1.0
    offset: float = 0.0
    threshold: float = 0.5

    def probability(self, scores: Floats) -> Floats:
        return sigmoid(self.scale * scores + self.offset)


def changed_share(logits: Floats) -> float:
    """The changed share of a scene, from the logits of a model that saw both classes equally often.

    Expectation maximisation, after Saerens, Latinne and Decaestecker (2002), Neural Computation 14(1).
    """
    logits = logits[:: len(logits) // _ENOUGH + 1]
    share = 0.5
    for _ in range(50):
        share = float(np.clip(sigmoid(logits + logit(share)).mean(), *_SHARES))
    return share
