"""Turn bands into a network's input: (2 dates, rows, columns, channels), which is 0 where there is no data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union, cast

import numpy as np
import torch
from torch import Tensor, nn

from ...arrays import Array
from ...features.pyramid import Pyramid
from ...features.reduction import Reduction
from ...features.scaling import Scaling
from ...features.scene import Scene
from ...features.sets import FeatureSet, load_feature_set, save_feature_set
from ...pairs.block import Block
from ..quick import Quick

_DATE_INDICATOR = 8.0  # as strong as all other channels together


@dataclass(frozen=True)
class AllBands:
    """The papers' input. A date with fewer bands is padded with zeros."""

    offset: Array  # (2, channels)
    gain: Array
    halo = 0

    @classmethod
    def fit(cls, scene: Scene, scaling: str) -> AllBands:
        dates = scene.spectra
        offset, gain = np.zeros((2, 2, max(map(len, dates))), np.float32)
        low, high = min(float(date.min()) for date in dates), max(float(date.max()) for date in dates)
        for index, date in enumerate(dates):
            if scaling == "range":
                start, spread = low, np.array(high - low)
            else:
                start, spread = date.mean(1, np.float64), date.std(1, np.float64)
            offset[index, : len(date)] = start
            gain[index, : len(date)] = 1 / np.where(spread > 0, spread, 1)
        return cls(offset, gain)

    @property
    def channels(self) -> int:
        return int(self.gain.shape[1])

    def __call__(self, block: Block) -> Tensor:
        pair = np.zeros((2, *block.valid.shape, self.channels), np.float32)
        for index, date in enumerate((block.before, block.after)):
            pair[index, ..., : len(date)] = np.moveaxis(date, 0, -1)
        pair -= self.offset[:, None, None]
        pair *= self.gain[:, None, None]
        pair[:, ~block.valid] = 0
        return torch.from_numpy(pair)

    def save(self) -> dict[str, Array]:
        return {"bands.offset": self.offset, "bands.gain": self.gain}

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> AllBands:
        offset, gain = arrays["bands.offset"], arrays["bands.gain"]
        if gain.ndim != 2 or len(gain) != 2 or not gain.size or offset.shape != gain.shape:
            raise ValueError("the band scaling has the wrong shape")
        return cls(offset.astype(np.float32), gain.astype(np.float32))


@dataclass(frozen=True)
class ReducedFeatures:
    """The compact input: the features of `quick`, split into channels for each date.

    Each date has its own components. Features of the pair go to the second date, and negated to the first, so that
    they survive in a network that subtracts the dates. A last channel indicates the date: without it, a network that
    takes the absolute difference could not tell a high value of such a feature from a low one.
    """

    reduction: Reduction
    projection: Scaling  # from the features to the channels of one date and then the other
    features: FeatureSet

    @property
    def halo(self) -> int:
        return self.features.halo

    @classmethod
    def of(cls, quick: Quick) -> ReducedFeatures:
        """The features of a `quick` that is prepared for the scene."""
        reduction, scaling, features = quick.reduction, quick.scaling, cast(Pyramid, quick.feature_set)
        components = len(reduction.before.weights), len(reduction.after.weights)
        layout = _channel_layout(*components, len(scaling.offset), features.input_starts(reduction))
        offset = scaling.offset @ layout
        offset.reshape(2, -1)[:, -1] = -_DATE_INDICATOR, _DATE_INDICATOR
        return cls(reduction, Scaling(scaling.matrix @ layout, offset), features)

    @property
    def channels(self) -> int:
        return len(self.projection.offset) // 2

    def project(self, features: Array) -> Tensor:
        """(pixels, features) -> (2 dates, pixels, channels)."""
        return torch.from_numpy(self.projection(features)).unflatten(1, (2, -1)).transpose(0, 1)

    def __call__(self, block: Block, then: nn.Module | None = None) -> Tensor:
        """`then` is a linear layer to apply as well. It is folded into the projection, which saves a product."""
        cells = self.features.cells(self.reduction, self.reduction.components(block))
        matrix, offset = (torch.tensor(part).unflatten(-1, (2, -1)).movedim(-2, 0) for part in self.projection)
        empty = torch.zeros(self.channels)
        if then is not None:
            matrix, offset, empty = matrix @ then.get_parameter("weight").T, then(offset), then(empty)
        side, _, count, height, width = cells.own.shape

        def projected(features: Array, rows: Tensor) -> Tensor:
            return (torch.from_numpy(features).flatten(1).T @ rows).unflatten(1, (height, width))

        shared = projected(cells.shared, matrix[:, count:]) + offset[:, None, None]
        pair = torch.empty(2, side * height, side * width, len(empty))
        for row, col in np.ndindex(side, side):
            pair[:, row::side, col::side] = projected(cells.own[row, col], matrix[:, :count]).add_(shared)
        top, left = cells.window.row % side, cells.window.col % side
        pair = pair[:, top : top + cells.window.height, left : left + cells.window.width].contiguous()
        pair.flatten(1, 2)[:, np.flatnonzero(~cells.valid)] = empty
        return pair

    def save(self) -> dict[str, Array]:
        return {
            **save_feature_set(self.features),
            **self.reduction.save(),
            "dealing.matrix": self.projection.matrix,
            "dealing.offset": self.projection.offset,
        }

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> ReducedFeatures:
        matrix, offset = (arrays[f"dealing.{name}"].astype(np.float32) for name in ("matrix", "offset"))
        if matrix.ndim != 2 or offset.shape != matrix.shape[1:] or not offset.size or offset.size % 2:
            raise ValueError("the feature scaling has the wrong shape")
        return cls(Reduction.load(arrays), Scaling(matrix, offset), load_feature_set(arrays))


def _channel_layout(before: int, after: int, count: int, starts: list[int]) -> Array:
    """(count, 2 x channels): where each of `count` scaled features goes.

    At each of `starts` lie the `before` components of the first date, and then the `after` of the second.
    """
    own = max(before, after)
    of_both = np.delete(np.arange(count), np.add.outer(starts, np.arange(before + after)).ravel())
    layout = np.zeros((count, 2, len(starts) * own + len(of_both) + 1), np.float32)
    for level, start in enumerate(starts):
        layout[start : start + before, 0, level * own : level * own + before] = np.eye(before)
        layout[start + before : start + before + after, 1, level * own : level * own + after] = np.eye(after)
    layout[of_both, :, len(starts) * own : -1] = np.eye(len(of_both))[:, None] * [[-1], [1]]
    return layout.reshape(count, -1)


Inputs = Union[AllBands, ReducedFeatures]
