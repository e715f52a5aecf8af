"""The second stage: which kind of change a pixel would be, if it has changed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, Integers
from ..errors import InputError
from ..features.blur import blur
from ..features.cells import Cells
from ..features.examples import Examples
from ..feedback import Feedback
from ..language import tr
from ..samples.labels import Labels
from .perceptrons import Perceptrons, SamplingWeights
from .quick import Quick

MOST_KINDS = 50
_SMOOTHING = 0.75  # pixels; model files do not store it


@dataclass(frozen=True)
class Kinds:
    """One perceptron for each kind tells it from the others, on `quick`'s features."""

    names: tuple[str, ...]
    perceptrons: Perceptrons

    def vote(self, cells: Cells, margin: int) -> Array:
        """The index of each pixel's likeliest kind, less `margin` on each side."""
        members = (self.perceptrons.members(slice(kind, kind + 1)) for kind in range(len(self.names)))
        logits = np.stack([cells.image(member.logits_in_cells(cells.own, cells.shared)) for member in members])
        return blur(logits, _SMOOTHING, margin).argmax(0).astype(np.uint8)


def named_kinds(labels: Labels, feedback: Feedback) -> tuple[tuple[str, ...], Integers]:
    """The kinds that changed samples name, and each pixel's index among them, or -1. One kind alone is none."""
    spellings: dict[str, str] = {}
    for index in np.unique(labels.sample):
        sample = labels.samples[index]
        if sample.changed and sample.kind.strip():
            spellings.setdefault(_key(sample.kind), sample.kind.strip())
    if len(spellings) > MOST_KINDS:
        text = tr("{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.")
        raise InputError(text.format(file=labels.samples[0].source, count=len(spellings), limit=MOST_KINDS))
    if len(spellings) == 1:
        feedback.note(tr("The samples name only one kind of change, so kinds were not mapped."))
        spellings = {}
    order = {key: index for index, key in enumerate(sorted(spellings))}
    of_sample = np.array([order.get(_key(each.kind), -1) if each.changed else -1 for each in labels.samples], int)
    return tuple(spellings[key] for key in order), of_sample[labels.sample]


def fit_kinds(
    quick: Quick, examples: Examples, labels: Labels, names: tuple[str, ...], kind: Integers
) -> tuple[Kinds, dict[str, Any]]:
    """The second stage, and its confusion matrix [true][mapped] on held-out samples."""
    fold = np.full(len(labels), -1)
    for index in range(len(names)):
        samples = np.unique(labels.sample[kind == index], return_inverse=True)[1]
        if samples.max() > 0:
            fold[kind == index] = samples % 2
    owned = kind[examples.owner]
    weights = examples.weights * (owned >= 0)
    seen = [weights, *(weights * (fold[examples.owner] != half) for half in (0, 1))]
    samplings = [SamplingWeights(each * (owned != k), each * (owned == k)) for each in seen for k in range(len(names))]
    trained = quick.train_plainly(examples.features, samplings)
    final, *halves = (trained.members(slice(n * len(names), (n + 1) * len(names))) for n in range(3))
    features = examples.features[: len(labels)]
    matrix = np.zeros((len(names), len(names)), int)
    for half, perceptrons in enumerate(halves):
        np.add.at(matrix, (kind[fold == half], _logits(perceptrons, features[fold == half].T).argmax(0)), 1)
    return Kinds(names, final), {"names": list(names), "matrix": matrix.tolist()}


def _key(name: str) -> str:
    return " ".join(name.split()).casefold()


def _logits(perceptrons: Perceptrons, features: Array) -> Array:
    return np.stack([perceptrons.members(slice(k, k + 1)).logits(features) for k in range(len(perceptrons.output))])
