"""Bands become a network's input: (2 dates, rows, columns, channels), which is 0 where there is no data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np
import torch
from torch import Tensor

from ...arrays import Array
from ...features.blur import blur, crop, radius
from ...features.reduction import Reduction
from ...features.scene import Scene
from ...rasters.block import Block

_COMPONENTS = 8
_NEAR, _FAR = 1.2, 3.0


@dataclass(frozen=True)
class AllBands:
    """The papers' input. A date with fewer bands is filled up with zeros."""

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
class Reduced:
    """The compact input: each date's components, then the pair's difference and magnitude, at three scales.

    The pair's planes enter the first date negated, so that they survive a network that subtracts the dates.
    """

    reduction: Reduction
    halo = radius(_FAR)

    @classmethod
    def fit(cls, scene: Scene) -> Reduced:
        return cls(Reduction.fit(*scene.spectra, components=_COMPONENTS))

    @property
    def _own(self) -> int:
        return max(len(self.reduction.before.weights), len(self.reduction.after.weights))

    @property
    def channels(self) -> int:
        return 3 * (self._own + len(self.reduction.difference) + 1)

    def __call__(self, block: Block) -> Tensor:
        planes = self.reduction(block)
        before, after, shared = (
            self._scales(part) for part in (planes.before, planes.after, np.concatenate(planes[2:]))
        )
        pair = torch.zeros(2, *shared.shape[:2], self.channels)
        for index, own in enumerate((before, after)):
            pair[index, ..., : own.shape[-1]] = own
        pair[1, ..., 3 * self._own :] = shared
        pair[0, ..., 3 * self._own :] = -pair[1, ..., 3 * self._own :]
        return pair

    def _scales(self, planes: Array) -> Tensor:
        scales = [crop(planes, self.halo), blur(planes, _NEAR, self.halo), blur(planes, _FAR)]
        return torch.from_numpy(np.concatenate(scales)).permute(1, 2, 0)

    def save(self) -> dict[str, Array]:
        return self.reduction.save()

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> Reduced:
        return cls(Reduction.load(arrays))


Inputs = Union[AllBands, Reduced]
