"""Turn bands into a network's input: (2 dates, rows, columns, channels), which is 0 where there is no data."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Union

import numpy as np
import torch
from torch import Tensor, nn

from ...arrays import Array
from ...features.context import Context
from ...features.examples import sample_scene
from ...features.reduction import Reduction
from ...features.scaling import Scaling
from ...features.scene import Scene
from ...features.sets import load_feature_set, save_feature_set
from ...pairs.block import Block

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
    features: Context

    @property
    def halo(self) -> int:
        return self.features.halo

    @classmethod
    def fit(cls, scene: Scene) -> ReducedFeatures:
        reduction, features = Reduction.fit(*scene.spectra), Context()
        lattice = sample_scene(scene, features.halo, reduction.components, partial(features.describe, reduction))
        scaling = features.fit_scaling(reduction, lattice.features)
        layout = _channel_layout(
            len(reduction.before.weights), len(reduction.after.weights), len(scaling.offset), features.levels
        )
        offset = scaling.offset @ layout
        offset.reshape(2, -1)[:, -1] = -_DATE_INDICATOR, _DATE_INDICATOR
        return cls(reduction, Scaling(scaling.matrix @ layout, offset), features)

    @property
    def channels(self) -> int:
        return len(self.projection.offset) // 2

    def __call__(self, block: Block, then: nn.Module | None = None) -> Tensor:
        """`then` is a linear layer to apply as well. It is folded into the projection, which saves a product."""
        features = torch.from_numpy(self.features.describe(self.reduction, self.reduction.components(block)))
        matrix, offset = (torch.tensor(part).unflatten(-1, (2, -1)).movedim(-2, 0) for part in self.projection)
        empty = torch.zeros(self.channels)
        if then is not None:
            matrix, offset, empty = matrix @ then.get_parameter("weight").T, then(offset), then(empty)
        pair = torch.baddbmm(offset[:, None], features.flatten(1).T.expand(2, -1, -1), matrix)
        valid = block.cut(block.window.grown(-self.halo)).valid
        pair[:, np.flatnonzero(~valid)] = empty
        return pair.unflatten(1, valid.shape)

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


def _channel_layout(before: int, after: int, count: int, levels: int) -> Array:
    """(count, 2 x channels): where each of `count` scaled features goes, given each date's number of components."""
    own, colours = max(before, after), levels * (before + after)
    layout = np.zeros((count, 2, levels * own + count - colours + 1), np.float32)
    for level in range(levels):
        start = level * (before + after)
        layout[start : start + before, 0, level * own : level * own + before] = np.eye(before)
        layout[start + before : start + before + after, 1, level * own : level * own + after] = np.eye(after)
    layout[colours:, :, levels * own : -1] = np.eye(count - colours)[:, None] * [[-1], [1]]
    return layout.reshape(count, -1)


Inputs = Union[AllBands, ReducedFeatures]
