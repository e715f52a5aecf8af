"""The default model: a few small perceptrons on each pixel's colours, change and surroundings.

A few polygons show little of all the ground that stayed as it was. So it learns twice: first from the samples
alone, and then also from pixels all over the scene that the first model takes for unchanged.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, Floats, Integers
from ..features.blur import blur, radius
from ..features.context import Context
from ..features.examples import Examples, SceneSample, gather_examples, sample_scene, spots
from ..features.reduction import Reduction
from ..features.scaling import Scaling
from ..features.scene import Scene
from ..features.sets import FeatureSet, load_feature_set, save_feature_set
from ..feedback import Feedback
from ..jobs.detection import Method
from ..pairs.block import Block
from ..samples.labels import Labels
from .calibration import Calibration, changed_share, logit, sigmoid
from .interface import Training
from .perceptrons import Perceptrons, SamplingWeights, train

_SMOOTHING = 0.75
_SMOOTHING_OF_FORMAT_1 = 0.75
_TEACHERS = 2
_MEMBERS = 4
_FROM_SCENE = 0.6  # of the unchanged half of each batch, the second time
_HIGHEST_THRESHOLD = 1.8
_THRESHOLD_OF_SPOTS = 1.5
_SPOTS_THAT_HALVE = 15


class Quick:
    """Its steps are methods of their own, so that a caller can keep what a new sample does not change.

    bands -> `reduce` -> components -> `describe` -> features -> `score` -> scores
    """

    reduction: Reduction
    perceptrons: Perceptrons
    threshold: float
    # These two serve training only, and are not saved.
    scene_sample: SceneSample
    scaling: Scaling

    def __init__(self, method: Method, device: str = "cpu") -> None:
        self.seed = method.seed
        self.feature_set: FeatureSet = Context()
        self.smoothing = _SMOOTHING

    @property
    def halo(self) -> int:
        return self.feature_set.halo + radius(self.smoothing)

    def prepare(self, scene: Scene) -> None:
        """Learn what does not depend on the samples."""
        self.reduction = Reduction.fit(*scene.spectra)
        self.scene_sample = sample_scene(scene, self.feature_set.halo, self.reduce, self.describe)
        self.scaling = self.feature_set.fit_scaling(self.reduction, self.scene_sample.features)

    def reduce(self, block: Block) -> Block:
        """The part that needs no neighbours, and that leaves few planes however many bands there were."""
        return self.reduction.components(block)

    def describe(self, reduced: Block, step: int = 1) -> Array:
        """Features (features, rows, columns) of a reduced block, less `halo - rim` on each side."""
        return self.feature_set.describe(self.reduction, reduced, step)

    def features(self, block: Block) -> Array:
        return self.describe(self.reduce(block))

    def examples(self, scene: Scene, labels: Labels, reduced: bool = False) -> Examples:
        """`reduced` says that `scene` gives reduced blocks already."""
        return gather_examples(
            scene, labels, self.feature_set.halo, self.describe if reduced else self.features, self.scaling
        )

    def fit(self, training: Training) -> Floats:
        self.prepare(training.scene)
        examples = self.examples(training.scene, training.labels)
        return self.fit_examples(examples, training.labels, training.folds, training.feedback)

    def fit_examples(self, examples: Examples, labels: Labels, folds: Integers, feedback: Feedback) -> Floats:
        """As `fit`. One more perceptron for each fold, with a teacher of its own, gives the held-out scores."""

        def report(fraction: float, loss: float) -> None:
            feedback.loss(loss)
            feedback.progress(fraction)

        changed, held = labels.changed[examples.owner], np.unique(folds[folds >= 0])
        taught = [examples.weights, *(examples.weights * (folds[examples.owner] != fold) for fold in held)]
        first = [SamplingWeights(weights * ~changed, weights * changed) for weights in taught]
        teachers = self.teach(examples.features, [*first, *_without_spots(first[0], examples, labels)], _TEACHERS)
        opinions = [teacher.logits(self.scene_sample.features.T) for teacher in teachers]
        share = changed_share(opinions[-1] if len(opinions) > len(first) else opinions[0])
        second = [_with_scene(lesson, opinion, share) for lesson, opinion in zip(first, opinions)]
        pupils = self.teach(np.concatenate([examples.features, self.scene_sample.features]), second, _MEMBERS, report)
        self.perceptrons = pupils[0]
        self.threshold = _threshold(pupils[0].logits(self.scene_sample.features.T), share, int(spots(labels).sum()))
        held_out = np.full(len(labels), np.nan, np.float32)
        for fold, pupil in zip(held, pupils[1:]):
            held_out[folds == fold] = pupil.logits(examples.features[: len(labels)][folds == fold].T)
        return held_out

    def teach(
        self,
        features: Array,
        lessons: Sequence[SamplingWeights],
        members: int = 1,
        report: Callable[[float, float], None] | None = None,
    ) -> list[Perceptrons]:
        """A model of unscaled features for each lesson. The first has this many members, and the others one."""
        trained = train(self.scaling(features), [*[lessons[0]] * members, *lessons[1:]], self.seed, report)
        trained = trained.with_input_scaling(*self.scaling)
        others = (slice(index, index + 1) for index in range(members, members + len(lessons) - 1))
        return [trained.members(which) for which in (slice(members), *others)]

    def score(self, features: Array) -> Floats:
        """Scores of (features, rows, columns), less `rim` on each side."""
        return blur(self.perceptrons.logits(features), self.smoothing)

    def predict(self, block: Block) -> Floats:
        return self.score(self.features(block))

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        """Training has seen the scene already."""
        return self.calibration

    @property
    def calibration(self) -> Calibration:
        return Calibration(offset=-self.threshold)

    def save(self) -> dict[str, Array]:
        numbers = {"threshold": np.array(self.threshold), "smoothing": np.array(self.smoothing)}
        return (
            save_feature_set(self.feature_set) | self.reduction.save() | self.perceptrons.save("perceptrons") | numbers
        )

    def load(self, arrays: dict[str, Array]) -> None:
        self.feature_set = load_feature_set(arrays)
        self.smoothing = float(arrays.get("smoothing", _SMOOTHING_OF_FORMAT_1))
        self.reduction = Reduction.load(arrays)
        self.perceptrons = Perceptrons.load(arrays, "perceptrons")
        self.threshold = float(arrays["threshold"])


def _with_scene(lesson: SamplingWeights, opinion: Floats, share: float) -> SamplingWeights:
    """Add the scene's pixels as unchanged, each as often as the teacher believes it."""
    belief = sigmoid(-opinion - logit(share)).astype(np.float64) + 1e-6
    no = np.concatenate([(1 - _FROM_SCENE) * lesson.no / lesson.no.sum(), _FROM_SCENE * belief / belief.sum()])
    return SamplingWeights(no, np.pad(lesson.yes, (0, len(opinion))))


