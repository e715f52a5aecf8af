"""Learn from corrections without upsetting the rest of the map.

One ensemble learns from the first samples, and a second from those and the corrections. The map is their weighted
mean, in which the second counts more with each correction. So one correction cannot overturn a good map, and many
outweigh a poor one. Close to a correction the second ensemble decides, wherever it leans that correction's way.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats, Mask
from ..features.cells import Cells
from ..features.examples import Examples, spots
from ..features.scaling import Scaling
from ..samples.labels import Labels
from .anchors import Anchors
from .perceptrons import Perceptrons
from .selftraining import Course, Ensemble, SelfTraining

_SETTLED = 4.0  # where an ensemble's first member scores further than this from 0, the others are not asked
_NEVER_SETTLED = 1e30  # in model files of format 1


@dataclass(frozen=True)
class Blend:
    """`weight` is that of the `second` ensemble: the share of the samples that are corrections."""

    first: Perceptrons
    second: Perceptrons | None = None
    weight: float = 0.0
    settled: float = _SETTLED

    def with_input_scaling(self, scaling: Scaling) -> Blend:
        second = self.second.with_input_scaling(*scaling) if self.second else None
        return Blend(self.first.with_input_scaling(*scaling), second, self.weight, self.settled)

    def logits(self, features: Array) -> Floats:
        """(features, ...) -> (...), as far from any correction."""
        first = self.first.logits(features)
        return first + np.float32(self.weight) * (self.second.logits(features) - first) if self.second else first

    def map(self, cells: Cells, anchors: Anchors) -> Floats:
        """The logits (rows, columns) of a window."""
        ensembles = [self.first, *filter(None, [self.second])]
        logits = [each.members(slice(1)).logits_in_cells(cells.own, cells.shared) for each in ensembles]
        stacked = np.concatenate(logits).reshape(-1, cells.shared.shape[1] * cells.shared.shape[2])
        unsettled = np.flatnonzero((stacked.max(0) > -self.settled) & (stacked.min(0) < self.settled))
        own, shared = (part.reshape(*part.shape[:-2], stacked.shape[1]) for part in (cells.own, cells.shared))
        own, shared = own.take(unsettled, -1), shared.take(unsettled, -1)
        for each, found in zip(ensembles, logits):
            if (count := len(each.output)) > 1:
                flat = found.reshape(*found.shape[:2], -1)
                rest = each.members(slice(1, None)).logits_in_cells(own, shared)
                flat[..., unsettled] = (flat[..., unsettled] + (count - 1) * rest) / count
        first = cells.image(logits[0])
        if self.second is None:
            return first
        lean = cells.image(logits[1]) - first
        to_unchanged, to_changed = anchors.closeness(cells.window)
        return first + lean * (self.weight + (1 - self.weight) * np.where(lean > 0, to_changed, to_unchanged))

    def save(self) -> dict[str, Array]:
        second = self.second.save("second") | {"second.weight": np.array(self.weight)} if self.second else {}
        return self.first.save("perceptrons") | second | {"settled": np.array(self.settled)}

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> Blend:
        first, settled = Perceptrons.load(arrays, "perceptrons"), float(arrays.get("settled", _NEVER_SETTLED))
        if "second.weight" not in arrays:
            return cls(first, settled=settled)
        return cls(first, Perceptrons.load(arrays, "second"), float(arrays["second.weight"]), settled)


def fit_blends(
    training: SelfTraining,
    examples: Examples,
    labels: Labels,
    seen: Sequence[Mask],
    kept: dict[bytes, Ensemble],
    report: Callable[[float, float], None],
) -> list[Blend]:
    """A model for each choice of labelled pixels. All but the first only measure accuracy, and have fewer members.

    `kept` holds the first ensemble between calls, since the preview trains again after each correction.
    """
    typical = [_first_samples(labels, pixels) for pixels in seen]
    members = [training.members, *[1] * (len(seen) - 1)]
    courses = [Course(examples.weights * pixels[examples.owner], count) for pixels, count in zip(typical, members)]
    used = courses[0].weights > 0
    key = b"".join(array[used].tobytes() for array in (examples.features, training.changed, examples.weights))
    corrected = [index for index, pixels in enumerate(seen) if (pixels != typical[index]).any()]
    parts = 2 if corrected else 1
    firsts = [kept[key]] if key in kept else []
    firsts += training.ensembles(courses[len(firsts) :], lambda done, loss: report(done / parts, loss))
    kept.clear()
    kept[key] = firsts[0]
    weights = [1 - _count(labels, first) / _count(labels, every) for first, every in zip(typical, seen)]
    if weights[0] > 0.5 and members[0] > 1:
        members[0] *= 2  # The map then rests on the second ensemble, and would jump with the chance of its training.
    courses = [Course(examples.weights * seen[n][examples.owner], members[n], firsts[n].share) for n in corrected]
    seconds = training.ensembles(courses, lambda done, loss: report((1 + done) / parts, loss))
    blends = [Blend(first.perceptrons) for first in firsts]
    for index, second in zip(corrected, seconds):
        blends[index] = Blend(firsts[index].perceptrons, second.perceptrons, weights[index])
    return blends


def _count(labels: Labels, pixels: Mask) -> int:
    """How many samples these pixels belong to."""
    return len(np.unique(labels.sample[pixels]))


def _first_samples(labels: Labels, seen: Mask) -> Mask:
    """Those of the `seen` pixels that are typical of their class, as far as a class has any.

    Corrections that were sought out are not typical, and nor are single points among polygons: those answer
    suggestions, which lie where the map was in doubt.
    """
    first, unmarked = seen.copy(), ~labels.atypical
    for members in (labels.changed, ~labels.changed):
        for typical in (unmarked, ~spots(labels)):
            if (first & members & typical).any():
                first &= typical | ~members
    return first
