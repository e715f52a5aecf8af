"""Cut the training batches of `deep` from frames of the scene, with their labels and pseudo-labels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import torch

from ...arrays import Array, Floats, Mask
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..calibration import sigmoid
from .unet import STRIDE, Crops

SIDE = 40
_RIM = 4  # of a crop, where the network sees too little to be judged
_SHIFT = 8
# The four layers of a frame's marks: pseudo-labels of unchanged and changed, and labels of unchanged and changed.
_CROPS = (6, 3, 2, 5)  # how many in a batch are centred on each
_LOSS = (1.6, 0.5, 0.4, 0.5)  # and its share of the loss
BATCH = sum(_CROPS)
_SURE_SHARE = 1 / 3  # of the teacher's change, which is pseudo-labelled as changed
_DOUBTFUL_ODDS = 1.5  # times the teacher's odds of change: ground beyond that is pseudo-labelled as unchanged
_GAIN_JITTER, _COLOUR_JITTER, _ENCODED_JITTER = 0.1, 0.3, 0.7


@dataclass(frozen=True)
class Frame:
    """A part of the scene that is held in memory for training."""

    window: Window
    planes: Array  # (channels, rows, columns), in 16 bits
    encoded: Array  # (planes, rows / 4, columns / 4)
    valid: Mask  # False also beyond the grid
    typical: bool  # whether it is one of those that are spread evenly over the scene


def batches(
    frames: Sequence[Frame], scores: Sequence[Floats], labels: Labels, rng: np.random.Generator
) -> Iterator[Crops]:
    """Augmented batches without end. `scores` are the teacher's on each frame, 0 at its threshold."""
    marks = _marks(frames, scores, labels)
    # Unchanged ground that the teacher almost maps as change teaches the most.
    chances = [marks[:, 0] * (sigmoid(np.stack(scores) + 2) + 0.02), *(marks[:, layer] for layer in (1, 2, 3))]
    totals = [(np.cumsum(chance, dtype=np.float64), count) for chance, count in zip(chances, _CROPS) if chance.any()]
    del chances
    shape, cell = marks[:, 0].shape, SIDE // STRIDE
    while True:
        picks = np.concatenate([np.searchsorted(total, rng.random(count) * total[-1]) for total, count in totals])
        numbers, *centres = np.unravel_index(picks, shape)
        corners = np.array(centres) - SIDE // 2 + rng.integers(-_SHIFT, _SHIFT + 1, (2, len(picks)))
        rows, cols = np.clip(corners, 0, shape[1] - SIDE)
        places = list(zip(numbers, rows, cols))
        planes = np.stack([frames[n].planes[:, row : row + SIDE, col : col + SIDE] for n, row, col in places])
        weights = np.stack([marks[n, :, row : row + SIDE, col : col + SIDE] for n, row, col in places]).astype(
            np.float32
        )
        encoded = np.stack(
            [frames[n].encoded[:, row // STRIDE :, col // STRIDE :][:, :cell, :cell] for n, row, col in places]
        )
        yield _augmented(torch.from_numpy(planes).float(), torch.from_numpy(encoded), _balanced(weights), rng)


def _marks(frames: Sequence[Frame], scores: Sequence[Floats], labels: Labels) -> Array:
    """(frames, 4, rows, columns): each pixel's weight in the four layers."""
    typical = np.concatenate([score[frame.valid][::7] for frame, score in zip(frames, scores) if frame.typical])
    share = float(np.clip((typical >= 0).mean(), 0.002, 0.98))
    low, high = np.quantile(typical, [(1 - share) / (1 + share * (_DOUBTFUL_ODDS - 1)), 1 - share * _SURE_SHARE])
    marks = np.zeros((len(frames), 4, *scores[0].shape), np.float16)
    # A large polygon says more than a small one, but not in proportion.
    weights, changed = np.bincount(labels.sample)[labels.sample] ** -0.5, labels.changed
    for mark, frame, score in zip(marks, frames, scores):
        mark[0], mark[1] = frame.valid & (score < min(low, 0)), frame.valid & (score > max(high, 0))
        rows, cols = labels.rows - frame.window.row, labels.cols - frame.window.col
        inside = (rows >= 0) & (rows < frame.window.height) & (cols >= 0) & (cols < frame.window.width)
        mark[:2, rows[inside], cols[inside]] = 0
        mark[2 + changed[inside], rows[inside], cols[inside]] = weights[inside]
    return marks


def _balanced(marks: Array) -> torch.Tensor:
    """From the four layers of marks to the weights of `Crops`."""
    inner = np.zeros_like(marks)
    inner[..., _RIM:-_RIM, _RIM:-_RIM] = marks[..., _RIM:-_RIM, _RIM:-_RIM]
    inner *= (np.array(_LOSS, np.float32) / np.maximum(inner.sum((0, 2, 3)), 1e-6))[:, None, None]
    return torch.from_numpy(inner[:, :2] + inner[:, 2:])


def _augmented(planes: torch.Tensor, encoded: torch.Tensor, weights: torch.Tensor, rng: np.random.Generator) -> Crops:
    """Turn or flip the batch, and jitter each crop's contrast and colours."""

    def noise(deviation: float, channels: int) -> torch.Tensor:
        return deviation * torch.from_numpy(rng.standard_normal((len(planes), channels, 1, 1), np.float32))

    way = int(rng.integers(8))
    planes = planes * (1 + noise(_GAIN_JITTER, 1)) + noise(_COLOUR_JITTER, planes.shape[1])
    encoded = encoded + noise(_ENCODED_JITTER, encoded.shape[1])
    axes = [axis for axis in (2, 3) if way & (axis - 1)]
    return Crops(*((tensor.mT if way & 4 else tensor).flip(axes) for tensor in (planes, encoded, weights)))
