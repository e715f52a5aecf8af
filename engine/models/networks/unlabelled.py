"""Patches from all over the scene, with `quick`'s probability of change as their soft pseudo-labels."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import torch
from numpy.lib.stride_tricks import sliding_window_view
from torch import Tensor

from ...arrays import Floats
from ...features.scene import Scene
from ..calibration import sigmoid
from ..quick import Quick
from .inputs import ReducedFeatures

_PATCHES = 8000
_BYTES = 150 << 20
_TILE = 192
_PIXELS_SEARCHED = 1_200_000


class Unlabelled(NamedTuple):
    """A pixel is kept once, however many patches it lies in."""

    pixels: Tensor  # (2 dates, pixels, channels)
    changed: Tensor  # (pixels,): the teacher's probability
    valid: Tensor  # (pixels,)
    patches: Tensor  # (patches, span, span): the pixels of each patch


def draw_unlabelled(
    scene: Scene, inputs: ReducedFeatures, teacher: Quick, span: int, rng: np.random.Generator
) -> Unlabelled:
    """Patches of an odd side, drawn in equal parts evenly, from the change and from near the teacher's threshold."""
    tiles = [(block, tile) for block in scene.source.survey for tile in block.window.split(_TILE, _TILE)]
    tiles = [tiles[index] for index in rng.permutation(len(tiles))]
    counts = np.array([block.cut(tile).valid.sum() for block, tile in tiles])
    searched = np.flatnonzero((counts > 0) & (counts.cumsum() - counts < _PIXELS_SEARCHED))
    share = min(_PATCHES, _BYTES // (8 * inputs.channels * span**2)) / counts[searched].sum()
    means = _interests(teacher.blend.logits(teacher.scene_sample.features.T)).mean(1)
    reach, stored = span // 2, 0
    parts = []
    for block, tile in (tiles[index] for index in searched):
        outer = tile.grown(reach + inputs.halo)
        cells = teacher.describe(teacher.reduce(block.cut(outer.clipped(block.window))).mirrored(outer))
        logits, inner = teacher.logits(cells), tile.slices(cells.window)
        chance = np.tensordot(1 / (len(means) * means), _interests(logits[inner]), 1) * cells.valid[inner]
        chosen = rng.random(chance.shape) < share * chance
        chosen.flat[chance.argmax()] = True  # so that there is always a patch
        numbers = sliding_window_view(np.arange(logits.size).reshape(logits.shape), (span, span))[chosen]
        needed, index = np.unique(numbers, return_inverse=True)
        rows, cols = np.divmod(needed, logits.shape[1])
        valid = torch.from_numpy(cells.valid[rows, cols])
        pixels = inputs.project(cells.at(cells.window.row + rows, cells.window.col + cols)).mul_(valid[:, None])
        changed = torch.from_numpy(sigmoid(logits[rows, cols])).float()
        parts.append((pixels, changed, valid, torch.from_numpy(index.reshape(-1, span, span) + stored).int()))
        stored += len(needed)
    return Unlabelled(*(torch.cat(tensors, axis) for tensors, axis in zip(zip(*parts), (1, 0, 0, 0))))


def _interests(logits: Floats) -> Floats:
    """(3, ...): a pixel's weight in an even draw, in a draw of change, and in a draw near the threshold."""
    changed = sigmoid(logits)
    return np.stack([np.ones_like(changed), changed, changed * (1 - changed)]) + 1e-6
