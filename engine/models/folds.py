"""Split labelled pixels into folds, so that a sample is never on both sides of a test."""

from __future__ import annotations

import numpy as np

from ..arrays import Integers
from ..feedback import Feedback
from ..language import tr
from ..samples.labels import Labels

_FOLDS = 3


def hold_out(labels: Labels, seed: int, feedback: Feedback) -> Integers:
    """Each pixel's fold for a run's accuracy figures. Atypical corrections are in none, if the rest can fill them.

    They are chosen for being hard, so they would lower the figures while they improve the map.
    """
    others = ~labels.atypical
    counts = [len(np.unique(labels.sample[others & members])) for members in (labels.changed, ~labels.changed)]
    if others.all() or min(counts) < _FOLDS:
        return assign_folds(labels, seed)
    feedback.note(tr("Corrections lie where the map was wrong, so they were left out of the held-out accuracy."))
    folds = np.full(len(labels), -1)
    folds[others] = assign_folds(labels.select(others), seed)
    return folds


def assign_folds(labels: Labels, seed: int, count: int = _FOLDS) -> Integers:
    """Each pixel's fold. Each class is dealt out evenly; with only one sample in a class, nothing is held out (-1)."""
    present = np.unique(labels.sample)
    changed = np.array([labels.samples[index].changed for index in present], bool)
    folds = np.full(len(labels.samples), -1)
    if min(changed.sum(), (~changed).sum()) >= 2:
        random = np.random.default_rng(seed)
        for members in (present[changed], present[~changed]):
            folds[random.permutation(members)] = np.arange(len(members)) % count
    return folds[labels.sample]
