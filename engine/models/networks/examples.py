"""Cut training batches from the labelled pixels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np
import torch
from numpy.lib.stride_tricks import sliding_window_view
from torch import Tensor

from ...arrays import Array, Floats, Mask
from ...features.scene import clusters
from ...language import tr
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..interface import Training
from .inputs import Inputs
from .presets import Schedule
from .training import Batch

_BYTES_FOR_EXAMPLES = 300 << 20
_SIDE_OF_A_POINT = 5  # a point weighs as much as a square polygon of this side
_MOSAIC_PATCH = 4  # the side of the patches in a mosaic


class PatchExamples:
    """The patch around each labelled pixel. A pixel is kept once, however many patches it lies in."""

    def __init__(self, training: Training, inputs: Inputs, schedule: Schedule, side: int) -> None:
        self.schedule, self.side = schedule, side
        reach = side // 2
        span = 2 * reach + 1  # odd, so that a rotated patch keeps its centre
        self.kept = _labels_that_fit(training, span, _BYTES_FOR_EXAMPLES // (8 * inputs.channels))
        self.labels = labels = training.labels.select(self.kept)
        self.index = torch.empty(len(labels), span, span, dtype=torch.int32)
        parts: list[Tensor] = []
        stored = 0
        for members, window in clusters(labels.rows, labels.cols):
            planes = inputs(training.scene.read(window.grown(reach + inputs.halo)))
            numbers = np.arange(planes.shape[1] * planes.shape[2]).reshape(planes.shape[1:3])
            rows, cols = labels.rows[members] - window.row, labels.cols[members] - window.col
            needed, index = np.unique(sliding_window_view(numbers, (span, span))[rows, cols], return_inverse=True)
            self.index[members] = torch.from_numpy(index.reshape(-1, span, span) + stored).int()
            parts.append(planes.flatten(1, 2)[:, needed])
            stored += len(needed)
        self.pixels = torch.cat(parts, 1)

    def __len__(self) -> int:
        return len(self.kept)

    def batches(self, used: Mask, rng: np.random.Generator) -> Iterator[Batch]:
        changed = torch.from_numpy(self.labels.changed).float()
        dates = torch.arange(2)[:, None, None] * self.pixels.shape[1]
        for chosen in self._draws(np.flatnonzero(used[self.kept]), rng):
            index = self.index[chosen]
            if self.schedule.augment:
                index = torch.cat([_rotated(part, way) for way, part in enumerate(index.tensor_split(8))])
            pair = torch.nn.functional.embedding(
                index[:, None, : self.side, : self.side] + dates, self.pixels.flatten(0, 1)
            )
            if self.schedule.augment:
                pair.add_(torch.randn(len(pair), 2, 1, 1, pair.shape[-1]), alpha=self.schedule.shared_noise)
                pair.add_(torch.randn_like(pair), alpha=self.schedule.pixel_noise)
            yield Batch(pair, changed[chosen], torch.full((len(chosen),), 1 / len(chosen)))

    def _draws(self, members: Array, rng: np.random.Generator) -> Iterator[Array]:
        size, chance = self.schedule.batch, _sampling_probabilities(self.labels.select(members))
        while True:
            if self.schedule.augment:
                yield from rng.choice(members, (32, size), p=chance)
            else:
                yield from np.array_split(rng.permutation(members), -(-len(members) // size))


class Mosaics:
    """Windows pieced together from the patches of labelled pixels.

    A real window around a polygon holds labels of one class only, so a network that sees the whole window would
    memorise the window. A mosaic mixes many samples, which forces the network to classify each pixel.
    """

    def __init__(self, training: Training, inputs: Inputs, schedule: Schedule, side: int) -> None:
        self.across = side // _MOSAIC_PATCH
        batch = self.in_a_batch(schedule, side) * self.across**2
        self.patches = PatchExamples(training, inputs, replace(schedule, batch=batch), _MOSAIC_PATCH)

    @staticmethod
    def in_a_batch(schedule: Schedule, side: int) -> int:
        """How many mosaics it takes to hold the labelled pixels of a batch."""
        return -(-schedule.batch // (side // _MOSAIC_PATCH) ** 2)

    def __len__(self) -> int:
        return len(self.patches)

    def batches(self, used: Mask, rng: np.random.Generator) -> Iterator[Batch]:
        grid = (-1, self.across, self.across)
        for batch in self.patches.batches(used, rng):
            pair = batch.pair.unflatten(0, grid).permute(0, 3, 1, 4, 2, 5, 6).flatten(4, 5).flatten(2, 3)
            marks = torch.zeros(2, len(pair), *pair.shape[2:4])
            marks[..., _MOSAIC_PATCH // 2 :: _MOSAIC_PATCH, _MOSAIC_PATCH // 2 :: _MOSAIC_PATCH] = torch.stack(
                batch[1:]
            ).unflatten(1, grid)
            yield Batch(pair, marks[0], marks[1])


class WindowExamples:
    """Whole windows of the scene, one to a step, as GlobalMind's authors train on the pieces of a large image."""

    def __init__(self, training: Training, inputs: Inputs, windows: list[Window]) -> None:
        self.labels, self.windows = training.labels, windows

        @lru_cache(maxsize=max(1, _BYTES_FOR_EXAMPLES // (8 * inputs.channels * windows[0].pixels)))
        def planes(window: Window) -> Tensor:
            return inputs(training.scene.read(window.grown(inputs.halo)))

        self._planes = planes

    def __len__(self) -> int:
        return len(self.windows)

    def batches(self, used: Mask, rng: np.random.Generator) -> Iterator[Batch]:
        labels = self.labels.select(used)
        changed = labels.changed
        while True:
            for number in rng.permutation(len(self.windows)):
                window = self.windows[number]
                rows, cols = labels.rows - window.row, labels.cols - window.col
                inside = (rows >= 0) & (rows < window.height) & (cols >= 0) & (cols < window.width)
                if inside.any():
                    marks = np.zeros((2, 1, window.height, window.width), np.float32)
                    marks[0, 0, rows[inside], cols[inside]] = changed[inside]
                    marks[1, 0, rows[inside], cols[inside]] = 1 / inside.sum()
                    yield Batch(self._planes(window)[None], *torch.from_numpy(marks))


def _sampling_probabilities(labels: Labels) -> Floats:
    """Each pixel's sampling probability: balanced between the classes, and for a sample proportional to its side."""
    size, changed = np.bincount(labels.sample)[labels.sample], labels.changed.astype(int)
    chance = np.maximum(np.sqrt(size), _SIDE_OF_A_POINT) / size
    chance = chance / np.bincount(changed, chance)[changed]
    return chance / chance.sum()


def _rotated(squares: Tensor, way: int) -> Tensor:
    """One of the eight rotations and flips of (squares, rows, columns)."""
    return (squares.mT if way & 4 else squares).flip([axis for axis in (1, 2) if way & axis])


def _labels_that_fit(training: Training, span: int, room: int) -> Array:
    """The labels whose patches fit into `room` pixels: all of them, or a balanced draw."""
    labels = training.labels
    spread = sum(
        min(len(members) * span**2, window.grown(span // 2).pixels)
        for members, window in clusters(labels.rows, labels.cols)
    )
    if spread <= room:
        return np.arange(len(labels))
    count = room // span**2
    text = tr("To fit in memory, the network learns from {count} of the {total} labelled pixels.")
    training.feedback.note(text.format(count=count, total=len(labels)))
    return np.sort(
        np.random.default_rng(0).choice(len(labels), count, replace=False, p=_sampling_probabilities(labels))
    )
