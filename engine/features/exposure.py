"""Notice, and make up for, a pair that is brighter or darker than the one that a model was trained on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..pairs.block import Block
from .scene import Scene

# Distances are in units of a band's spread in training, from its 10th to its 90th percentile.
_FAR = 0.5
_UNEQUAL = 0.25


@dataclass(frozen=True)
class Exposure:
    """The 10th, 50th and 90th percentile (3, bands) of each date."""

    before: Array
    after: Array

    @classmethod
    def of(cls, scene: Scene) -> Exposure:
        step = max(1, scene.spectra[0].shape[1] // 4000)
        return cls(*(np.percentile(date[:, ::step], [10, 50, 90], axis=1).astype(np.float32) for date in scene.spectra))

    def is_far_from(self, trained: Exposure) -> bool:
        """Whether either date shows other values than in training."""
        return any(np.median(np.abs(offsets).max(0)) > _FAR for offsets in self._offsets(trained))

    def would_mislead(self, trained: Exposure) -> bool:
        """Whether the dates have moved apart, which a model reads as change, or are in other units altogether.

        Other ground under the same light moves both dates alike, and is best left as it is.
        """
        first, second = (offsets[1] for offsets in self._offsets(trained))
        apart = first - second if len(first) == len(second) else np.median(first) - np.median(second)
        gains = np.concatenate(
            [_spread(self.before) / _spread(trained.before), _spread(self.after) / _spread(trained.after)]
        )
        return bool(np.median(np.abs(apart)) > _UNEQUAL or np.median(np.abs(np.log10(gains))) > 1)

    def matched(self, block: Block, trained: Exposure) -> Block:
        """A block of this pair, with each band's median and spread brought to those of training."""
        dates = []
        for values, own, goal in (
            (block.before, self.before, trained.before),
            (block.after, self.after, trained.after),
        ):
            gain = _spread(goal) / _spread(own)
            dates.append(values * gain[:, None, None] + (goal[1] - gain * own[1])[:, None, None])
        return Block(block.window, dates[0], dates[1], block.valid)

    def _offsets(self, trained: Exposure) -> list[Array]:
        return [
            (own - goal) / _spread(goal) for own, goal in ((self.before, trained.before), (self.after, trained.after))
        ]


def _spread(percentiles: Array) -> Array:
    spread = percentiles[2] - percentiles[0]
    return np.where(spread > 0, spread, 1).astype(np.float32)
