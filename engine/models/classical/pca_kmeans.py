"""Principal components of the difference image's neighbourhoods, in two clusters (Celik 2009)."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...arrays import Array, Floats
from ...features.blur import crop
from ...features.scene import Scene
from ...pairs.block import Block
from .cva import Cva
from .threshold import noise_ceiling, otsu, winsorised

_SIDE = 5
_COMPONENTS = 3
_PATCHES = 20_000
_ROUNDS = 50
_WILD = 10  # standard deviations


class PcaKmeans(Cva):
    """The boundary between two k-means clusters is linear, so the fitted model is one filter and a threshold."""

    halo = _SIDE // 2

    def learn(self, scene: Scene, before: Floats, after: Floats) -> Floats:
        self.arrays["ceiling"] = np.array([max(self.measure(before, after).max(), _WILD)], np.float32)
        patches = self._patches(scene)
        points = winsorised(patches)
        components = np.linalg.eigh(np.cov(points.T, bias=True))[1][:, -_COMPONENTS:]
        axis, self._boundary = _two_means(points @ components @ components.T, points.mean(1))
        self.arrays["filter"] = axis.reshape(_SIDE, _SIDE).astype(np.float32)
        return np.maximum(patches @ axis, 0)

    def automatic_threshold(self, distances: Floats) -> float:
        return max(self._boundary, noise_ceiling(distances))

    def distance(self, block: Block) -> Floats:
        difference = self._difference(block)
        usable = block.valid & (difference <= self.arrays.get("ceiling", np.inf))
        filtered = self._filtered(np.where(usable, difference, np.float32(0)))
        if not usable.all():
            # Beside a gap or a wild pixel, the pixel's own difference stands in for those neighbours'.
            filtered += crop(difference, self.halo) * self._filtered((~usable).astype(np.float32))
        return np.maximum(filtered, 0)

    def _difference(self, block: Block) -> Floats:
        return np.where(block.valid, super().distance(block), np.float32(0))

    def _filtered(self, plane: Floats) -> Floats:
        shifted = sliding_window_view(plane, crop(plane, self.halo).shape)
        total = np.zeros(shifted.shape[2:], np.float32)
        for place, weight in np.ndenumerate(self.arrays["filter"]):
            total += weight * shifted[place]
        return total

    def _patches(self, scene: Scene) -> Floats:
        """An even sample (patches, side * side) of the difference image."""
        blocks = scene.source.survey
        share = _PATCHES / sum(int(block.valid.sum()) for block in blocks)
        rng = np.random.default_rng(0)
        patches = []
        for block in blocks:
            difference = self._difference(block)
            usable = block.valid & (difference <= self.arrays["ceiling"])
            plane = np.pad(np.where(usable, difference, np.nan), self.halo, "symmetric")
            chosen = usable & (rng.random(block.valid.shape) < share)
            patches.append(sliding_window_view(plane, (_SIDE, _SIDE))[chosen].reshape(-1, _SIDE**2))
        sample = np.concatenate(patches).astype(np.float64)
        return np.where(np.isnan(sample), sample[:, _SIDE**2 // 2, None], sample)


def _two_means(points: Array, level: Array) -> tuple[Array, float]:
    """The axis from the lower centre to the higher, with a sum of 1, and the place on it where the clusters meet.

    Lloyd's algorithm starts from the best split by `level`, so that no seed is needed.
    """
    axis, boundary = np.full(points.shape[1], 1 / points.shape[1]), otsu(level)
    higher = level > boundary
    for _ in range(_ROUNDS):
        if higher.all() or not higher.any():
            break
        low, high = points[~higher].mean(0), points[higher].mean(0)
        # Clusters that differ more in texture than in mean difference do not separate change from no change.
        if (high - low).sum() <= np.abs(high - low).sum() / 2:
            break
        axis = (high - low) / (high - low).sum()
        boundary = float(axis @ (low + high)) / 2
        earlier, higher = higher, points @ axis > boundary
        if np.array_equal(earlier, higher):
            break
    return axis, boundary
