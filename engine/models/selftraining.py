"""Train an ensemble from the samples and from pseudo-labels, and set its threshold.

A few polygons show little of all the ground that stayed as it was. So a first perceptron, the teacher, learns from
the samples alone. The ensemble then also learns from unlabelled pixels that the teacher classes as unchanged.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Mask
from .calibration import changed_share, logit, sigmoid
from .perceptrons import Perceptrons, Recipe, SamplingWeights, train

# An ensemble sees both classes equally often, and change is rarer than that. From this score on, it is mapped.
THRESHOLD = 1.75
_MARGIN = 0.5  # the teacher's estimate of the changed share tends to be too high
_TEACHER_STEPS = 50
_NOISE = 0.5
_PSEUDO_LABELLED = 0.75  # of the unchanged half of each batch
_MAGNITUDE_RIDGE = 0.003


class Course(NamedTuple):
    """What one ensemble learns from."""

    weights: Floats  # how often to draw each example, and 0 for those that it must not see
    members: int
    # The scene's changed share as typical samples gave it, or None if these examples are the typical ones.
    share: float | None = None


class Ensemble(NamedTuple):
    perceptrons: Perceptrons  # with the threshold moved to a score of 0
    share: float


@dataclass(frozen=True)
class SelfTraining:
    """The scaled inputs (pixels, inputs) of the examples, and of an even sample of the scene."""

    examples: Array
    changed: Mask
    scene: Array
    magnitudes: Sequence[int]  # the inputs that hold the change magnitude
    first_wide_input: int
    seed: int
    members: int = 3  # of an ensemble that maps
    steps: int = 250
    caution: float = 0.0  # added to the usual threshold, for inputs on which an ensemble is too sure of itself

    def ensembles(
        self, courses: Sequence[Course], report: Callable[[float, float], None] | None = None
    ) -> list[Ensemble]:
        """One ensemble for each course."""
        if not courses:
            return []
        labelled = [SamplingWeights(each.weights * ~self.changed, each.weights * self.changed) for each in courses]
        recipe = Recipe(_TEACHER_STEPS, first_wide_input=self.first_wide_input)
        teachers = train(self.examples, labelled, self.seed, recipe=recipe, streams=[0] * len(courses))
        samplings, shares = [], []
        for index, (course, sampling) in enumerate(zip(courses, labelled)):
            opinion = teachers.members(slice(index, index + 1)).logits(self.scene.T)
            shares.append(changed_share(opinion))
            unchanged = _unchanged(opinion, shares[-1], course.share) * sigmoid(
                THRESHOLD - self._by_magnitude(sampling)
            )
            samplings += [_with_pseudo_labels(sampling, unchanged)] * course.members
        recipe = Recipe(self.steps, _NOISE, self.first_wide_input)
        streams = [member for course in courses for member in range(course.members)]
        trained = train(np.concatenate([self.examples, self.scene]), samplings, self.seed, report, recipe, streams)
        ensembles, start = [], 0
        for course, share in zip(courses, shares):
            ensemble = trained.members(slice(start, start + course.members))
            threshold = self._threshold(ensemble, share) if course.share is None else THRESHOLD + self.caution
            ensembles.append(Ensemble(ensemble.shifted(-threshold), share))
            start += course.members
        return ensembles

    def _threshold(self, ensemble: Perceptrons, share: float) -> float:
        """The usual threshold, unless it would map clearly less change than the teacher expects in the scene."""
        return min(float(np.quantile(ensemble.logits(self.scene.T), 1 - share)) + _MARGIN, THRESHOLD + self.caution)

    def _by_magnitude(self, sampling: SamplingWeights) -> Floats:
        """The scene's logits by a logistic regression on the change magnitude alone.

        Where the magnitude tells the samples apart, it keeps kinds of change that no sample shows from being
        pseudo-labelled as unchanged. Where it does not, its logits are near 0 and have no say.
        """
        inputs = np.pad(self.examples[:, self.magnitudes].astype(np.float64), ((0, 0), (0, 1)), constant_values=1)
        weights = (sampling.no / sampling.no.sum() + sampling.yes / sampling.yes.sum()) / 2
        ridge, slopes = np.diag([*[_MAGNITUDE_RIDGE] * len(self.magnitudes), 1e-6]), np.zeros(inputs.shape[1])
        for _ in range(8):
            chance = sigmoid(inputs @ slopes)
            curvature = (inputs.T * (weights * chance * (1 - chance))) @ inputs + ridge
            slopes -= np.linalg.solve(curvature, inputs.T @ (weights * (chance - self.changed)) + ridge @ slopes)
        return self.scene[:, self.magnitudes] @ slopes[:-1] + slopes[-1]


def _unchanged(opinion: Floats, share: float, earlier: float | None) -> Floats:
    """Each scene pixel's chance of being unchanged, from a teacher's logits and its estimate of the changed share.

    A correction on faint change makes a teacher see change everywhere, so it may go only halfway beyond the
    `earlier` estimate from typical samples.
    """
    if earlier is None:
        return sigmoid(-opinion - logit(share))
    return sigmoid(np.quantile(opinion, 1 - min(share, (share * earlier) ** 0.5)) - opinion)


def _with_pseudo_labels(sampling: SamplingWeights, unchanged: Floats) -> SamplingWeights:
    """Add the scene's pixels as negative examples, each in proportion to its chance of being `unchanged`."""
    chance = unchanged.astype(np.float64) + 1e-6
    no = [(1 - _PSEUDO_LABELLED) * sampling.no / sampling.no.sum(), _PSEUDO_LABELLED * chance / chance.sum()]
    return SamplingWeights(np.concatenate(no), np.pad(sampling.yes, (0, len(chance))))
