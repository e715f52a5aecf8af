"""A rough version of `quick`, whose picture the preview shows until the exact one is ready."""

from __future__ import annotations

import copy
from dataclasses import replace

from ..arrays import Floats
from ..features.cells import Cells
from ..features.examples import Examples
from ..jobs.detection import Method
from ..models.quick import Quick
from ..models.selftraining import SelfTraining
from ..models.smoothing import Diffusion
from ..samples.labels import Labels

_STEPS = 125
_SMOOTHING_STEPS = (1, 2, 4, 2)  # half as far as the model's own


class Draft(Quick):
    """Each ensemble has one member, which trains half as long, and one pixel of each 2 x 2 stands for all four."""

    smoothing: Diffusion

    @classmethod
    def of(cls, prepared: Quick) -> Draft:
        draft = cls(Method(seed=prepared.seed))
        vars(draft).update(vars(prepared), _kept={})
        return draft

    def self_training(self, examples: Examples, labels: Labels) -> SelfTraining:
        return replace(super().self_training(examples, labels), members=1, steps=_STEPS)

    def score(self, cells: Cells) -> Floats:
        coarse, inner = copy.copy(self), cells.window.grown(-self.smoothing.reach)
        coarse.smoothing, coarse.anchors = replace(self.smoothing, steps=_SMOOTHING_STEPS), self.anchors.halved()
        scores = Quick.score(coarse, cells.halved())
        return scores.repeat(2, 0).repeat(2, 1)[: inner.height, : inner.width]
