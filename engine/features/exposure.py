"""Notice, and make up for, a pair that is brighter or darker than the one that a model was trained on."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..pairs.block import Block
from .scene import Scene

# Distances are in units of a band's spread in training, from its 10th to its 90th percentile.
_FAR = 0.5
_UNEQUAL = 0.25
_WILD = 5
_FAR_CLOSER = 0.25


@dataclass(frozen=True)
class Exposure:
    """The 10th, 50th and 90th percentile (3, bands) of each date."""

    before: Array
    after: Array
    # The skewness of each band's difference, which shows the direction of the strongest changes. It is empty for
    # dates with different bands, and in model files of format 1.
    skew: Array = field(default_factory=lambda: np.zeros(0, np.float32))

    @classmethod
    def of(cls, scene: Scene) -> Exposure:
        step = max(1, scene.spectra[0].shape[1] // 4000)
        dates = [date[:, ::step] for date in scene.spectra]
        levels = [np.percentile(date, [10, 50, 90], axis=1).astype(np.float32) for date in dates]
        if len(dates[0]) != len(dates[1]):
            return cls(*levels)
        before, after = ((date - level[1, :, None]) / _spread(level)[:, None] for date, level in zip(dates, levels))
        difference = np.clip(after, -_WILD, _WILD) - np.clip(before, -_WILD, _WILD)
        difference -= difference.mean(1, keepdims=True)
        skew = (difference * difference * difference).mean(1) / np.maximum(difference.std(1), 1e-6) ** 3
        return cls(levels[0], levels[1], skew.astype(np.float32))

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

    def looks_swapped(self, trained: Exposure) -> bool:
        """Whether each date is far closer to the other date of training, or the strongest changes run the other way."""
        if self.before.shape != self.after.shape:
            return False
        given, swapped = (np.abs(each._offsets(trained)).mean() for each in (self, Exposure(self.after, self.before)))
        if swapped < _FAR_CLOSER * given and given > _UNEQUAL:
            return True
        if self.skew.shape != trained.skew.shape:
            return False
        opposed, alike = (np.linalg.norm(self.skew + sign * trained.skew) for sign in (1, -1))
        return bool(opposed < _FAR_CLOSER * alike)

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
