"""What every model offers, and what it is given to learn from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from ..arrays import Array, Floats, Integers, Mask
from ..features.scene import Scene
from ..feedback import Feedback
from ..pairs.block import Block
from ..samples.labels import Labels
from .calibration import Calibration

if TYPE_CHECKING:
    from .quick import Quick


@dataclass(frozen=True)
class Training:
    """A scene and its labelled pixels, of which there may be none for a model that needs none."""

    scene: Scene
    labels: Labels
    folds: Integers  # each labelled pixel's fold, from 0; a sample lies in one fold; -1 is never held out
    feedback: Feedback
    every_fold: bool = False  # if False, a slow model may hold out fold 0 alone
    teacher: Quick | None = None  # fitted on the same labels and folds, for a network with a `teacher_weight`


@dataclass(frozen=True)
class Pace:
    """The seconds that a network needs on this computer, as measured before it is trained."""

    training: Callable[[Labels], float]  # for all of `fit`, given its labels
    mapping: float  # for each pixel


class Model(Protocol):
    """Built by the registry, as `Class(method, device)`."""

    @property
    def halo(self) -> int:
        """The pixels of context that `predict` needs on each side."""

    def fit(self, training: Training) -> Floats:
        """Learn from all labels.

        Returns each labelled pixel's score from a model that never saw its fold, or NaN.
        """

    def predict(self, block: Block) -> Floats:
        """Scores (rows, columns) of `block` less its halo, higher for change. Threads call it at once."""

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        """Turn scores into probabilities, given an even sample of the scene's and what `fit` returned."""

    def save(self) -> dict[str, Array]:
        """All that `fit` learned, as plain numeric arrays."""

    def load(self, arrays: dict[str, Array]) -> None:
        """Take back what `save` gave."""


class Network(Model, Protocol):
    """What a model whose registry entry says `network` offers besides."""

    # None for a network that learns from the samples alone. Otherwise it also learns from `Training.teacher`, and
    # its scores are 0 at its threshold. They are averaged with the teacher's at this weight, and refined as those are.
    teacher_weight: float | None

    def predict(self, block: Block, wanted: Mask | None = None) -> Floats:
        """Only the pixels that are `wanted` need a score."""

    def explain(self, block: Block) -> dict[str, Array]:
        """Attention and feature maps by name, each (planes, rows, columns) of `block` less its halo."""

    def pace(self, scene: Scene) -> Pace:
        """Time the untrained network for a few seconds at most, so that the panel can announce a long run."""

    def report_to(self, feedback: Feedback) -> None:
        """Name the device, and say from now on when the CPU has to stand in for it."""


@runtime_checkable
class Reducing(Protocol):
    """A network with a wide halo, which turns bands into a few planes first, so that tiles can share them."""

    def reduce(self, block: Block) -> Block:
        """The step that needs no halo."""

    def components(self, reduced: Block) -> Block:
        """The planes that the teacher's `reduce` would give."""

    def predict_reduced(self, reduced: Block, wanted: Mask | None = None) -> Floats:
        """As `predict`, for what `reduce` gave."""
