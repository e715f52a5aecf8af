"""The default model: a few small perceptrons on each pixel's colours, change and surroundings."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Floats, Integers
from ..features.blur import blur, radius
from ..features.context import HALO, describe
from ..features.reduction import Reduction
from ..features.scene import Scene
from ..jobs.detection import Method
from ..monitor import Monitor
from ..rasters.block import Block
from ..samples.labels import Labels
from .calibration import Calibration, correct_for_rarity
from .interface import Training
from .perceptrons import Lesson, Perceptrons, train

_MEMBERS = 4
SMOOTHING = 1.0


class Quick:
    """Its steps are methods of their own, so that a caller can keep what a new sample does not change.

    bands -> `reduce` -> planes -> `describe` -> features -> `score` -> scores
    """

    rim = radius(SMOOTHING)  # what `score` takes off each side of the features
    halo = HALO + rim

    reduction: Reduction
    perceptrons: Perceptrons

    def __init__(self, method: Method, device: str = "cpu") -> None:
        self.seed = method.seed

    def prepare(self, scene: Scene) -> None:
        """Learn what does not depend on the samples."""
        self.reduction = Reduction.fit(*scene.spectra)

    def reduce(self, block: Block) -> Block:
        """The part that needs no neighbours, and that leaves few planes however many bands there were."""
        return self.reduction.components(block)

    def describe(self, reduced: Block) -> Array:
        """Features (features, rows, columns) of a reduced block, less `halo - rim` on each side."""
        return describe(self.reduction, reduced)

    def features(self, block: Block) -> Array:
        return self.describe(self.reduce(block))

    def features_at(self, scene: Scene, labels: Labels) -> Array:
        """(pixels, features)."""
        return scene.gather(labels.rows, labels.cols, HALO, self.features)

    def fit(self, training: Training) -> Floats:
        self.prepare(training.scene)
        features = self.features_at(training.scene, training.labels)
        return self.fit_features(features, training.labels, training.folds, training.monitor)

    def fit_features(self, features: Array, labels: Labels, folds: Integers, monitor: Monitor) -> Floats:
        """As `fit`, given `features_at`. One more perceptron for each fold gives the held-out scores."""

        def report(fraction: float, loss: float) -> None:
            monitor.loss(loss)
            monitor.progress(fraction)

        changed, weights = labels.changed, pixel_weights(labels)
        held = np.unique(folds[folds >= 0])
        taught = [weights] * _MEMBERS + [weights * (folds != fold) for fold in held]
        trained = train(features, [Lesson(each * ~changed, each * changed) for each in taught], self.seed, report)
        self.perceptrons = trained.members(slice(_MEMBERS))
        held_out = np.full(len(labels), np.nan, np.float32)
        for member, fold in enumerate(held, _MEMBERS):
            held_out[folds == fold] = trained.members(slice(member, member + 1)).logits(features[folds == fold].T)
        return held_out

    def score(self, features: Array) -> Floats:
        """Scores of (features, rows, columns), less `rim` on each side."""
        return blur(self.perceptrons.logits(features), SMOOTHING)

    def predict(self, block: Block) -> Floats:
        return self.score(self.features(block))

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        return correct_for_rarity(scores, held_out, labels)

    def save(self) -> dict[str, Array]:
        return self.reduction.save() | self.perceptrons.save("perceptrons")

    def load(self, arrays: dict[str, Array]) -> None:
        self.reduction = Reduction.load(arrays)
        self.perceptrons = Perceptrons.load(arrays, "perceptrons")


def pixel_weights(labels: Labels) -> Floats:
    """How often to draw each pixel. A large polygon says more than a small one, but not in proportion."""
    return np.bincount(labels.sample)[labels.sample] ** -0.5
