"""Find the samples that a model trained without them contradicts. They are often mislabelled."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..features.examples import Examples
from ..models.calibration import sigmoid
from ..models.folds import assign_folds
from ..models.perceptrons import SamplingWeights
from ..models.quick import Quick
from ..samples.labels import Labels

_FOLDS = 10
_ROUNDS = 2


def doubts(quick: Quick, examples: Examples, labels: Labels) -> Floats:
    """For each sample, from 0 to 1: how firmly models that never saw it give it the other class. NaN if untested."""
    changed, features = labels.changed[examples.owner], examples.features[: len(labels)]
    dealt = [assign_folds(labels, quick.seed + turn, _FOLDS) for turn in range(_ROUNDS)]
    held = [folds == fold for folds in dealt for fold in np.unique(folds[folds >= 0])]
    if not held:
        return np.full(len(labels.samples), np.nan)
    seen = [examples.weights * ~pixels[examples.owner] for pixels in held]
    models = quick.train_plainly(examples.features, [SamplingWeights(each * ~changed, each * changed) for each in seen])
    logits = np.zeros(len(labels))
    for index, pixels in enumerate(held):
        logits[pixels] += models.members(slice(index, index + 1)).logits(features[pixels].T) / _ROUNDS
    against = np.where(labels.changed, -logits, logits)
    sums, sizes = (np.bincount(labels.sample, weights, len(labels.samples)) for weights in (against, None))
    return np.where(sizes > 0, sigmoid(sums / np.maximum(sizes, 1)), np.nan)
