"""All that is learned from one pair, and that a model file holds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

import numpy as np

from ..arrays import Array, Floats, Mask
from ..features.exposure import Exposure
from ..jobs.detection import Method
from ..pairs.block import Block
from .calibration import Calibration
from .interface import Model, Network, Reducing
from .kinds import Kinds
from .quick import Quick

_DOUBT = 3.0  # in a cascade, `quick` settles the pixels whose logit lies further than this from its threshold


class Prediction(NamedTuple):
    scores: Floats
    kinds: Array | None


@dataclass
class Detector:
    """A model with its stages. `quick` is the model itself, or serves another: as teacher, cascade or for the kinds."""

    method: Method
    model: Model
    bands: dict[str, Any]
    exposure: Exposure
    quick: Quick | None = None
    kinds: Kinds | None = None
    cascade: bool = False
    calibration: Calibration = field(default_factory=Calibration)
    # Set for a network that `quick` taught, whose logits `quick` also refines: the weight of `quick`'s own logits.
    teacher_weight: float | None = None

    @property
    def halo(self) -> int:
        return max(self.model.halo + self._reach, self.quick.halo if self.quick else 0)

    @property
    def _reach(self) -> int:
        """How far beyond a tile the model's own scores are needed."""
        return self.quick.smoothing.reach if self.quick and self.teacher_weight is not None else 0

    @property
    def reduces(self) -> bool:
        """Whether `reduce` leaves so few planes that they are worth keeping for neighbouring tiles."""
        return isinstance(self.model, (Quick, Reducing))

    def reduce(self, block: Block) -> Block:
        """The first step, which needs no halo."""
        return self.model.reduce(block) if isinstance(self.model, (Quick, Reducing)) else block

    def predict(self, reduced: Block) -> Prediction:
        """The second step, for what `reduce` gave, less `halo`."""
        inner, quick = reduced.window.grown(-self.halo), self.quick
        own = reduced.cut(inner.grown(self.model.halo + self._reach))
        if quick is None:
            return Prediction(self.model.predict(own), None)
        around = reduced.cut(inner.grown(quick.halo))
        if self.model is not quick:
            around = self.model.components(around) if isinstance(self.model, Reducing) else quick.reduce(around)
        cells = quick.describe(around)
        if self.model is quick:
            scores = quick.score(cells)
        elif self.teacher_weight is None:
            scores = self._beside(own, quick.score(cells), quick)
        else:
            scores = quick.refine(self._beside(own, quick.logits(cells), quick), cells.guide, cells.window)
        return Prediction(scores, self.kinds.vote(cells, quick.smoothing.reach) if self.kinds else None)

    def blend(self, teacher: Floats, network: Floats) -> Floats:
        """The weighted mean of `quick`'s logits and the network's."""
        return network + np.float32(self.teacher_weight or 0) * (teacher - network)

    def _beside(self, block: Block, first: Floats, quick: Quick) -> Floats:
        """The model's scores, given those of `quick`, which a cascade keeps where they are clear."""
        predict = self.model.predict_reduced if isinstance(self.model, Reducing) else cast(Network, self.model).predict
        if not self.cascade:
            return self.blend(first, predict(block))
        wanted = unsettled(first, quick)
        return np.where(wanted, self.blend(first, predict(block, wanted)), first) if wanted.any() else first


def unsettled(scores: Floats, quick: Quick) -> Mask:
    """Where `quick`'s scores leave the answer to the network."""
    return np.abs(scores - quick.threshold) < _DOUBT