def _without_spots(lesson: SamplingWeights, examples: Examples, labels: Labels) -> list[SamplingWeights]:
    """The lesson that tells the changed share, if it is another than the whole one.

    The estimate needs samples that are typical of their class, and spots lie where the map was in doubt.
    """
    drawn = ~spots(labels)[examples.owner]
    typical = SamplingWeights(lesson.no * drawn, lesson.yes * drawn)
    return [typical] if typical.no.any() and typical.yes.any() and not drawn.all() else []


def _threshold(scores: Floats, share: float, spots: int) -> float:
    """The score from which a pixel is changed, given the scene's scores and the teacher's changed share.

    The teacher tends to find too much change, and the pupil too little, so their answers are averaged. Polygons
    drawn over false alarms make both find too little, which the ceiling makes up for. Spots near the threshold teach
    the perceptrons themselves where it runs, so the more there are, the less the estimate counts.
    """
    by_teacher, by_pupil = float(np.quantile(scores, 1 - share)), -0.7 * logit(changed_share(scores))
    estimate = min((by_teacher + by_pupil) / 2, _HIGHEST_THRESHOLD)
    return (_SPOTS_THAT_HALVE * estimate + spots * _THRESHOLD_OF_SPOTS) / (_SPOTS_THAT_HALVE + spots)
