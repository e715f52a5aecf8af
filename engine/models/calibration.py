"""Turn a model's scores into probabilities of change."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..samples.labels import Labels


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


def correct_for_rarity(scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
    """Calibrate the logits of a model that saw both classes equally often (Saerens et al. 2002)."""
    share = 0.5
    for _ in range(50):
        offset = float(np.log(share / (1 - share)))
        share = float(np.clip(sigmoid(scores + offset).mean(), 0.005, 0.5))
    return Calibration(offset=offset)
