"""The default model: small perceptrons on each pixel's colours, change and surroundings."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, Floats, Integers
from ..features.blur import crop
from ..features.cells import Cells
from ..features.examples import Examples, SceneSample, gather_examples, sample_scene
from ..features.pyramid import Pyramid
from ..features.reduction import Reduction
from ..features.scaling import Scaling
from ..features.scene import Scene
from ..features.sets import FeatureSet, load_feature_set, save_feature_set
from ..feedback import Feedback
from ..jobs.detection import Method
from ..pairs.block import Block
from ..rasters.grid import Window
from ..samples.labels import Labels
from .anchors import Anchors
from .blending import Blend, fit_blends
from .calibration import Calibration
from .interface import Training
from .perceptrons import Perceptrons, SamplingWeights, train
from .selftraining import Ensemble, SelfTraining
from .smoothing import Diffusion, Smoothing, load_smoothing

_COLOUR_EDGE = 0.8  # of the guide's contrast
_ANCHORS_COMPARED = 8
_SAME_COLOUR = 0.01


class Quick:
    """Its steps are methods of their own, so that a caller can keep what a new sample does not change.

    bands -> `reduce` -> components -> `describe` -> features -> `logits` -> `refine` -> scores
    """

    reduction: Reduction
    blend: Blend
    # These serve training only, and are not saved.
    scene_sample: SceneSample
    scaling: Scaling

    def __init__(self, method: Method, device: str = "cpu") -> None:
        self.seed = method.seed
        self._pyramid = Pyramid()
        self.feature_set: FeatureSet = self._pyramid
        self.smoothing: Smoothing = Diffusion(_COLOUR_EDGE)
        self.anchors = Anchors()
        self.threshold = 0.0  # only model files of format 1 have another
        self._held_out: dict[int, Blend] = {}
        self._kept: dict[bytes, Ensemble] = {}

    @property
    def halo(self) -> int:
        return self.feature_set.halo + self.smoothing.reach

    def prepare(self, scene: Scene) -> None:
        """Learn what does not depend on the samples."""
        self.reduction = Reduction.fit(*scene.spectra)
        self.scene_sample = sample_scene(
            scene,
            self._pyramid.halo,
            self.reduce,
            lambda block, step: self._pyramid.describe(self.reduction, block, step),
        )
        self.scaling = self._pyramid.fit_scaling(self.reduction, self.scene_sample.features)
        self._scene_inputs = self.scaling(self.scene_sample.features)
        self._contrast = self._pyramid.guide_contrast(self.reduction, self.scene_sample.features)
        self.smoothing = Diffusion(_COLOUR_EDGE * self._contrast)

    def reduce(self, block: Block) -> Block:
        """The part that needs no neighbours, and that leaves few planes however many bands there were."""
        return self.reduction.components(block)

    def describe(self, reduced: Block) -> Cells:
        """The features of a reduced block, less the feature set's halo on each side."""
        return self.feature_set.cells(self.reduction, reduced)

    def features(self, scene: Scene, window: Window) -> Cells:
        return self.describe(self.reduce(scene.read(window.grown(self.feature_set.halo))))

    def examples(self, scene: Scene, labels: Labels, features: Callable[[Window], Cells] | None = None) -> Examples:
        """`features` stands in for the method of that name, for a caller that has them at hand."""
        features = features or (lambda window: self.features(scene, window))
        return gather_examples(scene.grid, labels, features, self.scaling)

    def fit(self, training: Training) -> Floats:
        self.prepare(training.scene)
        examples = self.examples(training.scene, training.labels)
        return self.fit_examples(examples, training.labels, training.folds, training.feedback)

    def fit_examples(self, examples: Examples, labels: Labels, folds: Integers, feedback: Feedback) -> Floats:
        """As `fit`. Each fold is scored by a smaller model that never saw it, with a threshold of its own."""

        def report(fraction: float, loss: float) -> None:
            feedback.loss(loss)
            feedback.progress(fraction)

        held = [int(fold) for fold in np.unique(folds[folds >= 0])]
        seen = [np.ones(len(labels), bool), *(folds != fold for fold in held)]
        models = fit_blends(self.self_training(examples, labels), examples, labels, seen, self._kept, report)
        self.blend, *others = (model.with_input_scaling(self.scaling) for model in models)
        self._held_out = dict(zip(held, others))
        self.anchors = Anchors.of(labels, examples.colours, self._contrast)
        held_out = np.full(len(labels), np.nan, np.float32)
        for fold, model in self._held_out.items():
            held_out[folds == fold] = model.logits(examples.features[: len(labels)][folds == fold].T)
        return held_out

    def self_training(self, examples: Examples, labels: Labels) -> SelfTraining:
        return SelfTraining(
            self.scaling(examples.features),
            labels.changed[examples.owner],
            self._scene_inputs,
            self._pyramid.magnitude_inputs(self.reduction),
            self._pyramid.first_wide_input(self.reduction),
            self.seed,
        )

    def without(self, fold: int) -> Quick:
        """The model that never saw a fold, and that can teach a network whose accuracy is measured on that fold."""
        other = copy.copy(self)
        other.blend, other.anchors = self._held_out[fold], Anchors()
        return other

    def train_plainly(self, features: Array, samplings: Sequence[SamplingWeights]) -> Perceptrons:
        """One perceptron on unscaled features for each sampling, with no pseudo-labels."""
        return train(self.scaling(features), samplings, self.seed).with_input_scaling(*self.scaling)

    def logits(self, cells: Cells) -> Floats:
        """The perceptrons' scores (rows, columns), before they are refined."""
        return self.blend.map(cells, self.anchors)

    def refine(self, logits: Floats, guide: Array, window: Window) -> Floats:
        """Smooth a window's logits and apply the anchors. The result lacks the smoothing's reach on each side."""
        reach = self.smoothing.reach
        return self.anchors.apply(self.smoothing(logits, guide), crop(guide, reach), window.grown(-reach))

    def score(self, cells: Cells) -> Floats:
        return self.refine(self.logits(cells), cells.guide, cells.window)

    def predict(self, block: Block) -> Floats:
        return self.score(self.describe(self.reduce(block)))

    def was_trained_on(self, scene: Scene) -> bool:
        """Whether a pair has the colours that the anchors had, at their places. They mean nothing on another pair."""
        step = len(self.anchors) // _ANCHORS_COMPARED + 1
        for (row, col), colour in zip(self.anchors.places[::step], self.anchors.colours[::step]):
            pixel = Window(int(col), int(row), 1, 1).clipped(scene.grid.window)
            if not pixel.pixels or np.abs(self.features(scene, pixel).guide.ravel() - colour).max() > _SAME_COLOUR:
                return False
        return True

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        """Training has set the threshold already."""
        return self.calibration

    @property
    def calibration(self) -> Calibration:
        return Calibration(offset=0.0 - self.threshold)

    def save(self) -> dict[str, Array]:
        parts = [
            self.reduction.save(),
            self.blend.save(),
            self.smoothing.save(),
            self.anchors.save(),
        ]
        arrays = {name: array for part in parts for name, array in part.items()}
        return save_feature_set(self.feature_set) | arrays | {"threshold": np.array(self.threshold)}

    def load(self, arrays: dict[str, Array]) -> None:
        self.feature_set = load_feature_set(arrays)
        self.smoothing = load_smoothing(arrays)
        self.reduction = Reduction.load(arrays)
        self.blend = Blend.load(arrays)
        self.anchors = Anchors.load(arrays)
        self.threshold = float(arrays["threshold"])
