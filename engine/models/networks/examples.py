"""Cut training batches from the labelled pixels, and from those that a teacher labels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import cast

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
from ..quick import Quick
from .inputs import Inputs, ReducedFeatures
from .presets import Schedule
from .training import Batch
from .unlabelled import draw_unlabelled

_BYTES_FOR_EXAMPLES = 300 << 20
_SIDE_OF_A_POINT = 5  # a point weighs as much as a square polygon of this side
_LABELLED_SHARE = 0.125  # of each batch, when a teacher labels the rest
_MOSAIC_PATCH = 4  # the side of the patches in a mosaic


class PatchExamples:
    """The patch around each labelled pixel. A pixel is kept once, however many patches it lies in."""

    def __init__(self, training: Training, inputs: Inputs, schedule: Schedule, side: int) -> None:
        self.schedule, self.side, self._scene, self._inputs = schedule, side, training.scene, inputs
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

    def batches(self, used: Mask, rng: np.random.Generator, teacher: Quick | None = None) -> Iterator[Batch]:
        middle = self.side // 2
        for pair, changed, _ in self.patches(used, rng, teacher):
            yield Batch(pair, changed[:, middle, middle], torch.full((len(pair),), 1 / len(pair)))

    def patches(self, used: Mask, rng: np.random.Generator, teacher: Quick | None) -> Iterator[Batch]:
        """Batches with a target for each pixel of each patch. The weights of one patch sum to 1."""
        size, members = self.schedule.batch, np.flatnonzero(used[self.kept])
        if teacher is None:
            noise = self.schedule.shared_noise, self.schedule.pixel_noise
            yield from (_noisy(batch, *noise) for batch in self._labelled(members, size, rng))
            return
        unlabelled = draw_unlabelled(
            self._scene, cast(ReducedFeatures, self._inputs), teacher, self.index.shape[1], rng
        )
        count = round(_LABELLED_SHARE * size)
        for labelled in self._labelled(members, count, rng):
            index = self._cut(unlabelled.patches[rng.integers(len(unlabelled.patches), size=size - count)])
            valid = unlabelled.valid[index]
            taught = _gather(unlabelled.pixels, index), unlabelled.changed[index], valid / valid.sum((1, 2), True)
            yield Batch(*map(torch.cat, zip(labelled, taught)))

    def _labelled(self, members: Array, size: int, rng: np.random.Generator) -> Iterator[Batch]:
        changed = torch.from_numpy(self.labels.changed).float()
        weight = torch.zeros(self.side, self.side)
        weight[self.side // 2, self.side // 2] = 1
        for chosen in self._draws(members, size, rng):
            index = self._cut(self.index[chosen])
            targets = changed[chosen][:, None, None].expand_as(index)
            yield Batch(_gather(self.pixels, index), targets, weight.expand_as(index))

    def _cut(self, index: Tensor) -> Tensor:
        """Patches of the network's side from those of the odd span, rotated and flipped if the schedule says so."""
        if self.schedule.augment:
            index = torch.cat([_rotated(part, way) for way, part in enumerate(index.tensor_split(8))])
        return index[:, : self.side, : self.side].long()

    def _draws(self, members: Array, size: int, rng: np.random.Generator) -> Iterator[Array]:
        chance = _sampling_probabilities(self.labels.select(members))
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

    def batches(self, used: Mask, rng: np.random.Generator, teacher: Quick | None = None) -> Iterator[Batch]:
        for pair, changed, weight in self.patches.patches(used, rng, teacher):
            order = torch.from_numpy(rng.permutation(len(pair)).reshape(-1, self.across, self.across))
            marks = (each[order].transpose(2, 3).flatten(3).flatten(1, 2) for each in (changed, weight / len(pair)))
            yield Batch(pair[order].permute(0, 3, 1, 4, 2, 5, 6).flatten(4, 5).flatten(2, 3), *marks)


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

    def batches(self, used: Mask, rng: np.random.Generator, teacher: Quick | None = None) -> Iterator[Batch]:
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


def _gather(pixels: Tensor, index: Tensor) -> Tensor:
    """(2 dates, pixels, channels) -> (patches, 2 dates, rows, columns, channels)."""
    dates = torch.arange(2)[:, None, None] * pixels.shape[1]
    return torch.nn.functional.embedding(index[:, None] + dates, pixels.flatten(0, 1))


def _noisy(batch: Batch, shared: float, each: float) -> Batch:
    """Add noise that the pixels of a patch share, and noise of each pixel's own."""
    if shared or each:
        batch.pair.add_(torch.randn(len(batch.pair), 2, 1, 1, batch.pair.shape[-1]), alpha=shared)
        batch.pair.add_(torch.randn_like(batch.pair), alpha=each)
    return batch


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
