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
from .interface import Model, Network
from .kinds import Kinds
from .quick import Quick

_DOUBT = 3.0  # in a cascade, `quick` settles the pixels whose logit lies further than this from its threshold


class Prediction(NamedTuple):
    scores: Floats
    kinds: Array | None


@dataclass
class Detector:
    """A model with its stages. `quick` is the model itself, or serves the cascade and the kinds of another."""

    method: Method
    model: Model
    bands: dict[str, Any]
    exposure: Exposure
    quick: Quick | None = None
    kinds: Kinds | None = None
    cascade: bool = False
    calibration: Calibration = field(default_factory=Calibration)

    @property
    def halo(self) -> int:
        return max(self.model.halo, self.quick.halo if self.quick else 0)

    @property
    def reduces(self) -> bool:
        """Whether `reduce` leaves so few planes that they are worth keeping for neighbouring tiles."""
        return self.model is self.quick

    def reduce(self, block: Block) -> Block:
        """The first step, which needs no halo."""
        return self.quick.reduce(block) if self.quick and self.reduces else block

    def predict(self, reduced: Block) -> Prediction:
        """The second step, for what `reduce` gave, less `halo`."""
        inner = reduced.window.grown(-self.halo)
        own = reduced.cut(inner.grown(self.model.halo))
        if self.quick is None:
            return Prediction(self.model.predict(own), None)
        if self.reduces:
            features = self.quick.describe(reduced)
            scores = self.quick.score(features)
        else:
            features = self.quick.features(reduced.cut(inner.grown(self.quick.halo)))
            scores = self._cascade(own, self.quick, features) if self.cascade else self.model.predict(own)
        return Prediction(scores, self.kinds.vote(features, self.quick.smoothing) if self.kinds else None)

    def _cascade(self, block: Block, quick: Quick, features: Array) -> Floats:
        first = quick.score(features)
        wanted = unsettled(first, quick)
        return np.where(wanted, cast(Network, self.model).predict(block, wanted), first) if wanted.any() else first


def unsettled(scores: Floats, quick: Quick) -> Mask:
    """Where `quick`'s scores leave the answer to the network."""
    return np.abs(scores - quick.threshold) < _DOUBT
