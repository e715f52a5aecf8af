"""Split labelled pixels into folds, so that a sample is never on both sides of a test."""

from __future__ import annotations

import numpy as np

from ..arrays import Integers
from ..samples.labels import Labels


def assign_folds(labels: Labels, seed: int, count: int = 3) -> Integers:
    """Each pixel's fold. Each class is dealt out evenly; with only one sample in a class, nothing is held out (-1)."""
    present = np.unique(labels.sample)
    changed = np.array([labels.samples[index].changed for index in present], bool)
    folds = np.full(len(labels.samples), -1)
    if min(changed.sum(), (~changed).sum()) >= 2:
        random = np.random.default_rng(seed)
        for members in (present[changed], present[~changed]):
            folds[random.permutation(members)] = np.arange(len(members)) % count
    return folds[labels.sample]
